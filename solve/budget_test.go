package solve_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/query/analysis"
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

func TestAnalyzeWarnsOverBudget(t *testing.T) {
	program, err := ptana.Load(t.Context(), []string{"../testdata/cli/types.ll"}, ptana.LoadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	check := func(wantWarning bool) {
		t.Helper()
		for _, options := range []ptana.Options{{}, {Flow: true}, {Context: 1}} {
			result, err := program.Analyze(t.Context(), options)
			if err != nil {
				t.Fatal(err)
			}
			warned := slices.ContainsFunc(result.Warnings(), func(w string) bool { return strings.Contains(w, "types did not keep") })
			if warned != wantWarning {
				t.Errorf("%+v: warned is %v, want %v; the warnings are %q", options, warned, wantWarning, result.Warnings())
			}
		}
	}
	check(false)
	analysis.Open(program).Source.Budget = 1
	check(true)
}

// The narrowed solution has to lie between the two that a solver finds.
func TestNarrowKeepsAllThatViewsDo(t *testing.T) {
	var narrowed int
	for seed := range uint64(200) {
		p := progtest.Typed(seed)
		typed, coarse := mustSolve(t, p, solve.Options{}), mustSolve(t, p.WithoutViews(), solve.Options{})
		fine, err := solve.Narrow(t.Context(), p, coarse)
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
