package gpg

import (
	"slices"

	"github.com/ptana/ptana/internal/core/pts"
)

// maxPaths is the most terms in a value. More are replaced by their bounds.
const maxPaths = 7

// A value is what a variable or a place may hold: addresses, and paths that
// lead to more. The zero value holds no pointer.
type value struct {
	known pts.Set
	paths [maxPaths]termID // in order, then zeros
}

func only(id termID) value { return value{paths: [maxPaths]termID{id}} }

func (v *value) isKnown() bool { return v.paths[0] == 0 }

func (v *value) isEmpty() bool { return v.known == 0 && v.isKnown() }

func (v *value) list() []termID {
	if end := slices.Index(v.paths[:], 0); end >= 0 {
		return v.paths[:end]
	}
	return v.paths[:]
}

// union returns v ∪ w, without the paths that can add nothing to its addresses.
func (a *algebra) union(v, w value) value {
	switch {
	case v == w || w.isEmpty():
		return v
	case v.isEmpty():
		return w
	}
	union := value{known: a.Union(v.known, w.known)}
	if v.isKnown() && w.isKnown() {
		return union
	}
	var room [2 * maxPaths]termID
	paths := append(append(room[:0], v.list()...), w.list()...)
	slices.Sort(paths)
	paths = slices.DeleteFunc(slices.Compact(paths), func(id termID) bool {
		return a.Union(union.known, a.terms[id].bound) == union.known
	})
	if len(paths) > maxPaths {
		return value{known: a.Union(a.bound(v), a.bound(w))}
	}
	copy(union.paths[:], paths)
	return union
}

// bound returns all that v is for any caller.
func (a *algebra) bound(v value) pts.Set {
	set := v.known
	for _, id := range v.list() {
		set = a.Union(set, a.terms[id].bound)
	}
	return set
}

func (a *algebra) depth(v value) int8 {
	var depth int8
	for _, id := range v.list() {
		depth = max(depth, a.terms[id].depth)
	}
	return depth
}
