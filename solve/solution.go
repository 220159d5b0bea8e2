package solve

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
)

// A Solution gives each variable of a program its set. The contents of memory and
// the call graph follow from that, and are worked out when they are first asked
// for. So it is not safe for concurrent use, and its fields must not change then.
type Solution struct {
	Program *fieldsens.Program
	Sets    *Table
	// Vars has the set of each variable. A function that runs only as clones, as an
	// allocation wrapper does, has empty ones; [Solution.PointsTo] gathers the clones'.
	Vars []Set
	// Unmerged is nil in what [Solve] returns. If Vars gives variables their clones'
	// targets too, it has the sets without those.
	Unmerged []Set
	Stats    Stats
	// Oracle is set by [Linear], and then answers Common and Within.
	Oracle Oracle
	// Typed is set if the solver gave up on views. It is the program that it was asked to
	// solve, and Program is that without its views.
	Typed *fieldsens.Program
	// Coarse is set by [Narrow]. Memory holds what the stores of that solution put there.
	Coarse *Solution

	derived *pts.Solution
	folder  *clone.Folder
	merged  *pts.Solution // with clones folded into their originals
}

type (
	// A Table owns sets. Its method Targets(Set) lists a set as [fieldsens.Target]
	// values, Single(Target) makes one, and Union(a, b) joins two. ObjectsOf(Set) gives
	// a set's [Objects], which All lists and Has tests.
	Table = pts.Table
	// A Set is a set of targets in a [Table]. Equal sets are ==, and 0 is empty.
	Set = pts.Set
	// Objects is a set of objects in a [Table]. Equal sets are ==, and 0 is empty.
	Objects = pts.Objects
)

// Stats says how a solver got its answer.
type Stats struct {
	Nodes  int // variables left after off-line substitution
	Merged int // pairs of nodes that [Options.Merge] joined
}

// An Oracle answers questions in a solver's own form of sets. It takes them as they
// are, so the caller must [Solution.Expand] them.
type Oracle interface {
	Common(a, b Set) Set
	Within(set Set, objects Objects) Set
}

// Stored is what the program writes to one cell of an object.
type Stored struct {
	Cell  fieldsens.Cell
	Value Set
}

// published returns what a solver has returned, in the public form.
func published(found *pts.Solution, err error) (*Solution, error) {
	if err != nil {
		return nil, err
	}
	return &Solution{Program: found.Program, Sets: found.Sets, Vars: found.Vars, Stats: Stats(found.Stats), derived: found}, nil
}

func (s *Solution) derive() *pts.Solution {
	if s.derived == nil {
		s.derived = pts.NewSolution(s.Program, s.Sets)
	}
	s.derived.Vars, s.derived.Unmerged = s.Vars, s.Unmerged
	if s.Coarse != nil {
		s.derived.Coarse = s.Coarse.derive()
	}
	return s.derived
}

// PointsTo returns, in order, what v may point to in its function and in every
// clone of that. Each target is in an original object.
func (s *Solution) PointsTo(v fieldsens.Var) []fieldsens.Target {
	if s.merged == nil {
		s.folder = clone.NewFolder(s.derive())
		s.merged = s.folder.Vars()
	}
	// A program that is built by hand may leave v out of every function's range.
	own := s.folder.Set(s.Vars[v])
	return s.Sets.Targets(s.Sets.Union(own, s.merged.Vars[v]))
}

// Callees returns, in order, the functions that call is bound to. A call into unknown
// code has [fieldsens.UnknownCode] among them, which calls what has escaped.
func (s *Solution) Callees(call *fieldsens.Call) []fieldsens.FuncID { return s.derive().Callees(call) }

// CalleesIn returns, in order, the functions that call runs if its pointer holds set.
func (s *Solution) CalleesIn(call *fieldsens.Call, set Set) []fieldsens.FuncID {
	return s.derive().CalleesIn(call, set)
}

// Code returns the objects that a call can land on.
func (s *Solution) Code() Objects { return s.derive().Code() }

// Contents returns the written cells of an object, in order.
func (s *Solution) Contents(id fieldsens.ObjectID) []Stored {
	cells := s.derive().Contents(id)
	contents := slices.Grow([]Stored(nil), len(cells))
	for _, cell := range cells {
		contents = append(contents, Stored(cell))
	}
	return contents
}

// Load returns what a load of access may read through a pointer in set.
func (s *Solution) Load(set Set, access fieldsens.Cell) Set { return s.derive().Load(set, access) }

// Expand spells out [fieldsens.Unknown]: if set has it, the result has every escaped
// object too.
func (s *Solution) Expand(set Set) Set { return s.derive().Expand(set) }

// Common returns the targets of a that a pointer in b may equal.
func (s *Solution) Common(a, b Set) Set {
	if s.Oracle == nil {
		return s.derive().Common(a, b)
	}
	a, b = s.Expand(a), s.Expand(b)
	return s.Sets.Union(s.Oracle.Common(a, b), s.derive().Reused(a, b))
}

// Within returns the places in objects that a pointer in set may point to.
func (s *Solution) Within(set Set, objects Objects) Set {
	if s.Oracle == nil {
		return s.derive().Within(set, objects)
	}
	return s.Oracle.Within(s.Expand(set), objects)
}
