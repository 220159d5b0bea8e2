// Package wrappers gives each call of an allocation wrapper its own heap object.
//
// It finds small functions that hand a new block to their caller, and gives each
// call site a copy of the function that allocates the site's object. A copy does
// all that the original does, so a wrapper that keeps, fills or recycles blocks
// keeps those effects, and the answer is sound whichever functions are chosen.
package wrappers

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

type splitter struct {
	*fieldsens.Program
	sizes        Sizes
	types        Types
	wrappers     []*wrapper // by function
	examined     []bool
	calls        []int // by function: how many name it
	depth        int
	taken        []bool                     // by function
	addressTaken map[int][]fieldsens.FuncID // those that return a pointer, by number of parameters
}

// Types says what a variable points to by its C type. It is nil if no types are assumed.
type Types func(fieldsens.Var) ctype.Spot

func (s *splitter) spot(v fieldsens.Var) ctype.Spot {
	if s.types == nil {
		return ctype.Spot{}
	}
	return s.types(v)
}

// Split copies the wrappers of p, and gives heap objects their sizes.
func Split(p *fieldsens.Program, sizes Sizes, types Types) {
	for id, size := range sizes.Blocks {
		sizes.Exact[id] = size.constant()
		if !p.Objects[id].Pooled {
			p.Objects[id].Size = sizes.usable(size)
		}
	}
	n := len(p.Funcs)
	s := &splitter{Program: p, sizes: sizes, types: types, wrappers: make([]*wrapper, n), examined: make([]bool, n), taken: make([]bool, n)}
	s.calls = make([]int, n)
	for i := range p.Calls {
		s.calls[p.Calls[i].Target]++
	}
	s.findAddressTaken()
	s.findWrappers()

	// Every site gets its map first: copies of its function share the map.
	var sites []innerCall
	called, calledAsIs := make([]bool, n), make([]bool, n)
	for id := range p.Calls {
		call := &p.Calls[id]
		if callees := s.wrappersCalled(call); callees != nil {
			call.Clones = map[fieldsens.FuncID]fieldsens.FuncID{}
			sites = append(sites, innerCall{fieldsens.CallID(id), callees})
			called[call.Target] = true
		} else {
			calledAsIs[call.Target] = true
		}
	}
	// A wrapper that runs only as copies would add a block that no run allocates.
	idle := func(f fieldsens.FuncID) bool {
		return s.wrappers[f] != nil && called[f] && !calledAsIs[f] && !s.taken[f]
	}
	for _, site := range sites {
		if caller := p.Calls[site.call].Caller; !idle(caller) || !s.wrappers[caller].handsOnFrom(site.call) {
			s.split(site)
		}
	}
	for id := range fieldsens.FuncID(n) {
		if idle(id) {
			p.Funcs[id].Constraints, p.Funcs[id].Blocks = nil, []fieldsens.Block{{Returns: true}}
		}
	}
}

func (w *wrapper) handsOnFrom(call fieldsens.CallID) bool {
	return slices.ContainsFunc(w.calls, func(inner innerCall) bool { return inner.call == call })
}

func (s *splitter) findAddressTaken() {
	s.addressTaken = map[int][]fieldsens.FuncID{}
	for i := range s.Funcs {
		for _, c := range s.Funcs[i].Constraints {
			if c.Kind != fieldsens.Address || s.Objects[c.Object].Kind != fieldsens.FunctionObject {
				continue
			}
			id := s.Objects[c.Object].Func
			if signature := s.Funcs[id].Signature; !s.taken[id] && signature.Result == fieldsens.Pointer {
				s.addressTaken[len(signature.Params)] = append(s.addressTaken[len(signature.Params)], id)
			}
			s.taken[id] = true
		}
	}
}

// A siteBlock is the heap object of one site, while its copies are made.
type siteBlock struct {
	id                fieldsens.ObjectID
	size              int32
	asked             int64
	promised          int64 // what the outermost of the program's own allocators is asked for
	uncertain, varies bool  // its size; what it is asked for with
}

func (s *splitter) split(site innerCall) {
	call := s.Calls[site.call]
	block := siteBlock{id: fieldsens.ObjectID(len(s.Objects))}
	s.Objects = append(s.Objects, fieldsens.Object{Kind: fieldsens.HeapObject, Many: true, Func: call.Caller, Pos: call.Pos, Origin: block.id})
	for _, callee := range site.callees {
		call.Clones[callee] = s.copyFor(&block, callee, s.sizes.Args[site.call])
	}
	if !block.uncertain {
		s.Objects[block.id].Size = block.size
	}
	if block.promised != 0 {
		s.sizes.Exact[block.id] = block.promised
	} else if !block.varies {
		s.sizes.Exact[block.id] = block.asked
	}
}

// copyFor copies a wrapper and those inside it, so that they allocate block.
func (s *splitter) copyFor(block *siteBlock, id fieldsens.FuncID, args []Amount) fieldsens.FuncID {
	w := s.wrappers[id]
	for _, own := range w.blocks {
		amount := s.sizes.Blocks[own].given(args)
		size := s.sizes.usable(amount)
		if s.Objects[own].Pooled { // nothing says how far it is rounded up
			s.Objects[block.id].Pooled, size = true, 0
			block.promised = cmp.Or(block.promised, amount.constant())
		}
		block.size, block.uncertain = max(block.size, size), block.uncertain || size == 0
		block.varies = block.varies || amount.constant() == 0
		block.asked = max(block.asked, amount.constant())
	}
	owner, firstCall := fieldsens.FuncID(len(s.Funcs)), len(s.Calls)
	locals := map[fieldsens.ObjectID]fieldsens.ObjectID{}
	clone.Function(s.Program, id, func(object fieldsens.ObjectID) fieldsens.ObjectID {
		switch kind := s.Objects[object].Kind; {
		case slices.Contains(w.blocks, object):
			return block.id
		case kind != fieldsens.StackObject && kind != fieldsens.VarargsObject:
			return object
		case locals[object] == 0:
			locals[object] = clone.Object(s.Program, object, owner)
		}
		return locals[object]
	})
	for _, inner := range w.calls {
		var innerArgs []Amount
		for _, arg := range s.sizes.Args[inner.call] {
			innerArgs = append(innerArgs, arg.given(args))
		}
		clones := map[fieldsens.FuncID]fieldsens.FuncID{}
		for _, callee := range inner.callees {
			clones[callee] = s.copyFor(block, callee, innerArgs)
		}
		copied := slices.IndexFunc(s.Calls[firstCall:], func(c fieldsens.Call) bool { return c.Origin == inner.call })
		s.Calls[firstCall+copied].Clones = clones
	}
	return owner
}
