package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ll"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// arithmetic follows pointers through integers. One too narrow for a pointer may
// hold a piece of it through masks and shifts, but a sum or a product is a number.
func (l *lowerer) arithmetic(id ll.InstrID, in *ll.Instr) {
	a, b := in.Args[0], in.Args[1]
	follow := func(v ll.Value, by fieldsens.Span) { l.assign(l.result(id, 0), l.operand(v, 0).plus(by)) }
	switch {
	case l.narrow(in.Type) && in.Op != ll.OpBitwise && in.Op != ll.OpShiftLeft:
	case in.Op == ll.OpAdd && b.Kind == ll.Integer:
		follow(a, fieldsens.At(b.Int))
	case in.Op == ll.OpSub && b.Kind == ll.Integer:
		follow(a, fieldsens.At(-b.Int))
	case in.Op == ll.OpSub && l.isAddress(a) && l.isAddress(b) && !l.initialiser:
		// The difference of two pointers is a number; but see shadow.
	case in.Op == ll.OpSub && a.Kind != ll.Integer, in.Op == ll.OpShiftLeft:
		follow(a, fieldsens.Anywhere())
	default:
		follow(a, fieldsens.Anywhere())
		follow(b, fieldsens.Anywhere())
	}
}

func (l *lowerer) isAddress(v ll.Value) bool {
	def := l.body.Def(v)
	return def != nil && def.Op == ll.OpPtrToInt
}

// shadow returns where a pointer may land when integer v is added to it, apart
// from in its own object: p += new - old moves p to new's.
func (l *lowerer) shadow(v ll.Value) place {
	if !l.differences {
		return place{}
	}
	root := l.shadowOf(v)
	for len(l.work) > 0 {
		id := l.work[len(l.work)-1]
		l.work = l.work[:len(l.work)-1]
		in := &l.body.Instrs[id]
		args, linear := in.Args, in.Op == ll.OpAdd || in.Op == ll.OpSub || in.Op == ll.OpMix
		if in.Op == ll.OpSub {
			args = args[:1]
		}
		for _, arg := range args {
			if linear || !l.isAddress(arg) { // a scaled or masked address is a hash
				l.assign(l.values[id].shadow, l.shadowOf(arg))
			}
		}
	}
	return root
}

// shadowOf returns v's shadow, and queues it to be defined if it is new.
func (l *lowerer) shadowOf(v ll.Value) place {
	def := l.body.Def(v)
	switch {
	case def == nil:
		return place{}
	case def.Op == ll.OpPtrToInt:
		return l.operand(v, 0)
	case def.Op < ll.OpResize || def.Op > ll.OpMix:
		return place{}
	}
	value := &l.values[v.Instr()]
	if value.shadow == fieldsens.NoVar {
		value.shadow, l.work = l.newVar(), append(l.work, v.Instr())
	}
	return in(value.shadow)
}

// extent returns what the syntax of v says about it as a number of bytes.
func (l *lowerer) extent(v ll.Value) extent {
	if v.Kind == ll.Integer {
		return extent{v.Int, v.Int >= 0}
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
		default:
			return wrappers.Amount{}
		}
	}
	return wrappers.Amount{}
}
