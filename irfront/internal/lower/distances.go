package lower

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/typing"
)

// This file follows pointers through their distances. new - old is a number, and
// holds no pointer. But added to a pointer into old's object it leads into new's:
//
//	p += new - old           // p was in old, and is now in new
//	q = to + (at - from)     // q is in to, unless to is in from
//
// So a subtraction notes new in a mark on old's object, and an addition reads the
// mark of what it adds to. Without types there are no marks, and one object stands
// for them all.

// A reach says where a distance may be used. Each has its own cell in a mark.
type reach int64

// anywhere is for a sum that is cast to a pointer: the distance in it may have been
// stored, or passed on. Pointer arithmetic only sees those of its own function.
const anywhere reach = 0

func (l *lowerer) thisFunction() reach { return reach(l.Origin) }

// findDistances marks the integers that the function computes from a distance.
func (l *lowerer) findDistances() {
	for changed := l.differences; changed; {
		changed = false
		for id := range l.body.Instrs {
			if v := &l.values[id]; !v.distance && l.isDistance(&l.body.Instrs[id]) {
				v.distance, changed = true, true
			}
		}
	}
	l.addsDistances = l.differences && slices.ContainsFunc(l.body.Instrs, func(in ll.Instr) bool {
		return in.Op == ll.OpGEP && len(in.Args) == 2 && l.holdsDistance(in.Args[1])
	})
}

func (l *lowerer) isDistance(in *ll.Instr) bool {
	if in.Op < ll.OpResize || in.Op > ll.OpMix || in.Type.Kind == ll.Pointer {
		return false
	}
	if in.Op == ll.OpSub && l.isAddress(in.Args[0]) && l.isAddress(in.Args[1]) {
		return true
	}
	for _, arg := range in.Args {
		if l.holdsDistance(arg) {
			return true
		}
	}
	return false
}

func (l *lowerer) holdsDistance(v ll.Value) bool {
	return v.Kind == ll.Result && l.values[v.Instr()].distance
}

// noteDistance lowers to - from.
func (l *lowerer) noteDistance(to, from ll.Value) {
	a, b := l.operand(to, 0), l.operand(from, 0)
	if a.nowhere() || b.nowhere() {
		return
	}
	target := l.variable(a.anywhere())
	l.store(l.mark(b, anywhere), target, maybe)
	if l.addsDistances {
		l.store(l.mark(b, l.thisFunction()), target, maybe)
	}
}

// mark returns a cell in the mark of each object that at points into.
func (l *lowerer) mark(at place, r reach) access {
	cell := fieldsens.At(int64(r) * l.word())
	if l.trust == noTypes {
		return l.access(l.notes("distances").plus(cell), l.word())
	}
	return l.access(l.viewOf(at, typing.Ask{Kind: fieldsens.MarkView}).plus(cell), l.word())
}

// rebased returns where base may land when integer v is added to it, apart from in its own object.
func (l *lowerer) rebased(base place, v ll.Value) place {
	if base.nowhere() || !l.holdsDistance(v) {
		return place{}
	}
	return in(l.loaded(l.mark(base, l.thisFunction())))
}

// castSum adds to result id, which is the integer v as a pointer, where the
// distances in v may lead.
func (l *lowerer) castSum(id ll.InstrID, v ll.Value) {
	sum := l.body.Def(v)
	for sum != nil && (sum.Op == ll.OpBitwise || sum.Op == ll.OpAdd) && sum.Args[1].Kind == ll.Integer {
		sum = l.body.Def(sum.Args[0]) // a tag, or alignment
	}
	if sum == nil || sum.Op != ll.OpAdd && sum.Op != ll.OpSub || sum.Args[1].Kind == ll.Integer {
		return
	}
	for _, term := range sum.Args {
		if at := l.operand(term, 0); !at.nowhere() {
			l.load(l.result(id, 0), l.mark(at, anywhere))
		}
	}
}
