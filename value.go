package ptana

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A Value is a pointer that has a name: a variable, a member of an object, or a path such
// as "insert:at->left". Two are == if they are the same one with the same set, in the same
// [Result].
type Value struct {
	r       *Result
	pointer *analysis.Pointer
}

type valueKey struct {
	name             string
	at               names.Position
	set              pts.Set
	among            int
	assigned, called bool
	owner            fieldsens.ObjectID
	first            analysis.Holder // tells apart the copies of a function, and of a variable
}

func (r *Result) valuesOf(pointers []analysis.Pointer) []Value {
	if r.values == nil {
		r.values = make(map[valueKey]*analysis.Pointer, len(pointers))
	}
	return each(pointers, func(p analysis.Pointer) Value {
		key := valueKey{name: p.Name, at: p.At, set: p.Set, among: p.Among, assigned: p.Assigned, called: p.Called, owner: p.Owner}
		if len(p.Holders) > 0 {
			key.first = p.Holders[0]
		}
		if r.values[key] == nil {
			r.values[key] = &p
		}
		return Value{r, r.values[key]}
	})
}

func (r *Result) pointersOf(values []Value) []analysis.Pointer {
	return each(values, func(v Value) analysis.Pointer {
		r.mustOwn(v.r)
		return *v.pointer
	})
}

// Values returns every named pointer that points anywhere: those in globals, then each
// function's, then those in locals and on the heap. With [Options.Flow], a function's
// come once for each line that uses them.
func (r *Result) Values() []Value {
	a := r.lock()
	defer r.unlock()
	return r.valuesOf(a.Pointers())
}

// Lookup returns the pointers that a name stands for: one, or those of a struct, a
// function or a line.
func (r *Result) Lookup(name string) ([]Value, error) {
	a := r.lock()
	defer r.unlock()
	pointers, err := a.Lookup(name)
	return r.valuesOf(pointers), nameError(err)
}

// LookupPointer is like [Result.Lookup], but refuses a name that holds no pointer. That
// catches the slip of "buffer" for "&buffer".
func (r *Result) LookupPointer(name string) ([]Value, error) {
	a := r.lock()
	defer r.unlock()
	pointers, err := a.LookupValue(name)
	return r.valuesOf(pointers), nameError(err)
}

// Common returns the places that one of first and one of second may both point to. It is
// more precise than [Set.Intersection], since it compares them in each context apart.
func (r *Result) Common(first, second []Value) Set {
	x, y := r.pointersOf(first), r.pointersOf(second)
	a := r.lock()
	defer r.unlock()
	return r.set(a.Common(x, y))
}

// Aliases returns the other named pointers that may alias one of these, the surest first.
func (r *Result) Aliases(of []Value) []Value {
	pointers := r.pointersOf(of)
	a := r.lock()
	defer r.unlock()
	return r.valuesOf(a.Aliases(pointers))
}

// Name returns v's name, as a question would spell it.
func (v Value) Name() string { return v.pointer.Name }

func (v Value) String() string { return v.Name() }

// PointsTo returns what v may point to.
func (v Value) PointsTo() Set { return v.r.set(v.pointer.Set) }

// MayAlias reports whether two pointers may be equal.
func (v Value) MayAlias(other Value) bool { return !v.r.Common([]Value{v}, []Value{other}).Empty() }

// At returns the line where v has its set. It is zero if the set is for all lines.
func (v Value) At() Location { return location(v.pointer.At) }

// Assigned reports whether v gets its set on that line, rather than is read there.
func (v Value) Assigned() bool { return v.pointer.Assigned }

// Among is for a pointer that [Result.Aliases] or [Place.PointedBy] has picked out. It
// counts all its targets, so the lower it is, the surer the answer.
func (v Value) Among() int { return v.pointer.Among }

// Owner returns the object that v is a part of, if it is named by one.
func (v Value) Owner() (Object, bool) {
	if v.pointer.Owner == fieldsens.Unknown {
		return Object{}, false
	}
	return v.r.object(v.pointer.Owner), true
}

// Called returns the indirect call that goes through v. If a macro has put several on one
// line, the Site is none of [Result.Sites], and has the callees of them all.
func (v Value) Called() (Site, bool) {
	if !v.pointer.Called {
		return Site{}, false
	}
	v.r.lock()
	defer v.r.unlock()
	own := &v.pointer.Site
	if listed := v.r.siteTable().byCall[own.Origin]; listed != nil && len(listed.Targets) == len(own.Targets) {
		return Site{v.r, listed}, true
	}
	return Site{v.r, own}, true
}

// WhyEmpty says why v points nowhere.
func (v Value) WhyEmpty() Emptiness {
	a := v.r.lock()
	defer v.r.unlock()
	return Emptiness(a.WhyNowhere(*v.pointer))
}

// A Place is memory that has a name: an object, a member of one, or what a path leads to.
type Place struct {
	r     *Result
	place *analysis.Place
}

// LookupPlace returns the memory that a name stands for.
func (r *Result) LookupPlace(name string) (Place, error) {
	a := r.lock()
	defer r.unlock()
	place, err := a.LookupPlace(name)
	if err != nil {
		return Place{}, nameError(err)
	}
	return Place{r, &place}, nil
}

// Place returns the whole of o.
func (o Object) Place() Place {
	a := o.r.lock()
	defer o.r.unlock()
	return Place{o.r, new(a.PlaceOf(o.lowered().Origin))}
}

// Name returns p's name, as a question would spell it.
func (p Place) Name() string { return p.place.Name }

// IsCode reports whether p is a function.
func (p Place) IsCode() bool { return p.place.Code }

// PointedBy returns the pointers that may point into p, each with only those targets.
func (p Place) PointedBy() []Value {
	a := p.r.lock()
	defer p.r.unlock()
	return p.r.valuesOf(a.PointedBy(*p.place))
}
