package ptana

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/solve"
)

// Options choose an analysis. The zero value is field-sensitive, flow- and
// context-insensitive, and exact.
type Options struct {
	// NoFields makes each object one cell.
	NoFields bool
	// Solver is [solve.PW] unless set. [solve.Linear] implies NoFields.
	Solver solve.Solver
	// NoOffline turns off variable substitution, which changes no answer.
	NoOffline bool
	// Merge, if positive, trades precision for time: two pointers whose sets have
	// been equal for this many rounds become one.
	Merge int
}

// A Result is a program's points-to facts.
type Result analysis.Handle[analysis.Result]

// Analyze finds what each pointer of p may point to.
func (p *Program) Analyze(ctx context.Context, options Options) (*Result, error) {
	if options.Merge < 0 || options.Merge > 0 && options.Solver != solve.PW {
		return nil, errors.New("merging needs the PW solver and a positive number of rounds")
	}
	loaded := (*analysis.Handle[analysis.Loaded])(p).Open()
	phases, start := slices.Clone(loaded.Phases), time.Now()
	constraints := loaded.Source.Program
	if options.NoFields || options.Solver == solve.Linear {
		constraints = constraints.WithoutFields()
	}
	solution, err := solve.Solve(ctx, constraints, solve.Options{Solver: options.Solver, NoOffline: options.NoOffline, Merge: options.Merge})
	if err != nil {
		return nil, err
	}
	phases.End("solve", start)

	result := analysis.New(loaded.Source, solution)
	result.Phases, result.Warnings = phases, slices.Clone(loaded.Warnings)
	return (*Result)(analysis.Wrap(result)), nil
}
