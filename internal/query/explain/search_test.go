package explain

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/solve"
)

// TestEveryFactHasAChain checks each fact of many random programs: it has a chain,
// each link is a constraint of the program, and each starts where the last ended.
func TestEveryFactHasAChain(t *testing.T) {
	kinds := map[fieldsens.Kind]int{}
	for seed := range uint64(300) {
		s, err := refine.Solve(t.Context(), progtest.Random(seed), solve.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for object := range fieldsens.ObjectID(len(s.Program.Objects)) {
			x := newIndex(s, object)
			for _, g := range facts(s, object) {
				chain, err := x.find(t.Context(), []goal{g})
				if err == nil {
					err = check(s, chain, object, g)
				}
				if err != nil {
					t.Fatalf("seed %d, variable %d, object %d, span %d: %v", seed, g.v, object, g.span, err)
				}
				for _, l := range chain {
					kinds[l.constraint.Kind]++
				}
			}
		}
	}
	for kind := range fieldsens.Invoke + 1 {
		if kinds[kind] == 0 {
			t.Errorf("no chain has a constraint of kind %d", kind)
		}
	}
}

func facts(s *pts.Solution, object fieldsens.ObjectID) (goals []goal) {
	for v, set := range s.Vars {
		for _, column := range s.Sets.Columns(set) {
			if !s.Sets.Has(column.Objects, object) {
				continue
			}
			goals = append(goals, goal{v: fieldsens.Var(v), span: anySpan})
			if column.Span != pts.Anywhere {
				goals = append(goals, goal{v: fieldsens.Var(v), span: column.Span})
			}
		}
	}
	return goals
}

// A bearer is where the address is between two links: a variable, or else a cell.
type bearer struct {
	v      fieldsens.Var
	object fieldsens.ObjectID
	cell   fieldsens.Cell
}

// check runs a chain forward, by the rules alone.
func check(s *pts.Solution, chain []link, object fieldsens.ObjectID, g goal) error {
	if len(chain) == 0 || chain[0].constraint.Kind != fieldsens.Address || chain[0].constraint.Object != object {
		return errors.New("the chain does not start by taking the object's address")
	}
	at, span := bearer{v: chain[0].constraint.Dst}, chain[0].constraint.Span
	for i, l := range chain {
		if !slices.Contains(s.Program.Funcs[l.fn].Constraints, *l.constraint) {
			return fmt.Errorf("link %d is no constraint of its function", i)
		}
		if i == 0 {
			continue
		}
		var connects bool
		at, connects = advance(s, l, at)
		if !connects {
			return fmt.Errorf("link %d does not go on from the one before", i)
		}
		if c := l.constraint; c.Kind == fieldsens.Copy {
			span = span.Step(c.Span, s.Program.Limit)
		}
	}
	if at.v != g.v || g.span != anySpan && span != s.Sets.Span(g.span) {
		return fmt.Errorf("the chain ends in variable %d at %v", at.v, span)
	}
	return nil
}

func advance(s *pts.Solution, l link, at bearer) (bearer, bool) {
	c, p := l.constraint, s.Program
	reaches := func(pointer fieldsens.Var, id fieldsens.ObjectID, fits func(fieldsens.Cell) bool) bool {
		return slices.ContainsFunc(s.Sets.Columns(s.Vars[pointer]), func(column pts.Column) bool {
			return s.Sets.Has(column.Objects, id) && fits(c.From(s.Sets.Span(column.Span)))
		})
	}
	written := bearer{object: l.object, cell: l.cell}
	switch inVariable := at.v != fieldsens.NoVar; c.Kind {
	case fieldsens.Copy:
		return bearer{v: c.Dst}, inVariable && c.Src == at.v
	case fieldsens.Init:
		return written, inVariable && c.Src == at.v && c.Object == l.object && c.From(fieldsens.Span{}) == l.cell
	case fieldsens.Store:
		return written, inVariable && c.Src == at.v && reaches(c.Dst, l.object, func(cell fieldsens.Cell) bool {
			return cell == l.cell && p.Objects[l.object].Accepts(cell)
		})
	case fieldsens.Load:
		return bearer{v: c.Dst}, !inVariable && reaches(c.Src, at.object, func(cell fieldsens.Cell) bool {
			return cell.Overlaps(at.cell) && p.Objects[at.object].Holds(cell)
		})
	case fieldsens.Invoke:
		for dst, src := range p.Bind(&p.Calls[c.Call], l.callee) {
			if dst == l.to && src == at.v {
				return bearer{v: dst}, slices.Contains(s.Callees(&p.Calls[c.Call]), l.callee)
			}
		}
	}
	return at, false
}
