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

// boundScans keeps a step by an unknown number of bytes inside the array where it
// starts, unless the result is cast to some other type.
func (t *typer) boundScans() {
	scan, onward := t.Ask(Ask{Kind: fieldsens.ScanView}), t.Ask(Ask{Kind: fieldsens.OnwardView})
	for _, c := range t.constraints {
		if c.Kind != fieldsens.Copy || c.Stride != 1 || c.Count > 0 || t.cast.vars[c.Dst] {
			continue
		}
		ask, from := t.asks.value(c.View), t.Spot(c.Src)
		switch {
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
