// Package objset is an immutable set of objects that needs no table, so that
// goroutines can share sets and make new ones without a lock.
package objset

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// A Set is the words of a bit set that are not zero, in order. Nil is empty.
type Set []word

type word struct {
	index int32
	bits  uint64
}

func wordOf(id fieldsens.ObjectID) word { return word{int32(id >> 6), 1 << (id & 63)} }

// Of returns the set of ids.
func Of(ids ...fieldsens.ObjectID) Set {
	var s Set
	for _, id := range slices.Sorted(slices.Values(ids)) {
		if w := wordOf(id); len(s) > 0 && s[len(s)-1].index == w.index {
			s[len(s)-1].bits |= w.bits
		} else {
			s = append(s, w)
		}
	}
	return s
}

// at returns the bits of the word with the given index.
func (s Set) at(index int32) uint64 {
	i, found := slices.BinarySearchFunc(s, index, func(w word, index int32) int { return cmp.Compare(w.index, index) })
	if !found {
		return 0
	}
	return s[i].bits
}

// Has reports whether id is in s.
func (s Set) Has(id fieldsens.ObjectID) bool {
	w := wordOf(id)
	return s.at(w.index)&w.bits != 0
}

// Contains reports whether every object of t is in s.
func (s Set) Contains(t Set) bool {
	if len(t) > 0 && len(s) == len(t) && &s[0] == &t[0] {
		return true
	}
	for _, w := range t {
		for len(s) > 0 && s[0].index < w.index {
			s = s[1:]
		}
		if len(s) == 0 || s[0].index != w.index || w.bits&^s[0].bits != 0 {
			return false
		}
	}
	return true
}

// Meets reports whether s and a small set t have an object in common.
func (s Set) Meets(t Set) bool {
	return slices.ContainsFunc(t, func(w word) bool { return s.at(w.index)&w.bits != 0 })
}

// Union returns s ∪ t, which is one of the two if it can be.
func (s Set) Union(t Set) Set {
	if s.Contains(t) {
		return s
	}
	if t.Contains(s) {
		return t
	}
	union := make(Set, 0, max(len(s), len(t))+1)
	for len(s) > 0 && len(t) > 0 {
		switch {
		case s[0].index < t[0].index:
			union, s = append(union, s[0]), s[1:]
		case s[0].index > t[0].index:
			union, t = append(union, t[0]), t[1:]
		default:
			union = append(union, word{s[0].index, s[0].bits | t[0].bits})
			s, t = s[1:], t[1:]
		}
	}
	return append(append(union, s...), t...)
}

// Intersect returns s ∩ t.
func (s Set) Intersect(t Set) Set {
	return s.filter(func(w word) uint64 { return w.bits & t.at(w.index) })
}

// Minus returns the objects of s that are not in t.
func (s Set) Minus(t Set) Set {
	if len(t) == 0 {
		return s
	}
	return s.filter(func(w word) uint64 { return w.bits &^ t.at(w.index) })
}

func (s Set) filter(keep func(word) uint64) Set {
	var kept Set
	for _, w := range s {
		w.bits = keep(w)
		if w.bits != 0 {
			kept = append(kept, w)
		}
	}
	return kept
}

// All yields the objects of s in increasing order.
func (s Set) All() iter.Seq[fieldsens.ObjectID] {
	return func(yield func(fieldsens.ObjectID) bool) {
		for _, w := range s {
			for rest := w.bits; rest != 0; rest &= rest - 1 {
				if !yield(fieldsens.ObjectID(w.index<<6) + fieldsens.ObjectID(bits.TrailingZeros64(rest))) {
					return
				}
			}
		}
	}
}
