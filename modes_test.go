package ptana_test

import (
	"cmp"
	"os"
	"path/filepath"
	"testing"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/solve"
)

// forEachProgram runs test on the IR files that match $PTANA_PROGRAMS, or else on
// the repository's own.
func forEachProgram(t *testing.T, test func(*testing.T, func(ptana.Options) *analysis.Result)) {
	paths, err := filepath.Glob(cmp.Or(os.Getenv("PTANA_PROGRAMS"), "testdata/cli/*.ll"))
	if len(paths) == 0 {
		t.Fatal("no programs", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			program, err := ptana.Load(t.Context(), []string{path}, ptana.LoadOptions{})
			if err != nil {
				t.Fatal(err)
			}
			test(t, func(options ptana.Options) *analysis.Result {
				result, err := program.Analyze(t.Context(), options)
				if err != nil {
					t.Fatal(err)
				}
				return ptana.Insides(result)
			})
		})
	}
}

func TestLinearEqualsPWWithoutFields(t *testing.T) {
	for name, depth := range map[string]int{"insensitive": 0, "context=1": 1} {
		t.Run(name, func(t *testing.T) {
			forEachProgram(t, func(t *testing.T, analyze func(ptana.Options) *analysis.Result) {
				want := analyze(ptana.Options{Context: depth, NoFields: true})
				got := analyze(ptana.Options{Context: depth, Solver: solve.Linear})
				if diff := progtest.Diff(want.Solved, got.Solved); diff != "" {
					t.Error(diff)
				}
			})
		})
	}
}

func TestContextsOnlyRemoveTargets(t *testing.T) {
	forEachProgram(t, func(t *testing.T, analyze func(ptana.Options) *analysis.Result) {
		insensitive := analyze(ptana.Options{}).Merged()
		for _, depth := range []int{1, 2, ptana.FullContext} {
			if excess := progtest.Excess(insensitive, analyze(ptana.Options{Context: depth}).Merged()); excess != "" {
				t.Errorf("depth %d:\n%s", depth, excess)
			}
		}
	})
}

func TestFlowOnlyRemovesTargets(t *testing.T) {
	forEachProgram(t, func(t *testing.T, analyze func(ptana.Options) *analysis.Result) {
		insensitive, flow := analyze(ptana.Options{}), analyze(ptana.Options{Flow: true})
		if excess := progtest.Excess(insensitive.Merged(), flow.Merged()); excess != "" {
			t.Error(excess)
		}
	})
}
