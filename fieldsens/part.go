package fieldsens

import (
	"cmp"
	"fmt"
)

// A Part is all the records of one type that the program keeps in the untyped
// memory of an object, such as an arena. Offsets in a part count from the start
// of a record, wherever that lies. So the fields of a record stay apart though
// its place is unknown, and so do records of different types.
//
// An access that is not through a part touches every part that it may overlap.
// The zero Part is none.
type Part struct {
	Type TypeID
	Size uint16 // of a record; 0 if it has no end, or none that fits here
	From int16  // no record starts before this offset of the object; or AtStart
}

// The values of [Part.From] that are no offsets.
const (
	AtStart = -1 // the record is known to start its object
	Apart   = -2 // the part is an object's mark, and none of its memory; see [MarkView]
)

// markType is the type of every mark. It is not in [Program.Types].
const markType TypeID = -1

// InPart reports whether the offsets of s count from a record.
func (s Span) InPart() bool { return s.Part.Type != UnknownType }

// IsMark reports whether s is in the mark of an object.
func (s Span) IsMark() bool { return s.Part.From == Apart }

// in returns s as offsets in a part. A span of all offsets belongs to none.
func (s Span) in(part Part) Span {
	if s != Anywhere() {
		s.Part = part
	}
	return s
}

// InRecord returns the offsets of s without their part.
func (s Span) InRecord() Span { return s.in(Part{}) }

// InObject returns the offsets that s may have from the start of its object.
func (s Span) InObject() Span {
	switch {
	case !s.InPart():
		return s
	case s.Part.From == AtStart || s.Count == BothWays && s.Stride == 1:
		return s.InRecord()
	case s.Count == BothWays:
		return Strided(s.Part.earliest(), 1, Upward)
	}
	return Strided(s.Part.earliest()+int64(s.Offset), 1, Upward)
}

// earliest is the least offset of a record. An array that starts its object has a
// From of 1, which tells it from untyped memory.
func (p Part) earliest() int64 {
	if p.From == 1 {
		return 0
	}
	return int64(p.From)
}

// settle says what an access of size bytes at s touches: its record, the same
// field of another record in an array of them, or else just the object.
func (s Span) settle(size int32) Span {
	first, last := s.Bounds()
	record := int64(s.Part.Size)
	switch {
	case record == 0 && (first > 0 || first == 0 && s.Count != Upward):
		return s
	case first >= 0 && last+int64(size) <= record:
		return s
	case record != 0 && s.Stride != 0 && int64(s.Stride)%record == 0:
		if field := mod(int64(s.Offset), record); field+int64(size) <= record {
			return At(field).in(s.Part.anyRecord())
		}
	case s.Offset > 0 && (record == 0 || int64(s.Offset) < record):
		return s // a step through an array in the record
	}
	return s.InObject()
}

// anyRecord returns p without what it knows of where its record starts.
func (p Part) anyRecord() Part {
	p.From = max(p.From, 0)
	return p
}

func (p Part) includes(q Part) bool { return p == q || p == q.anyRecord() }

func (p Part) compare(q Part) int {
	return cmp.Or(cmp.Compare(p.Type, q.Type), cmp.Compare(p.From, q.From))
}

func (p Part) String() string {
	if p.Type == UnknownType {
		return ""
	}
	return fmt.Sprintf("(type %d)", p.Type)
}

// MayEqual reports whether two pointers into one object may be equal. Records of
// two types may have one address, one after the other, so their offsets are compared.
func (s Span) MayEqual(t Span) bool {
	if s.InPart() && t.InPart() {
		s, t = s.InRecord(), t.InRecord()
	}
	return s.meets(t)
}
