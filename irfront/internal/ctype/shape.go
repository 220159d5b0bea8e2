package ctype

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/ir/ll"
)

// This file relates the IR's struct types to C's. A GEP names only the former, and
// the IR linker gives one name to all structs of equal layout.

type match struct {
	shape  *ll.Type
	record *Base
}

type cast struct {
	shape   *ll.Type
	selects bool
}

// Matches reports whether the IR may use shape for a value of type t.
func (r *Reader) Matches(shape *ll.Type, t Type) bool {
	if !t.IsRecord() || shape.Kind != ll.Struct || t.Size != shape.Size {
		return false
	}
	matches, known := r.matches[match{shape, t.Base}]
	if !known {
		matches = r.sameLayout(shape, t.Base)
		r.matches[match{shape, t.Base}] = matches
	}
	return matches
}

// sameLayout compares the pointers and the inner structs. Numbers and padding
// differ too much between the two, where there are bit-fields.
func (r *Reader) sameLayout(shape *ll.Type, record *Base) bool {
	switch record.Kind {
	case Either:
		return r.Matches(shape, record.Members[0].Type)
	case Union: // the IR has one member of it, and perhaps padding
		return len(shape.Fields) == 1 || len(shape.Fields) == 2 && shape.Fields[1].Type.Kind == ll.Array
	}
	found := 0
	hasBitFields := slices.ContainsFunc(record.Members, func(m Member) bool { return m.Name == "" && m.Type.Is(Char) })
	for _, field := range shape.Fields {
		element := innermost(field.Type)
		if element.Kind != ll.Pointer && element.Kind != ll.Struct || field.Type.Size == 0 {
			if members := record.membersAt(field.Offset); !hasBitFields && field.Type.Kind != ll.Array && (len(members) == 0 || members[0].Offset != field.Offset || !isScalar(members[0], field.Type)) {
				return false
			}
			continue
		}
		members := record.membersAt(field.Offset)
		if len(members) == 0 || members[0].Offset != field.Offset {
			return false
		}
		if t := members[0].Type; element.Kind == ll.Pointer && t.IsPointer() || r.Matches(element, t) {
			found++
		} else if element.Kind == ll.Pointer || !t.IsNumber() || element.Name() != "" { // a complex number is a struct in the IR
			return false
		}
	}
	for _, m := range record.Members {
		if (m.Type.IsPointer() || m.Type.IsRecord() && m.Type.Size > 0) && m.Count != Endless {
			found--
		}
	}
	return found >= 0
}

// isScalar reports whether a member may be a number of the IR's type.
func isScalar(m Member, t *ll.Type) bool {
	return !m.Type.IsPointer() && (!m.Type.IsNumber() || m.Count != 0 || t.Size == 0 || m.Type.Size == t.Size || t.Kind == ll.Vector)
}

func innermost(t *ll.Type) *ll.Type {
	for t.Kind == ll.Array || t.Kind == ll.Vector {
		t = t.Elem
	}
	return t
}

// Cast returns the record that a struct type of module m stands for, where
// nothing else says which. It is unknown if debug info has none that fits.
// A union is left out if the IR selects a member, which it never does of one.
func (r *Reader) Cast(m *ll.Module, shape *ll.Type, selects bool) Type {
	t, known := r.casts[cast{shape, selects}]
	if !known {
		records := r.candidates(m, shape)
		if selects {
			records = slices.DeleteFunc(records, func(t Type) bool { return t.Is(Union) })
		}
		t = r.either(records)
		r.casts[cast{shape, selects}] = t
	}
	return t
}

// candidates returns the records of shape's layout that have its name, or that
// may have lost theirs: those that no IR type is named after.
func (r *Reader) candidates(m *ll.Module, shape *ll.Type) (records []Type) {
	if shape.Name() == "" {
		return nil
	}
	for _, record := range r.records {
		if t := (Type{Base: record}); r.Matches(shape, t) && mayBeNamed(m, shape, t) {
			records = append(records, t)
		}
	}
	return r.namesakes(m, shape, records)
}

// namesakes returns those of some records that shape is named after, if no linker
// has been at m's names. Otherwise, or if there is none, it returns them all.
func (r *Reader) namesakes(m *ll.Module, shape *ll.Type, records []Type) []Type {
	kind, name, _ := strings.Cut(plainName(shape.Name()), ".")
	if name == "anon" {
		name = Unnamed
	}
	named := slices.DeleteFunc(slices.Clone(records), func(t Type) bool { return t.Name != kind+" "+name })
	if !r.unlinked[m] || len(named) == 0 {
		return records
	}
	return named
}

// isUnlinked reports whether m is as the compiler wrote it.
func isUnlinked(m *ll.Module) bool {
	units := 0
	for range m.Nodes("!DICompileUnit(") {
		units++
	}
	return units == 1 && strings.HasSuffix(m.Source, ".c")
}

func mayBeNamed(m *ll.Module, shape *ll.Type, record Type) bool {
	irName := strings.Replace(record.Name, " ", ".", 1)
	return irName == plainName(shape.Name()) || m.NamedType(irName) == nil
}

// OneOf returns which of some records that match shape it stands for.
func (r *Reader) OneOf(m *ll.Module, shape *ll.Type, records []Type) Type {
	var named []Type
	for _, record := range records {
		if mayBeNamed(m, shape, record) && !slices.Contains(named, record) {
			named = append(named, record)
		}
	}
	if named == nil {
		named = records
	}
	return r.either(r.namesakes(m, shape, named))
}

// plainName drops the numbers that keep the IR's names apart.
func plainName(name string) string {
	kind, rest, _ := strings.Cut(name, ".")
	rest, _, _ = strings.Cut(rest, ".")
	return kind + "." + rest
}

func (r *Reader) either(records []Type) Type {
	switch len(records) {
	case 0:
		return Type{}
	case 1:
		return records[0]
	}
	either := Base{Kind: Either, Size: records[0].Size}
	var names []string
	for _, t := range records {
		either.Members, names = append(either.Members, Member{Type: t}), append(names, t.Name)
	}
	either.Name = strings.Join(names, " or ")
	return r.intern("either "+spell(records), either)
}

// Shape returns what an IR type alone says of the C type.
func (r *Reader) Shape(t *ll.Type) Member {
	m, known := r.shapes[t]
	if !known {
		m = r.shape(t)
		r.shapes[t] = m
	}
	return m
}

func (r *Reader) shape(t *ll.Type) Member {
	switch t.Kind {
	case ll.Pointer:
		return Member{Type: r.Void.Pointer()}
	case ll.Int:
		return Member{Type: r.Number(Integer, t.Size)}
	case ll.Float:
		return Member{Type: r.Number(Float, t.Size)}
	case ll.Array, ll.Vector:
		m := r.Shape(t.Elem)
		if size := m.Type.Bytes(r.Word); size > 0 && t.Size > 0 {
			return Member{Type: m.Type, Count: t.Size / size}
		}
		return Member{Type: m.Type, Count: Endless}
	case ll.Struct:
		return Member{Type: r.structShape(t)}
	}
	return Member{}
}

func (r *Reader) structShape(t *ll.Type) Type {
	record := Base{Kind: Struct, Name: strings.Replace(plainName(t.Name()), ".", " ", 1), Size: t.Size, Shape: true}
	if strings.HasPrefix(t.Name(), "union.") { // the IR shows one member only, so it is just bytes
		record.Kind, record.Members = Union, []Member{{Type: r.Char, Count: t.Size}}
	} else {
		for _, field := range t.Fields {
			if m := r.Shape(field.Type); m.Type.Known() {
				record.Members = append(record.Members, Member{Offset: field.Offset, Type: m.Type, Count: m.Count})
			}
		}
	}
	spelling := fmt.Sprint("shape ", record.Name, record.Size)
	for _, m := range record.Members {
		spelling += fmt.Sprint(" ", m.Offset, m.Count, spell([]Type{m.Type}))
	}
	return r.intern(spelling, record)
}

// Undeclared returns the type of an object that debug info does not describe,
// such as a compound literal.
func (r *Reader) Undeclared(m *ll.Module, t *ll.Type) Member {
	declared := r.Shape(t)
	if element := innermost(t); element.Kind == ll.Struct {
		declared.Type = r.Cast(m, element, false)
	} else if t.Kind != ll.Array || element.Kind == ll.Pointer {
		return Member{} // the compiler's own temporary
	}
	return declared
}
