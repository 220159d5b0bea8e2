package pw

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/graph"
	"github.com/ptana/ptana/internal/core/pts"
)

// cycles is the state of cycle detection.
type cycles struct {
	finder, innerFinder graph.Finder[nodeID]
	marks               []mark
	epoch               int32
	sortCost            int // how much work makes the next sort worth while
}

// A mark is scratch space for one node, valid while its epoch is the current one.
type mark struct {
	epoch int32
	value int32
}

// sort collapses cycles and puts the nodes in topological order.
func (s *solver) sort() {
	s.marks = append(s.marks, make([]mark, len(s.nodes)-len(s.marks))...)
	s.sortCost = 0
	roots := func(yield func(nodeID) bool) {
		for _, n := range s.order {
			if s.nodes[n].parent == n && !yield(n) {
				return
			}
		}
	}
	var order []nodeID
	var groups []group
	for component := range s.finder.From(len(s.nodes), roots, s.successors) {
		if len(component) == 1 && !s.stepsToItself(component[0]) {
			order = append(order, component[0])
			continue
		}
		first := len(groups)
		groups = s.equalNodes(groups, component)
		for _, g := range groups[first:] {
			order = append(order, g.members...)
		}
	}
	slices.Reverse(order)
	s.reorder(order)
	for _, g := range groups {
		if len(g.members) > 1 || g.wide {
			s.merge(g.members, g.wide)
		}
	}
	s.work, s.sortCost = 0, s.sortCost/2
}

// A group is nodes that must end with equal sets.
type group struct {
	members []nodeID
	wide    bool
}

func (s *solver) reorder(order []nodeID) {
	var dirty worklist
	dirty.grow(len(order))
	for rank, n := range order {
		if s.dirty.has(s.nodes[n].rank) {
			dirty.add(int32(rank))
		}
		s.nodes[n].rank = int32(rank)
	}
	s.order, s.dirty = order, dirty
}

// successors also tidies n's edges: merging leaves repeats and loops behind.
func (s *solver) successors(buf []nodeID, n nodeID) []nodeID {
	s.epoch++
	node := &s.nodes[n]
	kept := node.edges[:0]
	for _, e := range node.edges {
		e.to = s.find(e.to)
		if node.wide {
			e.step = pts.Zero // no step moves a target that is anywhere
		}
		if e.view == fieldsens.NoView {
			m := mark{s.epoch, int32(e.step)}
			if e == copyTo(n) || s.marks[e.to] == m {
				continue
			}
			s.marks[e.to] = m
		}
		kept, buf = append(kept, e), append(buf, e.to)
	}
	node.edges = kept
	s.sortCost += 1 + len(kept)
	return buf
}

func (s *solver) stepsToItself(n nodeID) bool {
	return slices.ContainsFunc(s.nodes[n].edges, func(e edge) bool { return e.to == n })
}

// equalNodes appends the groups of a component, in reverse topological order.
// A view gives offsets back, so only the cycles that pass through none count.
func (s *solver) equalNodes(groups []group, component []nodeID) []group {
	for _, cycle := range s.split(component, func(e edge) bool { return e.view == fieldsens.NoView }) {
		if s.diverges(cycle) {
			groups = append(groups, group{cycle, true})
			continue
		}
		// The offsets cancel, as in container_of. Only cycles of plain copies collapse.
		for _, members := range s.split(cycle, edge.plain) {
			groups = append(groups, group{members: members})
		}
	}
	return groups
}

// split returns the components of the graph that has only the given nodes, and
// only some of their edges.
func (s *solver) split(nodes []nodeID, follow func(edge) bool) (components [][]nodeID) {
	if len(nodes) == 1 {
		return [][]nodeID{{nodes[0]}}
	}
	s.number(nodes)
	successors := func(buf []nodeID, i nodeID) []nodeID {
		for _, e := range s.nodes[nodes[i]].edges {
			if m := s.marks[e.to]; m.epoch == s.epoch && follow(e) {
				buf = append(buf, nodeID(m.value))
			}
		}
		return buf
	}
	members := make([]nodeID, 0, len(nodes))
	for indices := range s.innerFinder.Components(len(nodes), successors) {
		first := len(members)
		for _, i := range indices {
			members = append(members, nodes[i])
		}
		components = append(components, members[first:])
	}
	return components
}

// number marks each of nodes with its index.
func (s *solver) number(nodes []nodeID) {
	s.epoch++
	for i, n := range nodes {
		s.marks[n] = mark{s.epoch, int32(i)}
	}
}

// diverges reports whether going round a component turns every target
// into one that is anywhere in its object. It does if some edge loses the offset,
// or if two paths to one node differ in theirs: then a cycle has a net offset,
// and every node can repeat that cycle until it passes the limit.
func (s *solver) diverges(component []nodeID) bool {
	s.number(component)
	offsets := make([]int64, len(component))
	reached := make([]bool, len(component))
	reached[0] = true
	for stack := []int32{0}; len(stack) > 0; {
		i := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if s.nodes[component[i]].wide {
			return true
		}
		for _, e := range s.nodes[component[i]].edges {
			m, offset := s.marks[e.to], offsets[i]+int64(s.sets.Span(e.step).Offset)
			switch {
			case m.epoch != s.epoch, e.view != fieldsens.NoView:
			case e.step == pts.Anywhere, reached[m.value] && offsets[m.value] != offset:
				return true
			case !reached[m.value]:
				reached[m.value], offsets[m.value], stack = true, offset, append(stack, m.value)
			}
		}
	}
	return false
}
