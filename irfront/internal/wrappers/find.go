package wrappers

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// A wrapper is a function that hands a new block to its caller.
type wrapper struct {
	blocks  []fieldsens.ObjectID // its own allocations that it hands on
	calls   []innerCall          // its calls of wrappers whose block it hands on
	param   int                  // the parameter that it stores the block through, or byResult
	cost    int                  // the constraints in one copy, with the inner wrappers
	generic int                  // the part of cost that is an allocator of untyped blocks
}

const byResult = -1

type innerCall struct {
	call    fieldsens.CallID
	callees []fieldsens.FuncID
}

// maxCost bounds a copy. A function that does more than this is an allocation
// site of its own.
const maxCost = 200

// With types, these bound an allocator of untyped blocks, and what a constructor adds to one.
const maxGenericCost, maxTypedCost = 800, 60

// maxConstructorCalls is the most calls of one constructor that are kept apart. The
// records of one that is called more often are mixed again by what keeps them.
const maxConstructorCalls = 6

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
	if s.examined[id] || cost(f) > maxCost || f.Kind == fieldsens.Synthetic || s.depth > maxCost {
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
	if len(found) == 1 && s.affordable(f, found[0]) {
		s.wrappers[id] = found[0]
	}
	return s.wrappers[id]
}

// affordable reports whether w is worth a copy for each call. Where types are known,
// more is spent on an allocator of untyped blocks, whose sites differ in type.
func (s *splitter) affordable(f *fieldsens.Function, w *wrapper) bool {
	if s.types == nil {
		return w.cost <= maxCost
	}
	if w.param == byResult && s.spot(f.Results[0]).Untyped() {
		w.generic = w.cost
		return w.cost <= maxGenericCost
	}
	constructs := w.param == byResult && s.spot(f.Results[0]).IsRecord() && !s.sizedByCaller(w)
	return w.cost-w.generic <= maxTypedCost && (!constructs || s.calls[f.Origin] <= maxConstructorCalls)
}

// sizedByCaller reports whether a parameter is the size of w's block. Then each
// caller may make it a different type.
func (s *splitter) sizedByCaller(w *wrapper) bool {
	return slices.ContainsFunc(w.blocks, func(id fieldsens.ObjectID) bool { return s.sizes.Blocks[id].HasParams() }) ||
		slices.ContainsFunc(w.calls, func(inner innerCall) bool {
			return s.wrappers[inner.callees[0]].generic > 0 && slices.ContainsFunc(s.sizes.Args[inner.call], Amount.HasParams)
		})
}

// carves reports whether f keeps a pointer to some unknown place in a block that it
// hands on. Then it fills a pool, which all its callers share.
func carves(f *fieldsens.Function, leaves varSet) bool {
	copies, inside := newVarSet(f), newVarSet(f)
	for range 2 { // the second time for loops
		for _, c := range f.Constraints {
			switch {
			case c.Kind != fieldsens.Copy:
			case inside.has(c.Src), (leaves.has(c.Src) || copies.has(c.Src)) && c.Span == fieldsens.Anywhere():
				inside.add(c.Dst)
			case leaves.has(c.Src), copies.has(c.Src):
				copies.add(c.Dst)
			}
			if c.Kind == fieldsens.Store && inside.has(c.Src) && !leaves.has(c.Dst) {
				return true
			}
		}
	}
	return false
}

// handsOn appends a wrapper to found if a new block leaves f by the given way.
func (s *splitter) handsOn(found []*wrapper, f *fieldsens.Function, param int) []*wrapper {
	if param != byResult && f.Params[param] == fieldsens.NoVar {
		return found
	}
	leaves, outlets := s.trace(f, param)
	w := wrapper{param: param, cost: cost(f)}
	remembers := false // it may also hand on something old
	for _, c := range f.Constraints {
		switch {
		case c.Kind == fieldsens.Load && leaves.has(c.Dst) && !outlets.has(c.Src):
			remembers = true
		case c.Kind == fieldsens.Address && leaves.has(c.Dst) && s.Objects[c.Object].Kind == fieldsens.HeapObject:
			w.blocks = append(w.blocks, c.Object)
		case c.Kind == fieldsens.Invoke:
			call := &s.Calls[c.Call]
			if !slices.ContainsFunc(call.Results, leaves.has) && !slices.ContainsFunc(call.Args, outlets.has) {
				continue
			}
			inner, dearest, generic := innerCall{call: c.Call}, 0, 0
			for _, callee := range s.wrappersCalled(call) {
				if via := s.wrappers[callee].param; via == byResult && slices.ContainsFunc(call.Results, leaves.has) ||
					via != byResult && via < len(call.Args) && outlets.has(call.Args[via]) {
					inner.callees = append(inner.callees, callee)
					dearest, generic = max(dearest, s.wrappers[callee].cost), max(generic, s.wrappers[callee].generic)
				}
			}
			if inner.callees != nil {
				w.calls, w.cost = append(w.calls, inner), w.cost+dearest
				w.generic = max(w.generic, generic)
			} else if slices.ContainsFunc(call.Results, leaves.has) && (call.Kind != fieldsens.Direct || s.Funcs[call.Target].Kind == fieldsens.Defined) {
				remembers = true
			}
		}
	}
	// A function that finds or makes a record of its own type mixes its sites anyway.
	if w.blocks == nil && w.calls == nil || remembers && param == byResult && !s.spot(f.Results[0]).Untyped() || s.types != nil && s.spot(slices.Concat(f.Results, []fieldsens.Var{0})[0]).Untyped() && carves(f, leaves) {
		return found
	}
	return append(found, &w)
}

// isOutlet reports whether a store hands a block to the caller. In a record, only a
// pointer to void does: the storage of a generic container, whose type each user
// decides. Any other block belongs to the record, and not to the call.
func (s *splitter) isOutlet(store fieldsens.Constraint) bool {
	spot := s.spot(store.Dst)
	if !spot.IsRecord() {
		return store.Span == fieldsens.Span{}
	}
	spot.Offset += int64(store.Offset)
	held := spot.Held(int64(s.PointerSize), ctype.Type{})
	return store.Exact() && held.Pointee().Is(ctype.Void)
}

// cost counts the constraints of f that do more than name a type.
func cost(f *fieldsens.Function) (n int) {
	for _, c := range f.Constraints {
		if c.View == fieldsens.NoView {
			n++
		}
	}
	return n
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
			case c.Kind == fieldsens.Store && outlets.has(c.Dst) && s.isOutlet(c):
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
		if s.Funcs[call.Target].Kind != fieldsens.Defined {
			return nil
		}
		if w := s.wrapperOf(call.Target); w == nil || w.param == byResult && len(call.Results) == 0 {
			return nil
		}
		return []fieldsens.FuncID{call.Target}
	}
	if call.Kind != fieldsens.Indirect || call.Signature.Result != fieldsens.Pointer {
		return nil
	}
	var called []fieldsens.FuncID
	for _, id := range s.addressTaken[len(call.Args)] {
		if sameShape(call.Signature, s.Funcs[id].Signature) && s.sameResult(call, id) && s.wrapperOf(id) != nil {
			called = append(called, id)
			if len(called) > maxCandidates {
				return nil
			}
		}
	}
	return called
}

// sameResult reports whether a call and a function agree on the type that the result points to.
func (s *splitter) sameResult(call *fieldsens.Call, id fieldsens.FuncID) bool {
	results := s.Funcs[id].Results
	return len(call.Results) != 1 || len(results) != 1 || s.spot(call.Results[0]) == s.spot(results[0])
}

// sameShape reports whether the call passes pointers just where the callee reads them.
func sameShape(call, callee fieldsens.Signature) bool {
	return slices.EqualFunc(call.Params, callee.Params, func(given, read fieldsens.Class) bool {
		return read == fieldsens.Unused || (given == fieldsens.Pointer) == (read == fieldsens.Pointer)
	})
}
