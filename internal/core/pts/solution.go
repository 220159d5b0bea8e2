package pts

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// A Solution gives each variable of a program its set. That is all a solver has
// to find: the contents of memory and the call graph follow from it, in the
// same way whichever solver ran. It is not safe for concurrent use.
type Solution struct {
	Program *fieldsens.Program
	Sets    *Table
	Vars    []Set
	// Unmerged is set where Vars gives a variable its clones' targets too. It has
	// the sets without those, so that no store goes through another clone's pointer.
	Unmerged []Set
	// Typed is set where a solver gave up on views. It is the program that it was asked
	// to solve, and Program is that without its views.
	Typed *fieldsens.Program
	// Coarse is set where Vars has been narrowed by views after solving. It is the
	// solution before that, and memory holds what it stores.
	Coarse *Solution
	Stats  Stats

	code   Objects
	memory *memory
	pool   *pool
}

// Stats says how a solver got its answer.
type Stats struct {
	Nodes  int // variables left after off-line substitution
	Merged int // pairs of nodes that EagerMerge joined
}

// NewSolution returns a solution for p in which every set is empty.
func NewSolution(p *fieldsens.Program, sets *Table) *Solution {
	s := &Solution{Program: p, Sets: sets, Vars: make([]Set, p.NumVars)}
	s.code = sets.Where(len(p.Objects), func(id fieldsens.ObjectID) bool { return p.Objects[id].IsCode() })
	return s
}

// Code returns the objects that a call can land on.
func (s *Solution) Code() Objects { return s.code }

// Callees returns, in order, the functions that call is bound to. A call into
// unknown code has UnknownCode among them, which calls what has escaped.
func (s *Solution) Callees(call *fieldsens.Call) []fieldsens.FuncID {
	if call.Kind == fieldsens.Direct {
		return []fieldsens.FuncID{call.Runs(call.Target)}
	}
	return s.CalleesIn(call, s.Vars[call.Pointer])
}

// CalleesIn returns, in order, the functions that call runs if its pointer
// holds set.
func (s *Solution) CalleesIn(call *fieldsens.Call, set Set) []fieldsens.FuncID {
	var callees []fieldsens.FuncID
	for id := range s.Sets.All(s.Sets.Intersect(s.Sets.ObjectsOf(set), s.code)) {
		if f, ok := s.Program.Callee(call, id); ok {
			callees = append(callees, f)
		}
	}
	slices.Sort(callees)
	return callees
}

// Reaches is like CalleesIn, but also has the escaped functions that the call may run
// if set has the Unknown token. Unknown code may have put them anywhere, so no
// shortlist applies to those.
func (s *Solution) Reaches(call *fieldsens.Call, set Set) []fieldsens.FuncID {
	callees := s.CalleesIn(call, set)
	if s.Sets.Has(s.Sets.ObjectsOf(set), fieldsens.Unknown) {
		unlisted := *call
		unlisted.Shortlist = fieldsens.NoShortlist
		callees = append(callees, s.CalleesIn(&unlisted, s.Vars[s.Program.Escaped])...)
		slices.Sort(callees)
	}
	return slices.Compact(callees)
}

// Expand spells out the Unknown token: if set has it, the result has every
// escaped object too.
func (s *Solution) Expand(set Set) Set {
	if !s.Sets.Has(s.Sets.ObjectsOf(set), fieldsens.Unknown) {
		return set
	}
	return s.Sets.Union(set, s.Sets.Step(s.Vars[s.Program.Escaped], Anywhere))
}

// Within returns the places in objects that a pointer in set may point to.
func (s *Solution) Within(set Set, objects Objects) Set {
	return s.Sets.Among(s.Expand(set), objects)
}

// Common returns the targets of a that a pointer in b may equal.
func (s *Solution) Common(a, b Set) Set {
	a, b = s.Expand(a), s.Expand(b)
	return s.Sets.Union(s.common(a, b), s.Reused(a, b))
}

// Reused is the part of [Solution.Common] that is common only because a pool hands
// out its memory again. The sets must have been expanded.
func (s *Solution) Reused(a, b Set) Set { return s.Sets.Union(s.reused(a, b), s.reused(b, a)) }

func (s *Solution) common(a, b Set) Set {
	t := s.Sets
	var common []Column
	for _, x := range t.Columns(a) {
		for _, y := range t.Columns(b) {
			xSpan, ySpan := t.Span(x.Span), t.Span(y.Span)
			if !xSpan.MayEqual(ySpan) {
				continue
			}
			narrower := x.Span
			if xSpan.Contains(ySpan) {
				narrower = y.Span
			}
			if objects := t.Intersect(x.Objects, y.Objects); objects != 0 {
				common = append(common, Column{narrower, objects})
			}
		}
	}
	return t.Of(common)
}

// VarsWithin returns the sets of s, without the objects that bound does not have.
func (s *Solution) VarsWithin(bound *Solution) []Set {
	sets, known := s.Sets, map[[2]Set]Set{}
	vars := make([]Set, len(s.Vars))
	for v := range vars {
		pair := [2]Set{s.Vars[v], bound.Vars[v]}
		if _, done := known[pair]; !done {
			known[pair] = sets.Among(pair[0], sets.ObjectsOf(bound.Expand(pair[1])))
		}
		vars[v] = known[pair]
	}
	return vars
}
