package print

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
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

func (s speller) spell(target fieldsens.Target) string {
	name, ok := s.known[target]
	if !ok {
		name = s.name(target)
		s.known[target] = name
	}
	return name
}

func (s speller) list(targets []fieldsens.Target) []string {
	list := make([]string, len(targets))
	for i, target := range targets {
		list[i] = s.spell(target)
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

	added []fieldsens.Target
}

// shareSets numbers the large sets of pointers.
func (s speller) shareSets(pointers []analysis.Pointer) (shared []sharedSet, ids map[pts.Set]int) {
	sets := make([]pts.Set, len(pointers))
	for i, p := range pointers {
		sets[i] = p.Set
	}
	ids = map[pts.Set]int{}
	for i, set := range s.Share(sets, analysis.SmallSet) {
		ids[set.Set], shared = i+1, append(shared, sharedSet{i + 1, set.Extends, s.list(set.Added), set.Added})
	}
	return shared, ids
}
