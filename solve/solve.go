// Package solve finds the flow-insensitive solution of a [fieldsens.Program].
package solve

import (
	"context"
	"errors"
	"fmt"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/solve/internal/linear"
	"github.com/ptana/ptana/solve/internal/naive"
	"github.com/ptana/ptana/solve/internal/offline"
	"github.com/ptana/ptana/solve/internal/pw"
)

// A Solver is a way to reach the least solution. All give the same one.
type Solver uint8

// The solvers.
const (
	PW     Solver = iota // Pearce, Kelly and Hankin's; the fast one
	Naive                // the rules, applied until nothing changes
	Linear               // linear equations, for a program WithoutFields
)

// Options choose how to solve. The zero value is the fastest exact way.
type Options struct {
	Solver Solver
	// NoOffline turns off PW's off-line variable substitution.
	NoOffline bool
	// Merge makes PW join two nodes whose sets have been equal for this many
	// rounds. The answer may then be larger than the least one.
	Merge int
}

// Solve returns the solution of p. If PW outgrows its Budget, it returns that of
// [fieldsens.Program.WithoutViews] instead, which has no Budget. [Narrow] then
// wins back most of what the views would have.
//
// It is an error if p does not pass [fieldsens.Program.Validate], or if it has
// fields and the solver is [Linear].
func Solve(ctx context.Context, p *fieldsens.Program, options Options) (*Solution, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	switch options.Solver {
	case PW:
		return options.withinBudget(ctx, p)
	case Naive:
		return published(naive.Solve(ctx, p))
	case Linear:
		found, arithmetic, err := linear.Solve(ctx, p)
		solution, err := published(found, err)
		if err == nil {
			solution.Oracle = arithmetic
		}
		return solution, err
	}
	return nil, fmt.Errorf("there is no solver %d", options.Solver)
}

func (options Options) withinBudget(ctx context.Context, p *fieldsens.Program) (*Solution, error) {
	solution, err := published(options.runPW(ctx, p))
	if !errors.Is(err, pw.ErrBudget) {
		return solution, err
	}
	solution, err = published(options.runPW(ctx, p.WithoutViews()))
	if err != nil {
		return nil, err
	}
	solution.Typed = p
	return solution, nil
}

func (options Options) runPW(ctx context.Context, p *fieldsens.Program) (*pts.Solution, error) {
	tuning := pw.Options{Merge: options.Merge, Budget: p.Budget}
	if !options.NoOffline {
		tuning.Equivalent = offline.Equivalents(p)
	}
	return pw.Solve(ctx, p, tuning)
}
