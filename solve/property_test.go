package solve_test

import (
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/solve"
)

const seeds = 1000

func mustSolve(t *testing.T, p *fieldsens.Program, options solve.Options) *pts.Solution {
	t.Helper()
	solution, err := refine.Solve(t.Context(), p, options)
	if err != nil {
		t.Fatal(err)
	}
	return solution
}

func TestPWEqualsNaive(t *testing.T) {
	for seed := range uint64(seeds) {
		random := progtest.Random(seed)
		for _, p := range []*fieldsens.Program{random, random.WithoutFields()} {
			want := mustSolve(t, p, solve.Options{Solver: solve.Naive})
			for _, options := range []solve.Options{{}, {NoOffline: true}} {
				if diff := progtest.Diff(want, mustSolve(t, p, options)); diff != "" {
					t.Fatalf("seed %d, %+v:\n%s", seed, options, diff)
				}
			}
		}
	}
}

func TestCallsWithManyCalleesEqualNaive(t *testing.T) {
	for seed := range uint64(40) {
		p := progtest.Dispatch(seed)
		want := mustSolve(t, p, solve.Options{Solver: solve.Naive})
		if diff := progtest.Diff(want, mustSolve(t, p, solve.Options{})); diff != "" {
			t.Fatalf("seed %d:\n%s", seed, diff)
		}
	}
}

func TestEagerMergeContainsExact(t *testing.T) {
	merged := 0
	for seed := range uint64(seeds) {
		p := progtest.Random(seed)
		exact := mustSolve(t, p, solve.Options{})
		for _, k := range []int{1, 3} {
			eager := mustSolve(t, p, solve.Options{Merge: k})
			merged += eager.Stats.Merged
			if lost := progtest.Excess(eager, exact); lost != "" {
				t.Fatalf("seed %d, K=%d lost:\n%s", seed, k, lost)
			}
		}
	}
	if merged == 0 {
		t.Error("no pair was ever merged")
	}
}

// A pair must stay equal for K rounds, so a higher K merges fewer, and one that no
// solve outlasts merges none.
func TestEagerMergeWaitsKRounds(t *testing.T) {
	var merged []int
	for _, k := range []int{1, 2, 4, 1000} {
		total := 0
		for seed := range uint64(seeds / 5) {
			total += mustSolve(t, progtest.Random(seed), solve.Options{Merge: k}).Stats.Merged
		}
		if len(merged) > 0 && total >= merged[len(merged)-1] {
			t.Errorf("K=%d merged %d pairs, after %v for the lower ones", k, total, merged)
		}
		merged = append(merged, total)
	}
	if never := merged[len(merged)-1]; never != 0 {
		t.Errorf("K=1000 merged %d pairs", never)
	}
}

// Memory is derived from the final sets, apart from the solvers, so it checks them.
func TestLoadsAgreeWithMemory(t *testing.T) {
	for seed := range uint64(seeds) {
		p := progtest.Random(seed)
		s := mustSolve(t, p, solve.Options{})
		for _, f := range p.Funcs {
			for _, c := range f.Constraints {
				if c.Kind == fieldsens.Load && s.Sets.Union(s.Vars[c.Dst], s.Load(s.Vars[c.Src], c.Cell)) != s.Vars[c.Dst] {
					t.Fatalf("seed %d: memory holds more than load %+v gave", seed, c)
				}
			}
		}
	}
}
