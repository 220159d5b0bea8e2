package modref

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A Use is a statement that may touch some place.
type Use struct {
	At       names.Position
	Function string
	Write    bool
	// Through is the access as the code has it, or the library function that makes
	// it. It is empty where the code names the place.
	Through string
	// Objects counts all that the statement may touch. The fewer, the surer the use.
	Objects int
}

// Uses lists the statements that may write or read a place: the writes first, and
// of each kind the surest first.
func Uses(r *analysis.Result, place analysis.Place) []Use {
	s := r.Merged()
	known := map[access]bool{}
	touches := func(a access) bool {
		if _, ok := known[a]; !ok {
			known[a] = slices.ContainsFunc(s.Sets.Targets(r.Reaching(place, a.base, a.cell)), func(t fieldsens.Target) bool {
				object := &r.Source.Objects[t.Object]
				return object.Holds(a.cell.From(t.Span)) && (!a.write || !isConstant(object))
			})
		}
		return known[a]
	}
	count := func(set pts.Set) int { return s.Sets.Len(s.Sets.ObjectsOf(s.Expand(set))) }

	var uses []Use
	for f := range fieldsens.FuncID(len(r.Source.Info)) {
		for _, d := range r.Source.Info[f].Derefs {
			if base := s.Vars[d.Pointer]; touches(access{base, d.Cell, d.Write}) {
				at := r.Names.Position(d.Pos)
				at.Column = 0
				uses = append(uses, Use{at, r.Names.Func(f), d.Write, through(r, f, d), count(base)})
			}
		}
	}
	for _, write := range []bool{true, false} {
		if escaped := s.Vars[r.Source.Escaped]; touches(access{escaped, fieldsens.Whole(), write}) {
			uses = append(uses, Use{Function: r.Names.Func(fieldsens.UnknownCode), Write: write, Through: "any pointer that escaped", Objects: count(escaped)})
		}
	}
	slices.SortFunc(uses, func(a, b Use) int {
		return cmp.Or(cmp.Compare(a.rank(), b.rank()), cmp.Compare(a.Objects, b.Objects), a.At.Compare(b.At),
			cmp.Compare(a.Function, b.Function), cmp.Compare(a.Through, b.Through))
	})
	return slices.Compact(uses)
}

func (u Use) rank() int {
	if u.Write {
		return 0
	}
	return 1
}

func through(r *analysis.Result, f fieldsens.FuncID, d source.Deref) string {
	if d.Via == source.ByName {
		return ""
	}
	if model := r.ModelAt(d.Pos); model != "" {
		return model
	}
	return cmp.Or(strings.TrimPrefix(r.Names.Through(f, d.Pointer, d.Cell.Span), r.Names.Func(f)+":"), "a pointer")
}
