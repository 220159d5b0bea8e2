package solve_test

import (
	"testing"

	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/solve"
)

func TestOverBudgetSolvesWithoutViews(t *testing.T) {
	var narrowed int
	for seed := range uint64(20) {
		p := progtest.Typed(seed)
		typed, want := mustSolve(t, p, solve.Options{}), mustSolve(t, p.WithoutViews(), solve.Options{})
		if progtest.Diff(want, typed) == "" {
			continue
		}
		narrowed++
		t.Run("", func(t *testing.T) {
			p.Budget = 1
			got := mustSolve(t, p, solve.Options{})
			if got.Program.Budget != 0 {
				t.Errorf("seed %d: the solved program still has a budget", seed)
			}
			if diff := progtest.Diff(want, got); diff != "" {
				t.Errorf("seed %d:\n%s", seed, diff)
			}
		})
	}
	if narrowed == 0 {
		t.Error("views change the solution of no program")
	}
}

// The narrowed solution has to lie between the two that a solver finds.
func TestNarrowKeepsAllThatViewsDo(t *testing.T) {
	var narrowed int
	for seed := range uint64(200) {
		p := progtest.Typed(seed)
		typed, coarse := mustSolve(t, p, solve.Options{}), mustSolve(t, p.WithoutViews(), solve.Options{})
		fine, err := solve.Narrow(t.Context(), p, refine.Publish(coarse))
		if err != nil {
			t.Fatal(err)
		}
		for v := range fine.Vars {
			got := fine.Sets.ObjectsOf(fine.Vars[v])
			if got != coarse.Sets.ObjectsOf(coarse.Vars[v]) {
				narrowed++
			}
			for id := range typed.Sets.All(typed.Sets.ObjectsOf(typed.Vars[v])) {
				if coarse.Sets.Has(coarse.Sets.ObjectsOf(coarse.Vars[v]), id) && !fine.Sets.Has(got, id) {
					t.Fatalf("seed %d: variable %d has lost object %d", seed, v, id)
				}
			}
		}
	}
	if narrowed == 0 {
		t.Error("no set is narrowed")
	}
}
