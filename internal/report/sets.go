package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/pts"
)

// A speller spells sets as lists of names.
type speller struct {
	*analysis.Result
	name  func(fieldsens.Target) string
	known map[fieldsens.Target]string
}

func newSpeller(r *analysis.Result) speller {
	return speller{r, r.Names.Target, map[fieldsens.Target]string{}}
}

func (s speller) list(targets []fieldsens.Target) []string {
	list := make([]string, len(targets))
	for i, target := range targets {
		name, ok := s.known[target]
		if !ok {
			name = s.name(target)
			s.known[target] = name
		}
		list[i] = name
	}
	slices.Sort(list)
	return slices.Compact(list)
}

func (s speller) set(set pts.Set) []string { return s.list(s.Solved.Sets.Targets(set)) }

func braces(list []string) string { return "{" + strings.Join(list, ", ") + "}" }

// A sharedSet is a large set, printed once and referred to by number.
type sharedSet struct {
	ID      int      `json:"id"`
	Extends int      `json:"extends,omitempty"` // it also has every target of that set
	Targets []string `json:"targets"`

	set  pts.Set
	size int
}

// shareSets numbers the large sets of pointers. Most of them differ little from a
// smaller one, so each is spelled as what it adds to that.
func (s speller) shareSets(pointers []analysis.Pointer) (shared []sharedSet, ids map[pts.Set]int) {
	sets := s.Solved.Sets
	ids = map[pts.Set]int{}
	for _, p := range pointers {
		if _, seen := ids[p.Set]; seen {
			continue
		}
		size := s.Size(p.Set)
		if ids[p.Set] = 0; size > analysis.SmallSet {
			shared = append(shared, sharedSet{set: p.Set, size: size})
		}
	}
	slices.SortStableFunc(shared, func(a, b sharedSet) int { return cmp.Compare(a.size, b.size) })
	var bases []sharedSet // those worth building on, by size
	for i := range shared {
		entry := &shared[i]
		entry.ID, ids[entry.set] = i+1, i+1
		const tries = 64
		var base pts.Set
		for _, candidate := range slices.Backward(bases[max(len(bases)-tries, 0):]) {
			if 2*candidate.size > entry.size && sets.Union(entry.set, candidate.set) == entry.set {
				entry.Extends, base = candidate.ID, candidate.set
				break
			}
		}
		var added []fieldsens.Target
		for _, column := range sets.Added(nil, entry.set, base) {
			for id := range sets.All(column.Objects) {
				added = append(added, fieldsens.Target{Object: id, Span: sets.Span(column.Span)})
			}
		}
		if entry.Targets = s.list(pts.Tidy(added)); len(added) > analysis.SmallSet {
			bases = append(bases, *entry)
		}
	}
	return shared, ids
}
