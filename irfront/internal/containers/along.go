package containers

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// This file finds the callees that a copy needs copies of: those that lie on the way
// to its effect. A table needs its own search and its own allocation, but it can
// share the function that hashes a key.

// A demand is the variables that a function's effect depends on.
type demand struct {
	*tracer
	needed []bool // by variable
	locals bool   // what is stored in locals is needed
}

// findCalls fills in the calls of the effect, and adds their callees to its size.
func (t *tracer) findCalls(f *fieldsens.Function) {
	d := demand{tracer: t, needed: make([]bool, len(t.vars))}
	d.need(f.Results...)
	for t.changed = true; t.changed; {
		t.changed = false
		for i := range slices.Backward(f.Constraints) {
			d.pull(&f.Constraints[i])
		}
	}
}

func (d *demand) needs(v fieldsens.Var) bool { return isVar(v) && d.needed[v-d.first] }

func (d *demand) need(vars ...fieldsens.Var) {
	for _, v := range vars {
		if d.of(v) != none && !d.needs(v) {
			d.needed[v-d.first], d.changed = true, true
		}
	}
}

// shows reports whether a store to memory from these sources is part of the effect.
func (d *demand) shows(into sources) bool {
	return into&^local != none || into != none && d.locals
}

// pull makes what a constraint reads needed, if what it writes is.
func (d *demand) pull(c *fieldsens.Constraint) {
	switch {
	case c.Kind == fieldsens.Invoke:
		d.pullCall(c.Call)
	case c.Kind == fieldsens.Store:
		if d.of(c.Src) != none && d.shows(d.of(c.Dst)) {
			d.need(c.Dst, c.Src)
		}
	case d.needs(c.Dst):
		d.need(c.Src)
		if c.Kind == fieldsens.Load && d.of(c.Src)&local != none && !d.locals {
			d.locals, d.changed = true, true
		}
	}
}

func (d *demand) pullCall(id fieldsens.CallID) {
	call := &d.Calls[id]
	if d.of(call.Pointer)&params != none {
		d.need(call.Pointer)
		d.need(call.Args...)
	}
	if slices.Contains(d.calls, id) {
		return
	}
	size, matters := 0, false
	for _, named := range namedBy(call) {
		callee := call.Runs(named)
		if e := d.effects[callee]; e != nil {
			size += e.size
			matters = matters || callee == d.self || d.matters(call, e)
		}
	}
	if matters && d.canCopy(call) {
		d.need(call.Args...)
		d.calls, d.size = append(d.calls, id), d.size+size
	}
}

// matters reports whether a callee's effect is part of its caller's.
func (d *demand) matters(call *fieldsens.Call, e *effect) bool {
	return d.given(call, e.returns) != none && slices.ContainsFunc(call.Results, d.needs) ||
		d.given(call, e.stores) != none && d.shows(d.given(call, e.into)) ||
		d.given(call, e.dispatches)&params != none
}

// canCopy reports whether each callee of a call is small enough to copy, or is the caller.
func (d *demand) canCopy(call *fieldsens.Call) bool {
	return !slices.ContainsFunc(namedBy(call), func(named fieldsens.FuncID) bool {
		callee := call.Runs(named)
		return callee != d.self && (d.effects[callee] == nil || d.effects[callee].size == 0)
	})
}
