package linear

import (
	"context"
	"slices"

	"github.com/ptana/ptana/internal/core/graph"
)

// An unknown indexes the values of a system.
type unknown int32

// A system is a set of equations v' = v₀ × e. The coefficient v₀ is the value
// that v had after the last solution, and e is a constant or one unknown, so the
// equations are linear. Each defines a renamed v' of its own, and the merging
// constraint v = v' × v″ × … puts them together again.
type system struct {
	table  *table
	values []*product
	// terms and constants list the e of each unknown's equations.
	terms     [][]unknown
	constants [][]*product
	lasting   int // the unknowns from here on are auxiliary

	cycles graph.Finder[unknown]
}

// newSystem returns a system of n unknowns, each equal to 1.
func newSystem(t *table, n int) system {
	return system{
		table:     t,
		values:    slices.Repeat([]*product{t.one}, n),
		terms:     make([][]unknown, n),
		constants: make([][]*product, n),
		lasting:   n,
	}
}

// equate adds v' = v₀ × e.
func (s *system) equate(v, e unknown) { s.terms[v] = append(s.terms[v], e) }

// scale adds v' = v₀ × constant, for the next solution only: after that, v₀ has
// its factors.
func (s *system) scale(v unknown, constant *product) {
	s.constants[v] = append(s.constants[v], constant)
}

// auxiliary returns an unknown that lasts, with its equations, for one solution.
func (s *system) auxiliary() unknown {
	s.values = append(s.values, s.table.one)
	s.terms = append(s.terms, nil)
	s.constants = append(s.constants, nil)
	return unknown(len(s.values) - 1)
}

// solve substitutes in topological order. The unknowns of a cycle divide one
// another, so they are equal and count as one.
func (s *system) solve(ctx context.Context) error {
	uses := func(buf []unknown, v unknown) []unknown { return append(buf, s.terms[v]...) }
	var operands []*product
	for cycle := range s.cycles.Components(len(s.values), uses) {
		if err := ctx.Err(); err != nil {
			return err
		}
		operands = operands[:0]
		for _, v := range cycle {
			operands = append(append(operands, s.values[v]), s.constants[v]...)
			for _, e := range s.terms[v] {
				operands = append(operands, s.values[e])
			}
		}
		merged := s.table.multiply(operands)
		for _, v := range cycle {
			s.values[v] = merged
		}
	}
	s.dropSpent()
	return nil
}

// dropSpent removes the constants and the auxiliary unknowns.
func (s *system) dropSpent() {
	s.values, s.terms, s.constants = s.values[:s.lasting], s.terms[:s.lasting], s.constants[:s.lasting]
	for v := range s.values {
		s.constants[v] = s.constants[v][:0]
		s.terms[v] = slices.DeleteFunc(s.terms[v], func(e unknown) bool { return int(e) >= s.lasting })
	}
}
