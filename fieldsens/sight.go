package fieldsens

import (
	"cmp"
	"math"
	"slices"
)

// This file applies a view to one target.

// mostPlaces is how many places in one object are worth more than saying Anywhere.
const mostPlaces = 100

// Seen appends to buf where a pointer may point once it is seen through a view,
// if it pointed to span in an object of the given type.
func (p *Program) Seen(buf []Span, id ViewID, object TypeID, span Span) []Span {
	if id == NoView {
		return append(buf, span)
	}
	s := sight{Program: p, View: &p.Views[id], spans: buf, farthest: 256, isAnywhere: span == Anywhere()}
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
		if span == Anywhere() && len(s.spans)-len(buf) > mostPlaces {
			return append(buf, span)
		}
	}
	return s.spans
}

// MayPass returns, by type, whether a view may let any place of such an object pass,
// unless that is in a part. It spares [Program.Seen] most of a large program's types.
func (p *Program) MayPass(id ViewID) []bool {
	view, passes := &p.Views[id], make([]bool, len(p.Types))
	least := InStorage + 1
	for _, place := range view.Places {
		passes[place.In] = true
		if habitat := p.Types[place.In].Habitat; habitat != Nowhere {
			least = min(least, habitat)
		}
	}
	placed := slices.Clone(passes)
	for i := range p.Types {
		t := &p.Types[i]
		passes[i] = passes[i] || view.Kind != RecordView || TypeID(i) == UnknownType || t.Open && t.Admits >= least ||
			slices.ContainsFunc(t.Kept, func(kept TypeID) bool { return placed[kept] }) ||
			slices.ContainsFunc(t.Arrays, func(a Array) bool { return a.Admits >= least })
	}
	return passes
}

// nears reports whether span may be in an object's untyped memory, or just before it.
func (s *sight) nears(object *Type, span Span) bool {
	return object.Size == 0 || span.reaches(object.Size) || s.Kind == TextView && span.reaches(object.Size-1)
}

// A sight collects what one view makes of one target.
type sight struct {
	*Program
	*View
	spans      []Span
	isAnywhere bool // the target itself is
	lenient    bool // nothing is at the offset, so it may be just outside an array
	// farthest is the largest offset that stays exact where the view says nothing
	// about a target. Without it, a cycle of steps through the view would not end soon.
	farthest int32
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
	if !place.meets(offsets) && (!s.lenient || !place.withEnds().meets(offsets)) {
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
	if offsets.Count == BothWays && s.Types[object].Open {
		s.inType(object, Span{}) // a step back may lead to the header
	}
	switch {
	case outgrown && span.Part.From == AtStart && offsets == (Span{}):
		s.inUntyped(around, offsets)
	case !found && (s.Header || offsets.Offset < 0):
		s.inType(object, Anywhere())
		s.inUntyped(around, onward)
	case outgrown, !record.holds(offsets) && record.leftBy(offsets, found):
		s.inUntyped(around, onward)
	case s.Kind == RecordView && offsets.Stride == 1 && !offsets.bounded():
		s.inUntyped(around, onward) // a step by any number of bytes may pass even an endless array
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
	case s.Kind == ShapeView && span == Anywhere() && object.Admits >= InLibrary: // too many parts may have one
		s.spans = append(s.spans, span)
	default:
		s.spans = append(s.spans, Strided(int64(object.Size), 1, Upward))
		if s.Kind == ShapeView && span == Anywhere() {
			s.claim(object, span)
		}
	}
}

// claim adds the view's type in every record that may hold it. A pointer that
// has lost its offset may have come from any of them, so it is a guest in all.
func (s *sight) claim(object *Type, span Span) {
	floating := int16(min(object.Size, math.MaxInt16))
	before := len(s.spans)
	for _, place := range s.Places {
		if s.isAnywhere && len(s.spans)-before > mostPlaces {
			return // it stays Anywhere
		}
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
