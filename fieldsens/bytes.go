package fieldsens

import (
	"slices"
)

// This file holds what views do with pointers to bytes: text, and bytes that are moved unseen.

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
		if number.Contains(span.InRecord()) {
			return Strided(0, 1, int64(number.Size))
		}
	}
	return Strided(0, 1, Upward)
}

// startsInBytes adds the array that a string has run on from, if it has.
func (s *sight) startsInBytes(object *Type, span Span) bool {
	bytes, _, inArray := s.around(object, span)
	inArray = inArray && span.Count < 0
	if inArray {
		s.spans = append(s.spans, bytes)
	}
	return inArray
}

// scan steps a pointer to bytes.
func (s *sight) scan(object *Type, span Span) {
	bytes, _, inArray := s.around(object, span)
	switch {
	case inArray:
		s.spans = append(s.spans, bytes)
	case s.Kind == ScanView:
		s.spans = append(s.spans, Anywhere())
	default:
		s.keep(span)
	}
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
