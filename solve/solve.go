// Package solve finds the flow-insensitive solution of a [fieldsens.Program].
package solve

import (
	"context"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/pts"
	"github.com/ptana/ptana/solve/internal/naive"
)

// Options choose how to solve.
type Options struct{}

// Solve returns the least solution of p.
func Solve(ctx context.Context, p *fieldsens.Program, _ Options) (*pts.Solution, error) {
	return naive.Solve(ctx, p)
}
