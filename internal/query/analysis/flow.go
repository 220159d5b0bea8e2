package analysis

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// A Fallback is a function that has only its flow-insensitive effects on its
// callers, and the reason.
type Fallback struct {
	Function string
	File     string
	Line     int
	Reason   string
}

// Fallbacks lists, by name, the defined functions that have no real summary, or
// have a clone that has none.
func (r *Result) Fallbacks() []Fallback {
	list := []Fallback{}
	if r.Flow == nil {
		return list
	}
	listed := map[fieldsens.FuncID]bool{}
	for id := range fieldsens.FuncID(len(r.Source.Funcs)) {
		f := &r.Source.Funcs[id]
		if reason := r.Flow.Fallback(id); reason != "" && f.Kind == fieldsens.Defined && !listed[f.Origin] {
			at := r.Names.Position(f.Pos)
			list, listed[f.Origin] = append(list, Fallback{r.Names.Func(id), at.File, at.Line, reason}), true
		}
	}
	slices.SortFunc(list, func(a, b Fallback) int { return cmp.Compare(a.Function, b.Function) })
	return list
}
