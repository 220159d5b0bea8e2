package typing

import (
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file is physical subtyping (Chandra and Reps, PASTE 1999): a struct may be
// used as any other whose members it starts with, whatever they are called.

// A leaf is a member that is no struct, at its offset in the outermost one.
type leaf struct {
	ctype.Type
	name   string
	offset int64
}

// mostLeaves is how many are compared. Records that agree so far count as alike.
const mostLeaves = 64

func (t *typer) leavesOf(record ctype.Type) []leaf {
	if !record.Is(ctype.Struct) {
		return nil
	}
	leaves, known := t.leaves[record.Base]
	if known {
		return leaves
	}
	for _, m := range record.Members {
		if !m.Type.Is(ctype.Struct) {
			leaves = append(leaves, leaf{m.Type, m.Name, m.Offset})
		}
		for _, inner := range t.leavesOf(m.Type) {
			inner.offset += m.Offset
			leaves = append(leaves, inner)
		}
		if len(leaves) >= mostLeaves {
			leaves = leaves[:mostLeaves]
			break
		}
	}
	t.leaves[record.Base] = leaves
	return leaves
}

// startsWith reports whether a struct starts with all the members of another.
func (t *typer) startsWith(whole, header ctype.Type) bool {
	if !whole.Is(ctype.Struct) || !header.Is(ctype.Struct) {
		return false
	}
	n := len(t.leavesOf(header))
	return n > 0 && t.alikeLeaves(whole, header) == n
}

// alikeLeaves counts the leaves that two structs start with alike.
func (t *typer) alikeLeaves(a, b ctype.Type) int {
	return alikeLeaves(a, b, t.leavesOf(a), t.leavesOf(b))
}

func alikeLeaves(a, b ctype.Type, x, y []leaf) int {
	for i := range min(len(x), len(y)) {
		p, q := x[i].Type, y[i].Type
		anyPointer := p.IsPointer() && q.IsPointer() && (p.Pointee().Untyped() || q.Pointee().Untyped())
		links := p.Base == a.Base && q.Base == b.Base && p.Depth == q.Depth
		if x[i].offset != y[i].offset || p != q && !anyPointer && !links {
			return i
		}
	}
	return min(len(x), len(y))
}

// commonHeader returns how many bytes two structs start with alike, if that is
// no accident: their first members have one name, or they do themselves.
func (t *typer) commonHeader(a, b ctype.Type) int64 {
	n, leaves := t.alikeLeaves(a, b), t.leavesOf(a)
	switch {
	case n == 0, leaves[0].name != t.leavesOf(b)[0].name && !areNamesakes(a, b):
		return 0
	case n == len(leaves):
		return a.Size
	}
	return leaves[n].offset
}
