package gpg

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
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

// An outcome is the memory after one of the callees of an unresolved call.
type outcome struct {
	guard *guard
	draft
}

// guardSurvivors lets a callee kill although the others do not. Where one of them
// overwrites a variable, the rest are made to write its old value back, under
// their guards; so it is gone for a caller that rules them out.
func (r *run) guardSurvivors(before memory, outcomes []outcome) {
	var killed []*place
	for _, o := range outcomes {
		for _, e := range o.edges {
			if e.status == Last && e.source.base == 0 && e != before.edge(e.source) && !slices.Contains(killed, e.source) {
				killed = append(killed, e.source)
			}
		}
	}
	for i := range outcomes {
		o := &outcomes[i]
		for _, p := range killed {
			if o.edge(p) == before.edge(p) {
				r.write(&o.draft, p, r.guarded(o.guard, r.read(o.memory, p)), true)
			}
		}
	}
}

func (a *algebra) mayCall(pointer pts.Set, code fieldsens.ObjectID) bool {
	_, found := slices.BinarySearch(a.Code(pointer), code)
	return found
}
