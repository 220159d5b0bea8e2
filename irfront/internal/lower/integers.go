package lower

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/typing"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// arithmetic follows pointers through integers. One too narrow for a pointer may
// hold a piece of it through masks and shifts, but a sum or a product is a number.
func (l *lowerer) arithmetic(id ll.InstrID, in *ll.Instr) {
	a, b := in.Args[0], in.Args[1]
	follow := func(v ll.Value, by fieldsens.Span) { l.assign(l.result(id, 0), l.operand(v, 0).plus(by)) }
	if l.narrow(in.Type) || !isTagging(in) {
		role := typing.Counted
		if in.Op == ll.OpMultiply || in.Op == ll.OpDivide {
			role |= typing.Scaled
		}
		l.noteRole(l.operand(a, 0), role)
		l.noteRole(l.operand(b, 0), role)
	}
	if in.Op == ll.OpShiftLeft || in.Op == ll.OpBitwise || makesRoom(l.body.Def(a)) || makesRoom(l.body.Def(b)) {
		l.noteRole(l.operand(a, 0), typing.Joined)
		l.noteRole(l.operand(b, 0), typing.Joined)
	}
	switch {
	case l.narrow(in.Type) && in.Op != ll.OpBitwise && in.Op != ll.OpShiftLeft:
	case in.Op == ll.OpAdd && b.Kind == ll.Integer:
		follow(a, fieldsens.At(b.Int))
	case in.Op == ll.OpSub && b.Kind == ll.Integer:
		follow(a, fieldsens.At(-b.Int))
	case in.Op == ll.OpSub && l.isAddress(a) && l.isAddress(b) && !l.initialiser:
		l.noteDistance(a, b)
	case in.Op == ll.OpShiftLeft:
		follow(a, fieldsens.Anywhere())
	default:
		follow(a, fieldsens.Anywhere())
		follow(b, fieldsens.Anywhere())
	}
}

// isTagging reports whether an instruction may set or clear a tag in a pointer. A
// mask that fits in 32 bits would leave none, so only a small tag is allowed there.
func isTagging(in *ll.Instr) bool {
	const tagBits = 4
	by := in.Args[1]
	return in.Op == ll.OpBitwise && by.Kind == ll.Integer && (by.Int < 1<<tagBits || by.Int >= 1<<32)
}

// noteNumberCast notes what a cast says about an integer.
func (l *lowerer) noteNumberCast(id ll.InstrID, cast *ll.Instr) {
	switch v := cast.Args[0]; {
	case cast.Op == ll.OpPtrToInt:
		l.noteRole(in(l.result(id, 0)), typing.FromPointer)
	case cast.Type.Kind == ll.Pointer && v.Type.Kind == ll.Int:
		if def := l.body.Def(v); def != nil && def.Op != ll.OpResize && !l.narrow(v.Type) { // else a number is kept as a pointer
			l.noteRole(l.operand(v, 0), typing.ToPointer)
		}
	case cast.Op == ll.OpResize && !l.narrow(v.Type):
		l.noteRole(l.operand(v, 0), typing.Counted|typing.Scaled)
		if l.narrow(cast.Type) {
			l.noteRole(in(l.result(id, 0)), typing.Piece)
		}
	case cast.Op == ll.OpResize && !l.narrow(cast.Type):
		l.noteRole(in(l.result(id, 0)), typing.Widened)
	}
}

func (l *lowerer) isAddress(v ll.Value) bool {
	def := l.body.Def(v)
	return def != nil && def.Op == ll.OpPtrToInt
}

// extent returns what the syntax of v says about it as a number of bytes.
func (l *lowerer) extent(v ll.Value) extent {
	if v.Kind == ll.Integer {
		return extent{bytes: v.Int, constant: v.Int >= 0}
	}
	def := l.body.Def(v)
	switch {
	case def == nil || def.Op != ll.OpMultiply && def.Op != ll.OpShiftLeft:
	case def.Op == ll.OpMultiply && def.Args[0].Kind == ll.Integer:
		return extent{bytes: max(def.Args[0].Int, 0)}
	case def.Args[1].Kind != ll.Integer || def.Args[1].Int < 0:
	case def.Op == ll.OpMultiply:
		return extent{bytes: def.Args[1].Int}
	case def.Args[1].Int < 16:
		return extent{bytes: 1 << def.Args[1].Int}
	}
	return extent{}
}

// amount returns v as an upper bound on a size that wrappers can carry.
func (l *lowerer) amount(v ll.Value) wrappers.Amount {
	const maxDepth = 4
	for range maxDepth {
		def := l.body.Def(v)
		switch {
		case v.Kind == ll.Integer:
			return wrappers.Constant(v.Int)
		case def == nil:
			return wrappers.Amount{}
		case def.Op == ll.OpParam:
			return wrappers.Param(int(v.Instr()))
		case def.Op == ll.OpResize:
			v = def.Args[0]
		case def.Op == ll.OpMix && len(def.Args) == 2 && isOne(def.Args[0]):
			v = def.Args[1]
		case def.Op == ll.OpMix && len(def.Args) == 2 && isOne(def.Args[1]):
			v = def.Args[0] // as in malloc(n ? n : 1)
		default:
			return wrappers.Amount{}
		}
	}
	return wrappers.Amount{}
}

func isOne(v ll.Value) bool { return v.Kind == ll.Integer && v.Int == 1 }

// makesRoom reports whether an instruction moves a number up by whole bytes, or by any bits.
func makesRoom(in *ll.Instr) bool {
	byBytes := func(v ll.Value) bool {
		return v.Kind == ll.Integer && (v.Int == 1<<8 || v.Int == 1<<16 || v.Int == 1<<32)
	}
	return in != nil && (in.Op == ll.OpShiftLeft || in.Op == ll.OpMultiply && slices.ContainsFunc(in.Args, byBytes))
}
