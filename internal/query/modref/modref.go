// Package modref finds the memory that functions may write and read.
package modref

import (
	"iter"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/graph"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
)

// Effects are what a function and its callees may touch, in original objects. A
// target stands for the scalar there, or with a stride of 1 for that run of bytes.
type Effects struct{ Writes, Reads pts.Set }

// Of returns the effects of some original functions.
func Of(r *analysis.Result, funcs ...fieldsens.FuncID) []Effects {
	m := newMemory(r)
	roots := func(yield func(fieldsens.FuncID) bool) {
		for _, f := range funcs {
			for _, instance := range r.Instances(f) {
				if !yield(instance) {
					return
				}
			}
		}
	}
	byInstance := m.withCallees(roots)
	effects := make([]Effects, len(funcs))
	folded := map[Effects]Effects{}
	for i, f := range funcs {
		var parts []Effects
		for _, instance := range r.Instances(f) {
			parts = append(parts, byInstance[instance])
		}
		all := m.unite(parts)
		if _, known := folded[all]; !known {
			folded[all] = Effects{m.coarsen(r.Fold(all.Writes)), m.coarsen(r.Fold(all.Reads))}
		}
		effects[i] = folded[all]
	}
	return effects
}

// Unwritten returns the program's variables that could be written, but that keep
// their initial value in every run.
func Unwritten(r *analysis.Result) (globals []fieldsens.ObjectID) {
	m := newMemory(r)
	var written pts.Objects
	for f := range fieldsens.FuncID(len(r.Source.Funcs)) {
		for a := range m.accesses(f) {
			if a.write {
				written = m.sets.Merge(written, m.sets.ObjectsOf(m.touched(a)))
			}
		}
	}
	for id := range fieldsens.ObjectID(len(r.Source.Objects)) {
		object := &r.Source.Objects[id]
		if object.Kind == fieldsens.GlobalObject && !object.ReadOnly && object.Size > 0 && !m.sets.Has(written, id) {
			globals = append(globals, id)
		}
	}
	return globals
}

// withCallees returns the effects of each function that the roots reach. Those
// of a recursive cycle are all the same.
func (m *memory) withCallees(roots iter.Seq[fieldsens.FuncID]) []Effects {
	p := m.Solved.Program
	effects, callees := make([]Effects, len(p.Funcs)), make([][]fieldsens.FuncID, len(p.Funcs))
	var finder graph.Finder[fieldsens.FuncID]
	for cycle := range finder.From(len(p.Funcs), roots, func(buf []fieldsens.FuncID, f fieldsens.FuncID) []fieldsens.FuncID {
		callees[f] = m.callees(f)
		return append(buf, callees[f]...)
	}) {
		var parts []Effects
		for _, f := range cycle {
			for _, callee := range callees[f] {
				parts = append(parts, effects[callee])
			}
			for a := range m.accesses(f) {
				parts = append(parts, m.effectsOf(a))
			}
		}
		all := m.unite(parts)
		for _, f := range cycle {
			effects[f] = all
		}
	}
	return effects
}

func (m *memory) callees(f fieldsens.FuncID) (callees []fieldsens.FuncID) {
	p := m.Solved.Program
	for i := range p.Funcs[f].Constraints {
		if c := &p.Funcs[f].Constraints[i]; c.Kind == fieldsens.Invoke {
			callees = append(callees, m.Solved.Callees(&p.Calls[c.Call])...)
		}
	}
	slices.Sort(callees)
	return slices.Compact(callees)
}

// accesses yields what the function or clone f does itself.
func (m *memory) accesses(f fieldsens.FuncID) iter.Seq[access] {
	return func(yield func(access) bool) {
		s := m.Solved
		if f == fieldsens.UnknownCode {
			all := s.Vars[s.Program.Escaped]
			_ = yield(access{all, fieldsens.Whole(), true}) && yield(access{all, fieldsens.Whole(), false})
			return
		}
		origin := s.Program.Funcs[f].Origin
		if int(origin) >= len(m.Source.Info) {
			return
		}
		for _, d := range m.Source.Info[origin].Derefs {
			if !yield(access{s.Vars[clone.Var(s.Program, f, d.Pointer)], d.Cell, d.Write}) {
				return
			}
		}
	}
}

func (m *memory) effectsOf(a access) Effects {
	if a.write {
		return Effects{Writes: m.touched(a)}
	}
	return Effects{Reads: m.touched(a)}
}

func (m *memory) unite(parts []Effects) Effects {
	writes, reads := make([]pts.Set, len(parts)), make([]pts.Set, len(parts))
	for i, part := range parts {
		writes[i], reads[i] = part.Writes, part.Reads
	}
	return Effects{m.union(writes), m.union(reads)}
}
