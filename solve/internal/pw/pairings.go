package pw

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// This file solves the calls that have a [fieldsens.Pairing]. Each object that reaches
// the call's base gets a node, with a copy of the routes and of the call behind it.

// A part is one use that the solver makes of a paired call: a call with some of its
// arguments or, if bases is set, the split of its base.
type part struct {
	call  *fieldsens.Call
	bases map[fieldsens.ObjectID]nodeID
}

// addPart makes p a use of v. Parts are numbered after the program's calls.
func (s *solver) addPart(v fieldsens.Var, p part) {
	if n := s.nodeOf[v]; n != 0 {
		s.nodes[n].uses = append(s.nodes[n].uses, use{kind: fieldsens.Invoke, other: nodeID(len(s.Calls) + len(s.parts))})
		s.parts = append(s.parts, p)
	}
}

func (s *solver) addPaired(call *fieldsens.Call) {
	s.addPart(call.Pointer, part{call: call.Unpaired()})
	s.addPart(call.Base, part{call, map[fieldsens.ObjectID]nodeID{}})
}

// invoke applies a call, or a part of one, to new targets.
func (s *solver) invoke(id fieldsens.CallID, column pts.Column) {
	var p part
	if int(id) < len(s.Calls) {
		p.call = &s.Calls[id]
	} else {
		p = s.parts[int(id)-len(s.Calls)]
	}
	if p.bases == nil {
		s.resolve(p.call, s.sets.Intersect(column.Objects, s.solution.Code()))
	} else if len(p.bases) <= fieldsens.MaxPaired {
		s.splitBase(p, column)
	}
}

// splitBase hands each target to the node of its object. The node of the object that
// is one too many gets the whole base instead.
func (s *solver) splitBase(p part, column pts.Column) {
	for object := range s.sets.All(column.Objects) {
		if p.bases[object] == 0 {
			p.bases[object] = s.newPair(p.call)
		}
		if len(p.bases) > fieldsens.MaxPaired {
			s.connect(s.nodeOf[p.call.Base], p.bases[object])
			return
		}
		s.include(s.find(p.bases[object]), s.sets.Spread(s.sets.One(object), column.Span))
	}
}

// newPair returns an empty node that stands for a part of a call's base.
func (s *solver) newPair(call *fieldsens.Call) nodeID {
	newVar := func() fieldsens.Var { return s.newVars(1)[0] }
	base := newVar()
	pair, routes := call.Pair(base, newVar)
	for _, c := range routes {
		s.addConstraint(c)
	}
	s.addPart(pair.Pointer, part{call: pair})
	return s.nodeOf[base]
}
