package gpg

import (
	"context"

	"github.com/ptana/ptana/fieldsens"
)

// patience is how many rounds a fixed point gets before whatever still grows is
// given its flow-insensitive value.
const patience = 8

// A run takes one function from its entry to a fixed point. Variables are in SSA
// form, so each has one value; memories are kept only for the blocks that are
// waiting their turn or in the current loop.
type run struct {
	*algebra
	*schedule
	ctx    context.Context
	graphs []*Graph
	id     fieldsens.FuncID
	fn     *fieldsens.Function
	vars   []value
	grown  []fieldsens.Var // variables whose copies are out of date

	summarizing bool // the caller is unknown, and only paths that return matter
	recursive   bool // the callees' graphs are still growing
	maxEdges    int
	deadline    int // the work at which to give up
	failure     Reason

	// Observers, which may be nil. They see a statement once in each round.
	onCall      func(call *fieldsens.Call, callee fieldsens.FuncID, before memory)
	onStatement func(index int32, before memory)

	cyclic  bool // the current statement is part of a fixed point
	round   int
	changed bool
}

// An inflow is the memory that reaches some point, if any does.
type inflow struct {
	memory
	reached bool
}

// flow adds m to in, and reports whether that changed it.
func (a *algebra) flow(in *inflow, m memory, widen bool) (grew bool) {
	if !in.reached {
		*in = inflow{m, true}
		return true
	}
	in.memory, grew = a.grow(in.memory, m, widen)
	return grew
}

// execute returns the memory at the function's returns. It means nothing if the
// run has a failure afterwards.
func (r *run) execute(entry memory) (exit inflow) {
	for _, a := range r.addresses {
		r.assign(a.dst, value{known: a.set})
	}
	r.spread()
	if len(r.fn.Blocks) == 0 {
		return inflow{entry, true}
	}
	inflows := make([]inflow, len(r.fn.Blocks))
	inflows[0] = inflow{entry, true}
	for _, region := range r.regions {
		if r.summarizing && !region.returns {
			continue
		}
		r.cyclic = r.recursive || region.loop
		for r.round, r.changed = 0, true; r.changed && (region.loop || r.round == 0); r.round++ {
			r.changed = false
			for _, b := range region.blocks {
				r.visit(b, inflows, &exit)
			}
			if r.exhausted() {
				return inflow{}
			}
		}
		for _, b := range region.blocks {
			inflows[b] = inflow{}
		}
	}
	return exit
}

func (r *run) visit(id fieldsens.BlockID, inflows []inflow, exit *inflow) {
	r.work++
	if !inflows[id].reached {
		return
	}
	block, d := &r.fn.Blocks[id], draft{memory: inflows[id].memory}
	for i := block.First; i < block.End; i++ {
		if r.onStatement != nil {
			r.onStatement(i, d.memory)
		}
		if r.exhausted() || !r.step(&d, &r.fn.Constraints[i]) {
			return
		}
		r.spread()
		r.trim(&d)
	}
	if block.Returns {
		r.flow(exit, d.memory, false)
	}
	for _, next := range block.Succs {
		back := r.rank[next] >= r.rank[id]
		if r.flow(&inflows[next], d.memory, back && r.round >= patience) && back {
			r.changed = true
		}
	}
}

// step is the flow function of one statement. It reports whether control may
// reach the next.
func (r *run) step(d *draft, c *fieldsens.Constraint) bool {
	r.work++
	switch {
	case c.Kind == fieldsens.Invoke:
		return r.invoke(d, &r.Program.Calls[c.Call])
	case c.Kind == fieldsens.Store:
		r.store(d, r.valueIn(c.Dst), c.Cell, r.valueIn(c.Src), !c.Weak)
	case c.Kind == fieldsens.Load && !r.settled(c.Dst):
		r.assign(c.Dst, r.load(d.memory, r.valueIn(c.Src), c.Cell))
	}
	return true
}

// trim keeps a memory within the size budget. A summary that passes it fails.
// Otherwise the weak edges go first, since they say the least.
func (r *run) trim(d *draft) {
	switch {
	case len(d.edges) <= r.maxEdges:
	case r.summarizing:
		r.failure = TooLarge
	default:
		m := r.spill(d.share(), func(e edge) bool { return e.status == May })
		if len(m.edges) > r.maxEdges {
			half := m.edges[len(m.edges)/2].source
			m = r.spill(m, func(e edge) bool { return e.source.compare(half) <= 0 })
		}
		d.memory = m
	}
}

// exhausted reports whether the run must stop.
func (r *run) exhausted() bool {
	if r.failure == Summarized && (r.work > r.deadline || r.ctx.Err() != nil) {
		r.failure = TooMuchWork
	}
	return r.failure != Summarized
}
