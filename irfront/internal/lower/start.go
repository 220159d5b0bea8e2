package lower

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/link"
	"github.com/ptana/ptana/irfront/internal/model"
)

// A starter writes [fieldsens.Start]: all that happens around main.
type starter struct {
	lowerer
	before, after []place // tables of constructors and of destructors
	outside       []place // what unknown code can name
	replacements  []place // the program's own versions of library functions

	argvHolders map[link.SymbolID]bool // the globals that argv is known to be stored in
}

// lowerSurroundings writes the functions that have no body in the input.
func (p *program) lowerSurroundings() error {
	s := &starter{lowerer: lowerer{builder: builder{p: p}, initialiser: true}}
	s.begin(fieldsens.Start)
	main, hasMain := p.entry()
	entries := p.modelledEntries()
	p.Program.Library = p.Options.Library || !hasMain && len(entries) == 0
	for id := range p.symbols {
		if err := s.symbol(link.SymbolID(id)); err != nil {
			return err
		}
	}
	for _, id := range p.tables.unbounded {
		s.outside = append(s.outside, addressOf(id))
	}
	for _, entry := range p.tables.entries {
		s.assemble(entry)
	}
	pastArgv := false
	if hasMain {
		var err error
		if pastArgv, err = s.mayPassArgv(main); err != nil {
			return err
		}
	}
	s.pos = 0
	if hasMain || p.Program.Library { // or else there is no C library
		s.callReplacements()
	}
	s.callEntries(entries)
	args := []fieldsens.Var{fieldsens.NoVar, s.heldBy("argv"), s.heldBy("environ")}
	if pastArgv {
		s.assign(args[1], s.environmentAfterArgv())
	}
	for _, c := range s.Constraints {
		if c.Kind == fieldsens.Address && c.Object < p.fixedObjects {
			p.taken[c.Object] = true
		}
	}
	if err := p.lowerExternals(); err != nil {
		return err
	}
	s.libraryVariables()
	s.callAll(s.before, args)
	if len(s.outside) > 0 {
		all := s.newVar()
		for _, at := range s.outside {
			s.assign(all, at)
		}
		s.escape([]fieldsens.Var{all})
	}
	if hasMain {
		s.invoke(fieldsens.Call{Target: main, Args: slices.Clone(args)}, nil)
	}
	s.callAll(s.after, nil)
	s.block().Returns = true
	p.join(s.finish())
	return nil
}

func (p *program) entry() (fieldsens.FuncID, bool) {
	for _, name := range []string{"__wrap_main", "main", "__main_argc_argv", "__main_void", "wmain"} { // WebAssembly renames main
		if id, ok := p.table.Lookup(name); ok && p.symbols[id].role == function && p.Funcs[p.symbols[id].fn].Kind == fieldsens.Defined {
			return p.symbols[id].fn, true
		}
	}
	return 0, false
}

func (s *starter) symbol(id link.SymbolID) error {
	g, meaning := s.p.table.Symbols[id], &s.p.symbols[id]
	exported := g.Defined() && g.Linkage != ll.Local
	switch {
	case exported && !g.Hidden && s.p.Program.Library:
		s.outside = append(s.outside, s.symbolPlace(meaning))
	case g.Kind == ll.Variable && !g.Defined() && s.unknownCodeOwns(id):
		s.outside = append(s.outside, addressOf(meaning.object))
	}
	if exported && !g.Plugin && meaning.role == function && s.p.models.Replaces(g.Name) {
		s.replacements = append(s.replacements, s.symbolPlace(meaning))
	}
	if g.Linkage == ll.Declared || g.Kind == ll.Function || g.Kind == ll.Alias {
		return nil
	}
	v, err := s.constant(id)
	switch {
	case err != nil:
		return err
	case g.Kind == ll.IFunc:
		chosen := s.newVar()
		s.invoke(fieldsens.Call{Kind: fieldsens.Callback, Pointer: s.operandVar(v, 0), Results: []fieldsens.Var{chosen}}, nil)
		s.store(s.access(addressOf(meaning.object), s.word()), chosen, maybe)
		return nil
	case g.Name == "llvm.global_ctors" || hasPrefix(g.Section, ".init_array", ".preinit_array", ".ctors", ".CRT$X", "__DATA,__mod_init"):
		s.before = append(s.before, addressOf(meaning.object))
	case g.Name == "llvm.global_dtors" || hasPrefix(g.Section, ".fini_array", ".dtors", "__DATA,__mod_term"):
		s.after = append(s.after, addressOf(meaning.object))
	case g.Section == "llvm.metadata":
		return nil
	}
	s.initialise(meaning.object, fieldsens.Span{}, v)
	return nil
}

// assemble puts an address in a table. It may be there as it is, or as its distance from the entry.
func (s *starter) assemble(entry assembledEntry) {
	address := s.symbolPlace(&s.p.symbols[entry.symbol])
	s.init(entry.table, fieldsens.Whole(), address)
	untyped := s.typer
	if s.p.facts != nil {
		s.trust, s.seen = bytesOnly, map[sighting]fieldsens.Var{}
	}
	s.store(s.mark(addressOf(entry.table), anywhere), s.variable(address), maybe)
	s.typer = untyped
}

func hasPrefix(s string, prefixes ...string) bool {
	return s != "" && slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(s, prefix) })
}

// unknownCodeOwns reports whether unknown code can name a variable that the program only declares.
func (s *starter) unknownCodeOwns(id link.SymbolID) bool {
	name := s.p.symbols[id].name
	if _, modelled := s.p.Models.Globals[name]; modelled {
		return s.p.models.HasUnknownKin(name)
	}
	return !s.p.tables.bounds[id] && !s.p.Models.Markers.Match(name)
}

func (s *starter) heldBy(name string) fieldsens.Var {
	return s.loaded(s.access(s.libraryVariable(name), s.word()))
}

// callAll calls the functions in tables, in any order. Destructors run whenever
// the program exits, so calls without arguments are asynchronous.
func (s *starter) callAll(tables []place, args []fieldsens.Var) {
	if len(tables) == 0 {
		return
	}
	call := fieldsens.Call{Kind: fieldsens.Callback, Pointer: s.newVar(), Args: slices.Clone(args)}
	if args == nil {
		call.Kind = fieldsens.Async
	}
	for _, table := range tables {
		s.load(call.Pointer, s.access(table.anywhere(), 1))
	}
	s.invoke(call, nil)
}

// libraryVariables initialises those of the libraries' variables that the
// program or a model mentions.
func (s *starter) libraryVariables() {
	done := map[string]bool{}
	define := func(name string) {
		value, ok := s.p.Models.Globals[name]
		if !ok || done[name] || value == nil {
			return
		}
		done[name] = true
		s.initLibrary(s.libraryVariable(name), value)
	}
	for _, g := range s.p.table.Symbols {
		if g.Kind == ll.Variable && g.Linkage <= ll.Inlinable {
			define(strings.TrimPrefix(g.Name, "\x01"))
		}
	}
	for _, object := range s.p.Objects[s.p.fixedObjects:] {
		if name, ok := strings.CutPrefix(object.Name, "@"); ok && object.Kind == fieldsens.LibraryObject {
			define(name)
		}
	}
	for i := 0; i < len(s.objects); i++ { // grows as one variable's value names another
		if name, ok := strings.CutPrefix(s.objects[i].Name, "@"); ok {
			define(name)
		}
	}
	if s.p.taken[s.p.plugin] {
		s.init(s.p.plugin, fieldsens.Whole(), addressOf(s.p.plugin).anywhere())
	}
}

func (s *starter) initLibrary(variable place, value model.Expr) {
	x := expansion{builder: &s.builder}
	s.init(variable.object, fieldsens.Whole(), x.value(value))
}
