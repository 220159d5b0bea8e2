package typing

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file finds the bytes that records with pointers are cast from.

// findCarved follows each record that is cast from bytes back to the objects that it may
// lie in. It does not go through a char **, which has all strings behind it, except
// where a function moves that on as a cursor.
func (b *backward) findCarved() {
	b.carvedIn, b.carvedArrays = map[fieldsens.ObjectID][]ctype.Type{}, map[slot]bool{}
	b.carvedAfter = map[ctype.Type][]ctype.Type{}
	named := map[fieldsens.Var][]fieldsens.ObjectID{}
	for _, c := range b.constraints {
		if c.Kind == fieldsens.Address {
			named[c.Dst] = append(named[c.Dst], b.Program.Objects[c.Object].Origin)
		}
	}
	for _, record := range b.carved {
		if !b.hasPointer(record) {
			continue
		}
		for v := range b.bytesBehind(b.carvings[record]) {
			if spot := b.Spot(v); spot.IsRecord() && !slices.Contains(b.carvings[record], v) {
				b.carvedArrays[b.memberAt(spot)] = true
				if !slices.Contains(b.carvedAfter[spot.Type], record) {
					b.carvedAfter[spot.Type] = append(b.carvedAfter[spot.Type], record)
				}
			}
			for _, object := range named[v] {
				if !slices.Contains(b.carvedIn[object], record) {
					b.carvedIn[object] = append(b.carvedIn[object], record)
				}
			}
		}
	}
}

// bytesBehind returns the variables that flow to the given ones as bytes.
func (b *backward) bytesBehind(casts []fieldsens.Var) map[fieldsens.Var]bool {
	reached, filled := map[fieldsens.Var]bool{}, map[slot]bool{}
	for work := slices.Clone(casts); len(work) > 0; work = work[1:] {
		v := work[0]
		if reached[v] {
			continue
		}
		reached[v] = true
		for i := b.first[v]; i != 0 && (generic(b.Spot(v)) || slices.Contains(casts, v)); i = b.edges[i].next {
			work = append(work, b.edges[i].to)
		}
		if result, ok := b.untypedResults[v]; ok {
			work = append(work, result)
		}
		s, loaded := b.loads[v]
		if !loaded || filled[s] {
			continue
		}
		filled[s] = s.member.IsRecord() || s.variable != 0
		for _, stored := range b.stores[s] {
			if filled[s] || b.owner[stored] == b.owner[v] || !b.text.vars[stored] {
				work = append(work, stored)
			}
		}
	}
	return reached
}
