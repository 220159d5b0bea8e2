// Package refine holds the passes that rewrite a program and solve it again.
package refine

import (
	"context"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/solve"
)

// Solve is [solve.Solve] for code that goes on to work with the sets.
func Solve(ctx context.Context, p *fieldsens.Program, options solve.Options) (*pts.Solution, error) {
	solution, err := solve.Solve(ctx, p, options)
	if err != nil {
		return nil, err
	}
	return Adopt(solution), nil
}

// Adopt returns a public solution in the form that the internal packages share.
// The two have one table, and the same sets.
func Adopt(s *solve.Solution) *pts.Solution {
	adopted := pts.NewSolution(s.Program, s.Sets)
	adopted.Vars, adopted.Unmerged, adopted.Stats = s.Vars, s.Unmerged, pts.Stats(s.Stats)
	adopted.Typed = s.Typed
	if s.Coarse != nil {
		adopted.Coarse = Adopt(s.Coarse)
	}
	return adopted
}

// Publish is the opposite of [Adopt], for a solution that has not been narrowed.
func Publish(s *pts.Solution) *solve.Solution {
	return &solve.Solution{Program: s.Program, Sets: s.Sets, Vars: s.Vars, Unmerged: s.Unmerged, Stats: solve.Stats(s.Stats), Typed: s.Typed}
}
