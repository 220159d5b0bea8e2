package gpg

import (
	"context"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/summary/internal/survey"
)

// A boundary is what a function's callers give it: the paper's BI. Memory that
// the function does not read bypasses it, and is not here.
type boundary struct {
	inflow
	params         map[fieldsens.Var]pts.Set
	assumesNothing bool // all has its flow-insensitive value
	stale          bool // it has grown since the function last ran
	runs           int
}

// Propagate returns the set of each variable. It goes down the call graph,
// and runs each function's statements on its boundary information, with a
// callee's graph as the flow function of a call.
func (a *Analysis) Propagate(ctx context.Context) ([]pts.Set, error) {
	s := a.survey
	sets := slices.Clone(s.Insensitive)
	a.concrete = newAlgebra(s, &buffers{})
	a.boundaries = make([]boundary, len(s.Funcs))
	a.boundaries[fieldsens.Start] = boundary{inflow: inflow{reached: true}, stale: true}
	for f := range s.Funcs {
		if s.Funcs[f].Async {
			a.assumeNothing(fieldsens.FuncID(f))
		}
	}
	for _, component := range slices.Backward(s.Components) {
		a.stabilize(ctx, component, sets)
		// A function that is never called still gets an answer, but has no say in
		// those of its callees.
		for _, f := range component.Funcs {
			if !a.boundaries[f].reached {
				a.evaluate(ctx, f, sets, false)
			}
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return sets, nil
}

// stabilize evaluates a component until its boundary information is stable.
func (a *Analysis) stabilize(ctx context.Context, component survey.Component, sets []pts.Set) {
	var list worklist
	for _, f := range slices.Backward(component.Funcs) {
		list.push(f)
	}
	funcs := a.survey.Funcs
	for f := range list.drain {
		if !a.boundaries[f].stale {
			continue
		}
		a.evaluate(ctx, f, sets, true)
		for _, callee := range funcs[f].Callees {
			if a.boundaries[callee].stale && funcs[callee].Component == funcs[f].Component {
				list.push(callee)
			}
		}
	}
}

// assumeNothing makes f assume nothing about its callers.
func (a *Analysis) assumeNothing(f fieldsens.FuncID) {
	if b := &a.boundaries[f]; !b.assumesNothing {
		*b = boundary{inflow: inflow{reached: true}, assumesNothing: true, stale: true}
	}
}

// evaluate finds the sets of f's variables, and if it is live passes on what it
// gives its callees.
func (a *Analysis) evaluate(ctx context.Context, f fieldsens.FuncID, sets []pts.Set, live bool) {
	b := &a.boundaries[f]
	b.stale = false
	b.runs++
	if f == fieldsens.UnknownCode {
		return
	}
	r, entry := a.enter(ctx, f)
	if live {
		r.onCall = func(call *fieldsens.Call, callee fieldsens.FuncID, before memory) { a.pass(r, call, callee, before) }
	}
	r.execute(entry)
	if r.failure == Summarized {
		for i, v := range r.vars {
			sets[int(r.fn.FirstVar)+i] = v.known
		}
		return
	}
	copy(sets[r.fn.FirstVar:r.fn.EndVar], r.Insensitive[r.fn.FirstVar:])
	if live {
		a.assumeNothing(f)
		b.stale = false
		for _, callee := range r.Funcs[f].Callees {
			a.assumeNothing(callee)
		}
	}
}

// enter prepares a run of f on its boundary information.
func (a *Analysis) enter(ctx context.Context, f fieldsens.FuncID) (*run, memory) {
	r, b := a.newRun(ctx, a.concrete, f), &a.boundaries[f]
	entry, param := b.memory, func(v fieldsens.Var) pts.Set { return b.params[v] }
	if b.assumesNothing || !b.reached {
		entry, param = memory{clobbered: r.Funcs[f].Reads}, func(v fieldsens.Var) pts.Set { return r.Insensitive[v] }
	}
	for _, v := range r.fn.Params {
		r.assign(v, value{known: param(v)})
	}
	r.assign(r.fn.Varargs, value{known: param(r.fn.Varargs)})
	return r, entry
}

// pass adds one call to the callee's boundary information.
func (a *Analysis) pass(r *run, call *fieldsens.Call, callee fieldsens.FuncID, before memory) {
	b := &a.boundaries[callee]
	if b.assumesNothing {
		return
	}
	widen := b.runs >= patience
	r.work += len(before.edges)
	if r.flow(&b.inflow, r.compact(before.only(r.Funcs[callee].Reads)), widen) {
		b.stale = true
	}
	if len(b.edges) > a.budget.Edges {
		d := draft{memory: b.memory}
		r.trim(&d)
		b.memory = d.memory
	}
	for param, arg := range arguments(r.Program, call, callee) {
		set := r.Union(b.params[param], r.valueIn(arg).known)
		if set == b.params[param] {
			continue
		}
		if widen {
			set = r.Insensitive[param]
		}
		if b.params == nil {
			b.params = map[fieldsens.Var]pts.Set{}
		}
		b.params[param], b.stale = set, true
	}
}
