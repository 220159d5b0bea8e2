package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
)

// A slot is a part of a value that has a variable of its own.
type slot struct{ offset, size int64 }

// maxSlots is the most parts that an aggregate in registers keeps apart.
const maxSlots = 32

// slots yields the scalars of t. A vector or a large aggregate is one slot.
func (l *lowerer) slots(t *ll.Type) func(func(int, slot) bool) {
	return func(yield func(int, slot) bool) {
		switch t.Kind {
		case ll.Void, ll.Func:
		case ll.Struct, ll.Array:
			for i, s := range aggregateSlots(t) {
				if !yield(i, s) {
					return
				}
			}
		default:
			yield(0, slot{0, t.Stored})
		}
	}
}

func aggregateSlots(t *ll.Type) []slot {
	var all []slot
	var flatten func(t *ll.Type, offset int64)
	flatten = func(t *ll.Type, offset int64) {
		switch {
		case t.Kind == ll.Struct && len(t.Fields) > 0:
			for i := 0; i < len(t.Fields) && len(all) <= maxSlots; i++ {
				flatten(t.Fields[i].Type, offset+t.Fields[i].Offset)
			}
		case t.Kind == ll.Array && t.Len > 0:
			for i := int64(0); i < t.Len && len(all) <= maxSlots; i++ {
				flatten(t.Elem, offset+i*t.Elem.Size)
			}
		default:
			all = append(all, slot{offset, t.Stored})
		}
	}
	if flatten(t, 0); len(all) > maxSlots {
		return []slot{{0, t.Stored}}
	}
	return all
}

func isAggregate(t *ll.Type) bool { return t.Kind == ll.Struct || t.Kind == ll.Array }

// result returns the variable for one slot of an instruction's result.
func (l *lowerer) result(id ll.InstrID, slot int) fieldsens.Var {
	v, t := &l.values[id], l.body.Instrs[id].Type
	count := 1
	if isAggregate(t) {
		count = len(aggregateSlots(t))
	}
	if v.first == fieldsens.NoVar {
		v.first = l.EndVar
		l.EndVar += fieldsens.Var(count)
	}
	return v.first + fieldsens.Var(min(slot, count-1))
}

// define gives an instruction's result, and lets later offsets build on at.
func (l *lowerer) define(id ll.InstrID, at place) {
	l.assign(l.result(id, 0), at)
	l.values[id].place, l.values[id].placed = at, true
}

// place returns v with every offset folded in that is known so far.
func (l *lowerer) place(v ll.Value) place {
	if v.Kind == ll.Result && l.values[v.Instr()].placed {
		return l.values[v.Instr()].place
	}
	return l.operand(v, 0)
}

// operand returns one slot of v, as its own variable where it has one.
func (l *lowerer) operand(v ll.Value, slot int) place {
	switch {
	case v.Kind == ll.Symbol:
		return l.symbolPlace(&l.p.symbols[l.globals[v.Global()]])
	case l.isNumber(v):
		return place{}
	case l.body.Def(v).Op == ll.OpAlloca && l.values[v.Instr()].placed:
		return l.values[v.Instr()].place // so that the address is taken where it is used
	}
	return in(l.result(v.Instr(), slot))
}

func (b *builder) symbolPlace(s *symbol) place {
	if s.choices != nil {
		return b.oneOf(s.choices)
	}
	switch s.role {
	case intrinsic:
		return place{}
	case resolved:
		return in(b.loaded(b.access(addressOf(s.object), b.word())))
	}
	return addressOf(s.object).plus(s.span)
}

func (l *lowerer) operandVar(v ll.Value, slot int) fieldsens.Var {
	return l.variable(l.operand(v, slot))
}

// isNumber reports whether v plainly holds no pointer, nor a part of one.
func (l *lowerer) isNumber(v ll.Value) bool {
	in := l.body.Def(v)
	if in == nil {
		return v.Kind != ll.Symbol
	}
	return in.Op == ll.OpNumber || in.Type.Kind == ll.Void || in.Type == l.file.Boolean()
}

// narrow reports whether t, or each lane of it, is too small to hold a pointer.
func (l *lowerer) narrow(t *ll.Type) bool {
	if t.Kind == ll.Vector {
		t = t.Elem
	}
	return t.Kind != ll.Pointer && t.Stored < l.word()
}

func (l *lowerer) class(t *ll.Type) fieldsens.Class {
	switch {
	case t.Kind == ll.Void:
		return fieldsens.Void
	case t.Kind == ll.Pointer:
		return fieldsens.Pointer
	case t.Kind == ll.Float:
		return fieldsens.Float
	case t.Kind != ll.Int:
		return fieldsens.Unused
	case l.narrow(t):
		return fieldsens.Narrow
	}
	return fieldsens.Word
}

// overlay copies into result id the slots of v, which starts offset bytes into it.
func (l *lowerer) overlay(id ll.InstrID, v ll.Value, offset int64) {
	for i, to := range l.slots(l.body.Instrs[id].Type) {
		for j, from := range l.slots(v.Type) {
			if start := from.offset + offset; start < to.offset+to.size && to.offset < start+from.size {
				l.assign(l.result(id, i), l.operand(v, j))
			}
		}
	}
}

// member returns the offset and the type of the part of t that an index selects.
func member(t *ll.Type, index int64) (int64, *ll.Type) {
	if t.Kind == ll.Struct {
		return t.Fields[index].Offset, t.Fields[index].Type
	}
	return min(index, t.Len) * t.Elem.Size, t.Elem
}

func memberAt(t *ll.Type, indices []ll.Value) (offset int64) {
	for _, i := range indices {
		var inner int64
		inner, t = member(t, i.Int)
		offset += inner
	}
	return offset
}

// insert lowers insertvalue: the old aggregate, but for the slots that the element replaces.
func (l *lowerer) insert(id ll.InstrID, in *ll.Instr) {
	old, element := in.Args[0], in.Args[1]
	offset := memberAt(old.Type, in.Args[2:])
	for i, s := range l.slots(in.Type) {
		if s.offset < offset || s.offset+s.size > offset+element.Type.Stored {
			l.assign(l.result(id, i), l.operand(old, i))
		}
	}
	l.overlay(id, element, offset)
}
