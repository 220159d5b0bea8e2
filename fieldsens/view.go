package fieldsens

import (
	"cmp"
	"math"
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

// Seen appends to buf where a pointer may point once it is seen through a view,
// if it pointed to span in an object of the given type.
func (p *Program) Seen(buf []Span, id ViewID, object TypeID, span Span) []Span {
	if id == NoView {
		return append(buf, span)
	}
	s := sight{Program: p, View: &p.Views[id], spans: buf, farthest: 256}
	if s.Kind == TextView {
		s.farthest = 8
	}
	switch t := &p.Types[object]; {
	case s.Kind == MarkView:
		return append(buf, Span{Part: Part{Type: markType, From: Apart}})
	case s.Kind == CarrierView || s.Kind == RunView || s.Kind == ScanCarrierView:
		s.carry(t, span)
	case s.Kind == ScanView || s.Kind == OnwardView:
		s.scan(t, span)
	case object == UnknownType && s.Kind == TextView:
		s.keep(span)
	case object == UnknownType:
		s.spans = append(s.spans, span)
	case s.Kind == TextView && s.startsInBytes(t, span):
	case span.InPart():
		s.inPart(object, span)
	default:
		s.inType(object, span)
		if t.Open && s.nears(t, span) && (!t.Endless || t.leftBy(span, len(s.spans) > len(buf))) {
			s.inUntyped(t, span)
		}
		s.asBytes(t, span, len(buf))
	}
	return s.spans
}

// nears reports whether span may be in an object's untyped memory, or just before it.
func (s *sight) nears(object *Type, span Span) bool {
	return object.Size == 0 || span.reaches(object.Size) || s.Kind == TextView && span.reaches(object.Size-1)
}

// around returns all of the array of numbers, or of the untyped memory after a
// header, in which span starts; and whether that is used for strings alone.
func (s *sight) around(object *Type, span Span) (bytes Span, text, ok bool) {
	t, start := object, At(int64(span.Offset))
	if span.InPart() {
		t = &s.Types[span.Part.Type]
	}
	if span == Anywhere() {
		return span, false, false
	}
	if t.Open && t.Size > 0 && span.Offset >= t.Size {
		return Strided(int64(t.Size), 1, Upward), t.Text, true
	}
	for _, array := range t.Arrays {
		bytes := array.room(1, 1)
		mayBeStruct := array.Leads && array.Start.Contains(start) && (span.Stride != 1 || span.Count < 0)
		if bytes.Contains(start) && !mayBeStruct && (span.Count < 0 || bytes.Contains(span.InRecord())) {
			return bytes.in(span.Part), array.Text, true
		}
	}
	return span, false, false
}

// carry keeps bytes unless they are used for strings alone, or have no room for a pointer.
func (s *sight) carry(object *Type, span Span) {
	bytes, text, inArray := s.around(object, span)
	switch {
	case s.Bytes != Mover && (text || object.Text && object.Size == 0 || object.Narrow && !object.Open):
	case s.Bytes == Buffer && !inArray && object.Size > 0:
		s.inBuffers(object)
	case inArray && (s.Kind != CarrierView || span.Count < 0 && span.Stride == 1):
		s.spans = append(s.spans, bytes)
	case s.Kind == ScanCarrierView:
		s.spans = append(s.spans, Anywhere())
	case s.Kind == RunView:
		s.spans = append(s.spans, span.Plus(s.run(object, span)))
	default:
		s.spans = append(s.spans, span)
	}
}

// inBuffers adds all of an object's arrays and untyped memory that are not text.
func (s *sight) inBuffers(object *Type) {
	for _, array := range object.Arrays {
		if !array.Text {
			s.spans = append(s.spans, array.room(1, 1))
		}
	}
	if object.Open && !object.Text {
		s.spans = append(s.spans, Strided(int64(object.Size), 1, Upward))
	}
}

// run returns how far bytes may go on from span: to the end of a number, if it is at one.
func (s *sight) run(object *Type, span Span) Span {
	t := object
	if span.InPart() {
		t = &s.Types[span.Part.Type]
	}
	for _, number := range t.Numbers {
		if number.Span.Contains(span.InRecord()) {
			return Strided(0, 1, int64(number.Size))
		}
	}
	return Strided(0, 1, Upward)
}

// startsInBytes adds the array that a string has run on from, if it has.
func (s *sight) startsInBytes(object *Type, span Span) bool {
	bytes, _, inArray := s.around(object, span)
	if inArray = inArray && span.Count < 0; inArray {
		s.spans = append(s.spans, bytes)
	}
	return inArray
}

// scan steps a pointer to bytes.
func (s *sight) scan(object *Type, span Span) {
	switch bytes, _, inArray := s.around(object, span); {
	case inArray:
		s.spans = append(s.spans, bytes)
	case s.Kind == ScanView:
		s.spans = append(s.spans, Anywhere())
	default:
		s.keep(span)
	}
}

// A sight collects what one view makes of one target.
type sight struct {
	*Program
	*View
	spans   []Span
	lenient bool // nothing is at the offset, so it may be just outside an array
	// farthest is the largest offset that stays exact where the view says nothing
	// about a target. Without it, a cycle of steps through the view would not end soon.
	farthest int32
}

// asBytes lets text be anywhere in a type that may be read as bytes, unless span
// is within one of the places that were found from index first on.
func (s *sight) asBytes(t *Type, span Span, first int) {
	within := func(place Span) bool { return place.Contains(span) }
	switch {
	case s.Kind != TextView || !t.Bytes || slices.ContainsFunc(s.spans[first:], within):
	case span == Span{}:
		s.spans = append(s.spans, span)
	default:
		s.spans = append(s.spans, Anywhere())
	}
}

// keep passes on a target that the view says nothing about.
func (s *sight) keep(span Span) {
	if span.Offset > s.farthest || span.Offset < -s.farthest {
		span = Anywhere()
	}
	s.spans = append(s.spans, span)
}

// inType adds the places of a type that span may point to, and reports whether
// the record there must give way to the view's type.
func (s *sight) inType(id TypeID, span Span) (outgrown bool) {
	first, _ := slices.BinarySearchFunc(s.Places, id, func(p Place, id TypeID) int { return cmp.Compare(p.In, id) })
	before := len(s.spans)
	for _, s.lenient = range [...]bool{false, true} {
		for _, place := range s.Places[first:] {
			if place.In != id {
				break
			}
			if place.Role == Outgrown && span.InPart() {
				outgrown = outgrown || place.Span.meets(span.InRecord())
			} else {
				s.at(place.Span, span)
			}
		}
		for _, array := range s.Types[id].Arrays {
			s.inArray(array, span)
		}
		if len(s.spans) > before || span.Stride != 0 {
			break
		}
	}
	s.lenient = false
	return outgrown
}

// inArray adds what span may be in an array of numbers.
func (s *sight) inArray(array Array, span Span) {
	if array.Length != 0 && array.Length < s.Size {
		return
	}
	room := array.room(s.Size, s.Align)
	switch {
	case s.Kind == RecordView && !span.InPart():
		if room.meets(span) {
			s.claim(&Type{Size: max(array.Start.Offset, 1), Admits: array.Admits}, span)
		}
	case s.Kind == TextView, s.InText && !array.Text, array.Admits == InStorage:
		s.at(room, span)
	}
}

// at adds a place if span may point to it. Elements of an array share their
// cells, so all but the first are one place.
func (s *sight) at(place, span Span) {
	offsets, part := span.InRecord(), span.Part
	if !place.meets(offsets) && !(s.lenient && place.withEnds().meets(offsets)) {
		return
	}
	first := At(int64(place.Offset))
	if offsets == first || offsets == Anywhere() && place != first {
		s.spans = append(s.spans, first.in(part))
	}
	if offsets == first {
		return
	}
	if part.From == AtStart && offsets != Anywhere() && !s.Types[part.Type].holds(offsets) {
		part = part.anyRecord()
	}
	s.spans = append(s.spans, place.in(part))
}

func (s *sight) inPart(object TypeID, span Span) {
	record, offsets := &s.Types[span.Part.Type], span.InRecord()
	around := &s.Types[object]
	if !around.Open { // the record is in one of its arrays
		around = &Type{Size: int32(span.Part.From), Admits: InBytes}
	}
	onward := Strided(0, 1, Upward)
	if s.Kind == TextView && !s.Types[object].Open {
		s.inType(object, span.InObject())
		return
	}
	if s.Kind == TextView && around.Size > 0 {
		s.inUntyped(around, onward)
		return
	}
	first := len(s.spans)
	outgrown := s.inType(span.Part.Type, span)
	found := len(s.spans) > first
	s.asBytes(record, span, first)
	switch {
	case outgrown && span.Part.From == AtStart && offsets == (Span{}):
		s.inUntyped(around, offsets)
	case !found && (s.Header || offsets.Offset < 0):
		s.inType(object, Anywhere())
		s.inUntyped(around, onward)
	case outgrown, !record.holds(offsets) && record.leftBy(offsets, found):
		s.inUntyped(around, onward)
	}
}

// inUntyped adds what span may be in the untyped memory of an object.
func (s *sight) inUntyped(object *Type, span Span) {
	switch {
	case s.Kind == RecordView:
		s.claim(object, span)
	case s.Kind == ShapeView && object.Admits < InBytes && !s.InText && object.Size == 0 && object.Kept == nil:
		// Strings hold no pointers.
	case object.Size == 0:
		s.keep(span)
	default:
		s.spans = append(s.spans, Strided(int64(object.Size), 1, Upward))
		if s.Kind == ShapeView && span == Anywhere() && object.Admits < InStorage { // or else they are too many
			s.claim(object, span)
		}
	}
}

// claim adds the view's type in every record that may hold it. A pointer that
// has lost its offset may have come from any of them, so it is a guest in all.
func (s *sight) claim(object *Type, span Span) {
	floating := int16(min(object.Size, math.MaxInt16))
	for _, place := range s.Places {
		record := &s.Types[place.In]
		in := func(from int16) Span { return Span{Stride: 1, Count: BothWays, Part: record.part(place.In, from)} }
		switch {
		case !object.admits(place.In, record.Habitat) || place.Role == Outgrown:
		case span == Anywhere():
			s.at(place.Span, in(floating))
			if object.Size == 0 {
				s.at(place.Span, in(AtStart))
			}
		case place.Role != Host:
		case place.Span.Offset != 0 && (!span.Exact() || span.Offset%s.Size == 0 && span.Offset != 0 || !place.Span.meets(span)):
		case span != (Span{}) || object.Size > 0:
			s.at(place.Span, in(floating))
		default:
			s.spans = append(s.spans, Span{Part: in(AtStart).Part})
		}
	}
}

func (t *Type) part(id TypeID, from int16) Part {
	if t.Endless || t.Size > math.MaxUint16 {
		return Part{Type: id, From: from}
	}
	return Part{Type: id, Size: uint16(t.Size), From: from}
}

// holds reports whether all of span lies in one record of type t.
func (t *Type) holds(span Span) bool {
	first, last := span.Bounds()
	return first >= 0 && (last < int64(t.Size) || t.Endless)
}

// leftBy reports whether a pointer to span may have left an array of t for the
// memory after it. One that is meant to has an Offset past the first element. Any
// other has stayed if its steps fit the array, or if it has found its type there.
func (t *Type) leftBy(span Span, found bool) bool {
	if span.Offset < 0 || span.Offset >= t.Size || span.Stride == 1 {
		return true
	}
	return !found && span.Stride%t.Size != 0
}

// room returns the offsets at which something of the given size fits in a.
func (a Array) room(size, align int32) Span {
	count := int64(Upward)
	if a.Length > 0 {
		count = int64(a.Length-size)/int64(align) + 1
	}
	return a.Start.Plus(Strided(0, int64(align), count))
}

// withEnds adds to the elements of an array the one before and the one after,
// where loops stop.
func (s Span) withEnds() Span {
	if s.Stride == 0 {
		return s
	}
	s.Offset -= s.Stride
	if s.bounded() {
		s.Count += 2
	}
	return s
}

func (s Span) reaches(offset int32) bool {
	_, last := s.Bounds()
	return last >= int64(offset)
}

// meets reports whether s and t may share an offset.
func (s Span) meets(t Span) bool { return Cell{s, 1}.Overlaps(Cell{t, 1}) }
