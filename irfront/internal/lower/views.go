package lower

import (
	"math"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/ctype"
	"github.com/ptana/ptana/irfront/internal/typing"
)

// This file puts a view wherever a pointer takes on a type: where it is converted,
// where it is loaded from memory, and where a member is selected through it. It
// only asks for them. What each lets pass depends on the whole program's casts,
// and package typing decides that.

// A sighting is a view of a pointer. A function takes each only once.
type sighting struct {
	of  place
	ask typing.Ask
}

// view writes dst ⊇ from as ask.Type.
func (b *builder) view(dst fieldsens.Var, from place, ask typing.Ask) {
	if from.named {
		from = in(b.variable(from))
	}
	before := len(b.Constraints)
	b.assign(dst, from)
	if len(b.Constraints) > before && ask.Filters() {
		b.typed.asks = append(b.typed.asks, ask)
		b.Constraints[before].View = fieldsens.ViewID(len(b.typed.asks))
	}
}

// viewOf returns from as ask.Type, in a variable of its own.
func (l *lowerer) viewOf(from place, ask typing.Ask) place {
	if from.nowhere() {
		return from
	}
	if v, ok := l.seen[sighting{from, ask}]; ok {
		return in(v)
	}
	v := l.newVar()
	l.view(v, from, ask)
	l.noteSpot(v, ctype.Spot{Type: ask.Type})
	l.seen[sighting{from, ask}] = v
	return in(v)
}

// conversion returns the place of v as a pointer to t, and whether it still needs a view.
func (l *lowerer) conversion(v ll.Value, t ctype.Type) (at place, needed bool) {
	fits := l.spot(v).Starts(t, l.word())
	if spot, def := l.spot(v), l.body.Def(v); t.IsPointer() && spot.IsRecord() && spot.Offset == 0 && def != nil && def.Op != ll.OpGEP {
		l.noteCast(spot, t) // a record, as an array of pointers
	}
	step := l.step(v)
	switch {
	case step == nil:
		return l.operand(v, 0), !fits
	case fits && (t.IsRecord() || !l.spot(v).IsRecord()):
		return l.values[v.Instr()].element, t.IsRecord()
	}
	return l.beyond(v, step), true
}

// converted returns one slot of v, where it becomes a pointer to t.
func (l *lowerer) converted(v ll.Value, slot int, t ctype.Type) place {
	if t.Untyped() || v.Type.Kind != ll.Pointer {
		return l.operand(v, slot)
	}
	at, needed := l.conversion(v, t)
	if needed {
		return l.viewOf(at, typing.Ask{Type: t})
	}
	return at
}

// assignTyped lowers an assignment of v to a local, if that has a type.
func (l *lowerer) assignTyped(id ll.InstrID, v ll.Value) bool {
	t := l.values[id].spot.Type
	if !l.values[id].local || t.Untyped() {
		return false
	}
	at, needed := l.conversion(v, t)
	if step := l.step(v); step != nil && leaves(step) && t.IsRecord() && l.spot(v) == (ctype.Spot{Type: t}) && !l.values[id].merged {
		// As in h++, outside a loop: the variable may now point to what follows a header.
		l.define(id, l.place(v))
		l.values[id].element, l.values[id].step = at, step
		return true
	}
	if needed && (t.IsRecord() || !l.place(v).named) {
		l.view(l.result(id, 0), at, typing.Ask{Type: t})
		return true
	}
	l.assign(l.result(id, 0), at)
	// A record's members are selected through the variable, which may have guests.
	if folded := l.place(v); l.step(v) == nil && (folded.named || !t.IsRecord() && (folded.span != fieldsens.Span{} || folded.length > 0)) {
		l.values[id].place, l.values[id].placed = folded, true
	}
	return true
}

// loadTyped lowers a load whose C type says something.
func (l *lowerer) loadTyped(id ll.InstrID, from access) bool {
	if l.readsText(id) {
		l.noteText(l.body.Instrs[id].Args[0])
		return true
	}
	if load := &l.body.Instrs[id]; load.Type.Kind < ll.Pointer && l.trust == declarations {
		l.noteRole(in(l.result(id, 0)), typing.LoadedNumber)
	}
	ask := typing.Ask{Type: l.spot(l.body.ResultOf(id)).Type}
	if !ask.Filters() {
		return false
	}
	raw := l.loaded(from.part(fieldsens.Span{}, l.word()))
	l.noteSpot(raw, ctype.Spot{Type: ask.Type})
	l.view(l.result(id, 0), in(raw), ask)
	return true
}

// indexed returns the base of a GEP, as the record that the GEP takes it for.
func (l *lowerer) indexed(gep *ll.Instr) place {
	v := gep.Args[0]
	base := l.place(v)
	if l.trust != declarations || len(gep.Args) < 2 || v.Type.Kind != ll.Pointer {
		return base
	}
	t, cast := l.indexedAs(gep)
	step := l.step(v)
	switch {
	case step != nil && cast:
		base = l.beyond(v, step)
	case step != nil:
		base = l.values[v.Instr()].element
	}
	ask := typing.Ask{Type: t}
	if len(gep.Args) > 2 && gep.Aux.Kind == ll.Struct {
		field := gep.Aux.Fields[gep.Args[2].Int]
		ask.From, ask.To = field.Offset, field.Offset+max(field.Type.Size, 1)
	}
	switch {
	case !t.IsRecord():
		return base
	case cast && base.named:
		l.noteCast(l.spot(v), t)
		return base
	case cast && step == nil:
		return l.viewOf(l.operand(v, 0), ask)
	case cast, step != nil && !base.named, ask.To > 0 && !base.named && base.span == fieldsens.Span{} && base.position == outermost:
		return l.viewOf(base, ask)
	}
	return base
}

// step returns the GEP that gives v, if that steps through an array of more than bytes.
func (l *lowerer) step(v ll.Value) *ll.Instr {
	if v.Kind != ll.Result || !l.values[v.Instr()].placed {
		return nil
	}
	return l.values[v.Instr()].step
}

// leaves reports whether a step is by a constant, as in p+1. That is how programs
// find what they keep after a record, or before it.
func leaves(step *ll.Instr) bool { return step.Args[1].Kind == ll.Integer }

// stepped notes where a GEP leads if it stays in its array, and returns where it
// leads as long as nothing says so.
func (l *lowerer) stepped(id ll.InstrID, base, at place) place {
	gep := &l.body.Instrs[id]
	if l.trust == declarations && len(gep.Args) == 2 && gep.Aux.Kind == ll.Int {
		if least, ok := l.leastSize(gep.Args[1], 0); ok && gep.Aux.Size == 1 {
			return base.plus(fieldsens.Strided(least, 1, fieldsens.Upward))
		}
		if by := gep.Args[1]; gep.Aux.Size == l.word() && by.Kind == ll.Integer && (by.Int == 1 || by.Int == -1) && base.length == 0 {
			return base.plus(fieldsens.At(by.Int * l.word())) // over a header of one word
		}
	}
	if l.trust != declarations || len(gep.Args) != 2 || gep.Aux.Size <= 1 || leaves(gep) && gep.Args[1].Int == 0 {
		return at
	}
	if gep.Aux.Kind == ll.Pointer && at.span.Count == fieldsens.BothWays {
		at = l.amongPointers(at, l.gepSpot(gep))
	}
	l.values[id].element, l.values[id].step = at, gep
	if gep.Aux.Kind != ll.Struct || !leaves(gep) {
		return at
	}
	if gep.Args[1].Int == -1 {
		l.typed.steppedBack = append(l.typed.steppedBack, l.gepSpot(gep).Type)
	}
	if by := gep.Args[1].Int; by == 1 && at.span.Count < 0 {
		return base.plus(fieldsens.At(gep.Aux.Size))
	}
	return pastElement(at, gep)
}

// elementAsk asks for the type of the elements that a GEP steps over.
func (l *lowerer) elementAsk(gep *ll.Instr) typing.Ask {
	if l.trust != declarations || gep.Type.Kind != ll.Pointer || gep.Aux.Size <= 1 {
		return typing.Ask{}
	}
	t, _ := l.indexedAs(gep)
	return typing.Ask{Type: t}
}

// leastSize reports whether v is computed as sizes are: by sums of positive constants,
// multiples of them, and rounding. Such a step leads forward, by at least so much.
func (l *lowerer) leastSize(v ll.Value, depth int) (least int64, ok bool) {
	const maxDepth = 10
	def := l.body.Def(v)
	if def == nil || depth == maxDepth {
		return v.Int, depth > 0 && v.Kind == ll.Integer && v.Int >= 0
	}
	switch def.Op {
	case ll.OpResize:
		return l.leastSize(def.Args[0], depth+1)
	case ll.OpAdd:
		a, ok := l.leastSize(def.Args[0], depth+1)
		if !ok {
			return 0, false
		}
		b, ok := l.leastSize(def.Args[1], depth+1)
		return a + b, ok
	case ll.OpMix:
		if len(def.Args) != 2 {
			return 0, false
		}
		a, ok := l.leastSize(def.Args[0], depth+1)
		if !ok {
			return 0, false
		}
		b, ok := l.leastSize(def.Args[1], depth+1)
		return min(a, b, math.MaxInt32), ok
	case ll.OpMultiply: // by a sizeof, which makes the product unsigned
		return 0, def.Type.Stored == l.word() && slices.ContainsFunc(def.Args, func(factor ll.Value) bool { return factor.Kind == ll.Integer && factor.Int > 0 })
	case ll.OpBitwise:
		_, ok := l.leastSize(def.Args[0], depth+1)
		return 0, ok && def.Args[1].Kind == ll.Integer && def.Args[1].Int < -1
	}
	return 0, false
}

// amongPointers keeps a step through pointers in the array where it starts.
func (l *lowerer) amongPointers(at place, spot ctype.Spot) place {
	for t := range spot.Starting(l.word()) {
		if ask := (typing.Ask{Type: t}); t.IsPointer() && ask.Filters() {
			return l.viewOf(at, ask)
		}
	}
	return at
}

// beyond returns where step v leads, if it is then used as another type. With a
// variable index, that may also be a cast of one element.
func (l *lowerer) beyond(v ll.Value, step *ll.Instr) place {
	if leaves(step) && step.Aux.Kind == ll.Struct {
		return l.place(v)
	}
	at := pastElement(l.values[v.Instr()].element, step)
	if at.nowhere() || leaves(step) {
		return at
	}
	moved := l.newVar()
	l.assign(moved, at)
	if spot := l.spot(v); spot.IsRecord() {
		l.noteSpot(moved, spot)
	}
	return in(moved)
}

// pastElement has the same offsets as at, spelled so that they may leave the array.
func pastElement(at place, step *ll.Instr) place {
	if at.span.Count > 0 || at.span.Count == 0 && step.Aux.Kind != ll.Pointer {
		return at
	}
	return at.plus(fieldsens.Strided(step.Aux.Size, step.Aux.Size, fieldsens.BothWays))
}

// copiedExtent returns what is known of the length of a copy. One between two
// arrays of a type moves whole elements.
func (l *lowerer) copiedExtent(to, from, length ll.Value) extent {
	n := l.extent(length)
	n.text = l.trust != noTypes && l.countsText(length)
	if n.text {
		l.noteText(to)
		l.noteText(from)
	}
	if spot := l.spot(to); !n.constant && spot.Offset == 0 && spot == l.spot(from) && spot.IsRecord() && spot.Size > n.bytes {
		n.bytes = spot.Size
	}
	return n
}
