// Package contexts makes any flow-insensitive solver context-sensitive, by
// giving it a program in which each function is copied for its calling contexts.
//
// The copies form an invocation graph (Emami, Ghiya and Hendren). Each has its
// own variables, locals and heap objects. Folding them back into their originals
// maps the solution into the context-insensitive one, so it is never less
// precise; and every call runs some copy of its callee, so it is as sound.
package contexts

import (
	"context"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// Full is the [Options.Depth] that keeps the whole chain of calls, except for
// the calls inside a recursive cycle.
const Full = -1

// Options say how much to copy.
type Options struct {
	Depth  int // how many of the last call sites make up a context, or Full
	Budget int // how many constraints the copies may have in all
}

// A Solver returns the least solution of a program.
type Solver func(context.Context, *fieldsens.Program) (*pts.Solution, error)

// Solve returns the solution of a copy of p that has p's own functions,
// variables, objects and calls under the same IDs, followed by their clones.
//
// It solves several times: once without contexts, to learn what is worth
// copying, and again whenever indirect calls have made the graph grow.
func Solve(ctx context.Context, p *fieldsens.Program, options Options, solve Solver) (*Result, error) {
	insensitive, err := solve(ctx, p)
	if err != nil {
		return nil, err
	}
	if insensitive.Typed != nil { // views cost too much, but the copies keep them for later
		insensitive.Program, solve = insensitive.Typed, withoutViews(solve)
	}
	g := newInvocations(newSurvey(insensitive), options)
	for {
		if err := g.grow(ctx); err != nil {
			return nil, err
		}
		solution, err := g.solve(ctx, solve)
		if err != nil {
			return nil, err
		}
		if !g.followResolved(solution) && !g.enterUncalled() {
			return g.result(solution), nil
		}
	}
}

func withoutViews(solve Solver) Solver {
	return func(ctx context.Context, p *fieldsens.Program) (*pts.Solution, error) {
		solution, err := solve(ctx, p.WithoutViews())
		if err != nil {
			return nil, err
		}
		solution.Typed = p
		return solution, nil
	}
}
