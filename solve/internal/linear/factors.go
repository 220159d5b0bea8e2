package linear

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// includes reports whether all of b is in a. Both are in order.
func includes(a, b []fieldsens.ObjectID) bool {
	for _, id := range b {
		if len(a) == 0 || a[0] != id {
			at, found := slices.BinarySearch(a, id)
			if !found {
				return false
			}
			a = a[at:]
		}
		a = a[1:]
	}
	return true
}

// union merges two lists that are in order.
func union(a, b []fieldsens.ObjectID) []fieldsens.ObjectID {
	all := make([]fieldsens.ObjectID, 0, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		next := min(a[0], b[0])
		all = append(all, next)
		if a[0] == next {
			a = a[1:]
		}
		if b[0] == next {
			b = b[1:]
		}
	}
	return append(append(all, a...), b...)
}
