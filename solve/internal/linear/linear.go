// Package linear solves a field-insensitive program as Nasre and Govindarajan do
// in "Points-to Analysis as a System of Linear Equations".
//
// Each address-taken object is a prime, and a set is the product of its primes.
// An iteration turns the constraints into equations whose coefficients are the
// last iteration's values, and solves them exactly. docs/linear.md lists where
// this differs from the paper.
package linear

import (
	"context"
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// Solve returns the least solution of p, which must be the result of
// [fieldsens.Program.WithoutFields].
func Solve(ctx context.Context, p *fieldsens.Program) (*pts.Solution, *Arithmetic, error) {
	if err := checkFlat(p); err != nil {
		return nil, nil, err
	}
	s := newSolver(p)
	for {
		changed, err := s.iterate(ctx)
		if err != nil {
			return nil, nil, err
		}
		if !changed {
			solution, arithmetic := s.solution()
			return solution, arithmetic, nil
		}
	}
}

// checkFlat reports a constraint that has an offset or a view, which the equations lack.
func checkFlat(p *fieldsens.Program) error {
	for i := range p.Funcs {
		for _, c := range p.Funcs[i].Constraints {
			hasOffset := c.Span != fieldsens.Span{} && c.Span != fieldsens.Anywhere()
			if hasOffset || c.View != fieldsens.NoView {
				return fmt.Errorf("the linear solver needs a program WithoutFields, and %s has %v", p.Funcs[i].Name, c)
			}
		}
	}
	return nil
}

// A solver has an unknown for each variable, then one for what each object holds.
type solver struct {
	*fieldsens.Program
	table  *table
	system system

	loads, stores []access
	calls         []indirectCall
}

// An access is value = *pointer or *pointer = value.
type access struct{ pointer, value unknown }

// newSolver is the paper's pre-processing.
func newSolver(p *fieldsens.Program) *solver {
	s := &solver{Program: p, table: newTable(len(p.Objects))}
	s.system = newSystem(s.table, p.NumVars+len(p.Objects))
	for f := range p.Funcs {
		for _, c := range p.Funcs[f].Constraints {
			s.classify(c)
		}
	}
	return s
}

func (s *solver) classify(c fieldsens.Constraint) {
	dst, src := unknown(c.Dst), unknown(c.Src)
	switch c.Kind {
	case fieldsens.Address:
		s.system.scale(dst, s.table.address(c.Object))
	case fieldsens.Copy:
		s.system.equate(dst, src)
	case fieldsens.Init:
		s.system.equate(s.contents(c.Object), src)
	case fieldsens.Load:
		s.loads = append(s.loads, access{pointer: src, value: dst})
	case fieldsens.Store:
		s.stores = append(s.stores, access{pointer: dst, value: src})
	case fieldsens.Invoke:
		if call := &s.Calls[c.Call]; call.Kind == fieldsens.Direct {
			s.bind(call, call.Runs(call.Target))
		} else {
			s.calls = append(s.calls, indirectCall{call, s.table.one})
		}
	}
}

func (s *solver) contents(id fieldsens.ObjectID) unknown { return unknown(s.NumVars) + unknown(id) }

// iterate is the body of the paper's Algorithm 1. It reports whether any value
// has changed.
func (s *solver) iterate(ctx context.Context) (bool, error) {
	before := slices.Clone(s.system.values)
	if err := s.dereferenceLoads(ctx); err != nil {
		return false, err
	}
	s.generateFromStores()
	s.generateFromCalls()
	if err := s.system.solve(ctx); err != nil {
		return false, err
	}
	s.table.keepOnly(s.system.values)
	return !slices.Equal(before, s.system.values), nil
}

// dereferenceLoads gives each load p = *q the equation p' = p₀ × (q₀+1), where
// the 1 is a mark that is interpreted at once, so no product can be taken for it.
func (s *solver) dereferenceLoads(ctx context.Context) error {
	loaded := map[*product]*product{}
	var held []*product
	for _, load := range s.loads {
		pointer := s.system.values[load.pointer]
		if loaded[pointer] == nil {
			if err := ctx.Err(); err != nil {
				return err
			}
			held = held[:0]
			for _, id := range pointer.factors {
				held = append(held, s.system.values[s.contents(id)])
			}
			loaded[pointer] = s.table.multiply(held)
		}
		s.system.scale(load.value, loaded[pointer])
	}
	return nil
}
