package solve

import (
	"context"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/solve/internal/offline"
	"github.com/ptana/ptana/solve/internal/pw"
)

// Narrow applies the views of typed to a solution that was found without them.
//
// Each load keeps what it reads in coarse, and all other variables are solved again from
// those, through the views. Memory takes no part, so nothing that a view makes feeds back
// into it, and that feedback is what makes views costly in a program that mixes its types.
func Narrow(ctx context.Context, typed *fieldsens.Program, coarse *pts.Solution) (*pts.Solution, error) {
	loaded := withoutOffsets(coarse)
	fine, err := pw.Solve(ctx, typed, pw.Options{Equivalent: offline.Equivalents(typed), Loaded: loaded})
	if err != nil {
		return nil, err
	}
	fine.Program, fine.Coarse, fine.Stats = coarse.Program, loaded, coarse.Stats
	keepWithin(fine, coarse)
	return fine, nil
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

// keepWithin drops the objects that coarse does not have. There are some if it keeps
// callers apart, as a flow-sensitive solution does.
func keepWithin(fine, coarse *pts.Solution) {
	sets, known := fine.Sets, map[[2]pts.Set]pts.Set{}
	for v := range fine.Vars {
		pair := [2]pts.Set{fine.Vars[v], coarse.Vars[v]}
		if _, done := known[pair]; !done {
			known[pair] = sets.Among(pair[0], sets.ObjectsOf(coarse.Expand(pair[1])))
		}
		fine.Vars[v] = known[pair]
	}
}
