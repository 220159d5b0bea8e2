package wrappers

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// A wrapper is a function that hands a new block to its caller.
type wrapper struct {
	blocks []fieldsens.ObjectID // its own allocations that it hands on
	calls  []innerCall          // its calls of wrappers whose block it hands on
	param  int                  // the parameter that it stores the block through, or byResult
	cost   int                  // the constraints in one copy, with the inner wrappers
}

const byResult = -1

type innerCall struct {
	call    fieldsens.CallID
	callees []fieldsens.FuncID
}

// maxCost bounds a copy. A function that does more than this is an allocation
// site of its own.
const maxCost = 200

// maxCandidates is the most wrappers that one indirect call gets copies of.
const maxCandidates = 4

// findWrappers examines every function. One that is met again while it is being
// examined counts as no wrapper, which cuts recursion; so a second pass looks
// again at the rejects, now that the first has found what they call.
func (s *splitter) findWrappers() {
	for range 2 {
		for id, w := range s.wrappers {
			s.examined[id] = w != nil
		}
		for id := range s.wrappers {
			s.wrapperOf(fieldsens.FuncID(id))
		}
	}
}

// wrapperOf returns what makes a function a wrapper, or nil.
func (s *splitter) wrapperOf(id fieldsens.FuncID) *wrapper {
	f := &s.Funcs[id]
	if s.examined[id] || len(f.Constraints) > maxCost || f.Kind == fieldsens.Synthetic || s.depth > maxCost {
		return s.wrappers[id]
	}
	s.examined[id] = true
	s.depth++
	defer func() { s.depth-- }()

	var found []*wrapper
	if f.Signature.Result == fieldsens.Pointer || f.Signature.Result == fieldsens.Word {
		found = s.handsOn(found, f, byResult)
	}
	if len(found) == 0 {
		for i := range f.Params {
			found = s.handsOn(found, f, i)
		}
	}
	// Blocks that leave by different parameters are different things.
	if len(found) == 1 && found[0].cost <= maxCost {
		s.wrappers[id] = found[0]
	}
	return s.wrappers[id]
}

// handsOn appends a wrapper to found if a new block leaves f by the given way.
func (s *splitter) handsOn(found []*wrapper, f *fieldsens.Function, param int) []*wrapper {
	if param != byResult && f.Params[param] == fieldsens.NoVar {
		return found
	}
	leaves, outlets := s.trace(f, param)
	w := wrapper{param: param, cost: len(f.Constraints)}
	for _, c := range f.Constraints {
		switch {
		case c.Kind == fieldsens.Address && leaves.has(c.Dst) && s.Objects[c.Object].Kind == fieldsens.HeapObject:
			w.blocks = append(w.blocks, c.Object)
		case c.Kind == fieldsens.Invoke:
			call := &s.Calls[c.Call]
			if !slices.ContainsFunc(call.Results, leaves.has) && !slices.ContainsFunc(call.Args, outlets.has) {
				continue
			}
			inner, dearest := innerCall{call: c.Call}, 0
			for _, callee := range s.wrappersCalled(call) {
				if via := s.wrappers[callee].param; via == byResult && slices.ContainsFunc(call.Results, leaves.has) ||
					via != byResult && via < len(call.Args) && outlets.has(call.Args[via]) {
					inner.callees = append(inner.callees, callee)
					dearest = max(dearest, s.wrappers[callee].cost)
				}
			}
			if inner.callees != nil {
				w.calls, w.cost = append(w.calls, inner), w.cost+dearest
			}
		}
	}
	if w.blocks == nil && w.calls == nil {
		return found
	}
	return append(found, &w)
}

// A varSet is a set of one function's variables.
type varSet struct {
	first   fieldsens.Var
	members []bool
}

func newVarSet(f *fieldsens.Function) varSet {
	return varSet{f.FirstVar, make([]bool, f.EndVar-f.FirstVar)}
}

func (s varSet) has(v fieldsens.Var) bool { return v != fieldsens.NoVar && s.members[v-s.first] }

func (s varSet) add(v fieldsens.Var) (changed bool) {
	if v == fieldsens.NoVar || s.has(v) {
		return false
	}
	s.members[v-s.first] = true
	return true
}

// trace returns the variables whose value leaves f by the given way, and the
// outlets: those that point to a cell whose contents do.
func (s *splitter) trace(f *fieldsens.Function, param int) (leaves, outlets varSet) {
	leaves, outlets = newVarSet(f), newVarSet(f)
	if param != byResult {
		outlets.add(f.Params[param])
	} else if len(f.Results) == 1 {
		leaves.add(f.Results[0])
	}
	read := newVarSet(f) // addresses that a leaving value is loaded from
	var locals []fieldsens.ObjectID
	for changed := true; changed; {
		changed = false
		for _, c := range slices.Backward(f.Constraints) {
			plain := c.Span == fieldsens.Span{}
			switch {
			case c.Kind == fieldsens.Copy && leaves.has(c.Dst):
				changed = leaves.add(c.Src) || changed
			case c.Kind == fieldsens.Copy && plain && outlets.has(c.Src):
				changed = outlets.add(c.Dst) || changed
			case c.Kind == fieldsens.Store && plain && outlets.has(c.Dst):
				changed = leaves.add(c.Src) || changed
			case c.Kind == fieldsens.Load && plain && leaves.has(c.Dst):
				changed = read.add(c.Src) || changed
			case c.Kind != fieldsens.Address || s.Objects[c.Object].Kind != fieldsens.StackObject:
			case slices.Contains(locals, c.Object):
				changed = outlets.add(c.Dst) || changed
			case read.has(c.Dst):
				locals, changed = append(locals, c.Object), true
			}
		}
	}
	return leaves, outlets
}

// wrappersCalled returns the wrappers that call may reach. For an indirect call
// that is a guess from its signature, which is safe: a copy is bound only if the
// call does resolve to its original, and any other callee runs uncopied.
func (s *splitter) wrappersCalled(call *fieldsens.Call) []fieldsens.FuncID {
	if call.Kind == fieldsens.Direct {
		// A model is expanded in place, and its own body serves only calls by pointer.
		if s.Funcs[call.Target].Kind == fieldsens.Defined && s.wrapperOf(call.Target) != nil {
			return []fieldsens.FuncID{call.Target}
		}
		return nil
	}
	if call.Kind != fieldsens.Indirect || call.Signature.Result != fieldsens.Pointer {
		return nil
	}
	var called []fieldsens.FuncID
	for _, id := range s.addressTaken[len(call.Args)] {
		if sameShape(call.Signature, s.Funcs[id].Signature) && s.wrapperOf(id) != nil {
			if called = append(called, id); len(called) > maxCandidates {
				return nil
			}
		}
	}
	return called
}

// sameShape reports whether the call passes pointers just where the callee reads them.
func sameShape(call, callee fieldsens.Signature) bool {
	return slices.EqualFunc(call.Params, callee.Params, func(given, read fieldsens.Class) bool {
		return read == fieldsens.Unused || (given == fieldsens.Pointer) == (read == fieldsens.Pointer)
	})
}
