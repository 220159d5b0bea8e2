package containers

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// This file finds what a function does with the pointers that differ by caller.
// They pass through it as they are, into a record, or out of one, like the flows
// of Zipper (Li, Tan, Møller and Smaragdakis, OOPSLA 2018).
//
// It is only an estimate: it decides what is copied,
// and never what a pointer points to.

// A sources is a set of the places that a pointer may have been reached from, by
// any steps and loads. It has a bit for each of the first parameters, and two more.
type sources uint32

const (
	none   sources = 0
	block  sources = 1 << 30 // a block that this call allocates
	local  sources = 1 << 31 // a local variable
	params         = block - 1
)

func param(i int) sources { return 1 << i & params }

// kindOf returns the source that the address of an object is.
func kindOf(o *fieldsens.Object) sources {
	switch o.Kind {
	case fieldsens.HeapObject:
		return block
	case fieldsens.StackObject, fieldsens.VarargsObject:
		return local
	default:
		return none
	}
}

// An effect is what a function does for its caller.
type effect struct {
	returns      sources
	stores, into sources // it stores some of the first in memory of the second
	dispatches   sources // it calls a function from these, with pointers from its parameters
	// mixes says that one copy for all callers would give one's pointers to another.
	mixes   bool
	generic bool // some of those pointers have no certain type

	calls []fieldsens.CallID // those that take part in it
	size  int                // the constraints in a copy, with the callees of those calls
}

// A tracer follows the pointers of one function.
type tracer struct {
	*separator
	effect
	self     fieldsens.FuncID
	first    fieldsens.Var
	vars     []sources
	inLocals sources // what has been stored in any local
	changed  bool
}

func (s *separator) trace(id fieldsens.FuncID) *effect {
	f := &s.Funcs[id]
	t := &tracer{separator: s, self: id, first: f.FirstVar, vars: make([]sources, f.EndVar-f.FirstVar)}
	t.size = len(f.Constraints)
	for i, v := range f.Params {
		t.add(v, param(i))
	}
	for t.changed = true; t.changed; {
		t.changed = false
		for i := range f.Constraints {
			t.apply(&f.Constraints[i])
		}
	}
	for _, v := range f.Results {
		t.returns |= t.of(v) &^ local
		if t.of(v)&params != none {
			t.mix(v)
		}
	}
	t.findCalls(f)
	e := t.effect
	return &e
}

func (t *tracer) of(v fieldsens.Var) sources {
	if v == fieldsens.NoVar {
		return none
	}
	return t.vars[v-t.first]
}

func (t *tracer) add(v fieldsens.Var, more sources) {
	if v != fieldsens.NoVar {
		t.grow(&t.vars[v-t.first], more)
	}
}

func (t *tracer) grow(set *sources, more sources) {
	if more&^*set != none {
		*set |= more
		t.changed = true
	}
}

// mix notes that the function would mix its callers' values in v.
func (t *tracer) mix(v fieldsens.Var) {
	t.mixes = true
	t.effect.generic = t.effect.generic || t.separator.generic(v)
}

func (t *tracer) apply(c *fieldsens.Constraint) {
	switch c.Kind {
	case fieldsens.Address:
		t.add(c.Dst, kindOf(&t.Objects[c.Object]))
	case fieldsens.Copy:
		t.add(c.Dst, t.of(c.Src))
	case fieldsens.Load:
		t.add(c.Dst, t.loaded(t.of(c.Src)))
	case fieldsens.Store:
		if t.store(t.of(c.Src), t.of(c.Dst)) {
			t.mix(c.Src)
		}
	case fieldsens.Invoke:
		t.call(c.Call)
	case fieldsens.Init:
	}
}

func (t *tracer) loaded(from sources) sources {
	if from&local != none {
		return from&^local | t.inLocals
	}
	return from
}

// store notes a store, and reports whether it mixes callers.
func (t *tracer) store(value, into sources) bool {
	if into&local != none {
		t.grow(&t.inLocals, value)
	}
	value, into = value&^local, into&^local
	if value == none || into == none || (value|into)&params == none {
		return false
	}
	t.stores |= value
	t.into |= into
	return true
}

func (t *tracer) call(id fieldsens.CallID) {
	call := &t.Calls[id]
	given := t.given(call, params)
	if call.Kind == fieldsens.Indirect && t.of(call.Pointer)&params != none && given&params != none {
		t.dispatches |= t.of(call.Pointer) & params
		t.mix(fieldsens.NoVar) // each caller's function gets each caller's data
	}
	if given == none && !slices.ContainsFunc(call.Results, isVar) {
		return
	}
	for _, named := range namedBy(call) {
		e := t.effectOf(call.Runs(named))
		returned, stored, into := t.given(call, e.returns), t.given(call, e.stores), t.given(call, e.into)
		for _, v := range call.Results {
			t.add(v, returned|t.loaded(returned))
		}
		dispatches := t.given(call, e.dispatches) & params
		t.dispatches |= dispatches
		if t.store(t.loaded(stored), into) || dispatches != none {
			t.mixes, t.effect.generic = true, t.effect.generic || e.generic
		}
	}
}

// given turns a callee's sources into those of the caller.
func (t *tracer) given(call *fieldsens.Call, inCallee sources) sources {
	inCaller := inCallee & block
	for i, arg := range call.Args {
		if inCallee&param(i) != none {
			inCaller |= t.of(arg)
		}
	}
	return inCaller
}

func isVar(v fieldsens.Var) bool { return v != fieldsens.NoVar }
