package fieldsens

import (
	"slices"
)

// This file holds the rule for types. A pointer that is used as a T is seen
// through T's view, which keeps only the places that can hold a T:
//
//	struct item { int *data; struct link link; } a;   char text[] = "...";
//	void *p = ...;         // {a+?, text, arena+?}
//	struct link *q = p;    // {a+8, arena as a link, arena as an item+8}
//
// So a view drops strangers, gives back offsets that were lost, and claims a
// [Part] of untyped memory. Which types can hold which is the front end's
// business: here it is a table.
//
// A view has finitely many results for an object, and those for a target that
// is Anywhere include all others. That keeps the rule monotone, and ends every
// cycle of steps that passes through a view.

// A TypeID indexes [Program.Types].
type TypeID int32

// UnknownType is the type of an object that passes every view.
const UnknownType TypeID = 0

// A Type is the layout of an object, or of the records in a [Part].
type Type struct {
	Name string
	// Size is that of a record, or of one element if an object is an array of them.
	Size    int32
	Endless bool // it ends in an array that may be longer than it is declared
	// Bytes says that all of it may be read as characters: it holds no pointer,
	// or the program casts it to char *.
	Bytes bool
	// Narrow says that it has no room for a pointer: no pointer, word or storage.
	Narrow bool
	// Arrays are its arrays of numbers, in which a program may keep anything.
	Arrays []Array
	// Numbers are its other members that are numbers, and start no struct with pointers.
	Numbers []Cell

	// Open says that an object has untyped memory, from offset Size on. That has
	// room for the records in Kept, and for all that have the same Habitat or a lesser.
	Open    bool
	Text    bool // that memory is used for strings alone
	Kept    []TypeID
	Admits  Habitat
	Habitat Habitat // of a record
}

// A Habitat is a sort of untyped memory. Each has room for all that the ones before it have.
type Habitat uint8

// The habitats.
const (
	Nowhere    Habitat = iota // for a record that no view asks for, or what is no record
	InLiterals                // constant strings; the record holds no pointer, and the program casts bytes to it
	InText                    // bytes that are used for strings; the program casts bytes to the record, and it is not known which
	InBytes                   // other bytes that stay bytes; the program casts some to the record
	InLibrary                 // the storage of a library; the record is not evidently one of the program
	InStorage                 // bytes that may be used for anything
)

func (t *Type) admits(record TypeID, habitat Habitat) bool {
	return habitat != Nowhere && habitat <= t.Admits || slices.Contains(t.Kept, record)
}

// An Array is Length bytes at each offset of Start. One of length 0 has no end.
type Array struct {
	Start  Span
	Length int32
	Admits Habitat
	Text   bool // it is used for strings
	Leads  bool // it starts a struct with pointers, so its address is that struct's too
}

// A ViewID indexes [Program.Views].
type ViewID int32

// NoView passes every target unchanged.
const NoView ViewID = 0

// A ViewKind says what a pointer is used as.
type ViewKind uint8

// The kinds of view.
const (
	RecordView ViewKind = iota // a struct or a union, which claims a part of untyped memory
	// ShapeView is a pointer, or a struct of which only the layout is known. It
	// leaves untyped memory as it is.
	ShapeView
	TextView // characters of a string
	// CarrierView is bytes that are moved unseen. It drops text, which holds no pointers.
	CarrierView
	// RunView is the same for the start of any number of bytes. It leads to all of
	// them, which stay in the array that they start in.
	RunView
	// ScanView is bytes after a step by any distance, and OnwardView after one that
	// has led forward. Both stay in the array that they started in.
	ScanView
	OnwardView
	// ScanCarrierView is a ScanView, and then a CarrierView.
	ScanCarrierView
	// MarkView is any pointer, and leads to its object's mark: a part that overlaps
	// no memory, where the lowering notes things about the object.
	MarkView
)

func (k ViewKind) String() string {
	return [...]string{"record", "shape", "text", "bytes", "run of bytes", "scan", "scan onward", "scanned bytes", "mark"}[k]
}

// A View is what a pointer of one type may point to.
type View struct {
	Name        string
	Kind        ViewKind
	Size, Align int32 // of the type, as far as it is accessed
	// InText says that the program keeps this type in bytes, so it may lie in
	// memory that is also used for strings.
	InText bool
	Bytes  Provenance // of a pointer to bytes
	// Header says that the program steps back to this type from what follows it.
	Header bool
	Places []Place // in order of type
}

// A Provenance says where a pointer to bytes comes from.
type Provenance uint8

// The provenances.
const (
	// Unseen is any memory but that for strings.
	Unseen Provenance = iota
	// Buffer was never a pointer to anything else, so it is in an array or in untyped memory.
	Buffer
	// Mover visibly moves pointers, so it may be anywhere.
	Mover
)

// A Place says that a type can be used as a view's type, at some offsets.
type Place struct {
	In   TypeID
	Span Span
	Role PlaceRole
}

// A PlaceRole says what a [Place] means for the parts of untyped memory.
type PlaceRole uint8

// The roles of a place.
const (
	// Whole objects have it, and parts keep it, but no part is claimed for it.
	Guest PlaceRole = iota
	// A record of that type may be where untyped memory is viewed, so it is claimed.
	Host
	// The record is too small for the view's type, which takes over its memory.
	Outgrown
)
