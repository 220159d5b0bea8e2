package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
)

// A place is a pointer as the lowering knows it: an offset from a variable or
// from the start of an object. The zero place points nowhere.
type place struct {
	base   fieldsens.Var
	object fieldsens.ObjectID // in place of base, if named
	named  bool
	span   fieldsens.Span

	// What a chain of GEPs has shown about the memory there.
	position position
	size     int32          // of the member that the chain selects
	array    fieldsens.Span // if that is an array element: the span of all elements
	length   int32          // and their number, if it is bounded
}

// A position says whether a member ends the outermost struct. Real programs
// declare a short array there and allocate a longer one.
type position uint8

const (
	outermost position = iota
	trailing
	interior
)

func in(v fieldsens.Var) place              { return place{base: v} }
func addressOf(id fieldsens.ObjectID) place { return place{object: id, named: true} }

func onward() fieldsens.Span { return fieldsens.Strided(0, 1, fieldsens.Upward) }

func (p place) nowhere() bool { return !p.named && p.base == fieldsens.NoVar }

func (p place) plus(by fieldsens.Span) place {
	return place{base: p.base, object: p.object, named: p.named, span: p.span.Plus(by)}
}

func (p place) anywhere() place { return p.plus(fieldsens.Anywhere()) }

// index applies the indices of one of body's GEPs to from.
func index(from place, gep *ll.Instr, body *ll.Body) place {
	if len(gep.Args) < 2 {
		return from
	}
	t := gep.Aux
	p := from.step(t, gep.Args[1])
	if t.Size > 0 && forward(gep, body) {
		p = from.plus(fieldsens.Strided(0, t.Size, fieldsens.Upward))
	}
	if int64(p.size) != t.Size && p.position == interior {
		p.position = outermost // a cast: what we knew was about another type
	}
	for n, i := range gep.Args[2:] {
		if t.Kind == ll.Struct {
			p, t = p.field(t, i.Int), t.Fields[i.Int].Type
			continue
		}
		startsStruct := body.TypedPointers && isZero(i) && isZero(gep.Args[n+1])
		if n > 0 && t.Elem.Size == 1 && (p.span == from.span || startsStruct) {
			p.position = trailing // old clangs write (char *)&s as &s.first[0]
		}
		p, t = p.element(t, i), t.Elem
		if n > 0 && i.Kind != ll.Integer && body.TypedPointers {
			p = p.step(t, i) // old optimisers write s->a - i as s->a[-i]
		}
	}
	p.size = certainSize(t.Size)
	if gep.Args[0].Kind == ll.Symbol {
		p.length = 0 // constant folding invents indices that the source never had
	}
	return p
}

func isZero(v ll.Value) bool { return v.Kind == ll.Integer && v.Int == 0 }

// forward reports whether a GEP's first index cannot be negative. It must come
// from an integer narrower than the pointer, or it could wrap round.
func forward(gep *ll.Instr, body *ll.Body) bool {
	by := body.Def(gep.Args[1])
	return by != nil && by.ZeroExtends && gep.Type.Kind == ll.Pointer && by.Args[0].Type.Stored < gep.Type.Stored
}

// step is pointer arithmetic, which may go either way. Array elements share
// cells, so only a constant number of bytes keeps the offset exact.
func (p place) step(element *ll.Type, by ll.Value) place {
	constant := by.Kind == ll.Integer
	switch {
	case constant && by.Int == 0 || element.Size == 0:
		return p
	case p.length > 0 && int64(p.size) == element.Size && constant && by.Int > 0 && by.Int < int64(p.length):
		p.span = p.array
		return p
	case p.length > 0 && int64(p.size) == element.Size && p.span.Count > 0:
		p.span = p.array // from an element that was chosen by an index
		return p
	case constant && element.Size == 1:
		return p.plus(fieldsens.At(by.Int))
	}
	return p.plus(fieldsens.Strided(0, element.Size, fieldsens.BothWays))
}

func (p place) field(t *ll.Type, i int64) place {
	member := p.plus(fieldsens.At(t.Fields[i].Offset))
	member.position = interior
	if p.position != interior && int(i) == len(t.Fields)-1 {
		member.position = trailing
	}
	return member
}

// element indexes an array, and stays inside it.
func (p place) element(t *ll.Type, i ll.Value) place {
	size, count := t.Elem.Size, t.Len
	if t.Kind == ll.Vector {
		size = t.Elem.Stored
	}
	if count <= 1 || p.position == trailing {
		count = fieldsens.Upward
	}
	rows := p
	if p.length > 0 && int64(p.size) == t.Size {
		rows.span = p.array // programs run on from one row of a matrix into the next
	}
	all := rows.plus(fieldsens.Strided(0, size, count))
	all.position, all.array, all.length = interior, all.span, certainSize(count)
	switch {
	case i.Kind != ll.Integer:
	case i.Int == 0:
		all.span = p.span
	case i.Int < 0 || count > 0 && i.Int >= count:
		if distance := i.Int * size; size == 0 || distance/size == i.Int {
			return p.plus(fieldsens.At(distance))
		}
		return p.anywhere()
	case keepsElementsApart(t) && count > 0:
		all.span = p.span.Plus(fieldsens.At(i.Int * size))
	}
	return all
}

// keepsElementsApart reports whether a constant index selects one element of an array.
// In a long one that would make many cells, which a loop joins again.
func keepsElementsApart(t *ll.Type) bool {
	const maxElements = 16
	return t.Kind == ll.Array && t.Len <= maxElements && t.Elem.Kind == ll.Pointer
}

// room returns how many bytes a copy of unknown length may touch at p, or 0 if
// there is no telling: one that starts in a member array stays inside it.
func (p place) room() (place, int64) {
	if p.length == 0 || p.array.Count != p.length {
		return p, 0
	}
	start := p
	start.span = fieldsens.At(int64(p.array.Offset))
	return start, int64(p.length) * int64(p.size)
}
