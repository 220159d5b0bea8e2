package lower

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/link"
	"github.com/ptana/ptana/irfront/internal/model"
)

// A table is the variables that the linker gathers in a section. A program walks one
// from a bound, whose address then stands for every member. A bound is
//
//   - a symbol that the linker or its script defines: __start_hooks, initcall_end; or
//   - a marker: a member that the code names, where others are named by nothing.
type table struct {
	name    string // of the section, without what only sorts its parts
	members []link.SymbolID
	bounded bool
	model   *model.Table // if one describes it

	// Module-level assembly gives no names to its entries, so they are one object.
	assembled fieldsens.ObjectID
}

// tables is what the start of the program must know of them.
type tables struct {
	bounds    map[link.SymbolID]bool // undefined variables that are certain to be bounds
	unbounded []fieldsens.ObjectID   // members of tables that only the hardware or a library can be reading
	entries   []assembledEntry
}

// An assembledEntry is an address that assembly puts in a table.
type assembledEntry struct {
	table  fieldsens.ObjectID
	symbol link.SymbolID
}

func (p *program) findTables(all []*table) {
	if len(all) == 0 {
		return
	}
	p.tables.bounds = map[link.SymbolID]bool{}
	walks := map[link.SymbolID][]*table{} // by bound
	var unexplained []link.SymbolID
	for i, s := range p.table.Symbols {
		if _, modelled := p.Models.Globals[s.Name]; s.Kind != ll.Variable || s.Defined() || modelled {
			continue
		}
		id := link.SymbolID(i)
		for _, t := range all {
			if t.isBoundedBy(s.Name) {
				t.bounded, p.tables.bounds[id] = true, true
				walks[id] = append(walks[id], t)
			}
		}
		if !p.tables.bounds[id] && !p.Models.Markers.Match(s.Name) {
			unexplained = append(unexplained, id)
		}
	}
	uses := sync.OnceValue(p.findUses)
	for _, t := range all {
		if t.bounded || t.model != nil || runsAtStartOrExit(t.name) {
			continue
		}
		// A script may give a bound any name.
		for _, id := range unexplained {
			walks[id] = append(walks[id], t)
		}
		if t.assembled == fieldsens.Unknown && !slices.ContainsFunc(t.members, uses().isEntry) {
			continue
		}
		markers := slices.DeleteFunc(slices.Clone(t.members), func(id link.SymbolID) bool { return !uses().named[id] })
		for _, id := range markers {
			walks[id] = append(walks[id], t)
		}
		if len(markers) == 0 {
			for _, member := range p.membersOf(t, p.symbols) {
				p.tables.unbounded = append(p.tables.unbounded, member.object)
			}
		}
	}
	p.bind(walks)
}

func (p *program) gatherTables() (all []*table) {
	type identity struct {
		name  string
		model *model.Table
	}
	known := map[identity]*table{}
	tableOf := func(section string) *table {
		id := identity{name: tableName(section)}
		if i := slices.IndexFunc(p.Models.Tables, func(t model.Table) bool { return t.Sections.Match(section) }); i >= 0 {
			id = identity{tableName(strings.TrimSuffix(p.Models.Tables[i].Sections[0], "*")), &p.Models.Tables[i]}
		}
		if known[id] == nil && id != (identity{}) {
			known[id] = &table{name: id.name, model: id.model}
			all = append(all, known[id])
		}
		return known[id]
	}
	for id, s := range p.table.Symbols {
		section := s.Section
		if s.Name == "llvm.global_ctors" {
			section = ".init_array"
		}
		if s.Kind != ll.Variable || !s.Defined() || section == "" {
			continue
		}
		if t := tableOf(section); t != nil {
			t.members = append(t.members, link.SymbolID(id))
		}
	}
	for i, file := range p.Files {
		for _, entry := range file.Entries {
			if t := tableOf(entry.Section); t != nil {
				p.addEntry(t, p.table.ByFile[i][entry.Symbol])
			}
		}
	}
	return all
}

func (p *program) addEntry(t *table, symbol link.SymbolID) {
	if t.assembled == fieldsens.Unknown {
		t.assembled = p.adopt(fieldsens.Object{Name: t.name + "_section", Kind: fieldsens.LibraryObject, Many: true})
	}
	p.tables.entries = append(p.tables.entries, assembledEntry{t.assembled, symbol})
}

// membersOf returns where a walk through a table may lead.
func (p *program) membersOf(t *table, meanings []symbol) (members []symbol) {
	step := p.stepOf(t)
	for _, id := range t.members {
		member := meanings[id]
		member.span = step
		members = append(members, member)
	}
	if t.assembled != fieldsens.Unknown {
		members = append(members, symbol{role: variable, object: t.assembled, span: fieldsens.Anywhere()})
	}
	return members
}

// tableName returns what the parts of one table have in common: "initcall" for
// ".initcall.2", "hooks" for "hooks$b" and for "__DATA,hooks". It is empty for a tool's section.
func tableName(section string) string {
	if _, rest, onMacOS := strings.Cut(section, ","); onMacOS {
		section, _, _ = strings.Cut(rest, ",")
	}
	if hasPrefix(section, "llvm.", ".llvm", "__llvm", "__sancov", "__asan", "asan_globals", "hwasan_globals",
		".lprf", ".lcov", ".SCOV", ".ASAN", ".note", ".debug", ".comment") {
		return ""
	}
	section, _, _ = strings.Cut(section, "$")
	parts := strings.FieldsFunc(section, func(c rune) bool { return c == '.' })
	if hasPrefix(section+".", ".data.", ".rodata.", ".bss.", ".text.") {
		parts = parts[1:]
	}
	if len(parts) == 0 {
		return ""
	}
	return strings.TrimRight(parts[0], "0123456789") // Linux has .initcall1.init to .initcall7.init
}

func runsAtStartOrExit(table string) bool {
	return slices.Contains([]string{"init_array", "preinit_array", "fini_array", "ctors", "dtors", "CRT", "__mod_init_func", "__mod_term_func"}, table)
}

// isBoundedBy reports whether a symbol's name is the table's, and a word for one of its ends.
func (t *table) isBoundedBy(symbol string) bool {
	if t.model != nil {
		return t.model.Bounds.Match(symbol)
	}
	name, symbol := letters(t.name), letters(symbol)
	for _, word := range []string{"start", "stop", "begin", "end"} {
		onMacOS := strings.HasPrefix(symbol, "section"+word) && strings.HasSuffix(symbol, name) // section$start$__DATA$hooks
		if symbol == word+name || symbol == name+word || onMacOS {
			return true
		}
	}
	return false
}

func letters(name string) string {
	return strings.Join(strings.FieldsFunc(name, func(c rune) bool { return !unicode.IsLetter(c) }), "")
}

// uses says how the input mentions its symbols.
type uses struct {
	named   []bool // by code or by data
	kept    []bool // by the attribute "used"
	pointer []bool // its initialiser holds an address
}

// isEntry reports whether a member is there to be found by a walk.
func (u uses) isEntry(id link.SymbolID) bool { return !u.named[id] && (u.kept[id] || u.pointer[id]) }

func (p *program) findUses() uses {
	n := len(p.symbols)
	u := uses{named: make([]bool, n), kept: make([]bool, n), pointer: make([]bool, n)}
	for i, file := range p.Files {
		globals := p.table.ByFile[i]
		for user := range ll.GlobalID(len(file.Globals)) {
			keeps := file.Globals[user].Section == "llvm.metadata"
			for used := range file.MentionsIn(user) {
				u.pointer[globals[user]] = true
				if keeps {
					u.kept[globals[used]] = true
				} else if used != user {
					u.named[globals[used]] = true
				}
			}
		}
	}
	return u
}

// bind makes each bound stand for itself and for the members of its tables.
func (p *program) bind(walks map[link.SymbolID][]*table) {
	plain := slices.Clone(p.symbols)
	for bound, tables := range walks {
		choices := []symbol{plain[bound]}
		for _, t := range tables {
			choices = append(choices, p.membersOf(t, plain)...)
		}
		p.symbols[bound].choices = choices
	}
}

// stepOf returns where in a member a pointer may be, if a walk takes it there. Fields
// stay apart if every member is made of whole entries.
func (p *program) stepOf(t *table) fieldsens.Span {
	var step fieldsens.Span
	for _, id := range t.members {
		s := p.table.Symbols[id]
		if s.Name == "llvm.global_ctors" {
			return fieldsens.Anywhere() // its entries are not yet as the linker lays them out
		}
		entry := s.Type
		for entry.Kind == ll.Array {
			entry = entry.Elem
		}
		step = step.Plus(fieldsens.Strided(0, entry.Size, fieldsens.BothWays))
	}
	return step
}
