package explain

import (
	"context"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
)

// An Explanation is why one pointer may point to one target.
type Explanation struct {
	Pointer, Target string
	Call            bool // Pointer is the callee of an indirect call
	Steps           []Step
}

// Why explains how one of the pointers may come to point into place. It returns
// nil if none can. Where a line has a call among its pointers, that comes first,
// and for a function only the call counts.
func Why(ctx context.Context, r *analysis.Result, pointers []analysis.Pointer, place analysis.Place) (*Explanation, error) {
	pointers = slices.DeleteFunc(slices.Clone(meant(pointers, place)), func(p analysis.Pointer) bool { return r.Into(place, p.Set) == 0 })
	if len(pointers) == 0 {
		return nil, nil
	}
	p := pointers[max(slices.IndexFunc(pointers, func(p analysis.Pointer) bool { return p.Called }), 0)]
	column := r.Solved.Sets.Columns(r.Into(place, p.Set))[0]
	target := fieldsens.Target{Object: r.Solved.Sets.First(column.Objects), Span: r.Solved.Sets.Span(column.Span)}
	why := &Explanation{Pointer: p.Name, Call: p.Called, Target: r.Names.Target(target)}
	if place.Entire() {
		column.Span, why.Target = anySpan, r.Names.Object(target.Object)
	}

	d := describer{Result: r}
	// A flow-sensitive set may have taken facts from the solution that it refines.
	for _, s := range slices.Compact([]*pts.Solution{r.Solved, r.Insensitive}) {
		if found, err := d.explain(ctx, question{r, s}, p.Holders, target.Object, column.Span); err != nil {
			return nil, err
		} else if found {
			why.Steps = d.end(p)
			return why, nil
		}
	}
	why.Steps = []Step{{Text: "no statement carries it there: the fact comes from merging pointers whose sets were equal for a while"}}
	if len(p.Holders) == 0 {
		why.Steps[0].Text = "it is that address"
	}
	return why, nil
}

// explain describes a chain that brings the object itself, or else one that lets
// it escape and one that brings the Unknown token.
func (d *describer) explain(ctx context.Context, q question, holders []analysis.Holder, object fieldsens.ObjectID, span pts.SpanID) (bool, error) {
	direct, err := q.chain(ctx, holders, object, span)
	if direct != nil || err != nil {
		d.describe(direct)
		return direct != nil, err
	}
	escape, err := q.chain(ctx, []analysis.Holder{{Func: fieldsens.UnknownCode, Var: q.Source.Escaped}}, object, anySpan)
	if escape == nil {
		return false, err
	}
	back, err := q.chain(ctx, holders, fieldsens.Unknown, anySpan)
	if back == nil {
		return false, err
	}
	d.describe(escape)
	d.say(fieldsens.UnknownCode, 0, "may hand out anything that it has")
	d.describe(back[1:])
	return true, nil
}

// A question is put in terms of originals, to a solution that has clones apart.
type question struct {
	*analysis.Result
	solution *pts.Solution
}

// chain tries each clone of the object that a holder has.
func (q question) chain(ctx context.Context, holders []analysis.Holder, object fieldsens.ObjectID, span pts.SpanID) ([]link, error) {
	s, goals := q.solution, q.goals(holders)
	var held pts.Objects
	for _, g := range goals {
		set := s.Vars[g.v]
		if g.v == fieldsens.NoVar {
			set = s.Load(g.read.base, g.read.cell)
		}
		held = s.Sets.Merge(held, s.Sets.ObjectsOf(set))
	}
	for id := range s.Sets.All(held) {
		if s.Program.Objects[id].Origin != object {
			continue
		}
		x := newIndex(s, id)
		// A target that is anywhere in its object has absorbed those that it came from.
		for _, span := range slices.Compact([]pts.SpanID{span, anySpan}) {
			for i := range goals {
				goals[i].span = span
			}
			if links, err := x.find(ctx, goals); links != nil || err != nil {
				return links, err
			}
		}
	}
	return nil, nil
}

func (q question) goals(holders []analysis.Holder) (goals []goal) {
	for _, h := range holders {
		if h.Base != 0 {
			goals = append(goals, goal{read: access{q.withClones(h.Base), h.Cell}})
		} else if h.Var != fieldsens.NoVar {
			for _, f := range q.Instances(h.Func) {
				goals = append(goals, goal{v: clone.Var(q.solution.Program, f, h.Var)})
			}
		}
	}
	return goals
}

// withClones adds to a merged set the clones of its objects.
func (q question) withClones(set pts.Set) pts.Set {
	sets, objects := q.solution.Sets, q.solution.Program.Objects
	for _, column := range sets.Columns(set) {
		clones := sets.Where(len(objects), func(id fieldsens.ObjectID) bool {
			return objects[id].Origin != id && sets.Has(column.Objects, objects[id].Origin)
		})
		set = sets.Union(set, sets.Spread(clones, column.Span))
	}
	return set
}
