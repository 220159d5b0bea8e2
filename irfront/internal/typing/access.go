package typing

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file gives the C types of what constraints access.

// initialised returns the C type of the pointer that an Init writes.
func (t *typer) initialised(c *fieldsens.Constraint) ctype.Type {
	return t.initialisedAt(c).Held(t.word, t.Table.Void)
}

// inArray reports whether a spot is in an array of numbers with room for size bytes.
func (t *typer) inArray(spot ctype.Spot, size int64) bool {
	for inner := range spot.Enclosing(t.word) {
		if !inner.IsRecord() {
			continue
		}
		for _, m := range inner.Members {
			end := m.Offset + m.Count*m.Type.Bytes(t.word)
			if m.Type.IsNumber() && m.Offset <= inner.Offset && (m.Count == ctype.Endless || m.Count > 0 && inner.Offset+size <= end) {
				return true
			}
		}
	}
	return false
}

// handedOnAsVoid yields the pointers that leave the direct flows as pointers to
// void: into memory, or to a function that is not known.
func (t *typer) handedOnAsVoid(yield func(fieldsens.Var) bool) {
	for f, c := range t.constraints {
		var handed []fieldsens.Var
		switch {
		case c.Kind == fieldsens.Store && !c.Weak && !t.isClone(f) && t.heldBy(c).Pointee().Untyped():
			handed = []fieldsens.Var{c.Src}
		case c.Kind == fieldsens.Invoke && t.Program.Calls[c.Call].Kind != fieldsens.Direct:
			params := t.Facts.Calls[t.Program.Calls[c.Call].Origin]
			for i, arg := range t.Program.Calls[c.Call].Args {
				if !params.Known() || i >= len(params.Params) || params.Params[i].Pointee().Untyped() {
					handed = append(handed, arg)
				}
			}
		}
		for _, v := range handed {
			if v != fieldsens.NoVar && !yield(v) {
				return
			}
		}
	}
}

// handedOnUntyped yields those of them that point to no whole value of a known type.
func (t *typer) handedOnUntyped(yield func(fieldsens.Var) bool) {
	for v := range t.handedOnAsVoid {
		if spot := t.Spot(v); (generic(spot) || spot.Offset > 0) && !yield(v) {
			return
		}
	}
}

// pointersBehind returns the types of the pointers that v visibly is the address of. The
// address of a record is not that of its first member.
func (t *typer) pointersBehind(v fieldsens.Var) (types []ctype.Type) {
	note := func(spot ctype.Spot) {
		if held := spot.Held(t.word, t.Table.Void); held.Known() && (spot.IsPointer() || spot.Offset > 0) {
			types = append(types, held)
		}
	}
	own := t.pointee(v)
	note(own)
	if generic(own) || own.IsPointer() && generic(ctype.Spot{Type: own.Pointee()}) {
		for o := range t.sources(v) {
			if o.kind == fromSpot && o.offset != past {
				note(t.spotOf(o))
			}
		}
	}
	return types
}

// pointee is like Spot, but also knows the type of an object that pointer is the address of.
func (t *typer) pointee(pointer fieldsens.Var) ctype.Spot {
	if object, named := t.addresses[pointer]; named {
		return ctype.Spot{Type: t.Facts.Objects[object].Type}
	}
	return t.Spot(pointer)
}

// accessed returns the spot that a load or a store touches through pointer.
func (t *typer) accessed(pointer fieldsens.Var, cell fieldsens.Cell) ctype.Spot {
	spot := t.pointee(pointer)
	spot.Offset += int64(cell.Offset)
	if size := spot.Bytes(t.word); size > 0 && !endless(spot.Type) {
		spot.Offset %= size
	}
	return spot
}

// heldBy returns the C type of the pointer that a store writes.
func (t *typer) heldBy(store *fieldsens.Constraint) ctype.Type {
	spot := t.accessed(store.Dst, store.Cell)
	if own := t.Spot(store.Src).Pointer(); own.Known() && spot.Starts(own, t.word) {
		return own // it may be one of several in a union
	}
	return spot.Held(t.word, t.Table.Void)
}

// declaredSpot is like Spot, but also knows the types of parameters, from their function's.
func (t *typer) declaredSpot(v fieldsens.Var) ctype.Spot {
	f := &t.Funcs[t.owner[v]]
	i, prototype := slices.Index(f.Params, v), t.Facts.Objects[f.Object].Type
	if i < 0 || !prototype.Is(ctype.Function) || len(prototype.Params) != len(f.Params) {
		return t.Spot(v)
	}
	return ctype.Spot{Type: prototype.Params[i].Pointee()}
}
