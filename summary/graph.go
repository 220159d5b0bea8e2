package summary

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/solve"
	"github.com/ptana/ptana/summary/internal/gpg"
)

// A Graph is a function's effect on pointers, for any caller.
type Graph struct {
	Returns bool // it may return at all
	Edges   []Edge
	Results [][]Target // for each of the function's results
	// Clobbered objects get their flow-insensitive values before the edges apply.
	Clobbered []fieldsens.ObjectID
}

// An Edge is an update of memory. The last step of its Source is the cell that is
// written. It has no Targets if it writes a null pointer.
type Edge struct {
	Source  Target
	Targets []Target
	Status  Status
}

// A Status says what an [Edge] leaves of its source's old value.
type Status uint8

// The statuses.
const (
	May  = Status(gpg.May)  // the source may keep its old value
	Must = Status(gpg.Must) // its old value is gone, but another edge may have written it since
	Last = Status(gpg.Last) // it holds the edge's targets and nothing else
)

// A Target is a path that counts only if all its conditions hold.
type Target struct {
	Path
	If []Condition
}

// A Condition is that a pointer may be to a function.
type Condition struct {
	Pointer Path
	Code    fieldsens.ObjectID
}

// A Path starts from a parameter, or else from some addresses.
type Path struct {
	Param     fieldsens.Var
	Addresses solve.Set
	Steps     []Step
}

// A Step is a load from a cell, a move by the cell's span, or a view.
type Step struct {
	Kind  StepKind
	Cell  fieldsens.Cell
	After []Edge           // if Postponed
	View  fieldsens.ViewID // if Viewed
}

// A StepKind says what a [Step] does.
type StepKind uint8

// The kinds of step.
const (
	Exposed   = StepKind(gpg.Exposed)   // loads from memory as the caller leaves it
	Postponed = StepKind(gpg.Postponed) // loads After some edges, which may or may not interfere
	Anytime   = StepKind(gpg.Anytime)   // loads all that the memory ever holds
	Moved     = StepKind(gpg.Moved)     // adds an offset
	Viewed    = StepKind(gpg.Viewed)    // keeps what its View lets pass
)

// Level is the paper's indirection level: 0 for an address, 1 for the value of a
// variable, and one more for each pointer that is followed.
func (p Path) Level() int {
	level := 0
	if p.Param != fieldsens.NoVar {
		level++
	}
	for _, step := range p.Steps {
		if step.Kind != Moved && step.Kind != Viewed {
			level++
		}
	}
	return level
}

// Graph returns the GPG of f, spelled out. That of a fallback has no edges, and
// clobbers all that f may write.
func (r *Result) Graph(f fieldsens.FuncID) Graph {
	g := r.analysis.View(f)
	targets := func(result []gpg.Target) []Target { return each(result, targetOf) }
	return Graph{g.Returns, each(g.Edges, edgeOf), each(g.Results, targets), g.Clobbered}
}

func edgeOf(e gpg.Edge) Edge {
	return Edge{targetOf(e.Source), each(e.Targets, targetOf), Status(e.Status)}
}

func targetOf(t gpg.Target) Target { return Target{pathOf(t.Path), each(t.If, conditionOf)} }

func conditionOf(c gpg.Condition) Condition { return Condition{pathOf(c.Pointer), c.Code} }

func pathOf(p gpg.Path) Path { return Path{p.Param, p.Addresses, each(p.Steps, stepOf)} }

func stepOf(s gpg.Step) Step { return Step{StepKind(s.Kind), s.Cell, each(s.After, edgeOf), s.View} }

func each[From, To any](items []From, convert func(From) To) (converted []To) {
	for _, item := range items {
		converted = append(converted, convert(item))
	}
	return converted
}
