package analysis

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A Place is memory that the user has a name for.
type Place struct {
	Name string
	// Register says that it is a local whose address is never taken, so it has no memory.
	Register bool
	Code     bool // it is a function
	regions  []region
}

// A region is one cell in each of several original objects.
type region struct {
	objects pts.Objects
	cell    fieldsens.Cell
}

// LookupPlace returns the memory that a name stands for.
func (r *Result) LookupPlace(name string) (Place, error) {
	meanings, err := r.Names.Lookup(strings.TrimPrefix(name, "&"))
	if err != nil {
		return Place{}, err
	}
	sets, place := r.Solved.Sets, Place{Name: meanings[0].Name, Register: meanings[0].Variable != nil && meanings[0].Whole}
	place.Code = meanings[0].Variable == nil && r.Source.Objects[meanings[0].Object].Kind == fieldsens.FunctionObject
	for _, m := range meanings {
		cell := r.extent(m, 1)
		for _, column := range sets.Columns(r.base(m)) {
			place.regions = append(place.regions, region{column.Objects, cell.From(sets.Span(column.Span))})
		}
	}
	return place, nil
}

// PlaceOf returns the whole of an original object.
func (r *Result) PlaceOf(id fieldsens.ObjectID) Place {
	return Place{Name: r.Names.Object(id), regions: []region{{r.Solved.Sets.One(id), fieldsens.Whole()}}}
}

// Has reports whether some of an original object lies in the place.
func (p Place) Has(r *Result, id fieldsens.ObjectID) bool {
	return slices.ContainsFunc(p.regions, func(part region) bool { return r.Solved.Sets.Has(part.objects, id) })
}

// Entire reports whether the place is made of whole objects.
func (p Place) Entire() bool {
	for _, region := range p.regions {
		if region.cell != fieldsens.Whole() {
			return false
		}
	}
	return true
}

// Reaching returns the targets of a merged set from which an access touches place.
// It sees through the Unknown token.
func (r *Result) Reaching(place Place, set pts.Set, access fieldsens.Cell) pts.Set {
	s := r.Merged()
	var reaching []pts.Column
	for _, region := range place.regions {
		for _, column := range s.Sets.Columns(s.Within(set, region.objects)) {
			if region.cell.Overlaps(access.From(s.Sets.Span(column.Span))) {
				reaching = append(reaching, column)
			}
		}
	}
	return s.Sets.Of(reaching)
}

// Into returns the targets of a merged set that lie in place.
func (r *Result) Into(place Place, set pts.Set) pts.Set {
	return r.Reaching(place, set, fieldsens.Cell{Size: 1})
}

// PointedBy lists the pointers that may point into place, each with only those targets.
func (r *Result) PointedBy(place Place) (pointers []Pointer) {
	known := map[pts.Set]pts.Set{}
	for _, p := range r.Pointers() {
		into, ok := known[p.Set]
		if !ok {
			into = r.Into(place, p.Set)
			known[p.Set] = into
		}
		if into != 0 {
			p.Set, p.Among = into, r.Size(r.Merged().Expand(p.Set))
			pointers = append(pointers, p)
		}
	}
	return pointers
}

// Escaped returns the program's objects that unknown code can reach.
func (r *Result) Escaped() pts.Set {
	s := r.Merged()
	return s.Sets.Spread(s.Sets.Minus(s.Sets.ObjectsOf(s.Vars[r.Source.Escaped]), s.Sets.One(fieldsens.Unknown)), pts.Zero)
}
