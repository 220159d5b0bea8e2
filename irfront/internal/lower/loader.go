package lower

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/link"
	"github.com/ptana/ptana/irfront/internal/model"
)

// A loader has what dlsym can find.
type loader struct {
	used     bool
	plugins  map[string][]symbol // what the plug-ins export
	modelled map[string]symbol   // library functions that the program asks for, but does not declare

	// A name that is no constant may find all that plug-ins export, and in the program's own handle all that it does.
	pluginExports, ownExports []symbol
	// throughHandle is those of ownExports that it may find with a handle from dlopen.
	throughHandle []symbol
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

func (p *program) findLoadable() error {
	if !p.loader.used {
		return nil
	}
	p.loader.plugins = map[string][]symbol{}
	for _, id := range p.table.Exports {
		name := strings.TrimPrefix(p.table.Symbols[id].Name, "\x01")
		p.loader.plugins[name] = append(p.loader.plugins[name], p.symbols[id])
		p.loader.pluginExports = append(p.loader.pluginExports, p.symbols[id])
	}
	itself, others, err := p.opens()
	// Where a handle is as likely another library's, the evidence is an export that has no other use.
	var named []bool
	if itself && others {
		named = p.findUses().named
	}
	for id, s := range p.table.Symbols {
		if !s.Defined() || s.Linkage == ll.Local || s.Hidden || s.Plugin {
			continue
		}
		p.loader.ownExports = append(p.loader.ownExports, p.symbols[id])
		if itself && (!others || !named[id] && s.Name != "main") {
			p.loader.throughHandle = append(p.loader.throughHandle, p.symbols[id])
		}
	}
	return err
}

// opens reports whether the program calls dlopen with NULL, and whether with a name.
func (p *program) opens() (itself, others bool, err error) {
	openers := map[link.SymbolID]bool{}
	for _, name := range []string{"dlopen", "GetModuleHandleA", "GetModuleHandleW"} {
		if id, ok := p.table.Lookup(name); ok {
			openers[id] = true
		}
	}
	err = p.eachInstruction(openers, func(instr *ll.Instr, globals []link.SymbolID) {
		if instr.Op == ll.OpCall && len(instr.Args) > 1 && instr.Args[0].Kind == ll.Symbol && openers[globals[instr.Args[0].Global()]] {
			isNull := instr.Args[1].Kind == ll.Plain
			itself, others = itself || isNull, others || !isNull
		}
	})
	return itself, others, err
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
	searchesProgram := handle.is(anyLibrary) || handle.is(anyLibraryOnMacOS)
	switch {
	case constant:
	case searchesProgram:
		return x.orOutside(slices.Concat(x.p.loader.ownExports, x.p.loader.pluginExports))
	case handle.constant:
		return x.orOutside(x.p.loader.pluginExports)
	default:
		return x.orOutside(slices.Concat(x.p.loader.throughHandle, x.p.loader.pluginExports))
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
		certain = certain || searchesProgram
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
