package typing

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file finds the slots that an access may touch, whichever object it is in.
// That is the member which it names, and those which casts and unions lay over that.

// slotsAt returns the slots for functions that a spot in a record may be. One pun is
// enough, since a store and a load each follow their own.
func (m *viewMaker) slotsAt(spot ctype.Spot) (slots []slot) {
	seen := map[slot]bool{}
	add := func(record ctype.Type, offset int64) {
		for _, l := range m.locate(record) {
			there := ctype.Spot{Type: l.outer, Offset: int64(l.span.Offset) + offset}
			if s, ok := m.holder(there); ok && !seen[s] && l.puns <= 1 && m.holdsCode(there) {
				seen[s] = true
				slots = append(slots, s)
			}
		}
	}
	for _, choice := range spot.Choices() {
		add(choice, spot.Offset)
	}
	for _, g := range m.admitted(Ask{Type: spot.Type, From: spot.Offset, To: spot.Offset + m.word}) {
		add(g.header, spot.Offset-g.offset)
	}
	return slots
}

// holder returns the slot that has a spot: the member of the innermost struct, or the
// offset in the outermost union. There is none outside the spot's type.
func (t *typer) holder(spot ctype.Spot) (s slot, ok bool) {
	if spot.Offset < 0 || spot.Offset >= spot.Bytes(t.word) && !endless(spot.Type) {
		return s, false
	}
	for inner := range spot.Enclosing(t.word) {
		if inner.Is(ctype.Union) {
			return slot{member: inner}, true
		}
	}
	return t.memberAt(spot), true
}

// holdsCode reports whether a pointer to a function starts at a spot.
func (t *typer) holdsCode(spot ctype.Spot) bool {
	for held := range spot.Starting(t.word) {
		if held.Pointee().Is(ctype.Function) {
			return true
		}
	}
	return false
}

// initialisedAt returns the spot that an Init writes.
func (t *typer) initialisedAt(c *fieldsens.Constraint) ctype.Spot {
	spot := ctype.Spot{Type: t.Facts.Objects[c.Object].Type, Offset: int64(c.Offset)}
	if size := spot.Bytes(t.word); size > 0 {
		spot.Offset %= size
	}
	return spot
}
