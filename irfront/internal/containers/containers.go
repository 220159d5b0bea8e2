// Package containers keeps the callers of shared code apart: of a hash table or a
// list that the program implements once, and of small helpers. In
//
//	void push(struct list *l, void *item) {
//		struct node *n = xmalloc(sizeof *n);
//		n->item = item; n->next = l->head; l->head = n;
//	}
//	push(&files, f); push(&rules, r);
//
// one push would put both f and r in both lists. So each call gets a copy of push,
// with its own xmalloc and its own node.
//
// Which functions mix their callers is read from their constraints (trace.go), so no
// solution is needed. A copy does all that the original does, so the answer is sound
// whichever are chosen.
//
// The package also finds the calls that keep a function and its data a pair (pairings.go).
package containers

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// maxSize bounds one copy with all that is copied along, in constraints.
const maxSize = 1000

// All copies together may add this percentage to a program, or else minBudget constraints.
const budgetPercent, minBudget = 35, 20_000

// A separator holds the state of [Separate].
type separator struct {
	*fieldsens.Program
	generic func(fieldsens.Var) bool

	sites [][]fieldsens.CallID // by function: the direct calls that run it, other than its own

	effects  []*effect          // by function: nil until it is examined
	examined []fieldsens.FuncID // callees first
	depth    int                // of the examinations in progress

	along   map[fieldsens.CallID]bool // the calls whose callees are copied with their caller
	private map[fieldsens.CallID]bool // the calls that are to share their callee with no other
}

// Separate copies the functions of p that mix their callers, for each call.
// generic reports whether a variable's type lets it point to unlike things.
func Separate(p *fieldsens.Program, generic func(fieldsens.Var) bool) {
	s := &separator{
		Program: p,
		generic: generic,
		effects: make([]*effect, len(p.Funcs)),
		along:   map[fieldsens.CallID]bool{},
		private: map[fieldsens.CallID]bool{},
	}
	s.findSites()
	s.choose()
	s.copyPrivate()
}

func (s *separator) findSites() {
	s.sites = make([][]fieldsens.CallID, len(s.Funcs))
	for f := range fieldsens.FuncID(len(s.Funcs)) {
		for _, c := range s.Funcs[f].Constraints {
			if c.Kind != fieldsens.Invoke || s.Calls[c.Call].Kind != fieldsens.Direct {
				continue
			}
			call := &s.Calls[c.Call]
			if callee := call.Runs(call.Target); callee != f {
				s.sites[callee] = append(s.sites[callee], c.Call)
			}
		}
	}
}

// choose spends the budget on the functions that mix their callers, best first.
func (s *separator) choose() {
	var mixers []fieldsens.FuncID
	size := 0
	for f := range fieldsens.FuncID(len(s.Funcs)) {
		size += len(s.Funcs[f].Constraints)
		if len(s.sites[f]) > 1 && s.Funcs[f].Origin == f && s.effectOf(f).mixes {
			mixers = append(mixers, f)
		}
	}
	slices.SortStableFunc(mixers, func(f, g fieldsens.FuncID) int { return s.rank(f) - s.rank(g) })

	budget := max(size*budgetPercent/100, minBudget)
	for _, f := range mixers {
		if cost := s.cost(f); cost <= budget {
			budget -= cost
			s.makePrivate(s.sites[f])
		}
	}
}

// cost is how many constraints it takes to give each call of f its own.
func (s *separator) cost(f fieldsens.FuncID) int { return s.effects[f].size * (len(s.sites[f]) - 1) }

// rank is low for a function that is well worth its cost. A small one separates the
// most calls for it. Types keep much apart already, and a container gains the most.
func (s *separator) rank(f fieldsens.FuncID) int {
	const factor = 4
	e := s.effects[f]
	switch {
	case !e.generic:
		return e.size * factor * factor
	case e.stores&params == none || e.into&params == none:
		return e.size * factor
	}
	return e.size
}

// makePrivate marks calls, and those that their callees take along.
func (s *separator) makePrivate(calls []fieldsens.CallID) {
	for _, id := range calls {
		call := &s.Calls[id]
		if s.private[id] || call.Kind != fieldsens.Direct {
			continue
		}
		s.private[id] = true
		s.makePrivate(s.effectOf(call.Runs(call.Target)).calls)
	}
}

// effectOf returns what f does for its caller. The effect is empty if f is too large
// to copy: then f has mixed its callers, and copying those cannot undo that. So it
// is for a function that is met again while it is examined, which cuts recursion.
func (s *separator) effectOf(id fieldsens.FuncID) *effect {
	if s.effects[id] != nil {
		return s.effects[id]
	}
	s.effects[id] = &effect{}
	f := &s.Funcs[id]
	isWrapper := f.Origin != id
	if f.Kind != fieldsens.Defined && !isWrapper || len(f.Constraints) > maxSize || s.depth > maxSize {
		return s.effects[id]
	}
	s.depth++
	e := s.trace(id)
	s.depth--

	if e.size <= maxSize && (e.mixes || isWrapper) {
		s.effects[id], s.examined = e, append(s.examined, id)
		for _, call := range e.calls {
			s.along[call] = true
		}
	}
	return s.effects[id]
}

// copyPrivate makes the copies, those of callees before those of their callers.
func (s *separator) copyPrivate() {
	// Every site gets its map first: copies of its function share the map.
	for _, f := range s.examined {
		for _, site := range s.sitesToCopy(f) {
			s.Calls[site].Clones = map[fieldsens.FuncID]fieldsens.FuncID{s.Calls[site].Target: f}
		}
	}
	for _, f := range s.examined {
		for _, site := range s.sitesToCopy(f) {
			t := tree{s, map[fieldsens.FuncID]fieldsens.FuncID{}, map[fieldsens.ObjectID]fieldsens.ObjectID{}}
			copied := t.copyOf(f)
			s.Calls[site].Clones[s.Calls[site].Target] = copied
		}
	}
}

// sitesToCopy returns the private calls of f. If it has no others, the first keeps f itself.
func (s *separator) sitesToCopy(f fieldsens.FuncID) []fieldsens.CallID {
	sites := slices.DeleteFunc(slices.Clone(s.sites[f]), func(site fieldsens.CallID) bool { return !s.private[site] })
	if len(sites) > 0 && len(sites) == len(s.sites[f]) {
		return sites[1:]
	}
	return sites
}
