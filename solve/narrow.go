package solve

import (
	"context"
	"errors"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/solve/internal/offline"
	"github.com/ptana/ptana/solve/internal/pw"
)

// narrowBudget is how many times its own budget a program may spend on being narrowed.
const narrowBudget = 16

// mostPairs bounds views times types. Beyond it, even one pass through the views takes minutes.
const mostPairs = 1 << 22

// Narrow applies the views of typed to the solution that [Solve] found without them.
//
// Each load keeps what it reads in coarse, and all other variables are solved again from
// those, through the views. Memory takes no part, so nothing that a view makes feeds back
// into it, and that feedback is what makes views costly in a program that mixes its types.
// The exception is a global that is only written by name, which is as good as a variable.
//
// If that still costs too much, views only drop objects, and give no offsets back.
func Narrow(ctx context.Context, typed *fieldsens.Program, solution *Solution) (*Solution, error) {
	if err := typed.Validate(); err != nil {
		return nil, err
	}
	if solution == nil || len(solution.Vars) != typed.NumVars || len(typed.Types) == 0 {
		return nil, errors.New("narrowing needs a program with types, and a solution for its variables")
	}
	coarse := solution.derive()
	loaded := withoutOffsets(coarse)
	options := pw.Options{Equivalent: offline.Equivalents(typed), Loaded: loaded, Followed: writtenAlone(coarse)}
	options.WholeObjects = len(typed.Views)*len(typed.Types) > mostPairs
	if !options.WholeObjects && typed.Budget > 0 {
		options.Budget = coarse.Sets.Size() + narrowBudget*typed.Budget
	}
	fine, err := pw.Solve(ctx, typed, options)
	if errors.Is(err, pw.ErrBudget) {
		options.WholeObjects, options.Budget = true, 0
		fine, err = pw.Solve(ctx, typed, options)
	}
	if err != nil {
		return nil, err
	}
	if options.WholeObjects {
		fine.Vars = coarse.VarsWithin(fine)
	} else {
		fine.Vars = fine.VarsWithin(coarse)
	}
	stores := &Solution{Program: coarse.Program, Sets: coarse.Sets, Vars: loaded.Vars}
	return &Solution{Program: coarse.Program, Sets: coarse.Sets, Vars: fine.Vars, Stats: solution.Stats, Coarse: stores}, nil
}

// writtenAlone returns the globals that no store may write along with another object.
func writtenAlone(s *pts.Solution) pts.Objects {
	p, sets := s.Program, s.Sets
	shared := sets.ObjectsOf(s.Vars[p.Escaped])
	for _, f := range p.Funcs {
		for _, c := range f.Constraints {
			if c.Kind != fieldsens.Store {
				continue
			}
			if written := sets.ObjectsOf(s.Vars[c.Dst]); sets.Len(written) > 1 {
				shared = sets.Merge(shared, written)
			}
		}
	}
	globals := sets.Where(len(p.Objects), func(id fieldsens.ObjectID) bool { return p.Objects[id].Kind == fieldsens.GlobalObject })
	return sets.Minus(globals, shared)
}

// withoutOffsets returns s with each target anywhere in its object, if that may have
// parts. An offset from the object's start does not say which record it is in.
func withoutOffsets(s *pts.Solution) *pts.Solution {
	p, sets := s.Program, s.Sets
	hasParts := sets.Where(len(p.Objects), func(id fieldsens.ObjectID) bool {
		layout := &p.Types[p.Objects[id].Type]
		return (layout.Open || layout.Arrays != nil) && !p.Objects[id].ReadOnly
	})
	vague, known := pts.NewSolution(p, sets), map[pts.Set]pts.Set{}
	for v, set := range s.Vars {
		if _, done := known[set]; !done {
			known[set] = sets.Union(set, sets.Spread(sets.Intersect(sets.ObjectsOf(set), hasParts), pts.Anywhere))
		}
		vague.Vars[v] = known[set]
	}
	return vague
}
