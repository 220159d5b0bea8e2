package gpg

import (
	"iter"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/summary/internal/survey"
)

// invoke performs a call on d, and reports whether it may return.
func (r *run) invoke(d *draft, call *fieldsens.Call) bool {
	after := inflow{d.share(), true}
	switch {
	case survey.IsAsync(call):
		// What the callee writes is untracked, and it starts with no assumptions.
		for _, v := range call.Results {
			r.assign(v, value{known: r.Insensitive[v]})
		}
	case call.Kind == fieldsens.Callback:
		after.memory = r.repeat(after.memory, call)
	default:
		after = r.dispatch(after.memory, call)
	}
	d.memory = after.memory
	if call.ReturnsTwice {
		// Whatever runs before the longjmp runs inside this function.
		r.clobber(d, r.Funcs[r.id].Writes)
	}
	return after.reached
}

// repeat returns the memory after any number of calls.
func (r *run) repeat(m memory, call *fieldsens.Call) memory {
	defer func(cyclic bool) { r.cyclic = cyclic }(r.cyclic)
	r.cyclic = true
	for round, grew := 0, true; grew && !r.exhausted(); round++ {
		after := r.dispatch(m, call)
		if !after.reached {
			break
		}
		m, grew = r.grow(m, after.memory, round >= patience)
	}
	return m
}

// dispatch returns the memory after one call, to any of its callees.
func (r *run) dispatch(before memory, call *fieldsens.Call) (after inflow) {
	pointer := r.valueIn(call.Pointer)
	callees := r.Callees(call, r.Meet(r.bound(pointer), r.Insensitive[call.Pointer]))
	count := 0
	for range callees {
		count++
	}
	if count == 0 {
		return inflow{before, true}
	}
	guarding := !pointer.isKnown() && count > 1 && count <= maxPaths
	var outcomes []outcome
	for code, callee := range callees {
		if r.work++; r.exhausted() {
			break
		}
		if r.onCall != nil {
			r.onCall(call, callee, before)
		}
		if !r.graphs[callee].returns {
			continue
		}
		if guarding {
			g := &guard{pointer, code}
			outcomes = append(outcomes, outcome{g, draft{memory: r.compose(before, call, callee, g)}})
		} else {
			r.flow(&after, r.compose(before, call, callee, nil), false)
		}
	}
	if !r.cyclic {
		r.guardSurvivors(before, outcomes)
	}
	for _, o := range outcomes {
		r.flow(&after, o.memory, false)
	}
	return after
}

// arguments yields each parameter of callee with an argument that it receives.
func arguments(p *fieldsens.Program, call *fieldsens.Call, callee fieldsens.FuncID) iter.Seq2[fieldsens.Var, fieldsens.Var] {
	return p.Bind(&fieldsens.Call{Args: call.Args, Rest: call.Rest}, callee)
}
