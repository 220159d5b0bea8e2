package analysis

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/clone"
	"github.com/ptana/ptana/internal/pts"
)

// Common returns the places that one of a and one of b may both point to. Two
// variables of one function are compared in each of its contexts apart.
func (r *Result) Common(a, b []Pointer) pts.Set {
	s := r.Solved
	f, aLocal := onlyFunc(a)
	g, bLocal := onlyFunc(b)
	if !aLocal || !bLocal {
		return r.Merged().Common(r.Union(a), r.Union(b))
	}
	var common pts.Set
	if f != g {
		common = s.Common(r.unmerged(a, r.Instances(f)...), r.unmerged(b, r.Instances(g)...))
	} else {
		for _, instance := range r.Instances(f) {
			common = s.Sets.Union(common, s.Common(r.unmerged(a, instance), r.unmerged(b, instance)))
		}
	}
	return r.Fold(common)
}

// Overlap reports whether two sets have a place in common. It is quicker than
// finding them all.
func (r *Result) Overlap(a, b pts.Set) bool {
	s := r.Solved
	a, b = s.Expand(a), s.Expand(b)
	if s.Sets.Intersect(s.Sets.ObjectsOf(a), s.Sets.ObjectsOf(b)) == 0 {
		return false
	}
	for _, x := range s.Sets.Columns(a) {
		place := fieldsens.Cell{Span: s.Sets.Span(x.Span), Size: 1}
		for _, y := range s.Sets.Columns(b) {
			other := fieldsens.Cell{Span: s.Sets.Span(y.Span), Size: 1}
			if place.Overlaps(other) && s.Sets.Intersect(x.Objects, y.Objects) != 0 {
				return true
			}
		}
	}
	return false
}

// onlyFunc returns the function whose variables hold all the pointers, if there is one.
func onlyFunc(pointers []Pointer) (f fieldsens.FuncID, ok bool) {
	for _, p := range pointers {
		if len(p.Holders) == 0 || p.Called {
			return 0, false
		}
		for _, h := range p.Holders {
			if h.Func == fieldsens.Start || ok && h.Func != f {
				return 0, false
			}
			f, ok = h.Func, true
		}
	}
	return f, ok
}

// unmerged returns the pointers' set in some instances of their function.
func (r *Result) unmerged(pointers []Pointer, instances ...fieldsens.FuncID) (set pts.Set) {
	s := r.Solved
	for _, p := range pointers {
		for _, h := range p.Holders {
			for _, f := range instances {
				set = s.Sets.Union(set, s.Vars[clone.Var(s.Program, f, h.Var)])
			}
		}
	}
	return set
}
