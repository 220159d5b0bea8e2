package fieldsens

import (
	"cmp"
	"fmt"
	"math"
)

// A Span is a set of byte offsets: Offset + i*Stride, for each i that Count
// allows. The zero Span is exactly offset 0.
//
// A span says both where a pointer points inside its object and how far a
// constraint moves a pointer.
type Span struct {
	Offset int32
	Stride int32 // 0 in an exact span
	Count  int32 // 0 in an exact span; else at least 2, Upward or BothWays
	Part   Part  // if set, the offsets count from a record in untyped memory
}

// The values of [Span.Count] for spans without an end.
const (
	Upward   = -1 // i >= 0
	BothWays = -2 // any i
)

// maxOffset keeps the sum of two offsets inside an int32.
const maxOffset = 1<<30 - 1

// Anywhere is the span of all offsets.
func Anywhere() Span { return Span{Stride: 1, Count: BothWays} }

// At is the span of one offset.
func At(offset int64) Span { return Strided(offset, 0, 0) }

// Strided is the span offset + i*stride, in canonical form. It grows where its
// numbers are too large to hold.
func Strided(offset, stride, count int64) Span {
	switch {
	case offset > maxOffset || offset < -maxOffset || stride > maxOffset || stride < 0:
		return Anywhere()
	case stride == 0 || count == 0 || count == 1:
		return Span{Offset: int32(offset)}
	case stride == 1 && count == BothWays:
		return Anywhere()
	case count > maxOffset/stride:
		count = Upward
	}
	return Span{Offset: int32(offset), Stride: int32(stride), Count: int32(count)}
}

// Exact reports whether s is a single offset of its object.
func (s Span) Exact() bool { return s.Stride == 0 && !s.InPart() }

func (s Span) bounded() bool { return s.Count > 0 }

// length is the distance from the first offset of a finite span to its last.
func (s Span) length() int64 { return int64(s.Stride) * int64(max(s.Count-1, 0)) }

// Bounds returns the least and the greatest offset in s. An open end is far
// beyond any object.
func (s Span) Bounds() (first, last int64) {
	const far = math.MaxInt64 / 4
	switch s.Count {
	case BothWays:
		return -far, far
	case Upward:
		return int64(s.Offset), far
	}
	return int64(s.Offset), int64(s.Offset) + s.length()
}

// Plus returns a span that holds every sum of an offset in s and one in by.
func (s Span) Plus(by Span) Span { return s.sum(by).in(s.Part) }

func (s Span) sum(by Span) Span {
	offset := int64(s.Offset) + int64(by.Offset)
	stride := gcd(int64(s.Stride), int64(by.Stride))
	if count := min(s.Count, by.Count); count < 0 || stride == 0 {
		return Strided(offset, stride, int64(count))
	}
	length := s.length() + by.length()
	if s.bounded() && by.Offset < 0 {
		// &a[i] may be one past the end, and a step back makes it valid.
		length += int64(s.Stride)
	}
	return Strided(offset, stride, length/stride+1)
}

// Step is Plus, widened so that repeating it ends. A pointer further than limit
// from its object's start may be anywhere in it, and a range that would grow
// loses its upper end.
//
// Offset always moves by by.Offset, in a strided span too. So a cycle of steps
// whose offsets do not cancel turns every span into [Anywhere], and a solver
// may jump to that result.
func (s Span) Step(by Span, limit int32) Span {
	sum := s.Plus(by)
	switch {
	case by.Offset != 0 && (sum.Offset > limit || sum.Offset < -limit):
		return Anywhere()
	case s.bounded() && sum.bounded() && (by.bounded() || by.Offset < 0):
		sum.Count = Upward
	}
	return sum
}

// Contains reports whether every offset in t is in s.
func (s Span) Contains(t Span) bool {
	if !s.InPart() {
		t = t.InObject()
	} else if !s.Part.includes(t.Part) {
		return false
	}
	first, last := s.Bounds()
	tFirst, tLast := t.Bounds()
	if tFirst < first || tLast > last {
		return false
	}
	return s.Stride == 0 || t.Stride%s.Stride == 0 && (t.Offset-s.Offset)%s.Stride == 0
}

// Compare orders spans by part, then offset, then stride, then count.
func (s Span) Compare(t Span) int {
	return cmp.Or(s.Part.compare(t.Part), cmp.Compare(s.Offset, t.Offset), cmp.Compare(s.Stride, t.Stride), cmp.Compare(s.Count, t.Count))
}

// String gives s as a suffix to an address: "", "+8", "+8+16i", "+8+16[0..3]",
// "+8+16[0..]" or "+?". In a part, it starts as in "(type 3)+8".
func (s Span) String() string {
	if s == Anywhere() {
		return "+?"
	}
	text := s.Part.String()
	if s.Offset != 0 {
		text += fmt.Sprintf("%+d", s.Offset)
	}
	switch s.Count {
	case 0:
		return text
	case BothWays:
		return fmt.Sprintf("%s+%di", text, s.Stride)
	case Upward:
		return fmt.Sprintf("%s+%d[0..]", text, s.Stride)
	}
	return fmt.Sprintf("%s+%d[0..%d]", text, s.Stride, s.Count-1)
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// mod is the remainder that is never negative.
func mod(a, b int64) int64 { return (a%b + b) % b }
