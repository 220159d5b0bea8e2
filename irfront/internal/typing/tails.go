package typing

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file finds what programs keep after their headers.

// A tail is what a program keeps in untyped memory, such as that after a header.
type tail struct {
	open     bool
	records  []ctype.Type
	pointers bool
	anything bool // a pointer there is handed on as a pointer to void
}

func (l tail) with(kept ctype.Type) tail {
	l.open, l.anything = true, l.anything || kept.Untyped()
	l.pointers = l.pointers || kept.IsPointer()
	for _, choice := range kept.Choices() {
		if choice.IsRecord() && !slices.Contains(l.records, choice) {
			l.records = append(slices.Clip(l.records), choice)
		}
	}
	return l
}

func (l tail) and(other tail) tail {
	for _, record := range other.records {
		l = l.with(record)
	}
	return tail{l.open || other.open, l.records, l.pointers || other.pointers, l.anything || other.anything}
}

// findTails notes what the program finds by going on from a value of some type.
func (t *typer) findTails() {
	note := func(v fieldsens.Var, found ctype.Type) {
		for o := range t.sources(v) {
			if o.kind != fromSpot || o.offset != past || found.Is(ctype.Opaque) {
				continue
			}
			if from := t.spots.value(spotID(o.id)).Type; !from.IsNumber() {
				t.tails[from] = t.tails[from].with(found)
			}
		}
	}
	for v := range fieldsens.Var(t.NumVars) {
		if spot := t.Spot(v); !spot.Untyped() && spot.Offset == 0 {
			note(v, spot.Type)
		}
	}
	for v := range t.handedOnUntyped {
		note(v, t.Table.Void)
	}
}
