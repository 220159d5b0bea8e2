// Package blur finds the places where an analysis mixes the most targets.
//
// A place is a parameter or a field into which different sets flow. That does harm only
// if the mixture gets out again: print(&a) and print(&b) mix a and b in a parameter, and
// nobody minds, but p = same(&a) and q = same(&b) give p and q a target too many. So the
// mixture is followed through the program, and a place scores the targets that it adds
// to the pointers where it arrives.
//
// String literals are left out throughout. They hold no pointers, so mixing them leads
// to nothing more. The copies of one object count as one, as they do in every answer.
package blur

import (
	"cmp"
	"context"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A Place is where targets get mixed.
type Place struct {
	Kind     Kind
	Name     string
	At       names.Position
	Sources  int   // the different sets that meet there
	Objects  int   // in all of them
	Pointers int   // that get the mixture
	Score    int64 // the targets that it adds to those pointers
	Help     string
}

// A Kind is a sort of [Place]. Its values are in JSON.
type Kind string

// The kinds of place.
const (
	Parameter   Kind = "parameter"
	Field       Kind = "field"
	UnknownCode Kind = "unknown"
)

// mostFollowed bounds the work. Following one mixture may visit the whole program.
const mostFollowed = 200

// Find returns at most so many places, the worst first.
func Find(ctx context.Context, r *analysis.Result, most int) ([]Place, error) {
	f := newFlows(r)
	meetings := f.meetings()
	for i := range meetings {
		meetings[i].bound = f.bound(&meetings[i])
	}
	slices.SortStableFunc(meetings, func(a, b meeting) int { return cmp.Compare(b.bound, a.bound) })

	places := f.unknownCode()
	for _, m := range meetings[:min(len(meetings), max(mostFollowed, most))] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if len(places) >= most && m.bound <= places[most-1].Score {
			break
		}
		if pointers, score := f.follow(&m); score > 0 {
			place := f.describe(&m)
			place.Pointers, place.Score = pointers, score
			places = ranked(places, place)
		}
	}
	return places[:min(len(places), most)], nil
}

// ranked inserts a place. Of the contexts and copies of one, the worst stays.
func ranked(places []Place, place Place) []Place {
	if i := slices.IndexFunc(places, func(p Place) bool { return p.Name == place.Name }); i >= 0 {
		if places[i].Score >= place.Score {
			return places
		}
		places = slices.Delete(places, i, i+1)
	}
	places = append(places, place)
	slices.SortStableFunc(places, func(a, b Place) int { return cmp.Compare(b.Score, a.Score) })
	return places
}

// unknownCode is one place: all that has escaped is behind one token.
func (f *flows) unknownCode() []Place {
	r := f.result
	escaped := f.Sets.Len(f.objectsIn(r.Escaped()))
	counted := map[fieldsens.Var]bool{}
	for v, set := range f.Vars {
		if pointer := f.pointerOf[v]; pointer != fieldsens.NoVar && f.Sets.Has(f.Sets.ObjectsOf(set), fieldsens.Unknown) {
			counted[pointer] = true
		}
	}
	routes := r.Routes()
	if escaped == 0 || len(counted) == 0 || len(routes) == 0 {
		return nil
	}
	place := Place{
		Kind: UnknownCode, Name: r.Names.Func(fieldsens.UnknownCode),
		Sources: len(routes), Objects: escaped, Pointers: len(counted), Score: int64(escaped) * int64(len(counted)),
	}
	place.At, place.Help = helpWithEscapes(r, routes)
	return []Place{place}
}

// objectsOf returns what counts of a variable's set.
func (f *flows) objectsOf(v fieldsens.Var) pts.Objects {
	return f.objectsIn(f.Vars[v])
}

// objectsIn returns what counts of a set: the originals of its objects, without literals.
func (f *flows) objectsIn(set pts.Set) pts.Objects {
	return f.Sets.Minus(f.folder.Objects(f.Sets.ObjectsOf(set)), f.literals)
}
