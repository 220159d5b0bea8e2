package pts

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// A Set is an interned set of targets. The zero value is empty.
type Set int32

// A Column is the part of a set that has one span. A set's columns are ordered
// by SpanID, and an object in its [Anywhere] column is in no other.
type Column struct {
	Span    SpanID
	Objects Objects
}

// Columns returns the columns of s, which the caller must not change.
func (t *Table) Columns(s Set) []Column { return t.columns[t.starts[s]:t.starts[s+1]] }

// Single returns the set that holds only target.
func (t *Table) Single(target fieldsens.Target) Set {
	return t.Spread(t.One(target.Object), t.SpanID(target.Span))
}

// Spread returns the set that has each of the objects at span.
func (t *Table) Spread(objects Objects, span SpanID) Set {
	return t.internSet(append(t.scratch[:0], Column{span, objects}))
}

// internSet takes ordered columns, built in t.scratch.
func (t *Table) internSet(columns []Column) Set {
	t.scratch = columns
	var wide Objects
	var sum uint64
	kept := columns[:0]
	for _, c := range columns {
		c.Objects = t.Minus(c.Objects, wide)
		if c.Objects == 0 {
			continue
		}
		if c.Span == Anywhere {
			wide = c.Objects
		}
		sum = mix(sum + pack(c.Span, c.Objects))
		kept = append(kept, c)
	}
	if len(kept) == 0 {
		return 0
	}
	hash := uint32(sum >> 32)
	slot, at := t.setIndex.probe(hash, hash)
	for ; slot.id != 0; slot, at = t.setIndex.probe(hash, at) {
		if slices.Equal(t.Columns(Set(slot.id)), kept) {
			return Set(slot.id)
		}
	}
	id := len(t.starts) - 1
	t.columns = append(t.columns, kept...)
	t.starts = append(t.starts, int32(len(t.columns)))
	t.setIndex.fill(slot, hash, int32(id))
	t.memo.fit(id)
	return Set(id)
}

// Union returns a ∪ b. So a contains b exactly when Union(a, b) == a.
func (t *Table) Union(a, b Set) Set {
	if a == b || a == 0 || b == 0 {
		return a | b
	}
	operands := pack(min(a, b), max(a, b))
	if known, ok := t.memo.get(opUnion, operands); ok {
		return Set(known)
	}
	x, y, out := t.Columns(a), t.Columns(b), t.scratch[:0]
	for len(x) > 0 && len(y) > 0 {
		switch {
		case x[0].Span < y[0].Span:
			out, x = append(out, x[0]), x[1:]
		case x[0].Span > y[0].Span:
			out, y = append(out, y[0]), y[1:]
		default:
			out = append(out, Column{x[0].Span, t.Merge(x[0].Objects, y[0].Objects)})
			x, y = x[1:], y[1:]
		}
	}
	union := t.internSet(append(append(out, x...), y...))
	t.memo.put(opUnion, operands, int32(union))
	return union
}

// Among returns the targets of s that lie in some objects.
func (t *Table) Among(s Set, objects Objects) Set {
	out := t.scratch[:0]
	for _, c := range t.Columns(s) {
		out = append(out, Column{c.Span, t.Intersect(c.Objects, objects)})
	}
	return t.internSet(out)
}

// Step moves every target of s, by [fieldsens.Span.Step].
func (t *Table) Step(s Set, by SpanID) Set {
	if s == 0 || by == Zero {
		return s
	}
	if known, ok := t.memo.get(opStep, pack(s, by)); ok {
		return Set(known)
	}
	moved := t.scratch[:0]
	for _, c := range t.Columns(s) {
		moved = append(moved, Column{t.stepSpan(c.Span, by), c.Objects})
	}
	result := t.gather(moved)
	t.memo.put(opStep, pack(s, by), int32(result))
	return result
}

// Of returns the set of some columns, in any order. Adding them to a set one by one
// would intern every set on the way.
func (t *Table) Of(columns []Column) Set { return t.gather(append(t.scratch[:0], columns...)) }

// gather returns the set of some columns in any order, built in t.scratch.
func (t *Table) gather(columns []Column) Set {
	slices.SortFunc(columns, func(a, b Column) int { return cmp.Compare(a.Span, b.Span) })
	out := columns[:0]
	for _, c := range columns {
		if last := len(out) - 1; last >= 0 && out[last].Span == c.Span {
			out[last].Objects = t.Merge(out[last].Objects, c.Objects)
		} else {
			out = append(out, c)
		}
	}
	return t.internSet(out)
}

func (t *Table) stepSpan(from, by SpanID) SpanID {
	if known, ok := t.memo.get(opStepSpan, pack(from, by)); ok {
		return SpanID(known)
	}
	to := t.SpanID(t.spans[from].Step(t.spans[by], t.limit))
	t.memo.put(opStepSpan, pack(from, by), int32(to))
	return to
}

// Added appends to buf what s has gained since it was old.
func (t *Table) Added(buf []Column, s, old Set) []Column {
	before := t.Columns(old)
	for _, c := range t.Columns(s) {
		for len(before) > 0 && before[0].Span < c.Span {
			before = before[1:]
		}
		if len(before) > 0 && before[0].Span == c.Span {
			c.Objects = t.Minus(c.Objects, before[0].Objects)
		}
		if c.Objects != 0 {
			buf = append(buf, c)
		}
	}
	return buf
}

// ObjectsOf returns the objects that s points into.
func (t *Table) ObjectsOf(s Set) Objects {
	var all Objects
	for _, c := range t.Columns(s) {
		all = t.Merge(all, c.Objects)
	}
	return all
}

// Targets lists s in order, without the targets that another one contains.
func (t *Table) Targets(s Set) []fieldsens.Target {
	var all []fieldsens.Target
	for _, c := range t.Columns(s) {
		for id := range t.All(c.Objects) {
			all = append(all, fieldsens.Target{Object: id, Span: t.spans[c.Span]})
		}
	}
	return Tidy(all)
}

// Tidy sorts targets in place, and drops each that another one contains.
func Tidy(targets []fieldsens.Target) []fieldsens.Target {
	for i := range targets {
		if span := &targets[i].Span; span.Count == fieldsens.BothWays {
			span.Offset = (span.Offset%span.Stride + span.Stride) % span.Stride
		}
	}
	slices.SortFunc(targets, func(a, b fieldsens.Target) int {
		return cmp.Or(cmp.Compare(a.Object, b.Object), a.Span.Compare(b.Span))
	})
	out, first := targets[:0], 0 // out[first:] is in the current object
	for _, target := range targets {
		if len(out) > 0 && out[len(out)-1].Object != target.Object {
			first = len(out)
		}
		if slices.ContainsFunc(out[first:], func(kept fieldsens.Target) bool { return kept.Span.Contains(target.Span) }) {
			continue
		}
		rest := slices.DeleteFunc(out[first:], func(kept fieldsens.Target) bool { return target.Span.Contains(kept.Span) })
		out = append(out[:first+len(rest)], target)
	}
	return out
}

// mapLeaf returns the set that has each object of a leaf at the spans that
// spansOf gives for it.
func (t *Table) mapLeaf(leaf Objects, spansOf func(fieldsens.ObjectID) []SpanID) Set {
	type column struct {
		span SpanID
		bits uint64
	}
	var buf [8]column
	columns := buf[:0]
	for id := range t.All(leaf) {
		for _, span := range spansOf(id) {
			i, found := slices.BinarySearchFunc(columns, span, func(c column, span SpanID) int { return cmp.Compare(c.span, span) })
			if !found {
				columns = slices.Insert(columns, i, column{span: span})
			}
			columns[i].bits |= 1 << (id & 63)
		}
	}
	out := t.scratch[:0]
	for _, c := range columns {
		out = append(out, Column{c.span, t.withPayload(leaf, c.bits)})
	}
	return t.internSet(out)
}
