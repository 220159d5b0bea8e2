package fieldsens

// A Cell is the bytes that one access touches in an object: Size bytes from
// each offset in Span. A load sees what was stored in every cell that overlaps
// its own.
type Cell struct {
	Span
	Size int32
}

// Whole is the cell that covers an entire object.
func Whole() Cell { return Cell{Anywhere(), 1} }

// From returns the cell that access c touches through a pointer to base. Equal
// sets of bytes mostly get equal cells, which keeps their number down. A cell that
// is in a part has been placed already, and stays as it is.
func (c Cell) From(base Span) Cell {
	if c.InPart() {
		return c
	}
	s := base.Plus(c.Span)
	if s.InPart() {
		s = s.settle(c.Size)
	}
	gapless := c.Size >= s.Stride
	switch {
	case s.Stride == 0:
	case s.Count == BothWays && gapless && s.InPart():
		return Cell{Span{Stride: 1, Count: Upward, Part: s.Part}, 1}
	case s.Count == BothWays && gapless:
		return Whole()
	case s.Count == BothWays:
		s.Offset = int32(mod(int64(s.Offset), int64(s.Stride)))
	case s.Count == Upward && gapless:
		return Cell{Span{Offset: s.Offset, Stride: 1, Count: Upward, Part: s.Part}, 1}
	}
	return Cell{s, c.Size}
}

// Overlaps reports whether c and d may share a byte.
func (c Cell) Overlaps(d Cell) bool {
	switch {
	case c.Part.Type == d.Part.Type:
	case c.InPart() && d.InPart(), c.IsMark(), d.IsMark():
		return false
	default:
		c.Span, d.Span = c.InObject(), d.InObject()
	}
	cFirst, cLast := c.Bounds()
	dFirst, dLast := d.Bounds()
	if cLast+int64(c.Size) <= dFirst || dLast+int64(d.Size) <= cFirst {
		return false
	}
	period := gcd(int64(c.Stride), int64(d.Stride))
	if period == 0 {
		return true
	}
	gap := mod(int64(d.Offset)-int64(c.Offset), period)
	return gap < int64(c.Size) || period-gap < int64(d.Size)
}
