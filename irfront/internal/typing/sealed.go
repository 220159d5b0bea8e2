package typing

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file finds the sealed records: those whose pointers are never made from a value
// of unknown origin. If every struct window * starts as in
//
//	struct window *w = xmalloc(sizeof *w);
//
// and is only kept as a struct window * from then on, no other untyped memory holds a
// window, however vague a pointer to it is. One cast from a void * member, or from
// another record, unseals the type, and it may then lie in all storage.

// unknownOrigin is the member of a set of blocks that says that the set may lack some.
const unknownOrigin = fieldsens.Unknown

type seals struct {
	unsealed map[*ctype.Base]bool
	takenFor map[fieldsens.ObjectID][]ctype.Type // the records that each object is visibly converted to
}

// A sealer follows objects through untyped variables to where they take on a type.
type sealer struct {
	*typer
	sets    *pts.Table
	objects []pts.Objects // by variable
	pending []fieldsens.Var
	reached map[ctype.Type]pts.Objects
}

func (t *typer) isSealed(record ctype.Type) bool {
	return !t.BlindStores && !t.unsealed[record.Base] && !t.inText[record]
}

func (t *typer) findSeals() {
	s := &sealer{typer: t, sets: pts.NewTable(t.Limit), objects: make([]pts.Objects, t.NumVars), reached: map[ctype.Type]pts.Objects{}}
	for _, c := range t.constraints {
		s.seed(c)
	}
	for _, object := range t.addressedFunctions() {
		f := &t.Funcs[t.Program.Objects[object].Func]
		for _, param := range append(slices.Clip(f.Params), f.Varargs) {
			if generic(t.declaredSpot(param)) {
				s.arrive(param, s.sets.One(unknownOrigin))
			}
		}
	}
	for ; len(s.pending) > 0; s.pending = s.pending[1:] {
		for to := range t.successors(s.pending[0]) {
			s.arrive(to, s.objects[s.pending[0]])
		}
	}
	for _, c := range t.constraints {
		s.noteStore(c)
	}
	s.unsealCasts()
	s.noteObjects()
}

func (s *sealer) seed(c *fieldsens.Constraint) {
	unknown := s.sets.One(unknownOrigin)
	switch c.Kind {
	case fieldsens.Address:
		if generic(ctype.Spot{Type: s.Facts.Objects[c.Object].Type}) {
			s.arrive(c.Dst, s.sets.One(c.Object))
		}
	case fieldsens.Load:
		held := s.accessed(c.Src, c.Cell).Held(s.word, s.Table.Void)
		if generic(s.Spot(c.Dst)) && generic(ctype.Spot{Type: held.Pointee()}) && s.Roles[c.Dst]&Lane == 0 {
			s.arrive(c.Dst, unknown)
		}
	case fieldsens.Copy:
		stepsBack := c.Exact() && c.Offset < 0 // as container_of does
		if c.Span != (fieldsens.Span{}) && !stepsBack && s.Spot(c.Dst).IsNumber() {
			s.arrive(c.Dst, unknown)
		}
	case fieldsens.Invoke:
		if call := &s.Program.Calls[c.Call]; call.Kind != fieldsens.Direct {
			for _, result := range call.Results {
				if generic(s.Spot(result)) {
					s.arrive(result, unknown)
				}
			}
		}
	}
}

func (s *sealer) arrive(v fieldsens.Var, objects pts.Objects) {
	if spot := s.Spot(v); !generic(spot) {
		s.reach(spot.Type, objects)
	} else if all := s.sets.Merge(s.objects[v], objects); v != fieldsens.NoVar && all != s.objects[v] {
		s.objects[v] = all
		s.pending = append(s.pending, v)
	}
}

func (s *sealer) reach(to ctype.Type, objects pts.Objects) {
	if to.Known() && objects != 0 {
		s.reached[to] = s.sets.Merge(s.reached[to], objects)
	}
}

// noteStore notes what takes on a type by being stored in a pointer of that type.
func (s *sealer) noteStore(c *fieldsens.Constraint) {
	switch {
	case s.objects[c.Src] == 0:
	case c.Kind == fieldsens.Init:
		s.reach(s.initialised(c).Pointee(), s.objects[c.Src])
	case c.Kind == fieldsens.Store:
		s.reach(s.heldBy(c).Pointee(), s.objects[c.Src])
		if c.Cell != (fieldsens.Cell{Size: s.PointerSize}) || s.Roles[c.Src]&(LoadedNumber|Counted) != 0 {
			return
		}
		for _, pointer := range s.pointersBehind(c.Dst) { // as in get((void **)&window)
			s.reach(pointer.Pointee(), s.objects[c.Src])
		}
	}
}

// unsealCasts unseals what is made from other types, or may be written as another.
func (s *sealer) unsealCasts() {
	for v := range fieldsens.Var(s.NumVars) {
		to := s.Spot(v)
		if generic(to) || to.Offset != 0 {
			continue
		}
		for o := range s.sources(v) {
			if o.kind == fromSpot && (o.offset == past || !s.staysInRecord(Cast{s.spotOf(o), to.Type})) {
				s.unseal(to.Type)
			}
		}
	}
	for _, cast := range s.Casts {
		if !s.staysInRecord(cast) {
			s.unseal(cast.To)
		}
	}
	for v := range s.handedOnAsVoid {
		for _, pointer := range s.pointersBehind(v) {
			s.unseal(pointer)
		}
	}
}

// staysInRecord reports whether a cast leads to a record that is there already. It also
// unseals the pointers that the cast lays over pointers of another type.
func (s *sealer) staysInRecord(cast Cast) bool {
	if cast.From.Starts(cast.To, s.word) || cast.From.Offset < 0 && s.isDowncast(cast) {
		return true
	}
	over := s.leavesOf(cast.To)
	if cast.To.IsPointer() {
		over = []leaf{{Type: cast.To}}
	}
	for _, l := range over {
		under := ctype.Spot{Type: cast.From.Type, Offset: cast.From.Offset + l.offset}.Held(s.word, s.Table.Void)
		if under.Known() && under != l.Type {
			s.unseal(under.Pointee())
			s.unseal(l.Pointee())
		}
	}
	return s.isUpcast(cast)
}

// unseal unseals a record, or that which a chain of pointers leads to.
func (t *typer) unseal(record ctype.Type) {
	if record.Known() {
		for _, choice := range (ctype.Type{Base: record.Base}).Choices() {
			t.unsealed[choice.Base] = true
		}
	}
}

func (s *sealer) noteObjects() {
	for to, objects := range s.reached {
		if s.sets.Has(objects, unknownOrigin) || to.Is(ctype.Either) {
			s.unseal(to)
		}
	}
	s.takenFor = map[fieldsens.ObjectID][]ctype.Type{}
	for _, base := range s.Table.Records() {
		if record := (ctype.Type{Base: base}); s.isSealed(record) {
			for id := range s.sets.All(s.reached[record]) {
				s.takenFor[id] = append(s.takenFor[id], record)
			}
		}
	}
}

// unsealMismatches unseals the records that a function may be given, or may return,
// without a cast, because it is called as another type.
func (t *typer) unsealMismatches(function, as ctype.Type) {
	for i, param := range function.Params {
		if !as.Is(ctype.Function) || i >= len(as.Params) || as.Params[i] != param {
			t.unseal(param)
		}
	}
	if as.Is(ctype.Function) && as.Result != function.Result {
		t.unseal(as.Result)
	}
}
