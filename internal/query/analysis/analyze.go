package analysis

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/listing"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/internal/refine/contexts"
	"github.com/ptana/ptana/solve"
	"github.com/ptana/ptana/summary"
)

// Options choose an analysis. The zero value is the default one.
type Options struct {
	Solver   solve.Options
	Contexts contexts.Options // with a Depth of 0 for none
	NoFields bool
	Flow     bool
}

const untypedWarning = "types did not keep this program's memory apart: variables are narrowed by type, but what memory holds is not; the answer is sound but large"

// Analyze solves a program, and refines that solution as far as options ask.
func (l *Loaded) Analyze(ctx context.Context, options Options) (*Result, error) {
	phases, warnings, start := slices.Clone(l.Phases), slices.Clone(l.Warnings), time.Now()
	program := l.Source.Program
	if options.NoFields {
		program = program.WithoutFields()
	}
	insensitive, cloned, err := options.solve(ctx, program)
	if err != nil {
		return nil, err
	}
	start = phases.End("solve", start)
	if cloned != nil && cloned.SharedCalls > 0 {
		warnings = append(warnings, budgetWarning(cloned.SharedCalls, options.Contexts.Budget))
	}

	solved := insensitive
	var flow *summary.Result
	if options.Flow {
		if flow, err = summary.Analyze(ctx, refine.Publish(insensitive), summary.Options{}); err != nil {
			return nil, err
		}
		solved = refine.Adopt(flow.Solution)
		start = phases.End("summarize", start)
	}
	if insensitive.Typed != nil {
		// Not the summaries' sets: narrowing binds calls anew, and a callback may run long after its arguments were read.
		narrowed, err := solve.Narrow(ctx, insensitive.Typed, refine.Publish(insensitive))
		if err != nil {
			return nil, err
		}
		if options.Flow {
			narrowed.Vars = refine.Adopt(narrowed).VarsWithin(solved)
		}
		solved = refine.Adopt(narrowed)
		phases.End("narrow", start)
		warnings = append(warnings, untypedWarning)
	}

	r := New(l.Source, solved)
	r.Insensitive, r.Cloned, r.Flow = insensitive, cloned, flow
	r.Phases, r.Warnings = phases, warnings
	r.Names.Flat = options.NoFields
	r.Listing = listing.NewFinder(l.Source.Files, l.SourceDirs)
	return r, nil
}

// solve runs the chosen solver, on clones of p's functions if there are contexts.
func (o Options) solve(ctx context.Context, p *fieldsens.Program) (*pts.Solution, *contexts.Result, error) {
	solver := func(ctx context.Context, p *fieldsens.Program) (*pts.Solution, error) {
		return refine.Solve(ctx, p, o.Solver)
	}
	if o.Contexts.Depth == 0 {
		solution, err := solver(ctx, p)
		return solution, nil, err
	}
	cloned, err := contexts.Solve(ctx, p, o.Contexts, solver)
	if err != nil {
		return nil, nil, err
	}
	return cloned.Solution, cloned, nil
}

func budgetWarning(shared, budget int) string {
	calls := fmt.Sprintf("%d calls share", shared)
	if shared == 1 {
		calls = "1 call shares"
	}
	return fmt.Sprintf("%s a context with others, which is sound but less precise; raise Options.ContextBudget from %d to separate more", calls, budget)
}
