package typing

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file turns the casts that a program makes into relations between its types.
//
//	an upcast        to a type that is there already: it needs nothing
//	a downcast       to a type that contains what is there. The pointer may be a
//	                 mere header, such as a list's head, so that type has guests
//	a pun            to any other type, which from then on is there too
//	from bytes       the type may lie in memory that is also used for strings
//	to bytes         all of the type may be read as characters

type relations struct {
	judged    map[Cast]bool
	puns      map[ctype.Type][]underlay // where else a type is
	guests    map[ctype.Type][]guest
	derived   map[ctype.Type][]ctype.Type // what a type is cast down to
	inText    map[ctype.Type]bool
	untraced map[ctype.Type]bool // some cast of bytes to it is not among its carvings
	carvings map[ctype.Type][]fieldsens.Var // the casts of bytes to a record
	carved []ctype.Type // the keys of carvings, in order
	asBytes   map[ctype.Type]bool
	tails     map[ctype.Type]tail
	fromBytes []fieldsens.Var // records that may have been bytes
	leaves    map[*ctype.Base][]leaf
}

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

// A guest is a header that a pointer to a larger type may really point to.
type guest struct {
	header       ctype.Type
	offset, size int64 // what it covers of the larger type
}

func (t *typer) findCasts() {
	t.relations = relations{
		judged: map[Cast]bool{}, puns: map[ctype.Type][]underlay{}, guests: map[ctype.Type][]guest{},
		derived: map[ctype.Type][]ctype.Type{}, inText: map[ctype.Type]bool{}, asBytes: map[ctype.Type]bool{},
		untraced: map[ctype.Type]bool{}, carvings: map[ctype.Type][]fieldsens.Var{},
		tails: map[ctype.Type]tail{}, leaves: map[*ctype.Base][]leaf{},
	}
	t.findTails()
	t.relateNamesakes()
	for _, cast := range t.Casts {
		if cast.To.IsPointer() {
			t.puns[cast.To] = append(t.puns[cast.To], underlay{cast.From, true})
		}
		t.judge(cast)
		t.exchangeMembers(cast)
	}
	for v := range fieldsens.Var(t.NumVars) {
		if spot := t.Spot(v); spot.IsNumber() && spot.Size < t.word && spot.Offset == 0 {
			t.castTo(spot.Type, v)
		}
	}
	uses := map[origin][]ctype.Type{}
	for v := range fieldsens.Var(t.NumVars) {
		spot := t.Spot(v)
		if spot.Untyped() || spot.IsNumber() || spot.Offset != 0 {
			continue
		}
		t.castTo(spot.Type, v)
		for _, o := range t.origins[v] {
			if o.kind == fromValue && o.offset == 0 && spot.IsRecord() {
				t.castMember(t.loadedFrom[fieldsens.Var(o.id)], spot.Type)
			}
			if spot.IsRecord() && o.offset == 0 && (o.kind == fromValue || o.kind == fromParam) && !slices.Contains(uses[o], spot.Type) {
				for _, other := range uses[o] {
					t.shareHeader(other, spot.Type)
				}
				uses[o] = append(uses[o], spot.Type)
			}
		}
	}
	for _, c := range t.constraints {
		if c.Kind == fieldsens.Init {
			t.castTo(t.initialised(c).Pointee(), c.Src)
		}
	}
}

// areNamesakes reports whether two records have one tag. Files that each define it in
// their own way hand on each other's pointers without a cast.
func areNamesakes(a, b ctype.Type) bool { return a.Name == b.Name && !strings.HasSuffix(a.Name, "{...}") }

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

// initialised returns the C type of the pointer that an Init writes.
func (t *typer) initialised(c *fieldsens.Constraint) ctype.Type {
	spot := ctype.Spot{Type: t.Facts.Objects[c.Object].Type, Offset: int64(c.Offset)}
	if size := spot.Bytes(t.word); size > 0 {
		spot.Offset %= size
	}
	return spot.Held(t.word, t.Table.Void)
}

// castTo judges the casts by which v comes to point to a type.
func (t *typer) castTo(to ctype.Type, v fieldsens.Var) {
	if to.Untyped() {
		return
	}
	var sources []ctype.Spot
	carved := false
	for o := range t.sources(v) {
		if o.kind == fromBytes {
			carved = true
			continue
		}
		from := ctype.Spot{Type: t.code()}
		if o.kind == fromSpot {
			from = t.spots.value(spotID(o.id))
		}
		switch {
		case o.offset != past:
			from.Offset += int64(o.offset)
		case from.IsNumber():
			carved = true
		default:
			continue
		}
		sources = append(sources, from)
	}
	chosen := len(t.origins[v]) > 0 && t.isChoice(v, to, sources)
	for _, from := range sources {
		switch cast := (Cast{from, to}); {
		case from.IsNumber() && from.Offset == 0 && to.IsRecord() && !carved && t.keptAsBytes(to):
			t.fromBytes = append(t.fromBytes, v)
			t.noteCarving(v, to)
		case !chosen || t.isDowncast(cast):
			t.judgeAt(v, cast)
			if t.isUsed(v) {
				t.exchangeMembers(cast)
			}
		case from.Offset == 0 && to.IsRecord():
			t.shareHeader(from.Type, to)
		}
	}
}

// castMember judges a pointer from a union that is used as a type which no member
// points to. The IR does not say which member is cast, so it may be any.
func (t *typer) castMember(union ctype.Spot, to ctype.Type) {
	var casts []Cast
	for member := range union.Starting(t.word) {
		if !member.IsPointer() {
			continue
		}
		pointee := ctype.Spot{Type: member.Pointee()}
		if pointee.Untyped() || slices.ContainsFunc(to.Choices(), func(choice ctype.Type) bool {
			return t.isUpcast(Cast{pointee, choice}) || t.isDowncast(Cast{pointee, choice})
		}) {
			return
		}
		casts = append(casts, Cast{pointee, to})
	}
	for _, cast := range casts {
		t.judge(cast)
	}
}

// keptAsBytes reports whether the program holds pointers to a record as char *. A
// cast of a char * to it then only undoes that.
func (t *typer) keptAsBytes(record ctype.Type) bool {
	return slices.ContainsFunc(record.Choices(), func(choice ctype.Type) bool { return t.asBytes[choice] && t.hasPointer(choice) })
}

// isChoice reports whether v takes one of several unlike things that reach it
// untyped, as in a switch on what a void * is this time. Then it is no cast of the others.
func (t *typer) isChoice(v fieldsens.Var, to ctype.Type, sources []ctype.Spot) bool {
	if to.IsNumber() || len(sources) < 2 || !slices.ContainsFunc(sources[1:], func(s ctype.Spot) bool { return s != sources[0] }) {
		return false
	}
	if slices.ContainsFunc(sources, func(s ctype.Spot) bool { return s.Starts(to, t.word) }) && (to.IsRecord() || !t.certain[v]) {
		return true
	}
	if isLink := to.IsRecord() && to.Size <= 2*t.word; !isLink && len(sources) > 2 && !slices.ContainsFunc(sources, func(s ctype.Spot) bool { return !s.IsRecord() || s.Offset != 0 }) {
		return true
	}
	return to.IsRecord() && !t.certain[v] && slices.ContainsFunc(sources, func(s ctype.Spot) bool { return !s.IsNumber() })
}

// isUsed reports whether its function accesses memory through v.
func (t *typer) isUsed(v fieldsens.Var) bool {
	for f := range t.flowsFrom(v) {
		if t.dereferenced[f.to] {
			return true
		}
	}
	return t.dereferenced[v]
}

// code stands for the type of every function, as an object in memory.
func (t *typer) code() ctype.Type { return t.Table.Code }

func (t *typer) judge(cast Cast) {
	if cast.From.Is(ctype.Function) {
		cast.From.Type = t.code()
	}
	from, to := cast.From, cast.To
	if from.Untyped() || to.Untyped() || to.Is(ctype.Function) || from.Is(ctype.Opaque) || to.Is(ctype.Opaque) || t.judged[cast] || from.Starts(to, t.word) {
		return
	}
	t.judged[cast] = true
	switch {
	case to.IsNumber():
		if to.Is(ctype.Char) && !from.IsNumber() || from.IsRecord() && from.Offset == 0 && from.Held(t.word, t.Table.Void).Known() && !from.InUnion(t.word) {
			t.asBytes[from.Type] = true
		}
	case to.IsPointer():
		t.judgePointers(from, to)
	case from.Is(ctype.Either) || to.Is(ctype.Either):
		t.judgeChoices(cast)
	default:
		t.judgeRecord(cast)
	}
}

// judgeAt judges the cast that gives v. If that is one of bytes to a record, v shows
// which bytes they are.
func (t *typer) judgeAt(v fieldsens.Var, cast Cast) {
	if !cast.From.IsNumber() || !cast.To.IsRecord() {
		t.judge(cast)
		return
	}
	for _, record := range cast.To.Choices() {
		t.inText[record] = true
	}
	t.noteCarving(v, cast.To)
}

func (t *typer) noteCarving(v fieldsens.Var, to ctype.Type) {
	for _, record := range to.Choices() {
		if t.carvings[record] == nil {
			t.carved = append(t.carved, record)
		}
		t.carvings[record] = append(t.carvings[record], v)
	}
}

// judgePointers handles (struct b **)&a, after which either may be read as the other.
func (t *typer) judgePointers(from ctype.Spot, to ctype.Type) {
	if from.IsNumber() {
		t.inText[to] = true
	}
	if from.Offset >= 0 && from.Offset < from.Bytes(t.word) && !from.Is(ctype.Char) {
		t.puns[to] = append(t.puns[to], underlay{Spot: from})
	}
	t.exchange(from.Held(t.word, t.Table.Void), to)
}

func (t *typer) exchange(a, b ctype.Type) {
	if a.IsPointer() && b.IsPointer() {
		if a.Pointee().IsNumber() {
			a, b = b, a
		}
		if b.Pointee().IsNumber() { // the other is only kept as bytes
			t.judge(Cast{ctype.Spot{Type: a.Pointee()}, b.Pointee()})
			return
		}
		t.judge(Cast{ctype.Spot{Type: a.Pointee()}, b.Pointee()})
		t.judge(Cast{ctype.Spot{Type: b.Pointee()}, a.Pointee()})
	}
}

// judgeChoices takes the choices that explain a cast, or all if none does.
func (t *typer) judgeChoices(cast Cast) {
	var all, related []Cast
	for _, from := range cast.From.Type.Choices() {
		for _, to := range cast.To.Choices() {
			c := Cast{ctype.Spot{Type: from, Offset: cast.From.Offset}, to}
			if all = append(all, c); t.isUpcast(c) || t.isDowncast(c) {
				related = append(related, c)
			}
		}
	}
	if related == nil {
		related = all
	}
	for _, c := range related {
		t.judge(c)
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

// inArray reports whether a spot is in an array of numbers with room for size bytes.
func (t *typer) inArray(spot ctype.Spot, size int64) bool {
	for inner := range spot.Enclosing(t.word) {
		if !inner.IsRecord() {
			continue
		}
		for _, m := range inner.Members {
			end := m.Offset + m.Count*m.Type.Bytes(t.word)
			if m.Type.IsNumber() && m.Offset <= inner.Offset && (m.Count == ctype.Endless || m.Count > 0 && inner.Offset+size <= end) {
				return true
			}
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

// handedOnUntyped yields the pointers that leave the direct flows as pointers to
// void: into memory, or to a function that is not known.
func (t *typer) handedOnUntyped(yield func(fieldsens.Var) bool) {
	for f, c := range t.constraints {
		var handed []fieldsens.Var
		switch {
		case c.Kind == fieldsens.Store && !c.Weak && !t.isClone(f) && t.heldBy(c).Pointee().Untyped():
			handed = []fieldsens.Var{c.Src}
		case c.Kind == fieldsens.Invoke && t.Program.Calls[c.Call].Kind != fieldsens.Direct:
			params := t.Facts.Calls[t.Program.Calls[c.Call].Origin]
			for i, arg := range t.Program.Calls[c.Call].Args {
				if !params.Known() || i >= len(params.Params) || params.Params[i].Pointee().Untyped() {
					handed = append(handed, arg)
				}
			}
		}
		for _, v := range handed {
			if spot := t.Spot(v); v != fieldsens.NoVar && (generic(spot) || spot.Offset > 0) && !yield(v) {
				return
			}
		}
	}
}

// pointee is like Spot, but also knows the type of an object that pointer is the address of.
func (t *typer) pointee(pointer fieldsens.Var) ctype.Spot {
	if object, named := t.addresses[pointer]; named {
		return ctype.Spot{Type: t.Facts.Objects[object].Type}
	}
	return t.Spot(pointer)
}

// accessed returns the spot that a load or a store touches through pointer.
func (t *typer) accessed(pointer fieldsens.Var, cell fieldsens.Cell) ctype.Spot {
	spot := t.pointee(pointer)
	spot.Offset += int64(cell.Offset)
	if size := spot.Bytes(t.word); size > 0 && !endless(spot.Type) {
		spot.Offset %= size
	}
	return spot
}

// heldBy returns the C type of the pointer that a store writes.
func (t *typer) heldBy(store *fieldsens.Constraint) ctype.Type {
	spot := t.accessed(store.Dst, store.Cell)
	if own := t.Spot(store.Src).Pointer(); own.Known() && spot.Starts(own, t.word) {
		return own // it may be one of several in a union
	}
	return spot.Held(t.word, t.Table.Void)
}
