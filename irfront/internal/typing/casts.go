package typing

import (
	"slices"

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
	untraced  map[ctype.Type]bool            // some cast of bytes to it is not among its carvings
	carvings  map[ctype.Type][]fieldsens.Var // the casts of bytes to a record
	carved    []ctype.Type                   // the keys of carvings, in order
	asBytes   map[ctype.Type]bool
	tails     map[ctype.Type]tail
	fromBytes []fieldsens.Var // records that may have been bytes
	leaves    map[*ctype.Base][]leaf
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
	t.admitKeys()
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
	case to.IsRecord() && to.Size == 0 && !endless(to): // an empty struct lies over nothing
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
	for _, from := range cast.From.Choices() {
		for _, to := range cast.To.Choices() {
			c := Cast{ctype.Spot{Type: from, Offset: cast.From.Offset}, to}
			all = append(all, c)
			if t.isUpcast(c) || t.isDowncast(c) {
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
