package typing

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file drops the loads and stores that move no pointer. Left in, they would
// pick up all that a vague pointer has mixed into an object, and spread it.
//
// Bytes move pointers unless they are text. So a byte loop or a copy of unknown
// length is dropped if either end is a string, and neither is visibly something else.
//
// A member that is declared as a number holds a pointer only if the program puts
// one there: by a cast, from a union, or out of memory of no known type.

func (t *typer) dropNumbers() {
	drop := map[*fieldsens.Constraint]bool{}
	strings, foreign := t.spreadText()
	carriers := t.findCarriers()
	t.derivesFromAddress = t.flood(t.having(FromPointer), nil, nil, func(v fieldsens.Var) bool { return t.varSpots[v] == 0 })
	var moved []fieldsens.Var // what is loaded from something that has pointers
	for f := range t.Funcs {
		moved = t.dropText(&t.Funcs[f], carriers, strings, drop, moved)
	}
	t.dropPlainMembers(carriers, moved, drop)
	for _, c := range carriers {
		if c == nil || t.asks.value(c.View).Bytes == fieldsens.Mover {
			continue
		}
		if spot := t.accessed(c.Src, c.Cell); spot.Is(ctype.Char) && !foreign[c.Src] {
			t.setProvenance(c, fieldsens.Buffer)
		}
	}
	for f := range t.Funcs {
		t.Funcs[f].Remove(func(c *fieldsens.Constraint) bool { return drop[c] })
	}
}

// findCarriers returns, by variable, the copy through a CarrierView that defines it.
func (t *typer) findCarriers() []*fieldsens.Constraint {
	carriers := make([]*fieldsens.Constraint, t.NumVars)
	for _, c := range t.constraints {
		if kind := t.asks.value(c.View).Kind; kind == fieldsens.CarrierView || kind == fieldsens.RunView {
			carriers[c.Dst] = c
		}
	}
	return carriers
}

// spreadText returns the pointers to strings: those that reach a use as text, and
// those that come from such, unless bytes of some other kind come there too.
func (t *typer) spreadText() (text, isForeign []bool) {
	var foreign, strings []fieldsens.Var
	for v := range fieldsens.Var(t.NumVars) {
		switch spot := t.Spot(v); {
		case t.text.vars[v] && spot.Is(ctype.Char):
			strings = append(strings, v)
		case spot.Is(ctype.Char) && slices.ContainsFunc(t.origins[v], func(o origin) bool { return o.kind == fromValue }):
			foreign = append(foreign, v)
		case spot.Is(ctype.Char) && t.pointsToPointers(v):
			foreign = append(foreign, v)
		}
	}
	for _, c := range t.constraints {
		isChar := func() bool { return t.Spot(c.Dst).Is(ctype.Char) }
		if c.Kind == fieldsens.Load && isChar() && t.text.slots[t.slotOf(c.Src, c.Cell)] || c.Kind == fieldsens.Address && t.text.objects[t.Program.Objects[c.Object].Origin] {
			strings = append(strings, c.Dst)
		}
	}
	bytes := func(v fieldsens.Var) bool { return t.Spot(v).Is(ctype.Char) || t.isParam(v) }
	stores, loads := map[fieldsens.Var][]slot{}, map[slot][]fieldsens.Var{}
	for _, c := range t.constraints {
		switch {
		case c.Kind == fieldsens.Store && t.Spot(c.Src).Is(ctype.Char):
			stores[c.Src] = append(stores[c.Src], t.slotOf(c.Dst, c.Cell))
		case c.Kind == fieldsens.Load && t.Spot(c.Dst).Is(ctype.Char) && !t.text.vars[c.Dst]:
			loads[t.slotOf(c.Src, c.Cell)] = append(loads[t.slotOf(c.Src, c.Cell)], c.Dst)
		case c.Kind == fieldsens.Address && t.Program.Objects[c.Object].Kind == fieldsens.FunctionObject:
			foreign = append(foreign, t.Funcs[t.Program.Objects[c.Object].Func].Params...)
		case c.Kind == fieldsens.Invoke && t.Program.Calls[c.Call].Kind != fieldsens.Direct:
			foreign = append(foreign, t.Program.Calls[c.Call].Results...)
		}
	}
	isForeign = t.flood(foreign, stores, loads, func(v fieldsens.Var) bool { return bytes(v) && !t.text.vars[v] })
	return t.flood(strings, nil, nil, func(v fieldsens.Var) bool { return bytes(v) && !isForeign[v] }), isForeign
}

func (t *typer) isParam(v fieldsens.Var) bool {
	return len(t.origins[v]) > 0 && t.origins[v][0] == origin{kind: fromParam, id: int32(v)}
}

// flood returns the variables that the given ones flow to, by way of admitted ones,
// and of the slots that they are stored in.
func (t *typer) flood(from []fieldsens.Var, stores map[fieldsens.Var][]slot, loads map[slot][]fieldsens.Var, admit func(fieldsens.Var) bool) []bool {
	reached, filled := make([]bool, t.NumVars), map[slot]bool{}
	var work []fieldsens.Var
	add := func(v fieldsens.Var) {
		if !reached[v] && v != fieldsens.NoVar {
			reached[v], work = true, append(work, v)
		}
	}
	for _, v := range from {
		add(v)
	}
	for len(work) > 0 {
		v := work[len(work)-1]
		work = work[:len(work)-1]
		for to := range t.successors(v) {
			if admit(to) {
				add(to)
			}
		}
		for _, s := range stores[v] {
			if !filled[s] {
				filled[s] = true
				for _, loaded := range loads[s] {
					add(loaded)
				}
			}
		}
	}
	return reached
}

// pointsToPointers reports whether v visibly points to something that has pointers in it.
func (t *typer) pointsToPointers(v fieldsens.Var) bool {
	has := func(spot ctype.Spot) bool {
		for there := range spot.Starting(t.word) {
			return !there.Is(ctype.Function) && t.hasPointer(there)
		}
		return false
	}
	if spot := t.Spot(v); !generic(spot) {
		return has(spot)
	}
	shows := func(o origin) bool { return o.kind == fromSpot && o.offset != past && has(t.spotOf(o)) }
	for o := range t.sources(v) {
		if shows(o) {
			return true
		}
	}
	return slices.ContainsFunc(t.origins[v], func(o origin) bool { // as in from[i]
		return o.kind == fromParam && slices.ContainsFunc(t.arguments(fieldsens.Var(o.id)), func(given origin) bool {
			return o.offset == past && shows(given) || given.kind == fromSpot && t.spots.value(spotID(given.id)).IsPointer()
		})
	})
}

// dropText judges each of f's moves of bytes, and appends to moved what those load that
// are from something with pointers.
func (t *typer) dropText(f *fieldsens.Function, carriers []*fieldsens.Constraint, strings []bool, drop map[*fieldsens.Constraint]bool, moved []fieldsens.Var) []fieldsens.Var {
	stores := map[fieldsens.Var][]*fieldsens.Constraint{}
	for i := range f.Constraints {
		if c := &f.Constraints[i]; c.Kind == fieldsens.Store && carriers[c.Dst] != nil {
			stores[c.Src] = append(stores[c.Src], c)
			if t.derivesFromAddress[c.Src] {
				t.setProvenance(carriers[c.Dst], fieldsens.Mover)
			} else {
				drop[c] = t.isText(carriers[c.Dst], strings)
			}
		}
	}
	for i := range f.Constraints {
		load := &f.Constraints[i]
		if load.Kind != fieldsens.Load || carriers[load.Src] == nil {
			continue
		}
		ends := []*fieldsens.Constraint{carriers[load.Src]}
		partners := t.storesOf(load.Dst, stores)
		for _, store := range partners {
			ends = append(ends, carriers[store.Dst])
		}
		if len(ends) == 2 && t.reallocates(f, ends[0].Src, ends[1].Src) {
			drop[load] = true
			continue
		}
		if !slices.ContainsFunc(ends, t.carriesPointers) {
			drop[load] = t.isText(ends[0], strings)
			continue
		}
		moved = append(moved, load.Dst)
		for _, store := range partners {
			drop[store] = false
		}
		for _, end := range ends {
			t.setProvenance(end, fieldsens.Mover)
		}
	}
	return moved
}

// reallocates reports whether f returns both a parameter and a new block, and these
// are the two. As with realloc, the result then has the old contents without a copy.
func (t *typer) reallocates(f *fieldsens.Function, from, to fieldsens.Var) bool {
	returned := func(kind originKind) func(origin) bool {
		return func(o origin) bool {
			return o.kind == kind && o.offset == 0 && slices.Contains(t.origins[f.Results[0]], o)
		}
	}
	return len(f.Results) == 1 && slices.ContainsFunc(t.origins[from], returned(fromParam)) && slices.ContainsFunc(t.origins[to], returned(fromNewBlock))
}

func (t *typer) setProvenance(carrier *fieldsens.Constraint, bytes fieldsens.Provenance) {
	carrier.View = t.Ask(Ask{Kind: t.asks.value(carrier.View).Kind, Bytes: bytes})
}

// storesOf returns the stores that a value reaches in its function.
func (t *typer) storesOf(v fieldsens.Var, stores map[fieldsens.Var][]*fieldsens.Constraint) (found []*fieldsens.Constraint) {
	const most = 32
	copies := []fieldsens.Var{v}
	for i := 0; i < len(copies) && i < most; i++ {
		found = append(found, stores[copies[i]]...)
		for f := range t.flowsFrom(copies[i]) {
			if !slices.Contains(copies, f.to) {
				copies = append(copies, f.to)
			}
		}
	}
	return found
}

func (t *typer) isText(carrier *fieldsens.Constraint, strings []bool) bool {
	if spot := t.accessed(carrier.Src, carrier.Cell); spot.IsRecord() {
		return t.inArray(spot, 1) && t.text.slots[t.memberAt(spot)] && !t.carriesPointers(carrier)
	}
	return strings[carrier.Src] && !t.carriesPointers(carrier)
}

func (t *typer) carriesPointers(carrier *fieldsens.Constraint) bool {
	spot := t.accessed(carrier.Src, carrier.Cell)
	if generic(spot) {
		return t.pointsToPointers(carrier.Src)
	}
	if t.asks.value(carrier.View).Kind == fieldsens.CarrierView && carrier.Stride != 1 {
		for inner := range spot.Enclosing(t.word) {
			if inner.IsNumber() {
				return false // it is an access to that member
			}
		}
	}
	if spot.IsPointer() || spot.Offset == 0 && t.hasPointer(spot.Type) {
		return true
	}
	return spot.Held(t.word, t.Table.Void).Known()
}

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
			holds[t.numberInitialised(c)] = true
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
		if c.Kind == fieldsens.Load && cast[c.Dst] && carriers[c.Src] != nil && t.accessed(carriers[c.Src].Src, carriers[c.Src].Cell).IsRecord() {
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
		if sources = sources[:len(sources)-1]; reached[v] {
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

func (t *typer) numberInitialised(c *fieldsens.Constraint) slot {
	spot := ctype.Spot{Type: t.Facts.Objects[c.Object].Type, Offset: int64(c.Offset)}
	if size := spot.Bytes(t.word); size > 0 {
		spot.Offset %= size
	}
	return t.memberAt(spot)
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

// boundScans keeps a step by an unknown number of bytes inside the array where it
// starts, unless the result is cast to some other type.
func (t *typer) boundScans() {
	scan, onward := t.Ask(Ask{Kind: fieldsens.ScanView}), t.Ask(Ask{Kind: fieldsens.OnwardView})
	for _, c := range t.constraints {
		if c.Kind != fieldsens.Copy || c.Stride != 1 || c.Count > 0 || t.cast.vars[c.Dst] {
			continue
		}
		switch ask, from := t.asks.value(c.View), t.Spot(c.Src); {
		case ask.Kind == fieldsens.CarrierView && c.Span == fieldsens.Anywhere():
			c.Span, c.View = fieldsens.Span{}, t.Ask(Ask{Kind: fieldsens.ScanCarrierView, Bytes: ask.Bytes})
		case ask != Ask{}, !from.Is(ctype.Char) && !t.Spot(c.Dst).Is(ctype.Char) && !t.inArray(from, 1):
		case c.Span == fieldsens.Anywhere():
			c.Span, c.View = fieldsens.Span{}, scan
		default:
			c.View = onward
		}
	}
}
