package names

import (
	"strings"

	"github.com/ptana/ptana/fieldsens"
)

// A path is a way into a type, such as ".items[].next".
type path struct {
	text    string
	typ     Type
	rest    int64 // the bytes still to go at its end
	element int64 // the size of the last array element on the way
}

// descend takes one step toward the byte that p still has to reach. Of a union's
// members it prefers one that leads to a pointer.
func (p path) descend(depth int) (path, bool) {
	if size := p.typ.Elem().Size(); p.typ.IsArray() && size > 0 {
		return path{p.text + "[]", p.typ.Elem(), p.rest % size, size}, true
	}
	var chosen path
	found := false
	for _, m := range p.typ.membersAt(p.rest) {
		size := m.Type.Size()
		if p.rest < m.Offset || p.rest >= m.Offset+size && (size > 0 || !m.Type.IsArray()) {
			continue
		}
		next := path{p.text, m.Type, p.rest - m.Offset, p.element}
		if m.Name != "" {
			next.text += "." + m.Name
		}
		if !found {
			chosen, found = next, true
			if p.typ.kind != union {
				break
			}
		}
		if end := next.scalar(depth + maxDepth/4); end.rest == 0 && end.typ.IsPointer() {
			return next, true
		}
	}
	return chosen, found
}

const maxDepth = 32

// scalar follows p down to the scalar that it ends in.
func (p path) scalar(depth int) path {
	for ; depth < maxDepth; depth++ {
		next, ok := p.descend(depth)
		if !ok {
			break
		}
		p = next
	}
	return p
}

// pathTo names the offsets span of an object of type t. A pointer is named by the
// outermost member that starts there; the contents of a cell by the innermost.
// What the path cannot say follows it in numbers.
func pathTo(t Type, span fieldsens.Span, innermost bool) (string, Type) {
	p := path{typ: t, rest: int64(span.Offset)}
	size := t.Size()
	// A view leaves a step through records as a range that starts in the first.
	inEachRecord := t.IsRecord() && int64(span.Stride) == size && p.rest >= 0 && p.rest < size
	if inEachRecord || span.Count == fieldsens.BothWays && !t.IsArray() {
		if int64(span.Stride) != size {
			return loosely(t, span), Type{}
		}
		p.rest = (p.rest%size + size) % size // one of an array of these
		p.text, p.element = "[]", size
	}
	explained := func() bool {
		bytewise := span.Stride == 1 && p.typ.Size() == p.element && p.typ.IsScalar()
		return span.Exact() || p.element > 0 && (int64(span.Stride)%p.element == 0 || bytewise)
	}
	for depth := 0; depth < maxDepth && p.rest >= 0 && (innermost || p.rest != 0 || !explained()); depth++ {
		next, ok := p.descend(depth)
		if !ok {
			break
		}
		p = next
	}
	if !explained() || span.Count == fieldsens.BothWays && strings.Count(p.text, "[]") > 1 && p.element != t.Elem().Size() {
		return loosely(t, span), Type{}
	}
	if p.rest != 0 {
		return p.text + fieldsens.At(p.rest).String(), Type{}
	}
	return p.text, p.typ
}

// loosely names offsets that t does not explain: "+?" for any, "+8[]" for every
// so many bytes from 8.
func loosely(t Type, span fieldsens.Span) string {
	if span == fieldsens.Anywhere() || span.Stride == 1 && t.IsRecord() {
		return "+?"
	}
	return fieldsens.At(int64(span.Offset)).String() + "[]"
}

// pathAround names the innermost member of t that holds a whole run of bytes.
func pathAround(t Type, run fieldsens.Span) string {
	p := path{typ: t, rest: int64(run.Offset)}
	for depth := range maxDepth {
		next, ok := p.descend(depth)
		if !ok || run.Count < 0 || next.rest+int64(run.Count) > next.typ.Size() {
			break
		}
		p = next
	}
	return p.text
}
