// Package ctype is the C types of a program, as far as pointers care: no typedefs,
// no qualifiers, and one record for a struct however many files declare it.
//
// They come from debug info. Where there is none, a struct type of the IR gives a
// record whose pointers point to anything.
package ctype

import (
	"iter"
	"sort"
	"strings"
)

// A Type is a C type other than an array. Equal types compare equal. The zero
// Type is unknown, which is not the same as void: void is what the source says.
type Type struct {
	*Base
	Depth uint8 // how many pointers lead to Base
}

// A Kind is the sort of a [Base].
type Kind uint8

// The kinds of base type.
const (
	Void     Kind = iota // also a struct that is never defined
	Char                 // an integer of one byte
	Integer              //
	Float                //
	Struct               //
	Union                //
	Either               // one of several records, which the IR does not tell apart
	Opaque               // has no relation to any other type
	Function             //
)

// A Base is a type that is no pointer.
type Base struct {
	Kind Kind
	Name string
	Size int64

	Members []Member // of a record, by offset; the choices of an Either
	// Shape says that the record comes from the IR, and has no C types in it.
	Shape bool
	Node  Node // where debug info describes the record, if it does

	Result     Type // of a function
	Params     []Type
	Variadic   bool
	Prototyped bool
}

// A Member is a part of a record, or an array of such.
type Member struct {
	Name   string
	Offset int64
	Type   Type
	Count  int64 // 0 if it is no array, and Endless if its length is not given
}

// Endless is the [Member.Count] of a flexible array.
const Endless = -1

// Known reports whether t is a type at all.
func (t Type) Known() bool { return t.Base != nil }

// Is reports whether t is no pointer, and of the given kind.
func (t Type) Is(kind Kind) bool { return t.Known() && t.Depth == 0 && t.Kind == kind }

// Untyped reports whether a pointer to t may point to anything.
func (t Type) Untyped() bool { return !t.Known() || t.Is(Void) }

// IsPointer reports whether t is a pointer.
func (t Type) IsPointer() bool { return t.Depth > 0 }

// IsRecord reports whether t has members.
func (t Type) IsRecord() bool { return t.Is(Struct) || t.Is(Union) || t.Is(Either) }

// IsNumber reports whether t is a character, an integer or a floating-point number.
func (t Type) IsNumber() bool { return t.Is(Char) || t.Is(Integer) || t.Is(Float) }

// Pointee returns what t points to, or no type if it is no pointer.
func (t Type) Pointee() Type {
	if t.Depth == 0 {
		return Type{}
	}
	return Type{t.Base, t.Depth - 1}
}

// Pointer returns the type of a pointer to t.
func (t Type) Pointer() Type {
	if !t.Known() {
		return t
	}
	return Type{t.Base, max(t.Depth, t.Depth+1)}
}

// Bytes returns the size of t, on a target whose pointers have the given size.
func (t Type) Bytes(word int64) int64 {
	switch {
	case t.IsPointer():
		return word
	case t.Known():
		return t.Size
	}
	return 0
}

func (t Type) String() string {
	if !t.Known() {
		return "?"
	}
	if t.Depth == 0 {
		return t.Name
	}
	return t.Name + " " + strings.Repeat("*", int(t.Depth))
}

// A Spot is a place inside a value of some type: what a pointer is known to point to.
type Spot struct {
	Type
	Offset int64
}

// maxNesting bounds the walks through records, which damaged debug info may make cyclic.
const maxNesting = 64

// Starting yields each type that starts at s, the outermost first. Of an array,
// every element counts as the first.
func (s Spot) Starting(word int64) iter.Seq[Type] {
	return func(yield func(Type) bool) {
		budget := maxNesting * maxNesting
		s.walk(word, &budget, func(inner Spot) bool { return inner.Offset != 0 || yield(inner.Type) })
	}
}

// Enclosing yields s as a spot in each type that surrounds it, the outermost first.
func (s Spot) Enclosing(word int64) iter.Seq[Spot] {
	return func(yield func(Spot) bool) {
		budget := maxNesting * maxNesting
		s.walk(word, &budget, yield)
	}
}

func (s Spot) walk(word int64, budget *int, visit func(Spot) bool) bool {
	if *budget--; *budget < 0 || !s.Known() || !visit(s) {
		return false
	}
	if !s.IsRecord() {
		return true
	}
	for _, m := range s.membersAt(s.Offset) {
		size, inside := m.Type.Bytes(word), s.Offset-m.Offset
		if size == 0 || inside < 0 || m.Count != Endless && inside >= size*max(m.Count, 1) {
			continue
		}
		if !(Spot{m.Type, inside % size}).walk(word, budget, visit) {
			return false
		}
	}
	return true
}

// membersAt returns the members that may hold the byte at an offset.
func (b *Base) membersAt(offset int64) []Member {
	if b.Kind != Struct {
		return b.Members
	}
	after := sort.Search(len(b.Members), func(i int) bool { return b.Members[i].Offset > offset })
	return b.Members[max(after-1, 0):after]
}

// Held returns the type of the pointer that lies at s. It is unknown if none does,
// and a pointer to void if a union has several there.
func (s Spot) Held(word int64, void Type) (held Type) {
	for t := range s.Starting(word) {
		switch {
		case !t.IsPointer() || t == held:
		case held.Known():
			return void.Pointer()
		default:
			held = t
		}
	}
	return held
}

// Starts reports whether a value of type t starts at s.
func (s Spot) Starts(t Type, word int64) bool {
	for starting := range s.Starting(word) {
		if starting == t {
			return true
		}
	}
	return false
}

// MemberStart returns the start of the member of a struct that s is in.
func (s Spot) MemberStart() Spot {
	for _, m := range s.membersAt(s.Offset) {
		s.Offset = m.Offset
	}
	return s
}

// Choices returns the records that an Either may be, or else t alone.
func (t Type) Choices() []Type {
	if !t.Is(Either) {
		return []Type{t}
	}
	all := make([]Type, len(t.Members))
	for i, m := range t.Members {
		all[i] = m.Type
	}
	return all
}

// InUnion reports whether s lies in a union.
func (s Spot) InUnion(word int64) bool {
	for around := range s.Enclosing(word) {
		if around.Is(Union) {
			return true
		}
	}
	return false
}
