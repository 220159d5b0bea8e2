package gpg

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/summary/internal/survey"
)

// Build makes the graph of every function, callees first. Components that do
// not depend on each other are built in parallel.
func Build(ctx context.Context, s *survey.Survey, budget Budget) (*Analysis, error) {
	a := &Analysis{survey: s, budget: budget, schedules: make([]*schedule, len(s.Funcs)), graphs: make([]*Graph, len(s.Funcs))}

	// A component waits once for each call-graph edge that leaves it.
	waiting := make([]atomic.Int32, len(s.Components))
	for id := range s.Components {
		for caller := range s.Dependents(survey.ComponentID(id)) {
			waiting[caller].Add(1)
		}
	}
	ready := make(chan survey.ComponentID, len(s.Components))
	for id := range waiting {
		if waiting[id].Load() == 0 {
			ready <- survey.ComponentID(id)
		}
	}
	var finished atomic.Int32
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			var buffers buffers
			for id := range ready {
				a.component(ctx, newAlgebra(s, &buffers), id)
				for caller := range s.Dependents(id) {
					if waiting[caller].Add(-1) == 0 {
						ready <- caller
					}
				}
				if int(finished.Add(1)) == len(s.Components) {
					close(ready)
				}
			}
		})
	}
	workers.Wait()
	return a, ctx.Err()
}

// progress is how far a function is in its component's fixed point.
type progress struct {
	changes int
	work    int
}

// component starts each function at Δ⊤, and summarizes it again whenever the
// graph of a callee grows.
func (a *Analysis) component(ctx context.Context, in *algebra, id survey.ComponentID) {
	var stale worklist
	state := map[fieldsens.FuncID]*progress{}
	for _, f := range a.survey.Components[id].Funcs {
		a.schedules[f], a.graphs[f], state[f] = newSchedule(a.survey, f), &Graph{}, &progress{}
		stale.push(f)
	}
	for f := range stale.drain {
		if a.graphs[f].reason != Summarized || !a.summarize(ctx, in, f, state[f]) {
			continue
		}
		for _, caller := range a.survey.Funcs[f].Callers {
			if state[caller] != nil {
				stale.push(caller)
			}
		}
	}
}

// summarize adds to f's graph what follows from its callees' graphs as they are
// now, and reports whether it grew.
func (a *Analysis) summarize(ctx context.Context, in *algebra, f fieldsens.FuncID, p *progress) (grew bool) {
	r := a.newRun(ctx, in, f)
	r.summarizing, r.recursive = true, in.Components[in.Funcs[f].Component].Recursive
	r.deadline -= p.work
	for i, v := range r.fn.Params {
		r.assign(v, r.parameter(v, isScalar(r.fn.Signature, i)))
	}
	r.assign(r.fn.Varargs, r.parameter(r.fn.Varargs, false))
	start := in.work
	exit := r.execute(memory{})
	p.work += in.work - start

	switch {
	case r.failure != Summarized || f == fieldsens.UnknownCode:
		a.graphs[f] = a.fallback(f, r.failure)
		return true
	case !exit.reached:
		return false
	}
	old, widen := a.graphs[f], p.changes >= patience
	effect := inflow{old.memory, old.returns}
	grew = r.flow(&effect, r.compact(exit.without(in.Funcs[f].Locals)), widen)
	results := make(map[fieldsens.Var]value, len(r.fn.Results))
	for _, v := range r.fn.Results {
		results[v] = r.union(old.results[v], r.valueIn(v))
		if widen && results[v] != old.results[v] || old.results[v].known == r.Insensitive[v] {
			results[v] = value{known: r.Insensitive[v]}
		}
		grew = grew || results[v] != old.results[v]
	}
	if len(effect.edges) > a.budget.Edges {
		a.graphs[f] = a.fallback(f, TooLarge)
	} else if grew {
		a.graphs[f] = &Graph{memory: effect.memory, returns: true, results: results, terms: in.terms}
		p.changes++
	}
	return grew
}

// isScalar reports whether a parameter holds one pointer at most. A vector has
// all its lanes in one variable.
func isScalar(s fieldsens.Signature, param int) bool {
	return param >= len(s.Params) || s.Params[param] == fieldsens.Pointer || s.Params[param] == fieldsens.Word
}
