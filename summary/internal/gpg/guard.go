package gpg

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/pts"
)

// A guard is the condition that a pointer may be to a certain function. It
// leaves a call through a path unresolved: what each possible callee gives is
// guarded, and a caller that knows the pointer drops the rest.
type guard struct {
	pointer value
	code    fieldsens.ObjectID
}

// guarded returns v where g holds, and nothing elsewhere. A nil guard holds.
func (a *algebra) guarded(g *guard, v value) value {
	if g == nil || a.mayCall(g.pointer.known, g.code) {
		return v
	}
	var result value
	for _, id := range g.pointer.list() {
		if !a.mayCall(a.terms[id].bound, g.code) {
			continue
		}
		depth := max(a.terms[id].depth, a.depth(v)) + 1
		if depth > maxDepth {
			return v
		}
		f := form{kind: Guarded, base: id, object: g.code, operand: v}
		result = a.union(result, a.valueOf(term{form: f, bound: a.bound(v), depth: depth}))
	}
	return result
}

func (a *algebra) mayCall(pointer pts.Set, code fieldsens.ObjectID) bool {
	_, found := slices.BinarySearch(a.Code(pointer), code)
	return found
}
