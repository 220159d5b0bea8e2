package ptana

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A Set is a set of targets. Sets are interned, so those of one [Result] can be compared
// with ==, and testing them costs little however large they are. The zero Set is empty.
//
// A set that has the unknown object may also point into every escaped one. Has and
// Intersects allow for that. Targets and Objects do not, unless the set is [Set.Expanded].
type Set struct {
	r  *Result
	id pts.Set
}

func (r *Result) set(id pts.Set) Set {
	if id == 0 {
		return Set{}
	}
	return Set{r, id}
}

// EscapedObjects returns the start of each object that unknown code can reach.
func (r *Result) EscapedObjects() Set {
	a := r.lock()
	defer r.unlock()
	return r.set(a.Escaped())
}

// Empty reports whether s has no target.
func (s Set) Empty() bool { return s.id == 0 }

// Len counts the targets of s, without listing them. [Set.Targets] may have fewer, since
// it leaves out those that another one contains.
func (s Set) Len() int {
	if s.Empty() {
		return 0
	}
	a := s.r.lock()
	defer s.r.unlock()
	return a.Size(s.id)
}

// Targets lists s, by object.
func (s Set) Targets() []Target {
	if s.Empty() {
		return nil
	}
	a := s.r.lock()
	defer s.r.unlock()
	return each(a.Solved.Sets.Targets(s.id), s.r.target)
}

// Some lists at most so many targets of s, and reports whether those are all.
func (s Set) Some(most int) (targets []Target, all bool) {
	if s.Empty() {
		return nil, true
	}
	a := s.r.lock()
	defer s.r.unlock()
	some, all := a.Some(s.id, max(most, 0))
	return each(some, s.r.target), all
}

// Objects lists the objects that s points into.
func (s Set) Objects() []Object {
	if s.Empty() {
		return nil
	}
	sets := s.r.lock().Solved.Sets
	defer s.r.unlock()
	return each(slices.Collect(sets.All(sets.ObjectsOf(s.id))), s.r.object)
}

// HasUnknown reports whether s may point outside the program.
func (s Set) HasUnknown() bool { return !s.Empty() && s.Has(s.r.object(fieldsens.Unknown)) }

// Has reports whether s may point into an object.
func (s Set) Has(o Object) bool {
	if s.Empty() {
		return false
	}
	s.r.mustOwn(o.r)
	a := s.r.lock()
	defer s.r.unlock()
	sets := a.Solved.Sets
	if sets.Has(sets.ObjectsOf(s.id), o.id) {
		return true
	}
	return sets.Has(sets.ObjectsOf(s.expanded(a)), o.id)
}

// Expanded returns s, with every escaped object if it has the unknown one.
func (s Set) Expanded() Set {
	if s.Empty() {
		return s
	}
	a := s.r.lock()
	defer s.r.unlock()
	return s.r.set(s.expanded(a))
}

func (s Set) expanded(a *analysis.Result) pts.Set { return a.Merged().Expand(s.id) }

// Intersects reports whether a pointer in s may equal one in t.
func (s Set) Intersects(t Set) bool { return !s.Intersection(t).Empty() }

// Intersection returns the places that a pointer in s and one in t may both point to.
func (s Set) Intersection(t Set) Set {
	if s.Empty() || t.Empty() {
		return Set{}
	}
	s.r.mustOwn(t.r)
	a := s.r.lock()
	defer s.r.unlock()
	return s.r.set(a.Merged().Common(s.id, t.id))
}

// Union returns the targets of both sets.
func (s Set) Union(t Set) Set {
	switch {
	case s.Empty():
		return t
	case t.Empty():
		return s
	}
	s.r.mustOwn(t.r)
	a := s.r.lock()
	defer s.r.unlock()
	return s.r.set(a.Solved.Sets.Union(s.id, t.id))
}

// Names returns the names of the targets, sorted.
func (s Set) Names() []string {
	if s.Empty() {
		return []string{}
	}
	a := s.r.lock()
	defer s.r.unlock()
	return a.Spell(s.id, a.Names.Target)
}

func (s Set) String() string { return "{" + strings.Join(s.Names(), ", ") + "}" }

// A Delta is a set, told as what it adds to an earlier one.
type Delta struct {
	Set   Set
	Base  Set // empty, or the Set of an earlier Delta
	Added []Target
}

// Deltas lists the different sets that have more than so many targets, the smallest first.
// Most large sets differ little from a smaller one, so this is far shorter than they are.
func (r *Result) Deltas(sets []Set, moreThan int) []Delta {
	ids := each(sets, func(s Set) pts.Set {
		if !s.Empty() {
			r.mustOwn(s.r)
		}
		return s.id
	})
	a := r.lock()
	defer r.unlock()
	shared := a.Share(ids, moreThan)
	return each(shared, func(s analysis.Shared) Delta {
		delta := Delta{Set: r.set(s.Set), Added: each(s.Added, r.target)}
		if s.Extends > 0 {
			delta.Base = r.set(shared[s.Extends-1].Set)
		}
		return delta
	})
}
