package lower

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ll"
	"github.com/ptana/ptana/irfront/internal/link"
	"github.com/ptana/ptana/irfront/internal/model"
)

// A loader has what dlsym can find.
type loader struct {
	used     bool
	plugins  map[string][]symbol // what the plug-ins export
	modelled map[string]symbol   // library functions that the program asks for, but does not declare
	// byAnyName is what a name that is no constant may find: all that plug-ins
	// export, and those exports of the program whose names it has as strings.
	byAnyName []symbol
}

// noSymbol stands in for the symbol of a function that the input does not declare.
const noSymbol link.SymbolID = -1

// The handles that stand for no library: RTLD_DEFAULT, the same on macOS, and RTLD_NEXT.
const anyLibrary, anyLibraryOnMacOS, laterLibraries = 0, -2, -1

func looksUp(m *model.Func) bool {
	for expr := range m.Exprs() {
		switch e := expr.(type) {
		case model.Lookup:
			return true
		case model.Outside:
			if e.Plugin {
				return true
			}
		}
	}
	return false
}

// modelsLookedUp returns the modelled functions whose names are strings in a
// function that calls dlsym, unless the program declares them.
func (p *program) modelsLookedUp() (names []string) {
	finders := map[link.SymbolID]bool{}
	for id, s := range p.table.Symbols {
		if s.Defined() || s.Kind != ll.Function {
			continue
		}
		if m, ok := p.Models.Lookup(s.Name); ok && looksUp(m) {
			finders[link.SymbolID(id)] = true
		}
	}
	p.loader.used = len(finders) > 0
	for i, file := range p.Files {
		for _, user := range p.usersOf(i, finders) {
			for used := range file.MentionsIn(user) {
				name, isString := file.Literal(&file.Globals[used])
				if _, modelled := p.Models.Lookup(name); isString && modelled && !p.declares(name) {
					names = append(names, name)
				}
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// usersOf returns the globals of a file that mention any of some symbols.
func (p *program) usersOf(file int, symbols map[link.SymbolID]bool) (users []ll.GlobalID) {
	for global, id := range p.table.ByFile[file] {
		if symbols[id] {
			users = append(users, p.Files[file].Users(ll.GlobalID(global))...)
		}
	}
	slices.Sort(users)
	return slices.Compact(users)
}

// declares reports whether the program takes a name from a library.
func (p *program) declares(name string) bool {
	id, ok := p.table.Lookup(name)
	return ok && !p.table.Symbols[id].Defined()
}

func (p *program) declareLookedUp(names []string) {
	p.loader.modelled = map[string]symbol{}
	for _, name := range names {
		m, ok := p.models.Func(name)
		if !ok {
			continue
		}
		fn := p.addFunc(fieldsens.Function{Name: name, Kind: fieldsens.Modelled, Object: fieldsens.ObjectID(len(p.Objects))}, noSymbol)
		object := p.adopt(fieldsens.Object{Name: name, Kind: fieldsens.FunctionObject, ReadOnly: true, Func: fn})
		p.loader.modelled[name] = symbol{role: function, name: name, object: object, fn: fn, model: m}
	}
}

func (p *program) findLoadable() {
	if !p.loader.used {
		return
	}
	p.loader.plugins = map[string][]symbol{}
	for _, id := range p.table.Exports {
		name := strings.TrimPrefix(p.table.Symbols[id].Name, "\x01")
		p.loader.plugins[name] = append(p.loader.plugins[name], p.symbols[id])
		p.loader.byAnyName = append(p.loader.byAnyName, p.symbols[id])
	}
	seen := map[string]bool{}
	for _, s := range p.table.Symbols {
		// A function's own name, as assert has it, is in an array called __func__ or the like.
		if s.Kind != ll.Variable || !s.Defined() || strings.HasPrefix(s.Name, "__") {
			continue
		}
		name, _ := p.Files[s.File].Literal(s.Global)
		if own, ok := p.exported(name); ok && !seen[name] {
			seen[name] = true
			p.loader.byAnyName = append(p.loader.byAnyName, own)
		}
	}
}

// exported returns the program's own symbol of that name, if the loader can see it.
func (p *program) exported(name string) (symbol, bool) {
	id, ok := p.table.Lookup(name)
	if !ok || !p.table.Symbols[id].Defined() || p.table.Symbols[id].Hidden {
		return symbol{}, false
	}
	return p.symbols[id], true
}

// lookUp returns what dlsym finds.
func (x *expansion) lookUp(handle, name argument) place {
	text, constant := x.p.stringAt(name.pointer)
	if !constant {
		return x.orOutside(x.p.loader.byAnyName)
	}
	found := slices.Clone(x.p.loader.plugins[text])
	if id, ok := x.p.table.Lookup(text); ok && x.p.declares(text) {
		found = append(found, x.p.symbols[id])
	} else if modelled, ok := x.p.loader.modelled[text]; ok {
		found = append(found, modelled)
	}
	// A library that is not in the input may have a symbol of the same name as the program's.
	certain := len(found) > 0
	if own, ok := x.p.exported(text); ok && !handle.is(laterLibraries) {
		found = append(found, own)
		certain = certain || handle.is(anyLibrary) || handle.is(anyLibraryOnMacOS)
	}
	if certain {
		return x.oneOf(found)
	}
	return x.orOutside(found)
}

// orOutside returns a pointer to any of some symbols, or to one of a plug-in that is not in the input.
func (x *expansion) orOutside(symbols []symbol) place {
	outside := addressOf(x.p.plugin).anywhere()
	if x.p.Plugins {
		outside = addressOf(fieldsens.Unknown).anywhere()
	}
	if len(symbols) == 0 {
		return outside
	}
	all := x.oneOf(symbols)
	x.assign(all.base, outside)
	return all
}

// stringAt returns the constant string that a pointer is the start of.
func (p *program) stringAt(at place) (string, bool) {
	if !at.named || at.span != (fieldsens.Span{}) || at.object >= p.fixedObjects {
		return "", false
	}
	object := &p.Objects[at.object]
	if object.Kind != fieldsens.GlobalObject || !object.ReadOnly {
		return "", false
	}
	m, offset := p.Files.Find(object.Pos)
	text, ok := m.Literal(m.Enclosing(offset))
	text, _, _ = strings.Cut(text, "\x00")
	return text, ok
}

func allocatorNames() []string { return []string{"malloc", "calloc", "realloc"} }

func isAllocator(name string) bool { return slices.Contains(allocatorNames(), name) }

// findAllocators finds the program's own versions of what libraries allocate with.
func (p *program) findAllocators() {
	for _, name := range allocatorNames() {
		if own, ok := p.exported(name); ok && own.role == function {
			p.allocators = append(p.allocators, own)
		}
	}
}

// orFromOwnAllocator returns a library's new block, or what the program's own malloc gives the library.
func (x *expansion) orFromOwnAllocator(block place) place {
	if len(x.p.allocators) == 0 {
		return block
	}
	given, either := x.newVar(), x.newVar()
	allocator := x.variable(x.oneOf(x.p.allocators))
	x.invoke(fieldsens.Call{Kind: fieldsens.Callback, Via: x.callee, Pointer: allocator, Results: []fieldsens.Var{given}}, nil)
	x.assign(either, in(given))
	x.assign(either, block)
	return in(either)
}
