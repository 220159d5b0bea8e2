package print

import (
	"slices"
	"strings"

	"github.com/ptana/ptana"
)

// smallSet is the most targets that a person takes in at a glance.
const smallSet = 12

// A speller spells sets as lists of names.
type speller struct {
	*ptana.Result
	name  func(ptana.Target) string
	known map[ptana.Target]string
}

func newSpeller(r *ptana.Result) speller {
	return speller{r, ptana.Target.String, map[ptana.Target]string{}}
}

func (s speller) spell(target ptana.Target) string {
	name, ok := s.known[target]
	if !ok {
		name = s.name(target)
		s.known[target] = name
	}
	return name
}

func (s speller) list(targets []ptana.Target) []string {
	list := each(targets, s.spell)
	slices.Sort(list)
	return slices.Compact(list)
}

func (s speller) set(set ptana.Set) []string { return s.list(set.Targets()) }

func braces(list []string) string { return "{" + strings.Join(list, ", ") + "}" }

// A sharedSet is a large set, printed once and referred to by number.
type sharedSet struct {
	ID      int      `json:"id"`
	Extends int      `json:"extends,omitempty"` // it also has every target of that set
	Targets []string `json:"targets"`

	added []ptana.Target
}

// shareSets numbers those of some sets that are large.
func (s speller) shareSets(sets []ptana.Set) (shared []sharedSet, ids map[ptana.Set]int) {
	ids = map[ptana.Set]int{}
	for i, delta := range s.Deltas(sets, smallSet) {
		ids[delta.Set] = i + 1
		shared = append(shared, sharedSet{i + 1, ids[delta.Base], s.list(delta.Added), delta.Added})
	}
	return shared, ids
}

// unlessShared spells a set that has no number.
func (s speller) unlessShared(set ptana.Set, ids map[ptana.Set]int) []string {
	if ids[set] != 0 {
		return nil
	}
	return s.set(set)
}
