package lower

import (
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// An argument is what a model can learn about one argument of a call.
type argument struct {
	pointer place
	extent  extent
	amount  wrappers.Amount

	loadedFrom place // where it has just been loaded from, if it has
	countsText bool  // it is the length of a string

	constant bool
	number   int64 // if it is constant
}

func (a argument) is(number int64) bool { return a.constant && a.number == number }

func (l *lowerer) argument(v ll.Value) argument {
	a := argument{pointer: l.place(v), extent: l.extent(v), amount: l.amount(v), countsText: l.countsText(v)}
	if isAggregate(v.Type) { // a struct in several registers
		all := l.newVar()
		for slot := range l.slots(v.Type) {
			l.assign(all, l.operand(v, slot))
		}
		a.pointer = in(all)
	}
	def := l.body.Def(v)
	switch {
	case def == nil:
		a.constant, a.number = v.Kind == ll.Integer || v.Kind == ll.Plain && v.Type.Kind == ll.Pointer, v.Int
	case def.Op == ll.OpCast && def.Args[0].Kind == ll.Integer:
		a.constant, a.number = true, def.Args[0].Int
	case def.Op == ll.OpLoad && len(l.p.keys) > 0:
		a.loadedFrom = l.place(def.Args[0])
	}
	return a
}

// countsText reports whether v is visibly the length of a string, give or take a constant.
func (l *lowerer) countsText(v ll.Value) bool {
	const maxDepth = 4
	for range maxDepth {
		def := l.body.Def(v)
		switch {
		case def == nil:
			return false
		case def.Op == ll.OpCall:
			callee := l.directCallee(def)
			return callee != nil && measuresText(callee.name)
		case def.Op == ll.OpResize, def.Op == ll.OpAdd && def.Args[1].Kind == ll.Integer:
			v = def.Args[0]
		default:
			return false
		}
	}
	return false
}

func measuresText(function string) bool {
	switch function {
	case "strlen", "strnlen", "strspn", "strcspn", "strftime", "sprintf", "snprintf", "vsprintf", "vsnprintf", "asprintf", "vasprintf":
		return true
	}
	return false
}
