package names

import (
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ll"
)

// A Type is a C type, from debug info. The zero Type is unknown.
type Type struct{ node ll.Node }

// typeOf looks through typedefs and qualifiers.
func typeOf(node ll.Node) Type {
	for range maxHops {
		switch node.Word("tag") {
		case "DW_TAG_typedef", "DW_TAG_const_type", "DW_TAG_volatile_type", "DW_TAG_restrict_type", "DW_TAG_atomic_type":
			node = node.Ref("baseType")
		default:
			return Type{node}
		}
	}
	return Type{}
}

// Known reports whether debug info gives the type.
func (t Type) Known() bool { return t.node.Exists() }

// IsPointer reports whether t is a pointer.
func (t Type) IsPointer() bool {
	tag := t.node.Word("tag")
	return tag == "DW_TAG_pointer_type" || tag == "DW_TAG_reference_type"
}

// IsArray reports whether t is an array.
func (t Type) IsArray() bool { return t.node.Word("tag") == "DW_TAG_array_type" }

// IsRecord reports whether t is a struct or a union.
func (t Type) IsRecord() bool {
	tag := t.node.Word("tag")
	return tag == "DW_TAG_structure_type" || tag == "DW_TAG_union_type" || tag == "DW_TAG_class_type"
}

// Elem returns what a pointer points to, or the innermost element of an array.
func (t Type) Elem() Type { return typeOf(t.node.Ref("baseType")) }

// Size returns t's size in bytes, or 0 if it has none.
func (t Type) Size() int64 { return t.node.Int("size") / 8 }

// A Member is a field of a struct or a union. An anonymous one has no Name.
type Member struct {
	Name   string
	Offset int64
	Type   Type
}

// Members yields the fields of a struct or a union.
func (t Type) Members(yield func(Member) bool) {
	for node := range t.node.Ref("elements").Elements() {
		if node.Word("tag") == "DW_TAG_member" && !yield(Member{node.String("name"), node.Int("offset") / 8, typeOf(node.Ref("baseType"))}) {
			return
		}
	}
}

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
	for m := range p.typ.Members {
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
			if p.typ.node.Word("tag") != "DW_TAG_union_type" {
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
	if size := t.Size(); span.Count == fieldsens.BothWays && !t.IsArray() {
		if int64(span.Stride) != size {
			return span.String(), Type{}
		}
		p.rest = (p.rest%size + size) % size // one of an array of these
		p.text, p.element = "[]", size
	}
	explained := func() bool { return span.Exact() || p.element > 0 && int64(span.Stride)%p.element == 0 }
	for depth := 0; depth < maxDepth && p.rest >= 0 && (innermost || p.rest != 0 || !explained()); depth++ {
		next, ok := p.descend(depth)
		if !ok {
			break
		}
		p = next
	}
	if !explained() || span.Count == fieldsens.BothWays && strings.Count(p.text, "[]") > 1 && p.element != t.Elem().Size() {
		return span.String(), Type{}
	}
	if p.rest != 0 {
		return p.text + fieldsens.At(p.rest).String(), Type{}
	}
	return p.text, p.typ
}
