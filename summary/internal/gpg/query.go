package gpg

import (
	"context"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/summary/internal/survey"
)

// Before returns what a location holds just before the constraint at index in f.
// No memory was kept for it, so f runs again; and if the location bypasses f,
// so do its callers.
func (a *Analysis) Before(ctx context.Context, f fieldsens.FuncID, index int32, l survey.Location) (pts.Set, error) {
	reach := a.survey.At(l)
	if len(reach.Locations) == 0 {
		return reach.Insensitive, nil
	}
	q := query{Analysis: a, place: a.concrete.at(reach.Locations[0]), calls: map[fieldsens.FuncID]sightings{}}
	here := q.observe(ctx, f, index)[atStatement]
	set := here.known
	// Each function in the list needs the value on its entry.
	var list []fieldsens.FuncID
	if !here.isKnown() {
		list = append(list, f)
	}
	listed := map[fieldsens.FuncID]bool{f: true}
	for i := 0; i < len(list) && set != reach.Insensitive; i++ {
		callee := list[i]
		switch b := &a.boundaries[callee]; {
		case b.assumesNothing || !b.reached:
			set = reach.Insensitive
		case callee == fieldsens.Start:
			set = a.survey.Union(set, a.survey.Initial(q.place.Location))
		}
		for _, caller := range a.survey.Funcs[callee].Callers {
			if !a.boundaries[caller].reached {
				continue
			}
			if q.calls[caller] == nil {
				q.observe(ctx, caller, -1)
			}
			v := q.calls[caller][callee]
			set = a.survey.Union(set, v.known)
			if !v.isKnown() && !listed[caller] {
				list, listed[caller] = append(list, caller), true
			}
		}
	}
	return a.survey.Meet(set, reach.Insensitive), ctx.Err()
}

// A query follows one place up the call graph.
type query struct {
	*Analysis
	place *place
	calls map[fieldsens.FuncID]sightings // by caller
}

// sightings are what the place holds in one function, at the calls of each
// callee. A value has a path in it if it includes what the place held on entry.
type sightings map[fieldsens.FuncID]value

// atStatement is the key for the statement that was asked about.
const atStatement fieldsens.FuncID = -1

func (q *query) observe(ctx context.Context, f fieldsens.FuncID, index int32) sightings {
	seen := sightings{}
	q.calls[f] = seen
	r, entry := q.enter(ctx, f)
	bypassed := !r.Funcs[f].Reads.Has(q.place.Object)
	look := func(key fieldsens.FuncID, m memory) {
		work := r.work // looking must not change whether the run is within budget
		r.summarizing = bypassed
		seen[key] = r.union(seen[key], r.read(m, q.place))
		r.summarizing, r.work = false, work
	}
	r.onCall = func(_ *fieldsens.Call, callee fieldsens.FuncID, before memory) { look(callee, before) }
	r.onStatement = func(i int32, before memory) {
		if i == index {
			look(atStatement, before)
		}
	}
	if r.execute(entry); r.failure != Summarized {
		seen[atStatement] = value{known: q.place.Insensitive}
		for _, callee := range r.Funcs[f].Callees {
			seen[callee] = seen[atStatement]
		}
	}
	return seen
}
