package fieldsens_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/ptana/ptana/fieldsens"
)

func drawSpan(t *rapid.T) fieldsens.Span {
	return fieldsens.Strided(
		rapid.Int64Range(-40, 40).Draw(t, "offset"),
		rapid.Int64Range(0, 24).Draw(t, "stride"),
		rapid.Int64Range(fieldsens.BothWays, 5).Draw(t, "count"))
}

// drawOffset picks one of the offsets in s.
func drawOffset(t *rapid.T, s fieldsens.Span) int64 {
	first, last := int64(0), max(int64(s.Count)-1, 0)
	switch s.Count {
	case fieldsens.Upward:
		last = 20
	case fieldsens.BothWays:
		first, last = -20, 20
	}
	return int64(s.Offset) + int64(s.Stride)*rapid.Int64Range(first, last).Draw(t, "index")
}

func TestStepLosesNoOffset(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, by := drawSpan(t), drawSpan(t)
		sum := fieldsens.At(drawOffset(t, s) + drawOffset(t, by))
		if !s.Plus(by).Contains(sum) || !s.Step(by, 48).Contains(sum) {
			t.Fatalf("%v plus %v is %v, stepped %v; one lacks %v", s, by, s.Plus(by), s.Step(by, 48), sum)
		}
	})
}

func TestAccessesThatShareAByteOverlap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		base, a := drawSpan(t), fieldsens.Cell{Span: drawSpan(t), Size: rapid.Int32Range(1, 16).Draw(t, "size")}
		b := fieldsens.Cell{Span: drawSpan(t), Size: rapid.Int32Range(1, 16).Draw(t, "size")}
		someByte := func(c fieldsens.Cell) int64 {
			return drawOffset(t, c.Span) + rapid.Int64Range(0, int64(c.Size)-1).Draw(t, "byte")
		}
		otherBase := fieldsens.At(drawOffset(t, base) + someByte(a) - someByte(b))
		if x, y := a.From(base), b.From(otherBase); !x.Overlaps(y) || !y.Overlaps(x) {
			t.Fatalf("%+v and %+v do not overlap", x, y)
		}
	})
}

func TestFieldsOfElementsStayApart(t *testing.T) {
	cell := func(offset, stride, count int64) fieldsens.Cell {
		return fieldsens.Cell{Span: fieldsens.Strided(offset, stride, count), Size: 8}
	}
	for _, pair := range [][2]fieldsens.Cell{
		{cell(0, 0, 0), cell(8, 0, 0)},
		{cell(0, 16, fieldsens.BothWays), cell(8, 16, fieldsens.BothWays)},
		{cell(8, 8, fieldsens.Upward), cell(0, 0, 0)},
		{cell(0, 8, 4), cell(32, 0, 0)},
	} {
		if pair[0].Overlaps(pair[1]) {
			t.Errorf("%+v overlaps %+v", pair[0], pair[1])
		}
	}
}
