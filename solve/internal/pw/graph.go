package pw

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A nodeID indexes solver.nodes. Node 0 is none: it has no edges and stays empty.
type nodeID int32

// A node is a variable, a cell or a hub, or several that were found equal.
type node struct {
	set    pts.Set
	seen   pts.Set // the part of set that uses have been applied to
	parent nodeID  // itself, or the node that it was merged into
	rank   int32   // its place in solver.order
	wide   bool    // every target becomes anywhere in its object
	edges  []edge
	uses   []use
}

// An edge says that to ⊇ from + step, as seen through view.
type edge struct {
	to   nodeID
	step pts.SpanID
	view fieldsens.ViewID
}

func copyTo(to nodeID) edge { return edge{to, pts.Zero, fieldsens.NoView} }

// plain reports whether e passes a set on unchanged.
func (e edge) plain() bool { return e == copyTo(e.to) }

// A use is a constraint that goes through a node's pointer.
type use struct {
	kind  fieldsens.Kind
	cell  cellID
	other nodeID // where a Load's value goes or a Store's comes from; an Invoke's call
}

func (u use) call() fieldsens.CallID { return fieldsens.CallID(u.other) }

func (s *solver) newNode() nodeID {
	n := nodeID(len(s.nodes))
	s.nodes = append(s.nodes, node{parent: n, rank: int32(len(s.order))})
	s.order = append(s.order, n)
	s.dirty.grow(len(s.order))
	return n
}

func (s *solver) find(n nodeID) nodeID {
	for parent := s.nodes[n].parent; parent != n; parent = s.nodes[n].parent {
		grandparent := s.nodes[parent].parent
		s.nodes[n].parent, n = grandparent, grandparent
	}
	return n
}

// connect adds the edge to ⊇ from, and passes on what from has already.
func (s *solver) connect(from, to nodeID) {
	if from == 0 || to == 0 {
		return
	}
	from, to = s.find(from), s.find(to)
	source := &s.nodes[from]
	if last := len(source.edges) - 1; from == to || last >= 0 && source.edges[last] == copyTo(to) {
		return
	}
	source.edges = append(source.edges, copyTo(to))
	s.work++
	s.include(to, source.set)
}

// merge makes one node of several whose sets are to be equal.
func (s *solver) merge(members []nodeID, wide bool) {
	into := members[0]
	var set pts.Set
	for _, n := range members {
		set, wide = s.sets.Union(set, s.nodes[n].set), wide || s.nodes[n].wide
		if len(s.nodes[n].uses) > len(s.nodes[into].uses) {
			into = n
		}
	}
	if wide {
		set = s.sets.Step(set, pts.Anywhere)
	}
	for _, n := range members {
		if n != into {
			s.nodes[n].parent = into
		}
	}
	// The uses of the largest member have seen most; the others start afresh.
	var fresh []use
	for _, n := range members {
		if n != into {
			fresh = append(fresh, s.nodes[n].uses...)
			s.nodes[into].edges = append(s.nodes[into].edges, s.nodes[n].edges...)
			s.nodes[n].edges, s.nodes[n].uses = nil, nil
		}
	}
	s.nodes[into].set, s.nodes[into].wide = set, wide
	s.adoptUses(into, fresh)
	s.dirty.add(s.nodes[into].rank)
}

// adoptUses gives n more uses, and applies them to what the others have seen.
func (s *solver) adoptUses(n nodeID, fresh []use) {
	if len(fresh) == 0 {
		return
	}
	uses, seen := s.nodes[n].uses, s.nodes[n].seen
	s.nodes[n].uses, s.nodes[n].seen = fresh, 0
	s.catchUp(n, seen)
	s.nodes[n].uses = s.groupUses(append(uses, fresh...))
}
