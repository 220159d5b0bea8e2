package solve_test

import (
	"slices"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/solve"
)

func TestViewsAreMonotone(t *testing.T) {
	// In these, a view makes less of Anywhere than of some exact target.
	exceptions := []string{
		// Anywhere does not lead to the records in an array, or in text.
		"void * in line", "void * in char[]", "void * in text", "line in line",
		// Anywhere leads to a run of bytes, which covers the target but is not it.
		"char in link and more", "char in line", "bytes in link and more", "bytes in char[]",
	}
	for seed := range uint64(40) {
		p := progtest.Typed(seed)
		for view := range fieldsens.ViewID(len(p.Views)) {
			for object := range fieldsens.TypeID(len(p.Types)) {
				name := p.Views[view].Name + " in " + p.Types[object].Name
				if span, found := progtest.Unabsorbed(p, view, object); found && !slices.Contains(exceptions, name) {
					t.Errorf("seed %d: %s makes %v of %v, but only %v of Anywhere", seed, name,
						p.Seen(nil, view, object, span), span, p.Seen(nil, view, object, fieldsens.Anywhere()))
					exceptions = append(exceptions, name) // once is enough
				}
			}
		}
	}
}

func TestTypedProgramsAgreeWithNaive(t *testing.T) {
	var excused, withParts int
	for seed := range uint64(seeds) {
		p := progtest.Typed(seed)
		want := mustSolve(t, p, solve.Options{Solver: solve.Naive})
		for _, options := range []solve.Options{{}, {NoOffline: true}, {Merge: 1}, {Merge: 3}} {
			got := mustSolve(t, p, options)
			diff := progtest.Diff(want, got)
			if options.Merge > 0 {
				diff = progtest.Excess(got, want)
			}
			if diff == "" {
				continue
			}
			if !progtest.OrderMatters(want) && !progtest.OrderMatters(got) {
				t.Fatalf("seed %d, %+v:\n%s", seed, options, diff)
			}
			excused++
			break
		}
		for _, set := range want.Vars {
			if slices.ContainsFunc(want.Sets.Targets(set), func(t fieldsens.Target) bool { return t.Span.InPart() && !t.Span.IsMark() }) {
				withParts++
				break
			}
		}
	}
	if excused > seeds/100 || withParts < seeds/10 {
		t.Errorf("of %d programs, %d depend on order and %d have parts", seeds, excused, withParts)
	}
}

func TestLinearIgnoresTypes(t *testing.T) {
	for seed := range uint64(seeds / 5) {
		p := progtest.Typed(seed).WithoutFields()
		if diff := progtest.Diff(mustSolve(t, p, solve.Options{}), mustSolve(t, p, solve.Options{Solver: solve.Linear})); diff != "" {
			t.Fatalf("seed %d:\n%s", seed, diff)
		}
	}
}

// A view may widen an offset to all the places of its type, and a load there then
// finds more. Unless one does, views only take objects away.
func TestWithoutViewsCoversTheTypedSolution(t *testing.T) {
	var excused, narrowed int
	for seed := range uint64(seeds / 5) {
		p := progtest.Typed(seed)
		typed, untyped := mustSolve(t, p, solve.Options{}), mustSolve(t, p.WithoutViews(), solve.Options{})
		if _, found := moreObjects(untyped, typed); found {
			narrowed++
		}
		v, found := moreObjects(typed, untyped)
		if !found {
			continue
		}
		if !someViewWidens(typed) {
			t.Fatalf("seed %d: variable %d has %s with views, and only %s without", seed, v,
				progtest.Format(typed, typed.Vars[v]), progtest.Format(untyped, untyped.Vars[v]))
		}
		excused++
	}
	if excused > seeds/100 || narrowed == 0 {
		t.Errorf("of %d programs, views add objects in %d and drop some in %d", seeds/5, excused, narrowed)
	}
}

// moreObjects returns a variable that has an object in s which it lacks in bound.
func moreObjects(s, bound *pts.Solution) (fieldsens.Var, bool) {
	for v := range fieldsens.Var(s.Program.NumVars) {
		allowed := objectsIn(bound, v)
		for object := range objectsIn(s, v) {
			if !allowed[object] {
				return v, true
			}
		}
	}
	return fieldsens.NoVar, false
}

// someViewWidens reports whether a view in s leads to offsets that it was not given.
func someViewWidens(s *pts.Solution) bool {
	p := s.Program
	for _, f := range p.Funcs {
		for _, c := range f.Constraints {
			if c.View == fieldsens.NoView || p.Views[c.View].Kind == fieldsens.MarkView {
				continue
			}
			for _, target := range s.Sets.Targets(s.Sets.Step(s.Vars[c.Src], s.Sets.SpanID(c.Span))) {
				for _, seen := range p.Seen(nil, c.View, p.Objects[target.Object].Type, target.Span) {
					if !target.Span.InObject().Contains(seen.InObject()) {
						return true
					}
				}
			}
		}
	}
	return false
}

func objectsIn(s *pts.Solution, v fieldsens.Var) map[fieldsens.ObjectID]bool {
	objects := map[fieldsens.ObjectID]bool{}
	for _, target := range s.Sets.Targets(s.Vars[v]) {
		objects[target.Object] = true
	}
	return objects
}
