// Package lower turns linked IR into constraints.
//
// Each function is lowered on its own, in parallel, into a fragment with local
// numbering. The fragments are then joined in a fixed order, so the program does
// not depend on the number of cores.
package lower

import (
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/link"
	"github.com/ptana/ptana/irfront/internal/model"
	"github.com/ptana/ptana/irfront/internal/typing"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// Options say what lies outside the program.
type Options struct {
	Models  *model.Library
	Library bool // unknown code reaches every exported symbol
	Plugins bool // what dlsym returns is unknown code
	NoTypes bool // assume nothing about types
}

// A Lowered is a program, and what later passes need to know of its source.
type Lowered struct {
	*source.Program
	Sizes wrappers.Sizes
	Facts *typing.Facts // nil with NoTypes
}

// A program is the result under construction. Workers only read it.
type program struct {
	source.Program
	Options
	table   *link.Table
	symbols []symbol        // by link.SymbolID
	funcs   []link.SymbolID // by FuncID, for those with a symbol
	plugin  fieldsens.ObjectID
	// fixedObjects counts the objects that have a symbol. A fragment numbers its own from here.
	fixedObjects fieldsens.ObjectID

	environment

	statics map[string]fieldsens.ObjectID
	taken   []bool // by fixed object: some constraint takes its address
	sizes   wrappers.Sizes
	facts   *typing.Facts
}

// Lower lowers a whole program.
func Lower(ctx context.Context, table *link.Table, options Options) (Lowered, error) {
	p, err := declare(table, options)
	if err != nil {
		return Lowered{}, err
	}
	if !options.NoTypes {
		p.declareTypes()
	}
	fragments, err := p.lowerBodies(ctx)
	if err != nil {
		return Lowered{}, err
	}
	fragments = slices.DeleteFunc(fragments, func(f *fragment) bool { return f == nil })
	if p.facts != nil {
		p.findPools(fragments)
	}
	calls := 0
	for _, f := range fragments {
		calls += len(f.calls)
	}
	p.Calls = slices.Grow(p.Calls, calls+calls/2) // with room for the copies of wrappers
	p.sizes.Args = slices.Grow(p.sizes.Args, calls+len(p.Funcs))
	for _, f := range fragments {
		p.join(f)
	}
	if err := p.lowerSurroundings(); err != nil {
		return Lowered{}, err
	}
	p.Pool = p.statics[poolName]
	return Lowered{&p.Program, p.sizes, p.facts}, nil
}

// lowerBodies lowers every defined function. Of several errors it returns the first in the input.
func (p *program) lowerBodies(ctx context.Context) ([]*fragment, error) {
	fragments := make([]*fragment, len(p.Funcs))
	errs := make([]error, len(p.Funcs))
	var next atomic.Int32
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			l := &lowerer{builder: builder{p: p}}
			if p.facts != nil {
				l.types = p.facts.Table.NewReader()
			}
			for id := fieldsens.FuncID(next.Add(1) - 1); int(id) < len(p.Funcs) && ctx.Err() == nil; id = fieldsens.FuncID(next.Add(1) - 1) {
				if p.Funcs[id].Kind == fieldsens.Defined {
					fragments[id], errs[id] = l.function(id)
				}
			}
		})
	}
	workers.Wait()
	for _, err := range errs {
		if err != nil {
			return nil, err
		}
	}
	return fragments, ctx.Err()
}

// join gives a fragment its final numbers and adds it to the program.
func (p *program) join(f *fragment) {
	objects := make([]fieldsens.ObjectID, len(f.objects))
	for i, object := range f.objects {
		objects[i] = p.adopt(object)
	}
	final := func(id fieldsens.ObjectID) fieldsens.ObjectID {
		if id >= p.fixedObjects {
			return objects[id-p.fixedObjects]
		}
		p.taken[id] = true
		return id
	}
	for _, d := range f.declared {
		p.Scalars[final(d.object)] = d.scalars
		if d.variable != source.NoNode {
			p.Declared[final(d.object)] = d.variable
		}
	}
	for i := range f.info.Arguments {
		if address := &f.info.Arguments[i].Address; address.Object >= p.fixedObjects {
			address.Object = final(address.Object)
		}
	}
	for _, a := range f.allocations {
		p.sizes.Blocks[final(a.object)] = a.size
	}

	shift := fieldsens.Var(p.NumVars - 1)
	f.eachVar(func(v *fieldsens.Var) { *v += shift })
	f.FirstVar, f.EndVar = shift+1, shift+f.EndVar
	p.NumVars = int(f.EndVar)
	if p.facts != nil {
		p.joinTypes(f, final)
	}

	firstCall := fieldsens.CallID(len(p.Calls))
	for i := range f.Constraints {
		switch c := &f.Constraints[i]; c.Kind {
		case fieldsens.Address, fieldsens.Init:
			c.Object = final(c.Object)
		case fieldsens.Invoke:
			c.Call += firstCall
		}
	}
	for i := range f.calls {
		f.calls[i].Origin = firstCall + fieldsens.CallID(i)
	}
	p.Calls = append(p.Calls, f.calls...)
	p.sizes.Args = append(p.sizes.Args, f.amounts...)
	p.Funcs[f.Origin], p.Info[f.Origin] = f.Function, f.info
	p.Warnings = append(p.Warnings, f.warnings...)
}

// adopt adds an object. Library storage exists once for each name.
func (p *program) adopt(object fieldsens.Object) fieldsens.ObjectID {
	id := fieldsens.ObjectID(len(p.Objects))
	if object.Kind == fieldsens.LibraryObject {
		if known, ok := p.statics[object.Name]; ok {
			return known
		}
		p.statics[object.Name] = id
	}
	object.Origin = id
	p.Objects, p.Scalars = append(p.Objects, object), append(p.Scalars, 0)
	return id
}

// certainSize is a size as an object has it: 0 if it is too large to matter.
func certainSize(size int64) int32 {
	if size >= 1<<30 {
		return 0
	}
	return int32(max(size, 0))
}

func (p *program) read(r *ll.Reader, s link.Symbol) (*ll.Body, error) {
	return r.Read(p.Files[s.File].Module, s.ID)
}
