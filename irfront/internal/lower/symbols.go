package lower

import (
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/link"
	"github.com/ptana/ptana/irfront/internal/model"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// A symbol is what a name in the IR means to the lowering.
type symbol struct {
	role   role
	name   string
	object fieldsens.ObjectID
	span   fieldsens.Span // where an alias points in its object
	fn     fieldsens.FuncID
	model  *model.Func // of a function without a body
	// amendment is the model of a function that has a body too.
	amendment *model.Func

	returnsTwice   bool
	resultInMemory bool
	// choices is set if the name may mean any of several symbols. Its role is then variable.
	choices []symbol
}

// An environment is what is known, before any body is lowered, of the libraries, the linker and the loader.
type environment struct {
	models     *model.Selection
	allocators []symbol // the program's own malloc and its kin, which libraries call
	loader     loader
	tables     tables
	keys       map[fieldsens.ObjectID]int // see findKeys
}

type role uint8

const (
	unresolved role = iota // an alias, until its target is known
	variable
	function
	intrinsic
	marker   // MAYALIAS and its kin: a function whose calls have no effect
	resolved // an ifunc or a jump: object is the slot that holds the chosen function
)

// Offsets are exact up to the size of the largest struct, within these bounds.
const minLimit, maxLimit = 256, 1 << 24

// declare gives every symbol its object, and every function its ID.
func declare(table *link.Table, options Options) (*program, error) {
	p := &program{
		Program: source.Program{
			Program:  &fieldsens.Program{NumVars: 1, Limit: minLimit, PointerSize: int32(table.Files[0].PointerSize)},
			Files:    table.Files,
			Declared: map[fieldsens.ObjectID]ll.NodeID{},
		},
		Options: options,
		table:   table,
		symbols: make([]symbol, len(table.Symbols)),
		statics: map[string]fieldsens.ObjectID{},
		sizes:   wrappers.Sizes{Blocks: map[fieldsens.ObjectID]wrappers.Amount{}, Exact: map[fieldsens.ObjectID]int64{}},
	}
	for _, file := range table.Files {
		p.MostScalars = max(p.MostScalars, file.MostScalars)
		p.Limit = max(p.Limit, int32(min(file.LargestStruct, maxLimit)))
	}
	_, p.sizes.Elastic = table.Lookup("malloc_usable_size")

	p.addFunc(fieldsens.Function{Name: "<start>"}, 0)
	unknown := p.addFunc(fieldsens.Function{Name: "<unknown>"}, 0)
	p.adopt(fieldsens.Object{Name: "<unknown>", Kind: fieldsens.UnknownObject, Func: unknown})
	plugin := p.addFunc(fieldsens.Function{Name: "<plugin>"}, 0)
	p.plugin = p.adopt(fieldsens.Object{Name: "<plugin>", Kind: fieldsens.PluginObject, Func: plugin, ReadOnly: true})
	p.Funcs[plugin].Object = p.plugin

	lookedUp := p.selectModels()

	// Objects of a sort get neighbouring numbers, which keeps sets compact.
	for _, sort := range []func(*ll.Global) bool{
		func(g *ll.Global) bool { return g.Kind == ll.Function },
		func(g *ll.Global) bool { return g.Kind == ll.Variable && g.Constant },
		func(g *ll.Global) bool { return g.Kind == ll.Variable && !g.Constant || g.Kind == ll.IFunc },
	} {
		for id, s := range table.Symbols {
			if sort(s.Global) {
				p.declareSymbol(link.SymbolID(id))
			}
		}
	}
	p.declareLookedUp(lookedUp)
	tables := p.gatherTables()
	p.fixedObjects = fieldsens.ObjectID(len(p.Objects))
	p.taken = make([]bool, len(p.Objects))
	p.Info = make([]source.FuncInfo, len(p.Funcs))
	p.resolveJumps()
	if err := p.resolveAliases(); err != nil {
		return nil, err
	}
	p.resolveChoices()
	p.findAllocators()
	if err := p.findLoadable(); err != nil {
		return nil, err
	}
	p.findTables(tables)
	return p, p.findKeys()
}

// selectModels fits the models to the program. It returns the modelled functions that dlsym may be asked for.
func (p *program) selectModels() (lookedUp []string) {
	var funcs, variables []string
	for _, s := range p.table.Symbols {
		switch {
		case s.Defined() || strings.HasPrefix(s.Name, "llvm."):
		case s.Kind == ll.Function:
			funcs = append(funcs, s.Name)
		default:
			variables = append(variables, s.Name)
		}
	}
	lookedUp = p.modelsLookedUp()
	p.models = p.Models.Select(append(funcs, lookedUp...), variables)
	return lookedUp
}

// resolveChoices gives its meaning to each name that the link left open.
func (p *program) resolveChoices() {
	for id, s := range p.table.Symbols {
		if s.Choices == nil {
			continue
		}
		choices := make([]symbol, len(s.Choices))
		for i, choice := range s.Choices {
			choices[i] = p.symbols[choice]
		}
		p.symbols[id] = symbol{role: variable, name: s.Name, object: choices[0].object, choices: choices}
	}
}

// oneOf returns a pointer to any of some symbols.
func (b *builder) oneOf(symbols []symbol) place {
	v := b.newVar()
	for i := range symbols {
		b.assign(v, b.symbolPlace(&symbols[i]))
	}
	return in(v)
}

func (p *program) addFunc(f fieldsens.Function, id link.SymbolID) fieldsens.FuncID {
	f.Origin, f.Blocks = fieldsens.FuncID(len(p.Funcs)), []fieldsens.Block{{Returns: true}}
	p.Funcs, p.funcs = append(p.Funcs, f), append(p.funcs, id)
	return f.Origin
}

func (p *program) declareSymbol(id link.SymbolID) {
	g, s := p.table.Symbols[id], &p.symbols[id]
	s.name = strings.TrimPrefix(g.Name, "\x01")
	object := fieldsens.Object{Name: s.name, Kind: fieldsens.GlobalObject, Pos: p.Files[g.File].Pos(g.At)}
	_, jumps := p.jumpsThrough(g.Global)
	switch {
	case jumps:
		return // see resolveJumps
	case g.Kind == ll.IFunc:
		s.role = resolved
	case g.Kind == ll.Variable:
		s.role, object.Many = variable, g.ThreadLocal
		if g.Linkage > ll.Inlinable {
			object.Size, object.ReadOnly = certainSize(g.Type.Size), g.Constant
		}
	case strings.HasPrefix(g.Name, "llvm."):
		s.role, s.returnsTwice = intrinsic, g.Name == "llvm.eh.sjlj.setjmp"
		return
	default:
		s.role, s.returnsTwice, s.resultInMemory = function, g.ReturnsTwice, g.ResultInMemory
		if isMarker(s.name) {
			s.role = marker
		}
		f := fieldsens.Function{Name: s.name, Pos: object.Pos, Object: fieldsens.ObjectID(len(p.Objects))}
		f.Kind = p.classify(g.Global, s)
		s.fn = p.addFunc(f, id)
		object.Kind, object.ReadOnly, object.Func = fieldsens.FunctionObject, true, s.fn
	}
	s.object = p.adopt(object)
	if s.role == variable {
		p.Scalars[s.object] = g.Type.Scalars
	}
}

// classify prefers a real body to a model, and a model to a header's inline copy.
func (p *program) classify(g *ll.Global, s *symbol) fieldsens.FuncKind {
	if g.Linkage > ll.Inlinable {
		s.amendment, _ = p.models.Amendment(sourceName(g))
		return fieldsens.Defined
	}
	m, ok := p.models.Func(g.Name)
	switch {
	case s.role == marker:
		s.model = &model.Func{}
	case ok:
		s.model, s.returnsTwice = m, s.returnsTwice || m.ReturnsTwice
	case g.Linkage == ll.Inlinable:
		return fieldsens.Defined
	default:
		return fieldsens.Unmodelled
	}
	return fieldsens.Modelled
}

func isMarker(name string) bool {
	switch strings.TrimPrefix(name, "EXPECTEDFAIL_") {
	case "MAYALIAS", "MUSTALIAS", "PARTIALALIAS", "NOALIAS":
		return true
	}
	return false
}

// resolveAliases makes each alias mean what its target means.
func (p *program) resolveAliases() error {
	var r ll.Reader
	type hop struct {
		alias link.SymbolID
		span  fieldsens.Span
	}
	for start := range p.symbols {
		var chain []hop
		id := link.SymbolID(start)
		for p.symbols[id].role == unresolved {
			s := p.table.Symbols[id]
			if s.Choices != nil {
				id = s.Choices[0] // an alias names a definition in its own file
				continue
			}
			body, err := p.read(&r, s)
			if err != nil {
				return err
			}
			target, span, ok := aliasee(body)
			if !ok || len(chain) > ll.MaxNesting {
				return p.Files[s.File].Errorf(s.At, "alias @%s leads to no function or variable", s.Name)
			}
			chain, id = append(chain, hop{id, span}), p.table.ByFile[s.File][target]
		}
		meaning := p.symbols[id]
		for i := len(chain) - 1; i >= 0; i-- {
			meaning.span = meaning.span.Plus(chain[i].span)
			p.symbols[chain[i].alias] = meaning
		}
	}
	return nil
}

func aliasee(body *ll.Body) (target ll.GlobalID, span fieldsens.Span, ok bool) {
	for in := &body.Instrs[len(body.Instrs)-1]; in != nil && len(in.Args) > 0; in = body.Def(in.Args[0]) {
		switch in.Op {
		case ll.OpGEP:
			span = span.Plus(index(place{}, in, body).span)
		case ll.OpCast, ll.OpReturn:
		default:
			span = fieldsens.Anywhere()
		}
		if v := in.Args[0]; v.Kind == ll.Symbol {
			return v.Global(), span, true
		}
	}
	return 0, span, false
}
