package typing

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file finds what bytes are used for, by following two sorts of use backward,
// through variables and members that point to numbers.
//
// Text reaches a string function, or a comparison with a character. Storage is
// handed on as a pointer to void, so anything may come to be kept in it. Bytes that
// are not storage, or that are text too, hold only the records that the program
// casts bytes to.

// A usage is all that reaches one sort of use.
type usage struct {
	vars    []bool
	objects []bool        // by origin
	slots   map[slot]bool // pointers to such bytes, and arrays of them
}

// A slot is a member of a record, wherever the record is, or else a variable in memory.
type slot struct {
	member   ctype.Spot
	variable fieldsens.ObjectID
}

func (t *typer) findByteUses() {
	b := t.backwardFlows()
	t.text, t.storage = b.newUsage(), b.newUsage()
	for _, id := range t.TextObjects {
		t.text.objects[id] = true
	}
	for _, spot := range t.TextSpots {
		t.text.slots[t.memberAt(spot)] = true
	}
	for _, v := range t.having(String) {
		b.mark(t.text, v)
	}
	b.spread(t.text)
	t.cast = b.newUsage()
	for v := range fieldsens.Var(t.NumVars) {
		if spot := t.Spot(v); spot.Offset == 0 && !generic(spot) {
			b.markNumbers(t.cast, v)
		}
	}
	b.spread(t.cast)
	for v := range t.handedOnUntyped {
		b.mark(t.storage, v)
	}
	for _, v := range t.fromBytes {
		b.markSources(t.storage, v)
	}
	b.spread(t.storage)
	b.findCarved()
}

// admits returns the sort of memory that bytes with the given uses are.
func admits(text, storage bool) fieldsens.Habitat {
	switch {
	case text:
		return fieldsens.InText
	case storage:
		return fieldsens.InStorage
	}
	return fieldsens.InBytes
}

func (t *typer) slotAdmits(s slot) fieldsens.Habitat {
	return admits(t.isTextArray(s), t.storage.slots[s])
}

// isTextArray reports whether an array is used for strings, and for no record.
func (t *typer) isTextArray(s slot) bool { return t.text.slots[s] && !t.carvedArrays[s] }

// A backward follows bytes from their uses to where they come from.
type backward struct {
	*typer
	first  []int32 // by variable, into edges
	edges  []flow
	loads  map[fieldsens.Var]slot
	stores map[slot][]fieldsens.Var
	work   []fieldsens.Var

	untypedResults map[fieldsens.Var]fieldsens.Var // the flows that bind leaves out
}

func (t *typer) backwardFlows() *backward {
	b := &backward{
		typer: t, first: make([]int32, t.NumVars), edges: make([]flow, 1, t.NumVars),
		loads: map[fieldsens.Var]slot{}, stores: map[slot][]fieldsens.Var{},
		untypedResults: map[fieldsens.Var]fieldsens.Var{},
	}
	for _, c := range t.constraints {
		switch c.Kind {
		case fieldsens.Copy:
			b.connect(c.Dst, c.Src)
		case fieldsens.Load:
			if spot := t.Spot(c.Dst); spot.IsNumber() || spot.Untyped() && t.accessed(c.Src, c.Cell).InUnion(t.word) {
				b.loads[c.Dst] = t.slotOf(c.Src, c.Cell)
			}
		case fieldsens.Store:
			if at := t.Spot(c.Src); at.IsNumber() || at.IsRecord() && at.Offset > 0 || c.Weak && t.heldBy(c).Pointee().IsNumber() {
				s := t.slotOf(c.Dst, c.Cell)
				b.stores[s] = append(b.stores[s], c.Src)
			}
		case fieldsens.Invoke:
			if call := &t.Program.Calls[c.Call]; call.Kind == fieldsens.Direct {
				b.bind(call)
			}
		}
	}
	return b
}

func (b *backward) newUsage() usage {
	return usage{make([]bool, b.NumVars), make([]bool, len(b.Program.Objects)), map[slot]bool{}}
}

func (b *backward) connect(dst, src fieldsens.Var) {
	if generic(b.Spot(dst)) || generic(b.Spot(src)) || b.Spot(src).Offset > 0 {
		b.edges = append(b.edges, flow{to: src, next: b.first[dst]})
		b.first[dst] = int32(len(b.edges) - 1)
	}
}

func (b *backward) markSources(u usage, v fieldsens.Var) {
	for i := b.first[v]; i != 0; i = b.edges[i].next {
		b.mark(u, b.edges[i].to)
	}
}

// bind leaves out what a shared function returns untyped: that is many things.
func (b *backward) bind(call *fieldsens.Call) {
	callee := call.Runs(call.Target)
	if b.Funcs[callee].Kind != fieldsens.Defined {
		return
	}
	for dst, src := range b.Bind(call, callee) {
		if b.owner[src] != callee || b.isClone(callee) || b.Spot(src).IsNumber() {
			b.connect(dst, src)
		} else if b.Spot(src).Untyped() {
			b.untypedResults[dst] = src
		}
	}
}

// markNumbers marks the pointers to numbers that flow directly into v.
func (b *backward) markNumbers(u usage, v fieldsens.Var) {
	for i := b.first[v]; i != 0; i = b.edges[i].next {
		if from := b.edges[i].to; b.Spot(from).IsNumber() || b.Spot(from).Offset > 0 {
			b.mark(u, from)
		}
	}
}

func (b *backward) mark(u usage, v fieldsens.Var) {
	if v != fieldsens.NoVar && !u.vars[v] {
		u.vars[v], b.work = true, append(b.work, v)
	}
}

func (b *backward) spread(u usage) {
	for len(b.work) > 0 {
		v := b.work[len(b.work)-1]
		b.work = b.work[:len(b.work)-1]
		spot := b.Spot(v)
		if spot.IsRecord() {
			u.slots[b.memberAt(spot)] = true
		}
		for _, o := range b.origins[v] {
			if o.kind == fromNewBlock && generic(spot) {
				u.objects[o.id] = true
			}
		}
		if generic(spot) {
			b.markSources(u, v)
		}
		if s, ok := b.loads[v]; ok && !u.slots[s] {
			u.slots[s] = true
			for _, stored := range b.stores[s] {
				b.mark(u, stored)
			}
		}
	}
	for _, c := range b.constraints {
		if c.Kind == fieldsens.Address && u.vars[c.Dst] {
			u.objects[b.Program.Objects[c.Object].Origin] = true
		}
	}
}

// slotOf returns the slot that an access through pointer touches. Pointers in
// arrays are one slot for each type, and so are all whose place is not known.
func (t *typer) slotOf(pointer fieldsens.Var, cell fieldsens.Cell) slot {
	spot := t.accessed(pointer, cell)
	variable, named := t.addresses[pointer]
	switch {
	case spot.IsRecord():
		return t.memberAt(spot)
	case named:
		return slot{variable: variable}
	case spot.IsPointer():
		return slot{member: ctype.Spot{Type: spot.Type}}
	}
	return slot{}
}

// memberAt returns the member of the innermost struct that holds a spot.
func (t *typer) memberAt(spot ctype.Spot) slot {
	s := slot{member: ctype.Spot{Type: spot.Type}}
	for inner := range spot.Enclosing(t.word) {
		if inner.Is(ctype.Struct) {
			s.member = inner.MemberStart()
		}
	}
	return s
}
