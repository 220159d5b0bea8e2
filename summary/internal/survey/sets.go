package survey

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// The methods in this file are the table's operations, under the lock. The ID
// that a new set gets depends on the schedule, so IDs may only be compared for
// equality.

// Single returns the set that holds only target.
func (s *Survey) Single(target fieldsens.Target) pts.Set {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.sets.Single(target)
}

// Union returns a ∪ b.
func (s *Survey) Union(a, b pts.Set) pts.Set {
	if a == b || a == 0 || b == 0 {
		return a | b
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.sets.Union(a, b)
}

// Step moves every target of set.
func (s *Survey) Step(set pts.Set, by fieldsens.Span) pts.Set {
	if set == 0 {
		return 0
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.sets.Step(set, s.sets.SpanID(by))
}

// Seen returns what is left of set as seen through a view.
func (s *Survey) Seen(set pts.Set, view fieldsens.ViewID) pts.Set {
	if set == 0 {
		return 0
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.solution.View(set, view)
}

// Code returns, in order, the objects of set that a call can land on.
func (s *Survey) Code(set pts.Set) []fieldsens.ObjectID {
	s.mu.Lock()
	defer s.mu.Unlock()
	code, ok := s.code[set]
	if !ok {
		code = slices.Collect(s.sets.All(s.sets.Intersect(s.sets.ObjectsOf(set), s.solution.Code())))
		s.code[set] = code
	}
	return code
}

// Meet takes two sound answers to one question, and returns one that is part of
// bound. Where their spans in an object do not match, it takes bound's.
func (s *Survey) Meet(set, bound pts.Set) pts.Set {
	if set == bound || set == 0 {
		return set
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	met, ok := s.meets[[2]pts.Set{set, bound}]
	if !ok {
		met = s.meet(set, bound)
		s.meets[[2]pts.Set{set, bound}] = met
	}
	return met
}

func (s *Survey) meet(set, bound pts.Set) pts.Set {
	t := s.sets
	var stray pts.Objects
	for _, c := range t.Added(nil, t.Union(set, bound), bound) {
		stray = t.Merge(stray, c.Objects)
	}
	if stray == 0 {
		return set
	}
	return t.Union(s.sets.Among(set, t.Minus(t.ObjectsOf(set), stray)), s.sets.Among(bound, stray))
}
