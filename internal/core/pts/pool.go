package pts

import "github.com/ptana/ptana/fieldsens"

// A pool is what a solution says of [fieldsens.Program.Pool].
type pool struct {
	pooled Objects // the blocks that the program's own allocators hand out
	memory Objects // what those really lie in
	stores Objects // the part of memory that is not itself handed out: arenas and the like
}

func (s *Solution) poolOf() *pool {
	if s.pool != nil {
		return s.pool
	}
	p, t := s.Program, s.Sets
	s.pool = &pool{}
	if p.Pool == fieldsens.Unknown {
		return s.pool
	}
	s.pool.pooled = t.Where(len(p.Objects), func(id fieldsens.ObjectID) bool { return p.Objects[id].Pooled })
	s.pool.memory = t.ObjectsOf(s.Load(t.Single(fieldsens.Target{Object: p.Pool}), fieldsens.Whole()))
	s.pool.stores = t.Minus(s.pool.memory, s.pool.pooled)
	return s.pool
}

// Underlying returns the memory that the pooled blocks in set may really lie in.
func (s *Solution) Underlying(set Set) Objects {
	pool := s.poolOf()
	if s.Sets.Intersect(s.Sets.ObjectsOf(set), pool.pooled) == 0 {
		return 0
	}
	return pool.memory
}

// reused returns the targets of b that a pooled block in a may be the same memory
// as: the same offset of a block that went back to the pool, or a place in what the
// pool is cut from.
func (s *Solution) reused(a, b Set) Set {
	pool, t := s.poolOf(), s.Sets
	if pool.pooled == 0 {
		return 0
	}
	inPool := t.Minus(t.ObjectsOf(b), pool.stores) == 0 // b is the allocator's own
	var same []Column
	for _, x := range t.Columns(a) {
		if t.Intersect(x.Objects, pool.pooled) == 0 {
			continue
		}
		for _, y := range t.Columns(b) {
			if span := t.Span(y.Span); inPool && !span.InPart() && span.Stride == 1 {
				same = append(same, Column{y.Span, t.Intersect(y.Objects, pool.stores)})
			}
			xSpan, ySpan := t.Span(x.Span).InRecord(), t.Span(y.Span).InRecord()
			if xSpan == ySpan && (xSpan.Exact() || xSpan == fieldsens.Anywhere()) {
				same = append(same, Column{y.Span, t.Intersect(y.Objects, pool.memory)})
			}
		}
	}
	return t.Of(same)
}
