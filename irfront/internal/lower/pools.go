package lower

import (
	"iter"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// This file finds the program's own allocators, and keeps apart the lives of the
// memory that passes through them.
//
// An allocator is a function that is declared to be one, or that returns as void *
// either memory that it has, or else a new block that it does not keep:
//
//	void *take(void) {
//		struct chunk *c = spare;
//		if (!c) return malloc(64);
//		spare = c->next;
//		return c;
//	}
//
// Here c is every block that was ever freed. So take returns a new block in its
// place, which is marked as Pooled, and c goes to the program's Pool.
//
// The nodes of a free list are not really of its type. That type gets no views,
// and its members get an object of their own, so that they overwrite no record's.

const poolName = "pool"

type pools struct {
	*program
	bodies    []*fragment // by function
	links     map[ctype.Type]bool
	returns   map[*fragment]*returned
	allocates map[*fragment]bool
}

// A returned is where the result of a function comes from, by copies and steps.
type returned struct {
	vars  []bool // by variable
	same  []bool // those that it may equal
	loads bool   // it is read from memory, or is the address of a global
	calls []*fragment
	fresh bool // it is a new block, or the result of a call
}

func (p *program) findPools(fragments []*fragment) {
	s := &pools{p, make([]*fragment, len(p.Funcs)), map[ctype.Type]bool{}, map[*fragment]*returned{}, map[*fragment]bool{}}
	for _, f := range fragments {
		s.bodies[f.Origin] = f
	}
	var allocators []*fragment
	carved, reused := map[ctype.Type]bool{}, map[ctype.Type]bool{}
	for _, f := range fragments {
		spots := f.spots()
		if s.isAllocator(f) && s.returnsOld(f, 0) {
			allocators = append(allocators, f)
			for node := range s.nodesReturned(f, spots) {
				s.links[node] = true
			}
		}
		s.findConversions(f, spots, carved, reused)
	}
	for link := range carved {
		if reused[link] {
			s.links[link] = true
		}
	}
	for _, f := range allocators {
		s.cutResult(f)
	}
	if len(s.links) > 0 {
		for _, f := range fragments {
			s.unlink(f)
		}
	}
}

func (f *fragment) spots() []ctype.Spot {
	spots := make([]ctype.Spot, f.EndVar)
	for _, s := range f.typed.spots {
		spots[s.v] = s.spot
	}
	return spots
}

// isLinked reports whether a struct points to another of its type.
func isLinked(t ctype.Type) bool {
	return t.Is(ctype.Struct) && slices.ContainsFunc(t.Members, func(m ctype.Member) bool { return m.Type == t.Pointer() })
}

// isBareLink reports whether a struct is a link, with at most a size beside it.
func isBareLink(t ctype.Type) bool {
	return isLinked(t) && (len(t.Members) == 1 || len(t.Members) == 2 && (t.Members[0].Type.IsNumber() || t.Members[1].Type.IsNumber()))
}

// nodesReturned yields the linked structs that f's result is made from.
func (s *pools) nodesReturned(f *fragment, spots []ctype.Spot) iter.Seq[ctype.Type] {
	return func(yield func(ctype.Type) bool) {
		for v, returned := range s.returned(f).vars {
			if returned && spots[v].Offset <= 0 && isLinked(spots[v].Type) && !yield(spots[v].Type) {
				return
			}
		}
	}
}

// findConversions notes the linked structs that f carves out of bytes, and those
// that it takes for a record which does not start like them.
func (s *pools) findConversions(f *fragment, spots []ctype.Spot, carved, reused map[ctype.Type]bool) {
	for _, c := range f.Constraints {
		if c.View == fieldsens.NoView {
			continue
		}
		from, to := spots[c.Src].Type, f.typed.asks[c.View-1].Type
		for _, to := range to.Choices() {
			if isBareLink(to) && from.Is(ctype.Char) {
				carved[to] = true
			}
		}
		if isBareLink(from) && to.IsRecord() && to.Size > from.Size && !(ctype.Spot{Type: to}).Starts(from, int64(s.PointerSize)) {
			reused[from] = true
		}
	}
}

func (s *pools) returned(f *fragment) *returned {
	if r := s.returns[f]; r != nil {
		return r
	}
	r := &returned{vars: make([]bool, f.EndVar), same: make([]bool, f.EndVar)}
	s.returns[f] = r
	if len(f.Results) != 1 || f.Results[0] == fieldsens.NoVar {
		return r
	}
	r.vars[f.Results[0]], r.same[f.Results[0]] = true, true
	for changed := true; changed; {
		changed = false
		for _, c := range slices.Backward(f.Constraints) {
			if c.Kind == fieldsens.Copy && r.vars[c.Dst] {
				same := r.same[c.Src] || r.same[c.Dst] && c.Span == fieldsens.Span{}
				changed = changed || !r.vars[c.Src] || same != r.same[c.Src]
				r.vars[c.Src], r.same[c.Src] = true, same
			}
			for _, arg := range s.passedThrough(f, c, r) {
				changed, r.vars[arg] = changed || !r.vars[arg], true
			}
		}
	}
	for _, c := range f.Constraints {
		switch {
		case c.Kind == fieldsens.Invoke:
			if call := &f.calls[c.Call]; len(call.Results) == 1 && r.vars[call.Results[0]] {
				r.fresh, r.calls = true, append(r.calls, s.bodies[call.Target])
			}
		case c.Kind > fieldsens.Load || !r.vars[c.Dst]:
		case c.Kind == fieldsens.Load:
			r.loads = r.loads || !s.isOwnLocal(f, c.Src)
		case c.Kind == fieldsens.Address:
			isBlock := s.objectIn(f, c.Object).Kind == fieldsens.HeapObject
			r.fresh, r.loads = r.fresh || isBlock, r.loads || !isBlock
		}
	}
	return r
}

// passedThrough returns the arguments that come back from c, if it is a call whose result is returned.
func (s *pools) passedThrough(f *fragment, c fieldsens.Constraint, r *returned) (args []fieldsens.Var) {
	if c.Kind != fieldsens.Invoke {
		return nil
	}
	call := &f.calls[c.Call]
	callee := s.bodies[call.Target]
	if callee == nil || len(call.Results) != 1 || !r.vars[call.Results[0]] {
		return nil
	}
	for i, param := range callee.Params[:min(len(callee.Params), len(call.Args))] {
		if s.returned(callee).vars[param] && call.Args[i] != fieldsens.NoVar {
			args = append(args, call.Args[i])
		}
	}
	return args
}

func (s *pools) objectIn(f *fragment, id fieldsens.ObjectID) *fieldsens.Object {
	if id >= s.fixedObjects {
		return &f.objects[id-s.fixedObjects]
	}
	return &s.Objects[id]
}

func (s *pools) isOwnLocal(f *fragment, pointer fieldsens.Var) bool {
	return slices.ContainsFunc(f.Constraints, func(c fieldsens.Constraint) bool {
		return c.Kind == fieldsens.Address && c.Dst == pointer && s.objectIn(f, c.Object).Kind == fieldsens.StackObject
	})
}

// returnsOld reports whether f may return memory that was there before, other than
// by way of another allocator.
func (s *pools) returnsOld(f *fragment, depth int) bool {
	const maxDepth = 4
	r := s.returned(f)
	return r.loads || depth < maxDepth && slices.ContainsFunc(r.calls, func(callee *fragment) bool {
		return callee != nil && !s.isAllocator(callee) && s.returnsOld(callee, depth+1)
	})
}

// cutResult makes f return a new block in place of all but its arguments.
func (s *pools) cutResult(f *fragment) {
	r, actual := s.returned(f), f.Results[0]
	if actual == fieldsens.NoVar {
		return
	}
	b := builder{p: s.program, fragment: *f, pos: f.Pos}
	b.appendToEntry(func() {
		result := b.newVar()
		b.Results = []fieldsens.Var{result}
		at := b.newObject(fieldsens.Object{Kind: fieldsens.HeapObject, Many: true, Pooled: true})
		b.allocations = append(b.allocations, allocation{at.object, askedSize(f)})
		block := b.variable(at)
		b.assign(result, in(block))
		for _, param := range f.Params {
			if r.same[param] { // as in realloc
				b.assign(result, in(param))
			}
		}
		b.store(b.access(b.notes(poolName), b.word()), actual, maybe)
		for _, c := range f.Constraints {
			if c.Kind == fieldsens.Store && r.same[c.Dst] && c.Count == fieldsens.Upward { // as in memdup
				b.store(access{block, c.Cell}, c.Src, maybe)
			}
		}
	})
	*f = b.fragment
}

// askedSize returns the parameter of an allocator that is its size, if it has only one number.
func askedSize(f *fragment) (size wrappers.Amount) {
	for i, class := range f.Signature.Params {
		if class == fieldsens.Word || class == fieldsens.Narrow {
			if size.Known() {
				return wrappers.Amount{}
			}
			size = wrappers.Param(i)
		}
	}
	return size
}

// linkIn returns the type of a free list that t may be.
func (s *pools) linkIn(t ctype.Type) (ctype.Type, bool) {
	for _, choice := range t.Choices() {
		if s.links[choice] {
			return choice, true
		}
	}
	return t, false
}

// unlink takes the types of free lists out of f. A store to a member of one goes
// to the list's own object instead, and a load reads that too.
func (s *pools) unlink(f *fragment) {
	isLink := func(v varSpot) bool { _, ok := s.linkIn(v.spot.Type); return ok }
	if !slices.ContainsFunc(f.typed.spots, isLink) {
		return
	}
	spots := f.spots()
	for i, v := range f.typed.spots {
		if isLink(v) {
			f.typed.spots[i].spot = ctype.Spot{Type: s.facts.Table.Link}
		}
	}
	b := builder{p: s.program, fragment: *f}
	members := func(link ctype.Type) access {
		return b.access(b.notes("members of "+link.Name).anywhere(), 1)
	}
	b.appendToEntry(func() {
		for i, c := range f.Constraints {
			b.pos = c.Pos
			through, isThrough := s.linkIn(spots[c.Src].Type)
			to, isTo := s.linkIn(spots[c.Dst].Type)
			switch {
			case c.Kind == fieldsens.Copy && isTo:
				b.Constraints[i].View = fieldsens.NoView
			case c.Kind == fieldsens.Load && isThrough && (isBareLink(through) || isTo):
				b.load(c.Dst, members(through))
				b.Constraints[i].Src = b.Constraints[len(b.Constraints)-1].Src
			case c.Kind == fieldsens.Load && isThrough:
				b.load(c.Dst, members(through))
			case c.Kind == fieldsens.Load && isTo: // by way of &p->next
				b.load(c.Dst, members(to))
			case c.Kind == fieldsens.Store && isThrough && spots[c.Dst].IsPointer(): // by way of &p->next
				to = through
				fallthrough
			case c.Kind == fieldsens.Store && isTo:
				b.store(members(to), c.Src, maybe)
				b.Constraints[i].Src, b.Constraints[i].Weak = fieldsens.NoVar, true
			}
		}
	})
	*f = b.fragment
}

// appendToEntry writes constraints into a finished fragment. They go to each block
// that returns, or rather to the end of the first, where no order matters to them.
func (b *builder) appendToEntry(write func()) {
	before := len(b.Constraints)
	write()
	added := slices.Clone(b.Constraints[before:])
	end := b.Blocks[0].End
	b.Constraints = slices.Insert(b.Constraints[:before], int(end), added...)
	b.Blocks[0].End += int32(len(added))
	for i := 1; i < len(b.Blocks); i++ {
		b.Blocks[i].First += int32(len(added))
		b.Blocks[i].End += int32(len(added))
	}
}
