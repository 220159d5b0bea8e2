package typing

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file drops the loads of plain numbers. A member that is declared as a number
// holds a pointer only if the program puts one there: by a cast, from a union, or out
// of memory of no known type.

// dropPlainMembers drops the loads of members that hold nothing but numbers.
func (t *typer) dropPlainMembers(carriers []*fieldsens.Constraint, moved []fieldsens.Var, drop map[*fieldsens.Constraint]bool) {
	overlaid := t.overlaid()
	slotOf := func(pointer fieldsens.Var, cell fieldsens.Cell) (slot, bool) {
		if carrier := carriers[pointer]; carrier != nil {
			if t.asks.value(carrier.View).Kind == fieldsens.RunView {
				return slot{}, false
			}
			pointer, cell.Span = carrier.Src, carrier.Span
		}
		return t.numberSlot(pointer, cell, overlaid)
	}
	loads, stores := map[slot][]*fieldsens.Constraint{}, map[fieldsens.Var][]slot{}
	holds, isMoved := map[slot]bool{}, map[fieldsens.Var]bool{}
	for _, v := range moved {
		isMoved[v] = true
	}
	var puns []*fieldsens.Constraint // loads of numbers that may lie over pointers
	sources := slices.Concat(moved, t.having(FromPointer))
	for _, c := range t.constraints {
		switch c.Kind {
		case fieldsens.Load:
			if s, ok := slotOf(c.Src, c.Cell); ok {
				loads[s] = append(loads[s], c)
			} else if t.Roles[c.Dst]&LoadedNumber != 0 && ((int64(c.Size) < t.word || t.Roles[c.Dst]&Scaled != 0) && !isMoved[c.Dst] || t.inUnion(c, carriers, overlaid)) {
				puns = append(puns, c)
			} else if int64(c.Size) >= t.word && t.varSpots[c.Dst] == 0 {
				sources = append(sources, c.Dst)
			}
		case fieldsens.Store:
			if s, ok := slotOf(c.Dst, c.Cell); ok {
				stores[c.Src] = append(stores[c.Src], s)
			}
		case fieldsens.Init:
			holds[t.memberAt(t.initialisedAt(c))] = true
		case fieldsens.Invoke:
			if call := &t.Program.Calls[c.Call]; call.Kind != fieldsens.Direct || t.Funcs[call.Target].Kind != fieldsens.Defined {
				sources = append(sources, call.Results...)
			}
		case fieldsens.Address:
			if object := &t.Program.Objects[c.Object]; object.Kind == fieldsens.FunctionObject {
				sources = append(sources, t.Funcs[object.Func].Params...)
			}
		}
	}
	for v := range fieldsens.Var(t.NumVars) { // a word whose address is taken may get anything
		if s, ok := t.numberSlot(v, fieldsens.Cell{Size: int32(t.word)}, overlaid); ok && t.Spot(v).Offset > 0 && !t.dereferenced[v] {
			holds[s] = true
		}
	}
	counted, cast := t.leadingTo(Counted, loads, stores), t.leadingTo(ToPointer, loads, stores)
	for _, c := range t.constraints {
		if c.Kind == fieldsens.Load && cast[c.Dst] && carriers[c.Src] != nil && !t.accessed(carriers[c.Src].Src, carriers[c.Src].Cell).Is(ctype.Char) {
			t.setProvenance(carriers[c.Src], fieldsens.Mover)
		}
	}
	for _, load := range puns {
		if counted[load.Dst] && !cast[load.Dst] {
			drop[load] = true
		} else if int64(load.Size) >= t.word || cast[load.Dst] {
			sources = append(sources, load.Dst)
		}
	}
	loaded := map[slot][]fieldsens.Var{}
	for s, all := range loads {
		for _, load := range all {
			loaded[s] = append(loaded[s], load.Dst)
		}
	}
	isNumber := func(v fieldsens.Var) bool { return t.varSpots[v] == 0 }
	addresses := t.flood(slices.Concat(moved, t.having(FromPointer)), stores, loaded, isNumber)
	for _, c := range t.constraints {
		if c.Kind == fieldsens.Copy && t.Roles[c.Dst]&Piece != 0 && !addresses[c.Dst] && !cast[c.Dst] {
			drop[c] = true
		}
	}
	reached := make([]bool, t.NumVars)
	fill := func(s slot) {
		for _, load := range loads[s] {
			sources = append(sources, load.Dst)
		}
		delete(loads, s)
	}
	for s := range holds {
		fill(s)
	}
	for len(sources) > 0 {
		v := sources[len(sources)-1]
		sources = sources[:len(sources)-1]
		if reached[v] {
			continue
		}
		reached[v] = true
		sources = slices.AppendSeq(sources, t.successors(v))
		for _, s := range stores[v] {
			fill(s)
		}
	}
	for _, plain := range loads {
		for _, load := range plain {
			drop[load] = !cast[load.Dst]
		}
	}
}

// inUnion reports whether a load reads a scalar member of a union.
func (t *typer) inUnion(load *fieldsens.Constraint, carriers []*fieldsens.Constraint, overlaid map[ctype.Type]bool) bool {
	at := load
	if carriers[load.Src] != nil {
		at = carriers[load.Src]
	}
	spot := t.accessed(at.Src, at.Cell)
	return spot.IsRecord() && at.Stride != 1 && (spot.InUnion(t.word) || overlaid[spot.Type])
}

// leadingTo returns the variables whose value reaches one that has a role.
func (t *typer) leadingTo(role Role, loads map[slot][]*fieldsens.Constraint, stores map[fieldsens.Var][]slot) []bool {
	leads := make([]bool, t.NumVars)
	for _, v := range t.having(role) {
		leads[v] = true
	}
	slots := map[slot]bool{}
	for changed := true; changed; {
		changed = false
		for s, all := range loads {
			slots[s] = slots[s] || slices.ContainsFunc(all, func(load *fieldsens.Constraint) bool { return leads[load.Dst] })
		}
		for v := fieldsens.Var(t.NumVars - 1); v > 0; v-- {
			if leads[v] || t.varSpots[v] != 0 || role == ToPointer && t.Roles[v]&(Widened|Joined) == Widened {
				continue
			}
			for to := range t.successors(v) {
				leads[v] = leads[v] || leads[to]
			}
			leads[v] = leads[v] || slices.ContainsFunc(stores[v], func(s slot) bool { return slots[s] })
			changed = changed || leads[v]
		}
	}
	return leads
}

// numberSlot returns the member that an access touches, if that is one whole number
// in a struct that nothing else is laid over.
func (t *typer) numberSlot(pointer fieldsens.Var, cell fieldsens.Cell, overlaid map[ctype.Type]bool) (slot, bool) {
	spot := t.pointee(pointer)
	spot.Offset += int64(cell.Offset)
	if !spot.Is(ctype.Struct) || cell.Stride == 1 || spot.Offset < 0 || spot.Offset >= spot.Size {
		return slot{}, false
	}
	var last ctype.Spot
	for inner := range spot.Enclosing(t.word) {
		if overlaid[inner.Type] || inner.Is(ctype.Union) {
			return slot{}, false
		}
		last = inner
	}
	if !last.IsNumber() || last.Offset != 0 || last.Size != int64(cell.Size) || t.inArray(spot, 1) {
		return slot{}, false
	}
	return t.memberAt(spot), true
}

// overlaid returns the structs whose memory may be another's: by a pun, or in a union.
func (t *typer) overlaid() map[ctype.Type]bool {
	overlaid := map[ctype.Type]bool{}
	for over, under := range t.puns {
		overlaid[over] = over.IsRecord()
		for _, u := range under {
			overlaid[u.Type] = u.IsRecord()
		}
	}
	for _, record := range t.Table.Records() {
		if union := (ctype.Type{Base: record}); union.Is(ctype.Union) && t.hasPointer(union) {
			anyPart(union, func(part ctype.Type) bool {
				overlaid[part] = part.IsRecord()
				return false
			})
		}
	}
	return overlaid
}
