package contexts_test

import (
	"context"
	"reflect"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/internal/refine/contexts"
	"github.com/ptana/ptana/solve"
)

const seeds = 150

// withWrappers is a random program in which some calls are inlined already.
func withWrappers(seed uint64) *fieldsens.Program {
	p := progtest.Random(seed)
	for id := range fieldsens.CallID(len(p.Calls)) {
		if call := p.Calls[id]; (seed+uint64(id))%4 == 0 && call.Kind == fieldsens.Direct && call.Target != fieldsens.UnknownCode {
			inline(p, id)
		}
	}
	return p
}

func TestContextsOnlyRemoveTargets(t *testing.T) {
	sharper := 0
	for seed := range uint64(seeds) {
		for _, p := range []*fieldsens.Program{progtest.Random(seed), withWrappers(seed).WithoutFields()} {
			insensitive := folded(analyze(t, p, 0, 0))
			for _, depth := range []int{1, 2, full} {
				for _, budget := range []int{0, 40, 2000} {
					s := folded(analyze(t, p, depth, budget))
					if excess := progtest.Excess(insensitive, s); excess != "" {
						t.Fatalf("seed %d, depth %d, budget %d:\n%s", seed, depth, budget, excess)
					}
					if progtest.Diff(insensitive, s) != "" {
						sharper++
					}
				}
			}
		}
	}
	if sharper == 0 {
		t.Error("contexts never changed an answer")
	}
}

func TestEverySolverGivesTheSameAnswer(t *testing.T) {
	for seed := range uint64(seeds) {
		p := withWrappers(seed).WithoutFields()
		for _, options := range []contexts.Options{{}, {Depth: 1, Budget: plenty}, {Depth: 2, Budget: 100}, {Depth: full, Budget: 500}} {
			want := analyzeWith(t, p, options, plain)
			for _, solver := range []solve.Solver{solve.Linear, solve.Naive} {
				got := analyzeWith(t, p, options, func(ctx context.Context, p *fieldsens.Program) (*pts.Solution, error) {
					return refine.Solve(ctx, p, solve.Options{Solver: solver})
				})
				if !reflect.DeepEqual(want.Program, got.Program) {
					t.Fatalf("seed %d, %+v: solver %d leads to other clones than PW", seed, options, solver)
				}
				if diff := progtest.Diff(want.Solution, got.Solution); diff != "" {
					t.Fatalf("seed %d, %+v, solver %d:\n%s", seed, options, solver, diff)
				}
			}
		}
	}
}

// everyCallSite is the referee for depth 1: each call has a copy of every function,
// whether or not it moves a pointer or resolves to it.
func everyCallSite(p *fieldsens.Program) {
	funcs, sites := fieldsens.FuncID(len(p.Funcs)), len(p.Calls)
	for site := range sites {
		p.Calls[site].Clones = map[fieldsens.FuncID]fieldsens.FuncID{}
	}
	for site := range sites {
		for f := fieldsens.UnknownCode + 1; f < funcs; f++ {
			self := fieldsens.FuncID(len(p.Funcs))
			copied := clone.Function(p, f, func(id fieldsens.ObjectID) fieldsens.ObjectID {
				if o := p.Objects[id]; o.Func == f && !o.IsCode() {
					return clone.Object(p, id, self)
				}
				return id
			})
			p.Calls[site].Clones[f] = copied
		}
	}
}

// Leaving out the copies that cannot matter changes no answer, in either direction.
func TestDepthOneAgreesWithCopyingEverything(t *testing.T) {
	for seed := range uint64(seeds) {
		referee := progtest.Random(seed).WithoutFields()
		everyCallSite(referee)
		got := folded(analyze(t, progtest.Random(seed).WithoutFields(), 1, plenty))
		if diff := diffOriginals(progtest.Random(seed), folded(analyze(t, referee, 0, 0)), got); diff != "" {
			t.Fatalf("seed %d:\n%s", seed, diff)
		}
	}
}

func diffOriginals(p *fieldsens.Program, want, got *pts.Solution) string {
	originals := *want
	originals.Program = p
	return progtest.Diff(&originals, got)
}

// Soundness: the result is the least solution of a program in which every
// function has its body, and every call that it makes runs a copy of its callee.
func TestEveryCallRunsItsCallee(t *testing.T) {
	for seed := range uint64(seeds) {
		p := withWrappers(seed)
		for _, depth := range []int{1, 2, full} {
			for _, budget := range []int{0, 40, 2000} {
				if fault := missingBody(p, analyze(t, p, depth, budget).Solution); fault != "" {
					t.Fatalf("seed %d, depth %d, budget %d: %s", seed, depth, budget, fault)
				}
			}
		}
	}
}

func missingBody(input *fieldsens.Program, s *pts.Solution) string {
	p := s.Program
	for id, f := range p.Funcs {
		if id < len(input.Funcs) && f.Origin == fieldsens.FuncID(id) && len(f.Constraints) != len(input.Funcs[id].Constraints) {
			return f.Name + " is not analyzed"
		}
		for _, c := range f.Constraints {
			if c.Kind != fieldsens.Invoke {
				continue
			}
			call := p.Calls[c.Call]
			uncloned := call
			uncloned.Clones = nil
			for _, named := range s.Callees(&uncloned) {
				if runs := p.Funcs[call.Runs(named)]; runs.Origin != named || len(runs.Constraints) != len(input.Funcs[named].Constraints) {
					return f.Name + " does not run " + p.Funcs[named].Name
				}
			}
		}
	}
	return ""
}
