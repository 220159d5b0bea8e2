package gpg

import (
	"slices"

	"github.com/ptana/ptana/summary/internal/objset"
)

// A Status says how much an edge tells about its source.
type Status uint8

// The statuses, each stronger than the one before. The paper adds a boundary
// definition x → x' to every graph and kills it along each path that defines x;
// here an edge is May for as long as that definition would be alive.
const (
	May  Status = iota // the source may keep its old value
	Must               // its old value is gone, but another edge may have written it since
	Last               // it holds the edge's target and nothing else
)

// An edge is a generalized points-to fact: source may hold target. Both are in
// terms of the memory on entry, so edges do not depend on each other's order.
type edge struct {
	source *place
	target value
	status Status
}

// A memory is the effect of all paths from a function's entry to some point.
// Memories share their edges, so only a [draft] may change them.
type memory struct {
	edges []edge // by source
	// clobbered objects may hold all that they ever hold, except where a Last
	// edge says otherwise.
	clobbered objset.Set
}

// settle adjusts e to a memory in which some objects are clobbered, and reports
// whether it still tells anything.
func (e *edge) settle(clobbered objset.Set) bool {
	if e.status != Last && e.source.touches(clobbered) {
		e.status = May
		if e.source.base == 0 || clobbered.Contains(e.source.Objects) {
			return false
		}
	}
	return e.status != May || !e.target.isEmpty()
}

func (p *place) touches(objects objset.Set) bool {
	if p.base == 0 {
		return objects.Has(p.Object)
	}
	return objects.Meets(p.Objects)
}

// join merges two control-flow paths, and reports whether the result is more
// than m.
func (a *algebra) join(m, n memory) (memory, bool) {
	grew := !m.clobbered.Contains(n.clobbered)
	joined := memory{m.edges, m.clobbered.Union(n.clobbered)}
	x, y := m.edges, n.edges
	if len(x) == len(y) && (len(x) == 0 || &x[0] == &y[0] && !grew) {
		return joined, grew
	}
	a.work += len(x) + len(y)
	edges := a.scratch[:0]
	for len(x) > 0 || len(y) > 0 {
		var e edge
		switch {
		case len(x) > 0 && len(y) > 0 && x[0].source == y[0].source:
			e = edge{x[0].source, a.union(x[0].target, y[0].target), min(x[0].status, y[0].status)}
			x, y = x[1:], y[1:]
		case len(y) == 0 || len(x) > 0 && x[0].source.compare(y[0].source) < 0:
			e, x = edge{x[0].source, x[0].target, May}, x[1:]
		default:
			e, y = edge{y[0].source, y[0].target, May}, y[1:]
		}
		if e.settle(joined.clobbered) {
			edges = append(edges, e)
		}
	}
	a.scratch = edges
	if slices.Equal(edges, m.edges) {
		return joined, grew
	}
	joined.edges = slices.Clone(edges)
	return joined, true
}

// grow is join for a fixed point. With widen set, it gives up on each place
// whose value is still growing, so that repeating it ends soon.
func (a *algebra) grow(m, n memory, widen bool) (memory, bool) {
	joined, grew := a.join(m, n)
	if !grew || !widen {
		return joined, grew
	}
	return a.spill(joined, func(e edge) bool { return m.edge(e.source).target != e.target }), true
}

// compactAbove is the most edges that a memory takes out of a function unchanged.
const compactAbove = 32

// compact shortens a long memory. A weak edge that already gives its source all
// that it ever holds says no more than a clobber, which costs one bit.
func (a *algebra) compact(m memory) memory {
	if len(m.edges) <= compactAbove {
		return m
	}
	return a.spill(m, func(e edge) bool {
		return e.status == May && e.source.base == 0 && e.target.known == e.source.Insensitive
	})
}

// spill clobbers the sources of the chosen edges, which removes them.
func (a *algebra) spill(m memory, chosen func(edge) bool) memory {
	var objects objset.Set
	for _, e := range m.edges {
		if chosen(e) {
			objects = objects.Union(e.source.Objects)
		}
	}
	d := draft{memory: m}
	a.clobber(&d, objects)
	return d.memory
}

// find returns where p's edge is, or belongs.
func (m *memory) find(p *place) (int, bool) {
	return slices.BinarySearchFunc(m.edges, p, func(e edge, p *place) int { return e.source.compare(p) })
}

// edge returns p's edge, or the zero edge.
func (m *memory) edge(p *place) edge {
	if i, found := m.find(p); found {
		return m.edges[i]
	}
	return edge{}
}

// only returns the part of m that is about the objects. It takes a memory
// without paths.
func (m memory) only(objects objset.Set) memory {
	return memory{m.keep(func(e edge) bool { return objects.Has(e.source.Object) }), m.clobbered.Intersect(objects)}
}

// without returns m with nothing said directly about the objects.
func (m memory) without(objects objset.Set) memory {
	return memory{m.keep(func(e edge) bool { return !objects.Has(e.source.Object) }), m.clobbered.Minus(objects)}
}

func (m memory) keep(wanted func(edge) bool) []edge {
	var kept []edge
	for _, e := range m.edges {
		if wanted(e) {
			kept = append(kept, e)
		}
	}
	return kept
}
