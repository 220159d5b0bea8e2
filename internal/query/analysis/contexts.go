package analysis

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// A Context is a defined function as one chain of calls runs it.
type Context struct {
	Func   fieldsens.FuncID // the original or a clone
	Number int              // among the contexts of its original, from 1; 0 if it is the only one
	Shared bool             // it also stands for chains past the budget
}

// Contexts lists the contexts of every defined function, in the order of the
// input. The result must have been analyzed with contexts.
func (r *Result) Contexts() []Context {
	p := r.Source
	byOriginal := make([][]Context, len(p.Info))
	for f := range fieldsens.FuncID(len(p.Funcs)) {
		if fn := &p.Funcs[f]; fn.Kind == fieldsens.Defined {
			byOriginal[fn.Origin] = append(byOriginal[fn.Origin], Context{Func: f, Shared: r.Cloned.Shared(f)})
		}
	}
	for i, all := range byOriginal {
		byOriginal[i] = r.number(all)
	}
	return slices.Concat(byOriginal...)
}

// number orders the contexts of one function by their chains.
func (r *Result) number(all []Context) []Context {
	p := r.Source
	// An allocation wrapper has a body only in the copies that run.
	hasBody := func(c Context) bool { return len(p.Funcs[c.Func].Constraints) > 0 }
	if slices.ContainsFunc(all, hasBody) {
		all = slices.DeleteFunc(all, func(c Context) bool { return !hasBody(c) })
	}
	if len(all) < 2 {
		return all
	}
	slices.SortStableFunc(all, func(a, b Context) int {
		return slices.CompareFunc(r.Cloned.Chain(a.Func), r.Cloned.Chain(b.Func), func(x, y fieldsens.CallID) int {
			return cmp.Compare(p.Calls[x].Pos, p.Calls[y].Pos)
		})
	})
	for i := range all {
		all[i].Number = i + 1
	}
	return all
}

// PointersIn lists the pointers of one context. Their sets are in [Result.Solved],
// where each context has its own locals and heap objects.
func (r *Result) PointersIn(c Context) []Pointer {
	return slices.DeleteFunc(r.inScope(r.Solved, c.Func), r.Noise)
}
