package names

import (
	"iter"
	"slices"
	"sort"

	"github.com/ptana/ptana/internal/ll"
	"github.com/ptana/ptana/internal/text"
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

// IsScalar reports whether t is known to have no parts.
func (t Type) IsScalar() bool { return t.Known() && !t.IsArray() && !t.IsRecord() }

// Rank returns how many dimensions an array has.
func (t Type) Rank() (rank int) {
	for range t.node.Ref("elements").Elements() {
		rank++
	}
	return rank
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
		if isMember(node) && !yield(memberOf(node)) {
			return
		}
	}
}

func isMember(node ll.Node) bool { return node.Word("tag") == "DW_TAG_member" }

func memberOf(node ll.Node) Member {
	return Member{text.Printable(node.String("name")), node.Int("offset") / 8, typeOf(node.Ref("baseType"))}
}

// membersFrom yields the fields that may hold the byte at an offset: all of a
// union's, and the last of a struct's that starts no later. Metadata is decoded
// at every look, so it pays to bisect.
func (t Type) membersFrom(offset int64) iter.Seq[Member] {
	if t.node.Word("tag") == "DW_TAG_union_type" {
		return t.Members
	}
	return func(yield func(Member) bool) {
		nodes := slices.Collect(t.node.Ref("elements").Elements())
		after := sort.Search(len(nodes), func(i int) bool { return nodes[i].Int("offset")/8 > offset })
		if after > 0 && isMember(nodes[after-1]) {
			yield(memberOf(nodes[after-1]))
		}
	}
}

// Fields lists the named fields of a struct or a union, those of its anonymous
// members among them.
func (t Type) Fields() (fields []Member) {
	pending := []Member{{Type: t}}
	for i := 0; i < len(pending) && i < maxHops; i++ {
		for m := range pending[i].Type.Members {
			if m.Offset += pending[i].Offset; m.Name == "" {
				pending = append(pending, m)
			} else {
				fields = append(fields, m)
			}
		}
	}
	return fields
}
