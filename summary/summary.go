// Package summary finds flow- and context-sensitive points-to sets, by Gharat,
// Khedker and Mycroft's "Flow- and Context-Sensitive Points-To Analysis Using
// Generalized Points-To Graphs".
//
// Each function gets one summary, its GPG, which is built from its callees'
// summaries and holds for any caller. The sets at each statement then follow
// from what the callers supply.
//
// The result is as sound as the flow-insensitive solution that it starts from,
// and every set is part of the one there. That solution also takes the place of
// types in deciding which accesses may alias, and supplies the answer wherever
// order is unknown or a budget is passed. docs/flow.md has the details.
package summary

import (
	"cmp"
	"context"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/solve"
	"github.com/ptana/ptana/summary/internal/gpg"
	"github.com/ptana/ptana/summary/internal/survey"
)

// Options set the budget of each function. A zero field takes its default. Both
// count work and not time, so a result does not depend on the machine.
type Options struct {
	MaxEdges int // in a summary, or in the memory at a statement
	MaxWork  int // statements performed, and edges copied or compared
}

const (
	defaultMaxEdges = 512
	defaultMaxWork  = 20_000_000
)

// A Result is the outcome of [Analyze]. It shares the table of the solution that
// it came from, and like that is not safe for concurrent use.
type Result struct {
	// Solution has the set of each variable. A variable is defined at one
	// statement, so this is the set there, for all the callers together.
	Solution *solve.Solution

	analysis *gpg.Analysis
}

// Analyze refines a flow-insensitive solution.
func Analyze(ctx context.Context, insensitive *solve.Solution, options Options) (*Result, error) {
	if err := check(insensitive, options); err != nil {
		return nil, err
	}
	s, err := survey.New(ctx, refine.Adopt(insensitive))
	if err != nil {
		return nil, err
	}
	analysis, err := gpg.Build(ctx, s, gpg.Budget{
		Edges: cmp.Or(options.MaxEdges, defaultMaxEdges),
		Work:  cmp.Or(options.MaxWork, defaultMaxWork),
	})
	if err != nil {
		return nil, err
	}
	solution := &solve.Solution{Program: insensitive.Program, Sets: insensitive.Sets, Stats: insensitive.Stats}
	if solution.Vars, err = analysis.Propagate(ctx); err != nil {
		return nil, err
	}
	return &Result{solution, analysis}, nil
}

// Before returns what a cell of an object holds just before f performs its
// constraint with the given index. It is worked out on demand.
func (r *Result) Before(ctx context.Context, f fieldsens.FuncID, index int, object fieldsens.ObjectID, cell fieldsens.Cell) (solve.Set, error) {
	if err := checkPoint(r.Solution.Program, f, index, object); err != nil {
		return 0, err
	}
	return r.analysis.Before(ctx, f, int32(index), survey.Location{Object: object, Cell: cell})
}

// Fallback says why f has only its flow-insensitive effects on its callers. It
// is empty if f has a real summary.
func (r *Result) Fallback(f fieldsens.FuncID) string {
	switch r.analysis.Fallback(f) {
	case gpg.TooLarge:
		return "too many edges"
	case gpg.TooMuchWork:
		return "too much work"
	default:
		return ""
	}
}
