package ptana

import (
	"cmp"
	"context"
	"errors"
	"sync"

	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/refine/contexts"
	"github.com/ptana/ptana/solve"
)

const (
	// FullContext is the [Options.Context] that keeps every call site of a chain,
	// except that each recursive cycle is solved as one.
	FullContext = contexts.Full
	// DefaultContextBudget is the [Options.ContextBudget] that applies if none is set.
	DefaultContextBudget = 500_000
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
	switch {
	case p == nil || p.loaded == nil:
		return nil, errors.New("the program does not come from Load")
	case options.Merge < 0 || options.Merge > 0 && options.Solver != solve.PW:
		return nil, errors.New("merging needs the PW solver and a positive number of rounds")
	case options.Context < FullContext || options.ContextBudget < 0:
		return nil, errors.New("a context's depth and budget cannot be negative")
	}
	result, err := p.loaded.Analyze(ctx, analysis.Options{
		Solver:   solve.Options{Solver: options.Solver, NoOffline: options.NoOffline, Merge: options.Merge},
		Contexts: contexts.Options{Depth: options.Context, Budget: cmp.Or(options.ContextBudget, DefaultContextBudget)},
		NoFields: options.NoFields || options.Solver == solve.Linear,
		Flow:     options.Flow,
	})
	if err != nil {
		return nil, err
	}
	return &Result{mu: new(sync.Mutex), analysis: result}, nil
}
