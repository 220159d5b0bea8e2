package ptana

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ptana/ptana/internal/ir/listing"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/solve"
	"github.com/ptana/ptana/summary"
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
	// Flow makes the answers flow- and context-sensitive, from a summary of each function.
	Flow bool
	// Context, if positive, analyzes a function apart for each chain of that many
	// call sites that leads to it. [FullContext] keeps the whole chain.
	Context int
	// ContextBudget is how many constraints may be copied for contexts. Past it,
	// calls share a context and the result has a warning. If it is 0,
	// [DefaultContextBudget] applies.
	ContextBudget int
}

// Analyze finds what each pointer of p may point to.
func (p *Program) Analyze(ctx context.Context, options Options) (*Result, error) {
	if options.Merge < 0 || options.Merge > 0 && options.Solver != solve.PW {
		return nil, errors.New("merging needs the PW solver and a positive number of rounds")
	}
	loaded := analysis.Open(p)
	phases, start := slices.Clone(loaded.Phases), time.Now()
	constraints := loaded.Source.Program
	flat := options.NoFields || options.Solver == solve.Linear
	if flat {
		constraints = constraints.WithoutFields()
	}
	solution, cloned, err := options.solve(ctx, constraints)
	if err != nil {
		return nil, err
	}
	start = phases.End("solve", start)

	var flow *summary.Result
	insensitive := solution
	if options.Flow {
		if flow, err = summary.Analyze(ctx, solution, summary.Options{}); err != nil {
			return nil, err
		}
		solution = flow.Solution
		start = phases.End("summarize", start)
	}
	if insensitive.Typed != nil {
		if solution, err = solve.Narrow(ctx, insensitive.Typed, solution); err != nil {
			return nil, err
		}
		phases.End("narrow", start)
	}

	result := analysis.New(loaded.Source, solution)
	result.Names.Flat, result.Insensitive = flat, insensitive
	result.Listing = listing.NewFinder(loaded.Source.Files, loaded.SourceDirs)
	result.Flow, result.Phases, result.Warnings = flow, phases, slices.Clone(loaded.Warnings)
	result.Cloned, result.Warnings = cloned, append(result.Warnings, options.budgetWarning(cloned)...)
	if insensitive.Typed != nil {
		result.Warnings = append(result.Warnings, untypedWarning)
	}
	return &Result{analysis.Wrap(result)}, nil
}

const untypedWarning = "types did not keep this program's memory apart: variables are narrowed by type, but what memory holds is not; the answer is sound but large"
