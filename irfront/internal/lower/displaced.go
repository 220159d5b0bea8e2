package lower

import (
	"slices"

	"github.com/ptana/ptana/internal/ll"
)

// isDisplaced reports whether the integer v is at most an address moved by a constant, and
// so is no distance to another object. AddressSanitizer finds the locals in its frames so.
func (l *lowerer) isDisplaced(v ll.Value, depth int) bool {
	const maxDepth, maxArms = 4, 4
	def := l.body.Def(v)
	switch {
	case def == nil || def.Op == ll.OpPtrToInt:
		return true
	case def.Op == ll.OpCall:
		callee := l.directCallee(def)
		return callee != nil && callee.model != nil && len(callee.model.Effects) == 0
	case depth == maxDepth:
		return false
	case def.Op == ll.OpAdd && def.Args[1].Kind == ll.Integer, def.Op == ll.OpMix && len(def.Args) <= maxArms:
		return !slices.ContainsFunc(def.Args, func(arg ll.Value) bool { return !l.isDisplaced(arg, depth+1) })
	}
	return false
}
