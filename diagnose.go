package ptana

import (
	"context"
	"slices"

	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/blur"
	"github.com/ptana/ptana/irfront"
)

// This file says where an answer is weak, and what would help.

// Assumptions returns the [Result.Warnings] that are not about a [Gap].
func (r *Result) Assumptions() []string { return slices.Clone(r.analysis.Warnings) }

// A Gap is a call or a dereference, in code that may run, whose pointer has no target.
// Either it never happens, or the analysis has lost a flow.
type Gap struct {
	At       Location
	Function Function
	Call     bool
	Reason   Emptiness
	Misfits  []Function
	Text     string // all of that, in words
}

// Gaps returns one of a sort for each line. Those that most likely hide a flow come first.
func (r *Result) Gaps() []Gap {
	a := r.lock()
	defer r.unlock()
	return each(a.Gaps(), func(g analysis.Gap) Gap {
		return Gap{location(g.At), r.function(g.Func), g.Call, Emptiness(g.Why), r.functions(g.Misfits), a.Describe(g)}
	})
}

// A Blur is a place where targets get mixed, and handed on.
type Blur struct {
	Kind     string // "parameter", "field" or "unknown"
	Name     string
	At       Location
	Sources  int   // the different sets that meet there
	Objects  int   // in all of them
	Pointers int   // that get the mixture
	Score    int64 // the targets that it adds to those pointers
	Help     string
}

// Blurs returns at most so many places, the worst first.
func (r *Result) Blurs(ctx context.Context, most int) ([]Blur, error) {
	a := r.lock()
	defer r.unlock()
	places, err := blur.Find(ctx, a, max(most, 0))
	return each(places, func(p blur.Place) Blur {
		return Blur{string(p.Kind), p.Name, location(p.At), p.Sources, p.Objects, p.Pointers, p.Score, p.Help}
	}), err
}

// ModelSkeleton returns a model file with a line to edit for each [Unmodelled] function.
func (r *Result) ModelSkeleton() string {
	return irfront.Skeleton((*irfront.Program)(r.analysis.Source))
}

// A Check is a call of a marker such as MAYALIAS(a, b), and what the analysis says of it.
type Check struct {
	Marker        string
	Function      Function
	At            Location
	First, Second Set  // of its arguments, in all contexts
	MayAlias      bool // in some one context
	Holds         bool // that is what the marker says
	ExpectedFail  bool // the marker is known not to hold
	Unreached     bool // it lacks a target because nothing mentions its function
}

// Checks evaluates every marker, in the order of the input.
func (r *Result) Checks() []Check {
	a := r.lock()
	defer r.unlock()
	return each(a.Checks(), func(c analysis.Check) Check {
		return Check{c.Name, r.function(c.Func), r.locate(c.Pos), r.set(c.SetA), r.set(c.SetB), c.MayAlias, c.Holds, c.ExpectedFail, c.Unreached}
	})
}
