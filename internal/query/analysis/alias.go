package analysis

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
)

// Common returns the places that one of a and one of b may both point to. Two
// variables of one function are compared in each of its contexts apart.
func (r *Result) Common(a, b []Pointer) (common pts.Set) {
	for _, pair := range r.compared(a, b) {
		common = r.Solved.Sets.Union(common, r.Solved.Common(pair[0], pair[1]))
	}
	return r.Fold(common)
}

// compared returns the pairs of sets that decide whether a and b alias.
func (r *Result) compared(a, b []Pointer) (pairs [][2]pts.Set) {
	f, aLocal := onlyFunc(a)
	g, bLocal := onlyFunc(b)
	switch {
	case !aLocal || !bLocal:
		return [][2]pts.Set{{r.expanded(a), r.expanded(b)}}
	case f != g:
		return [][2]pts.Set{{r.unmerged(a, r.Instances(f)...), r.unmerged(b, r.Instances(g)...)}}
	}
	for _, instance := range r.Instances(f) {
		pairs = append(pairs, [2]pts.Set{r.unmerged(a, instance), r.unmerged(b, instance)})
	}
	return pairs
}

// expanded is the pointers' merged set, with the original objects that Unknown stands for.
func (r *Result) expanded(pointers []Pointer) pts.Set { return r.Merged().Expand(r.Union(pointers)) }

// Aliases lists the other named pointers that may alias one of these. Those with the
// fewest targets, which are the surest, come first.
func (r *Result) Aliases(of []Pointer) []Pointer {
	known := map[[2]pts.Set]bool{}
	overlap := func(pair [2]pts.Set) bool {
		if _, asked := known[pair]; !asked {
			known[pair] = r.Overlap(pair[0], pair[1])
		}
		return known[pair]
	}
	own := map[string]bool{}
	for _, p := range of {
		own[p.Name] = true
	}
	list := pointerList{sets: r.Solved.Sets}
	for _, p := range r.Pointers() {
		if !own[p.Name] && slices.ContainsFunc(r.compared(of, []Pointer{p}), overlap) {
			list.add(Pointer{Name: p.Name, Set: p.Set}) // once, whatever its lines
		}
	}
	for i := range list.pointers {
		p := &list.pointers[i]
		p.Among = r.Size(r.Merged().Expand(p.Set))
	}
	slices.SortStableFunc(list.pointers, func(a, b Pointer) int { return cmp.Compare(a.Among, b.Among) })
	return list.pointers
}

// Overlap reports whether two sets have a place in common. It is quicker than
// finding them all.
func (r *Result) Overlap(a, b pts.Set) bool {
	s := r.Solved
	a, b = s.Expand(a), s.Expand(b)
	if s.Underlying(a) != 0 || s.Underlying(b) != 0 {
		return s.Common(a, b) != 0 // a pooled block may be other objects too
	}
	if s.Sets.Intersect(s.Sets.ObjectsOf(a), s.Sets.ObjectsOf(b)) == 0 {
		return false
	}
	for _, x := range s.Sets.Columns(a) {
		for _, y := range s.Sets.Columns(b) {
			if s.Sets.Span(x.Span).MayEqual(s.Sets.Span(y.Span)) && s.Sets.Intersect(x.Objects, y.Objects) != 0 {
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
