package ptana

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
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

// solve runs the chosen solver, on clones of p's functions if there are contexts.
func (o Options) solve(ctx context.Context, p *fieldsens.Program) (*pts.Solution, *contexts.Result, error) {
	solver := func(ctx context.Context, p *fieldsens.Program) (*pts.Solution, error) {
		return solve.Solve(ctx, p, solve.Options{Solver: o.Solver, NoOffline: o.NoOffline, Merge: o.Merge})
	}
	switch {
	case o.Context < FullContext || o.ContextBudget < 0:
		return nil, nil, errors.New("a context's depth and budget cannot be negative")
	case o.Context == 0:
		solution, err := solver(ctx, p)
		return solution, nil, err
	}
	cloned, err := contexts.Solve(ctx, p, contexts.Options{Depth: o.Context, Budget: o.budget()}, solver)
	if err != nil {
		return nil, nil, err
	}
	return cloned.Solution, cloned, nil
}

func (o Options) budget() int { return cmp.Or(o.ContextBudget, DefaultContextBudget) }

func (o Options) budgetWarning(cloned *contexts.Result) []string {
	if cloned == nil || cloned.SharedCalls == 0 {
		return nil
	}
	calls := fmt.Sprintf("%d calls share", cloned.SharedCalls)
	if cloned.SharedCalls == 1 {
		calls = "1 call shares"
	}
	return []string{fmt.Sprintf("%s a context with others, which is sound but less precise; raise --context-budget from %d to separate more", calls, o.budget())}
}
