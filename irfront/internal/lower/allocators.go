package lower

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file tells an allocator from a function that only looks like one, such as a
// table that adds what it does not find. To take one for the other would lose what the
// table holds, so in doubt a function is no allocator. pools.go has the rest.

func (s *pools) isAllocator(f *fragment) bool {
	is, known := s.allocates[f]
	if !known {
		s.allocates[f] = false // for a recursion
		is = s.isDeclaredAllocator(f) || s.looksLikeAllocator(f)
		s.allocates[f] = is
	}
	return is
}

func (s *pools) isDeclaredAllocator(f *fragment) bool {
	symbol := s.table.Symbols[s.funcs[f.Origin]]
	return len(f.Results) == 1 && (symbol.Allocates || symbol.Name == "malloc" || symbol.Name == "calloc")
}

// looksLikeAllocator reports whether f is like the function that opens pools.go. It must either
// be told the size of the new block, or take the old one off a bare list.
func (s *pools) looksLikeAllocator(f *fragment) bool {
	if len(f.Results) != 1 || f.Signature.Result != fieldsens.Pointer {
		return false
	}
	spots := f.spots()
	if result := spots[f.Results[0]]; !result.Untyped() && !result.Is(ctype.Char) {
		return false
	}
	r := s.returned(f)
	if !r.fresh || !s.returnsOld(f, 0) {
		return false
	}
	nodes := slices.Collect(s.nodesReturned(f, spots))
	if slices.ContainsFunc(nodes, isBareLink) {
		return !returnsRecord(r, spots) && takesNode(f, r) && !isTable(f, r, spots)
	}
	return !returnsRecord(r, spots) && spots[f.Results[0]].Untyped() && slices.ContainsFunc(f.Constraints, func(c fieldsens.Constraint) bool {
		return c.Kind == fieldsens.Address && r.same[c.Dst] && sizedByCaller(f, c.Object) && !keeps(f, c.Dst)
	})
}

// takesNode reports whether f uses up the old memory that it returns: it stores the
// node's successor or the place after it, or else notes in the node how much is left.
func takesNode(f *fragment, r *returned) bool {
	inNode, derived := r.nodePointers(f), make([]bool, f.EndVar)
	for _, c := range f.Constraints {
		switch c.Kind {
		case fieldsens.Load:
			derived[c.Dst] = inNode[c.Src] || derived[c.Src]
		case fieldsens.Copy:
			derived[c.Dst] = derived[c.Dst] || derived[c.Src] || inNode[c.Src] && c.Span != fieldsens.Span{}
		case fieldsens.Store:
			if derived[c.Src] {
				return true
			}
		}
	}
	return slices.ContainsFunc(f.info.Derefs, func(d source.Deref) bool { return d.Write && inNode[d.Pointer] })
}

// isTable reports whether f is rather a table that adds what it does not find: it walks
// the list, and is given a key or links in the new block.
func isTable(f *fragment, r *returned, spots []ctype.Spot) bool {
	if !walksList(f, r) {
		return false
	}
	for i, param := range f.Params {
		isPointer := i < len(f.Signature.Params) && f.Signature.Params[i] == fieldsens.Pointer
		if isPointer && !r.vars[param] && !spots[param].IsRecord() {
			return true
		}
	}
	isKept := func(c fieldsens.Constraint) bool {
		if c.Kind == fieldsens.Invoke {
			return slices.ContainsFunc(f.calls[c.Call].Results, func(v fieldsens.Var) bool { return r.vars[v] && keeps(f, v) })
		}
		return c.Kind == fieldsens.Address && r.vars[c.Dst] && keeps(f, c.Dst)
	}
	return slices.ContainsFunc(f.Constraints, isKept)
}

// walksList reports whether f may return a node that it has loaded from another.
func walksList(f *fragment, r *returned) bool {
	inNode := r.nodePointers(f)
	return slices.ContainsFunc(f.Constraints, func(c fieldsens.Constraint) bool {
		return c.Kind == fieldsens.Load && r.vars[c.Dst] && inNode[c.Src]
	})
}

// nodePointers marks the variables that point into what f returns.
func (r *returned) nodePointers(f *fragment) []bool {
	inNode := slices.Clone(r.vars)
	for range 2 { // a loop's variable is used before it is defined
		for _, c := range f.Constraints {
			if c.Kind == fieldsens.Copy && inNode[c.Src] {
				inNode[c.Dst] = true
			}
		}
	}
	return inNode
}

// returnsRecord reports whether the result has been a record that is no node of a list.
func returnsRecord(r *returned, spots []ctype.Spot) bool {
	for v, same := range r.same {
		if spot := spots[v]; same && spot.IsRecord() && spot.Offset == 0 && !isBareLink(spot.Choices()[0]) {
			return true
		}
	}
	return false
}

func sizedByCaller(f *fragment, block fieldsens.ObjectID) bool {
	return slices.ContainsFunc(f.allocations, func(a allocation) bool { return a.object == block && a.size.HasParams() })
}

// keeps reports whether f stores v, or a copy of it.
func keeps(f *fragment, v fieldsens.Var) bool {
	copies := map[fieldsens.Var]bool{v: true}
	for _, c := range f.Constraints {
		if c.Kind == fieldsens.Store && copies[c.Src] {
			return true
		}
		if c.Kind == fieldsens.Copy && copies[c.Src] {
			copies[c.Dst] = true
		}
	}
	return false
}
