package callgraph

import (
	"cmp"
	"container/heap"
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// Paths has the best chain of calls from some roots to every function: the one with
// the least doubt, and of those the shortest.
type Paths struct {
	g    *Graph
	best []arrival // by function
	// through is the call by which chains go on through a function. It is nil at a root.
	through  []*Edge
	arrivals []*Edge
}

// An arrival is the end of a chain of at least one call.
type arrival struct {
	edge          *Edge
	doubt, length int
	order         int // in which it was found, to settle ties the same way each time
}

func (a arrival) compare(b arrival) int {
	return cmp.Or(cmp.Compare(a.doubt, b.doubt), cmp.Compare(a.length, b.length), cmp.Compare(a.order, b.order))
}

// PathsFrom runs Dijkstra's algorithm.
func (g *Graph) PathsFrom(roots []fieldsens.FuncID) Paths {
	p := Paths{g: g, best: make([]arrival, len(g.out)), through: make([]*Edge, len(g.out))}
	left := make([]bool, len(g.out))      // its own calls have been queued
	queued := make([]arrival, len(g.out)) // the best so far that goes on through it
	var queue frontier
	found := 0
	leave := func(f fieldsens.FuncID, here arrival) {
		left[f] = true
		for i := range g.out[f] {
			e := &g.out[f][i]
			found++
			next := arrival{e, here.doubt + e.doubt(), here.length + 1, found}
			if rival := queued[e.Callee]; rival.edge != nil && rival.compare(next) < 0 {
				continue
			}
			if !e.Inline {
				queued[e.Callee] = next
			}
			heap.Push(&queue, next)
		}
	}
	for _, f := range roots {
		leave(f, arrival{})
	}
	for len(queue) > 0 {
		a := heap.Pop(&queue).(arrival)
		f := a.edge.Callee
		if p.best[f].edge == nil {
			p.best[f] = a
			p.arrivals = append(p.arrivals, a.edge)
		}
		if !left[f] && !a.edge.Inline {
			p.through[f] = a.edge
			leave(f, a)
		}
	}
	return p
}

// Arrivals returns the last call of the best chain to each function and clone, the
// best first.
func (p Paths) Arrivals() []*Edge { return p.arrivals }

// To returns the best chain to any of some original functions, or nil if there is
// none. A chain to a root is a cycle.
func (p Paths) To(originals []fieldsens.FuncID) (chain []Edge) {
	var best arrival
	for _, f := range p.g.Instances(originals) {
		if a := p.best[f]; a.edge != nil && (best.edge == nil || a.compare(best) < 0) {
			best = a
		}
	}
	for e := best.edge; e != nil; e = p.through[e.Caller] {
		chain = append(chain, *e)
	}
	slices.Reverse(chain)
	return chain
}

// A frontier is a [heap.Interface].
type frontier []arrival

func (q frontier) Len() int           { return len(q) }
func (q frontier) Less(i, j int) bool { return q[i].compare(q[j]) < 0 }
func (q frontier) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *frontier) Push(a any)        { *q = append(*q, a.(arrival)) }

func (q *frontier) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
