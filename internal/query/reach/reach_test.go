package reach_test

import (
	"slices"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/reach"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/solve"
)

func TestLiveHasAllThatRunsAndNoMoreThanTheCallGraph(t *testing.T) {
	gains := 0
	for seed := range uint64(2000) {
		p := progtest.Random(seed)
		whole := solved(t, p)
		live, runs, called := reach.Live(whole, reach.Roots{}), grown(t, p), calledFromStart(whole)
		for f := range live {
			if runs[f] && !live[f] || live[f] && !called[f] {
				t.Fatalf("seed %d, %s: runs %v, live %v, in the call graph %v", seed, p.Funcs[f].Name, runs[f], live[f], called[f])
			}
		}
		if !slices.Equal(live, called) {
			gains++
		}
	}
	if gains == 0 {
		t.Error("Live never found more dead code than the call graph shows")
	}
}

// grown is the slow, exact answer: it gives a function its body only once it is called.
func grown(t *testing.T, p *fieldsens.Program) []bool {
	live := make([]bool, len(p.Funcs))
	live[fieldsens.Start] = true
	for {
		partial := *p
		partial.Funcs = slices.Clone(p.Funcs)
		for f := range partial.Funcs {
			if !live[f] {
				partial.Funcs[f].Constraints, partial.Funcs[f].Blocks = nil, []fieldsens.Block{{Returns: true}}
			}
		}
		more := calledFromStart(solved(t, &partial))
		if slices.Equal(more, live) {
			return live
		}
		live = more
	}
}

func calledFromStart(s *pts.Solution) []bool {
	called := make([]bool, len(s.Program.Funcs))
	var enter func(fieldsens.FuncID)
	enter = func(f fieldsens.FuncID) {
		if called[f] {
			return
		}
		called[f] = true
		for _, c := range s.Program.Funcs[f].Constraints {
			if c.Kind == fieldsens.Invoke {
				for _, callee := range s.Callees(&s.Program.Calls[c.Call]) {
					enter(callee)
				}
			}
		}
	}
	enter(fieldsens.Start)
	return called
}

func solved(t *testing.T, p *fieldsens.Program) *pts.Solution {
	t.Helper()
	s, err := refine.Solve(t.Context(), p, solve.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return s
}
