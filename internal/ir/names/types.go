package names

import (
	"sort"

	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/text"
)

// A Type is a C type, from debug info. The zero Type is unknown.
type Type struct {
	kind  kind
	size  int64
	parts *parts
}

type kind uint8

const (
	unknown kind = iota
	number
	pointer
	array
	structure
	union
)

// parts are what a type is made of, decoded when they are first asked for.
type parts struct {
	table   typeTable
	node    ll.Node
	decoded bool
	elem    Type
	members []Member
}

// A typeTable decodes each type once.
type typeTable map[ll.Node]Type

func (table typeTable) of(node ll.Node) Type {
	t, known := table[node]
	if !known {
		t = table.decode(node)
		table[node] = t
	}
	return t
}

// decode looks through typedefs and qualifiers.
func (table typeTable) decode(node ll.Node) Type {
	for hops := 0; node.Exists() && hops < maxHops; hops++ {
		kind := number
		switch node.Word("tag") {
		case "DW_TAG_typedef", "DW_TAG_const_type", "DW_TAG_volatile_type", "DW_TAG_restrict_type", "DW_TAG_atomic_type":
			node = node.Ref("baseType")
			continue
		case "DW_TAG_pointer_type", "DW_TAG_reference_type":
			kind = pointer
		case "DW_TAG_array_type":
			kind = array
		case "DW_TAG_structure_type", "DW_TAG_class_type":
			kind = structure
		case "DW_TAG_union_type":
			kind = union
		}
		if _, known := table[node]; !known {
			table[node] = Type{kind, node.Int("size") / 8, &parts{table: table, node: node}}
		}
		return table[node]
	}
	return Type{}
}

func (t Type) inside() *parts {
	p := t.parts
	if p == nil {
		return &parts{}
	}
	if !p.decoded {
		p.decoded, p.elem = true, p.table.of(p.node.Ref("baseType"))
		for node := range p.node.Ref("elements").Elements() {
			if node.Word("tag") == "DW_TAG_member" {
				p.members = append(p.members, Member{text.Printable(node.String("name")), node.Int("offset") / 8, p.table.of(node.Ref("baseType"))})
			}
		}
	}
	return p
}

// Known reports whether debug info gives the type.
func (t Type) Known() bool { return t.kind != unknown }

// IsNumber reports whether t is a scalar other than a pointer.
func (t Type) IsNumber() bool { return t.kind == number }

// IsPointer reports whether t is a pointer.
func (t Type) IsPointer() bool { return t.kind == pointer }

// IsScalar reports whether t is known to have no parts.
func (t Type) IsScalar() bool { return t.kind == number || t.kind == pointer }

// IsArray reports whether t is an array.
func (t Type) IsArray() bool { return t.kind == array }

// IsRecord reports whether t is a struct or a union.
func (t Type) IsRecord() bool { return t.kind == structure || t.kind == union }

// Elem returns what a pointer points to, or the innermost element of an array.
func (t Type) Elem() Type { return t.inside().elem }

// Size returns t's size in bytes, or 0 if it has none.
func (t Type) Size() int64 { return t.size }

// rank returns how many dimensions an array has.
func (t Type) rank() (rank int) {
	for range t.inside().node.Ref("elements").Elements() {
		rank++
	}
	return rank
}

// A Member is a field of a struct or a union. An anonymous one has no Name.
type Member struct {
	Name   string
	Offset int64
	Type   Type
}

// membersAt returns the fields that may hold the byte at an offset: all of a
// union's, and the last of a struct's that starts no later.
func (t Type) membersAt(offset int64) []Member {
	members := t.inside().members
	if t.kind == union {
		return members
	}
	after := sort.Search(len(members), func(i int) bool { return members[i].Offset > offset })
	return members[max(after-1, 0):after]
}

// fields lists the named fields of a struct or a union, those of its anonymous
// members among them.
func (t Type) fields() (fields []Member) {
	pending := []Member{{Type: t}}
	for i := 0; i < len(pending) && i < maxHops; i++ {
		for _, m := range pending[i].Type.inside().members {
			m.Offset += pending[i].Offset
			if m.Name == "" {
				pending = append(pending, m)
			} else {
				fields = append(fields, m)
			}
		}
	}
	return fields
}
