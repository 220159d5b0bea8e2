// Package analysis holds a finished analysis, and reads answers out of it. The
// root package offers some of them to other programs, and the commands print them.
package analysis

import (
	"time"

	"github.com/ptana/ptana/internal/clone"
	"github.com/ptana/ptana/internal/contexts"
	"github.com/ptana/ptana/internal/names"
	"github.com/ptana/ptana/internal/pts"
	"github.com/ptana/ptana/internal/source"
	"github.com/ptana/ptana/summary"
)

// A Result is a program and its solution. It is not safe for concurrent use.
type Result struct {
	Source *source.Program
	// Solved is the solution as it was found, with every clone apart.
	Solved *pts.Solution
	// Cloned gives each clone's call chain. It is nil without contexts.
	Cloned *contexts.Result
	Names  *names.Namer
	// Flow is what made Solved flow-sensitive, or nil if it is not.
	Flow *summary.Result

	Phases   Phases
	Warnings []string

	merged *pts.Solution
}

// A Phase is a step of the analysis, and the time that it took.
type Phase struct {
	Name     string
	Duration time.Duration
}

// Phases are the steps so far, in order.
type Phases []Phase

// End records a step that began at start, and returns when the next one begins.
func (p *Phases) End(name string, start time.Time) time.Time {
	now := time.Now()
	*p = append(*p, Phase{name, now.Sub(start)})
	return now
}

// Loaded is a program that is ready to be solved.
type Loaded struct {
	Source   *source.Program
	Phases   Phases
	Warnings []string
}

// New returns the result for a solution of p, or of a program cloned from it.
func New(p *source.Program, solved *pts.Solution) *Result {
	view := *p
	view.Program = solved.Program
	return &Result{Source: &view, Solved: solved, Names: names.New(&view, p.Program)}
}

// Merged returns the solution in terms of the original functions and objects,
// each with all that its clones have.
func (r *Result) Merged() *pts.Solution {
	if r.merged == nil {
		r.merged = clone.NewFolder(r.Solved).Vars()
	}
	return r.merged
}
