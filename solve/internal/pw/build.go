package pw

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// build makes the initial graph.
func (s *solver) build(equivalent []fieldsens.Var) {
	represents := func(v fieldsens.Var) bool { return v != fieldsens.NoVar && (equivalent == nil || equivalent[v] == v) }
	s.nodeOf = make([]nodeID, s.NumVars)
	s.nodes = make([]node, 0, s.NumVars) // about what variables, cells and hubs come to
	s.newNode()
	for v := range fieldsens.Var(s.NumVars) {
		if represents(v) {
			s.nodeOf[v] = s.newNode()
		}
	}
	for v, same := range equivalent {
		s.nodeOf[v] = s.nodeOf[same]
	}
	s.solution.Stats.Nodes = len(s.nodes) - 1
	s.initMemory()

	for f := range s.Funcs {
		for _, c := range s.Funcs[f].Constraints {
			if c.Kind == fieldsens.Invoke {
				s.addCall(c.Call, represents)
			} else if c.Kind > fieldsens.Load || represents(c.Dst) {
				s.addConstraint(c)
			}
		}
	}
	for n := range nodeID(len(s.nodes)) {
		if len(s.nodes[n].uses) > 1 {
			uses := s.groupUses(s.nodes[n].uses)
			s.nodes[n].uses = uses
		}
	}
}

// follows reports whether the memory that c reads or writes is in the graph.
func (s *solver) follows(c fieldsens.Constraint) bool {
	if s.options.Loaded == nil {
		return true
	}
	if c.Kind == fieldsens.Init {
		return s.sets.Has(s.options.Followed, c.Object)
	}
	pointer := c.Src
	if c.Kind == fieldsens.Store {
		pointer = c.Dst
	}
	objects := s.sets.ObjectsOf(s.options.Loaded.Vars[pointer])
	return s.sets.Len(objects) == 1 && s.sets.Intersect(objects, s.options.Followed) != 0
}

func (s *solver) addConstraint(c fieldsens.Constraint) {
	dst, src := s.nodeOf[c.Dst], s.nodeOf[c.Src]
	switch {
	case c.Kind == fieldsens.Address:
		s.include(dst, s.sets.Single(fieldsens.Target{Object: c.Object, Span: c.Span}))
	case c.Kind != fieldsens.Copy && !s.follows(c):
		if c.Kind == fieldsens.Load {
			s.include(dst, s.options.Loaded.Vars[c.Dst])
		}
	case src == 0:
	case c.Kind == fieldsens.Copy:
		s.nodes[src].edges = append(s.nodes[src].edges, edge{dst, s.sets.SpanID(c.Span), c.View})
	case c.Kind == fieldsens.Load:
		s.nodes[src].uses = append(s.nodes[src].uses, use{c.Kind, s.cellID(c.Cell), dst})
	case c.Kind == fieldsens.Store && dst != 0:
		s.nodes[dst].uses = append(s.nodes[dst].uses, use{c.Kind, s.cellID(c.Cell), src})
	case c.Kind == fieldsens.Init:
		s.connect(src, s.writeHub(s.cellFrom(s.cellID(c.Cell), pts.Zero), s.sets.One(c.Object)))
	}
}

func (s *solver) addCall(id fieldsens.CallID, represents func(fieldsens.Var) bool) {
	call := &s.Calls[id]
	if call.Kind == fieldsens.Direct {
		for dst, src := range s.Bind(call, call.Runs(call.Target)) {
			if represents(dst) {
				s.connect(s.nodeOf[src], s.nodeOf[dst])
			}
		}
	} else if call.Pairing != nil && s.options.Loaded == nil {
		s.addPaired(call)
	} else if n := s.nodeOf[call.Pointer]; n != 0 {
		s.nodes[n].uses = append(s.nodes[n].uses, use{kind: fieldsens.Invoke, other: nodeID(id)})
	}
}

// groupUses leaves one load and one store for each cell. Where there were
// several, a new node stands between them and memory.
func (s *solver) groupUses(uses []use) []use {
	for i := range uses {
		if uses[i].kind != fieldsens.Invoke {
			uses[i].other = s.find(uses[i].other)
		}
	}
	slices.SortFunc(uses, func(a, b use) int {
		return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(a.cell, b.cell), cmp.Compare(a.other, b.other))
	})
	uses = slices.Compact(uses)
	grouped := uses[:0]
	for len(uses) > 0 {
		u, n := uses[0], 1
		for n < len(uses) && uses[n].kind == u.kind && uses[n].cell == u.cell && u.kind != fieldsens.Invoke {
			n++
		}
		if n > 1 {
			u.other = s.newNode()
			for _, same := range uses[:n] {
				if u.kind == fieldsens.Load {
					s.connect(u.other, same.other)
				} else {
					s.connect(same.other, u.other)
				}
			}
		}
		grouped, uses = append(grouped, u), uses[n:]
	}
	return grouped
}
