package typing

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file judges a cast to a record, and notes what it lays over what.

// An underlay is a place that a pun lays another type over.
type underlay struct {
	ctype.Spot
	everyWord bool // the other is an array of pointers, which covers all of the type
}

func (u underlay) span(word int64) fieldsens.Span {
	if u.everyWord {
		return fieldsens.Strided(0, word, u.Size/word)
	}
	return fieldsens.At(u.Offset)
}

// A guest is a header that a pointer to a larger type may really point to.
type guest struct {
	header       ctype.Type
	offset, size int64 // what it covers of the larger type
}

// areNamesakes reports whether two records have one tag. Files that each define it in
// their own way hand on each other's pointers without a cast.
func areNamesakes(a, b ctype.Type) bool {
	return a.Name == b.Name && !strings.HasSuffix(a.Name, ctype.Unnamed)
}

func (t *typer) relateNamesakes() {
	byName := map[string][]ctype.Type{}
	for _, base := range t.Table.Records() {
		record := ctype.Type{Base: base}
		for _, other := range byName[record.Name] {
			if areNamesakes(record, other) {
				t.addGuest(record, guest{header: other})
				t.addGuest(other, guest{header: record})
				t.shareHeader(record, other)
			}
		}
		byName[record.Name] = append(byName[record.Name], record)
	}
}

func (t *typer) judgeRecord(cast Cast) {
	from, to := cast.From, cast.To
	switch {
	case t.isUpcast(cast):
	case t.isDowncast(cast):
		if !from.IsNumber() {
			t.addGuest(to, guest{from.Type, -from.Offset, from.Bytes(t.word)})
			t.derived[from.Type] = append(t.derived[from.Type], to)
		}
		if to.Is(ctype.Union) {
			for _, m := range to.Members {
				t.shareHeader(from.Type, m.Type)
			}
		}
	case from.IsNumber():
		t.inText[to], t.untraced[to] = true, true
	case from.Offset >= from.Bytes(t.word) && from.Type != t.code(), from.Offset+to.Size <= 0:
		t.tails[from.Type] = t.tails[from.Type].with(to) // it is a neighbour
	case t.SteppedBack[to] && t.tails[to].open && from.Offset == 0:
		// It is about to step back to its header.
	case t.inArray(from, to.Size):
		t.inText[to], t.untraced[to] = true, true
	default:
		t.pun(cast)
	}
}

func (t *typer) isUpcast(cast Cast) bool {
	for there := range cast.From.Starting(t.word) {
		if there == cast.To || t.startsWith(there, cast.To) {
			return true
		}
	}
	return false
}

func (t *typer) isDowncast(cast Cast) bool {
	from := cast.From
	if from.Offset > 0 || from.IsNumber() && from.Offset == 0 {
		return false
	}
	for there := range (ctype.Spot{Type: cast.To, Offset: -from.Offset}).Starting(t.word) {
		if there == from.Type || t.startsWith(there, from.Type) || there.IsPointer() && from.IsPointer() {
			return true
		}
	}
	return false
}

func (t *typer) addGuest(host ctype.Type, g guest) {
	if !slices.Contains(t.guests[host], g) {
		t.guests[host] = append(t.guests[host], g)
	}
}

// pun lays one type over another.
func (t *typer) pun(cast Cast) {
	from, to := cast.From, cast.To
	t.puns[to] = append(t.puns[to], underlay{Spot: from})
	if from.IsRecord() && from.Offset == 0 && to.Size > from.Size {
		// In untyped memory the larger one takes over, and must see what was there.
		t.puns[from.Type] = append(t.puns[from.Type], underlay{Spot: ctype.Spot{Type: to}})
	}
	if from.IsRecord() && from.Offset == 0 {
		t.addGuest(from.Type, guest{header: to}) // it may have been a mere handle for to
	}
}

// exchangeMembers casts to each other the pointers that a pun lays over each other.
func (t *typer) exchangeMembers(cast Cast) {
	if !slices.Contains(t.puns[cast.To], underlay{Spot: cast.From}) {
		return
	}
	for _, l := range t.leavesOf(cast.To) {
		under := ctype.Spot{Type: cast.From.Type, Offset: cast.From.Offset + l.offset}
		t.exchange(under.Held(t.word, t.Table.Void), l.Type)
	}
}

// shareHeader lets two records that one value is used as be read through each
// other, as far as they start alike.
func (t *typer) shareHeader(a, b ctype.Type) {
	for _, a := range a.Choices() {
		for _, b := range b.Choices() {
			if size := t.commonHeader(a, b); size > 0 && a != b {
				t.addGuest(a, guest{header: b, size: size})
				t.addGuest(b, guest{header: a, size: size})
			}
		}
	}
}
