package solve_test

import (
	"testing"

	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/solve"
)

func TestLinearSolutionAnswersByArithmetic(t *testing.T) {
	for seed := range uint64(20) {
		s, err := solve.Solve(t.Context(), progtest.Random(seed).WithoutFields(), solve.Options{Solver: solve.Linear})
		if err != nil {
			t.Fatal(err)
		}
		if s.Oracle == nil {
			t.Fatal("queries do not use the linear solver's arithmetic")
		}
		bySets := refine.Adopt(s)
		for _, a := range s.Vars {
			for _, b := range s.Vars {
				objects := s.Sets.ObjectsOf(b)
				if s.Common(a, b) != bySets.Common(a, b) || s.Within(a, objects) != bySets.Within(a, objects) {
					t.Fatalf("seed %d: the two differ on %s and %s", seed, progtest.Format(bySets, a), progtest.Format(bySets, b))
				}
			}
		}
	}
}
