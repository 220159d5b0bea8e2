package typing

import (
	"cmp"
	"math"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file finds where each pointer visibly comes from. In
//
//	void *same(void *p) { return p; }
//	struct b *f(struct a *x) { return same(x); }
//
// the result of same has the origin "my parameter", so that of the call has the
// origin "a struct a", and f casts an a to a b. No other caller of same is involved.

// An origin is where a pointer comes from, and how far it has moved since.
type origin struct {
	kind   originKind
	id     int32 // see kind
	offset int32
}

type originKind uint8

const (
	fromSpot     originKind = iota // a pointer of some type, by spotID
	fromBytes                      // an array of numbers, or arithmetic on bytes
	fromParam                      // a parameter of the variable's own function, by Var
	fromValue                      // an untyped pointer that was loaded or returned, by Var
	fromFunction                   // the address of a function, by ObjectID
	fromNewBlock                   // an allocation that has no type yet, by ObjectID
	fromBlock                      // an allocation that has been given one
)

type arrival struct {
	at fieldsens.Var
	origin
}

// generic reports whether programs use a pointer to spot for things of other types.
func generic(spot ctype.Spot) bool { return spot.Untyped() || spot.IsNumber() }

func (t *typer) traceOrigins() {
	t.loadedFrom = map[fieldsens.Var]ctype.Spot{}
	t.cutShort = map[ctype.Type]int64{}
	t.origins = make([][]origin, t.NumVars)
	for f := range fieldsens.FuncID(len(t.Funcs)) {
		for _, param := range t.Funcs[f].Params {
			t.arrive(param, origin{kind: fromParam, id: int32(param)})
		}
	}
	for _, c := range t.constraints {
		switch c.Kind {
		case fieldsens.Address:
			t.seedAddress(c)
		case fieldsens.Load:
			t.seedValue(c.Dst)
			if len(t.origins[c.Dst]) > 0 {
				t.loadedFrom[c.Dst] = t.accessed(c.Src, c.Cell)
			}
		case fieldsens.Invoke:
			t.seedCall(&t.Program.Calls[c.Call])
		}
	}
	for v := range fieldsens.Var(t.NumVars) {
		if t.varSpots[v] != 0 {
			t.passOn(v, origin{kind: fromSpot, id: int32(t.varSpots[v])})
		}
	}
	for len(t.pending) > 0 {
		a := t.pending[len(t.pending)-1]
		t.pending = t.pending[:len(t.pending)-1]
		if o, ok := t.leaving(a.at, a.origin); ok {
			t.passOn(a.at, o)
		}
	}
}

func (t *typer) seedAddress(c *fieldsens.Constraint) {
	declared := t.Facts.Objects[c.Object].Type
	switch kind := t.Program.Objects[c.Object].Kind; {
	case t.isBlock(c.Object):
		t.move(c.Dst, origin{kind: fromNewBlock, id: int32(c.Object)}, c.Span)
	case kind == fieldsens.PluginObject, kind == fieldsens.LibraryObject:
		t.arrive(c.Dst, origin{kind: fromNewBlock, id: int32(c.Object)})
	case kind == fieldsens.FunctionObject:
		t.arrive(c.Dst, origin{kind: fromFunction, id: int32(c.Object)})
	case declared.IsNumber() && t.Facts.Objects[c.Object].Count != 0 && !t.Program.Objects[c.Object].ReadOnly:
		t.arrive(c.Dst, origin{kind: fromBytes})
		fallthrough
	case declared.Known() && t.Spot(c.Dst).Type != declared && c.Count != fieldsens.BothWays:
		t.arrive(c.Dst, origin{fromSpot, int32(t.spots.id(ctype.Spot{Type: declared})), c.Offset})
	}
}

func (t *typer) seedValue(v fieldsens.Var) {
	if t.firstFlow[v] != 0 && t.varSpots[v] == 0 {
		t.arrive(v, origin{kind: fromValue, id: int32(v)})
	}
}

func (t *typer) seedCall(call *fieldsens.Call) {
	if len(call.Results) == 1 {
		t.seedValue(call.Results[0])
	}
}

// mostOrigins bounds the work for one variable. Only blocks come near it.
const mostOrigins = 256

func (t *typer) arrive(v fieldsens.Var, o origin) {
	if v == fieldsens.NoVar || o.kind == fromBlock && len(t.origins[v]) >= mostOrigins || slices.Contains(t.origins[v], o) {
		return
	}
	t.origins[v] = append(t.origins[v], o)
	t.pending = append(t.pending, arrival{v, o})
}

// leaving returns what an origin is once it has been in v. A typed variable ends
// all but blocks and functions, whose later types matter too.
func (t *typer) leaving(v fieldsens.Var, o origin) (origin, bool) {
	spot := t.Spot(v)
	switch {
	case generic(spot):
		return o, o.kind != fromValue || spot.Untyped()
	case o.kind == fromNewBlock:
		o.kind = fromBlock
	}
	return o, o.kind == fromBlock && o.offset == 0
}

func (t *typer) passOn(v fieldsens.Var, o origin) {
	for f := range t.flowsFrom(v) {
		if o.kind != fromParam || t.owner[f.to] == t.owner[v] {
			t.move(f.to, o, f.by)
		}
	}
	f := &t.Funcs[t.owner[v]]
	if len(f.Results) != 1 || f.Results[0] != v || o.kind == fromValue {
		return
	}
	if t.isClone(t.owner[v]) && t.Spot(v).Untyped() && (o.kind == fromBytes || o.kind == fromSpot && t.spots.value(spotID(o.id)).IsNumber()) {
		return // a wrapper's own sums, which say nothing of the block
	}
	for _, id := range t.callers[t.owner[v]] {
		call := &t.Program.Calls[id]
		switch {
		case len(call.Results) != 1 || call.Results[0] == fieldsens.NoVar:
		case o.kind != fromParam:
			t.move(call.Results[0], o, fieldsens.Span{})
		case t.isClone(t.owner[v]): // realloc, which may step to its header and back
			t.passThrough(argument(call, f, fieldsens.Var(o.id)), call.Results[0], fieldsens.Span{})
		default:
			t.passThrough(argument(call, f, fieldsens.Var(o.id)), call.Results[0], fieldsens.At(int64(o.offset)))
		}
	}
}

// passThrough adds the flow from an argument to a result that a callee makes.
func (t *typer) passThrough(arg, result fieldsens.Var, by fieldsens.Span) {
	if arg == fieldsens.NoVar {
		return
	}
	t.addFlow(arg, result, by)
	if t.varSpots[arg] != 0 {
		t.move(result, origin{kind: fromSpot, id: int32(t.varSpots[arg])}, by)
	}
	for _, o := range t.origins[arg] {
		if o, ok := t.leaving(arg, o); ok {
			t.move(result, o, by)
		}
	}
}

// past is the offset of an origin that has moved by an unknown number of bytes, or
// out of its type. What the pointer is then used as lies after what it came from.
const past = math.MaxInt32

// move lets an origin arrive after a step. Only one exact step is followed, which
// is what container_of takes, and keeps the number of origins finite.
func (t *typer) move(to fieldsens.Var, o origin, by fieldsens.Span) {
	target := t.Spot(to)
	if o.kind == fromSpot && o.offset != past {
		from := t.spots.value(spotID(o.id))
		from.Offset += int64(o.offset)
		size := from.Bytes(t.word)
		switch inArray := size > 0 && int64(by.Stride)%size == 0; {
		case generic(from) || size == 0:
			if by != (fieldsens.Span{}) && size != 0 {
				t.arrive(to, origin{kind: fromBytes})
			}
			by = fieldsens.At(int64(by.Offset))
		case from.IsPointer() && target.Type == from.Type:
		case from.Offset+int64(by.Offset) >= size && !endless(from.Type), by.Count < 0 && !inArray && target.Type != from.Type:
			if start := from.Offset + int64(by.Offset); by.Count == fieldsens.Upward && by.Stride == 1 && start > size/2 && start < cmp.Or(t.cutShort[from.Type], size) {
				t.cutShort[from.Type] = start
			}
			t.arrive(to, origin{fromSpot, o.id, past})
			return
		case by.Stride != 0 && inArray:
			by = fieldsens.At(int64(by.Offset)) // another element
		}
		if from.Type == target.Type && o.offset == 0 {
			return // no cast, and to passes the same type on
		}
	}
	switch {
	case by == fieldsens.Span{} || o.offset == past || o.kind == fromBytes:
	case by.Exact() && o.offset == 0 && o.kind <= fromParam:
		o.offset = by.Offset
	case o.kind == fromNewBlock || o.kind == fromParam:
		o.offset = past
	default:
		return
	}
	t.arrive(to, o)
}

// spotOf returns what a pointer with the origin fromSpot points to.
func (t *typer) spotOf(o origin) ctype.Spot {
	spot := t.spots.value(spotID(o.id))
	spot.Offset += int64(o.offset)
	return spot
}

// plus returns o after a further offset.
func (o origin) plus(offset int32) origin {
	if o.kind == fromBytes {
		return o
	}
	if o.offset == 0 || offset == 0 {
		o.offset += offset
	} else {
		o.offset = past
	}
	return o
}

// sources yields the types and the functions that visibly reach v, from any caller.
func (t *typer) sources(v fieldsens.Var) func(func(origin) bool) {
	return func(yield func(origin) bool) {
		for _, o := range t.origins[v] {
			if (o.kind < fromParam || o.kind == fromFunction) && !yield(o) {
				return
			}
			if o.kind != fromParam {
				continue
			}
			for _, given := range t.arguments(fieldsens.Var(o.id)) {
				if !yield(given.plus(o.offset)) {
					return
				}
			}
		}
	}
}

// arguments returns the types and the functions that callers give to a parameter.
func (t *typer) arguments(param fieldsens.Var) []origin {
	if given, known := t.received[param]; known {
		return given
	}
	if t.received == nil {
		t.received = map[fieldsens.Var][]origin{}
	}
	var given []origin
	seen := map[origin]bool{}
	params := []origin{{kind: fromParam, id: int32(param)}}
	add := func(o origin, offset int32) {
		o = o.plus(offset)
		if seen[o] {
			return
		}
		seen[o] = true
		switch o.kind {
		case fromParam:
			params = append(params, o)
		case fromSpot, fromBytes, fromFunction:
			given = append(given, o)
		}
	}
	for i := 0; i < len(params); i++ {
		v, offset := fieldsens.Var(params[i].id), params[i].offset
		if above, known := t.received[v]; known {
			for _, o := range above {
				add(o, offset)
			}
			continue
		}
		for _, id := range t.callers[t.owner[v]] {
			arg := argument(&t.Program.Calls[id], &t.Funcs[t.owner[v]], v)
			if t.varSpots[arg] != 0 {
				add(origin{kind: fromSpot, id: int32(t.varSpots[arg])}, offset)
			}
			for _, o := range t.origins[arg] {
				if o.kind == fromFunction || o.kind <= fromParam && generic(t.Spot(arg)) {
					add(o, offset)
				}
			}
		}
	}
	t.received[param] = given
	// From the far end, each parameter of a chain needs only the one before it.
	for _, above := range slices.Backward(params) {
		t.arguments(fieldsens.Var(above.id))
	}
	return given
}
