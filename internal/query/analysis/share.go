package analysis

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A Shared is a set, told as what it adds to an earlier one. Most large sets of a
// program differ little from a smaller one.
type Shared struct {
	Set     pts.Set
	Size    int
	Extends int // 1 + the index of the earlier set, or 0
	Added   []fieldsens.Target
}

// Share lists the distinct sets that have more than so many targets, smallest first.
func (r *Result) Share(all []pts.Set, moreThan int) (shared []Shared) {
	sets, seen := r.Solved.Sets, map[pts.Set]bool{}
	for _, set := range all {
		if !seen[set] && r.Size(set) > moreThan {
			shared = append(shared, Shared{Set: set, Size: r.Size(set)})
		}
		seen[set] = true
	}
	slices.SortStableFunc(shared, func(a, b Shared) int { return cmp.Compare(a.Size, b.Size) })
	var bases []int // those worth building on
	for i := range shared {
		const tries = 64
		entry := &shared[i]
		var base pts.Set
		for _, j := range slices.Backward(bases[max(len(bases)-tries, 0):]) {
			if 2*shared[j].Size > entry.Size && sets.Union(entry.Set, shared[j].Set) == entry.Set {
				entry.Extends, base = j+1, shared[j].Set
				break
			}
		}
		for _, column := range sets.Added(nil, entry.Set, base) {
			for id := range sets.All(column.Objects) {
				entry.Added = append(entry.Added, fieldsens.Target{Object: id, Span: sets.Span(column.Span)})
			}
		}
		if len(entry.Added) > SmallSet {
			bases = append(bases, i)
		}
		entry.Added = pts.Tidy(entry.Added)
	}
	return shared
}
