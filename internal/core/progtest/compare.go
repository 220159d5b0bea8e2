package progtest

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// Var returns the variable "function:name". A bare name is in main or Start.
func (e *Example) Var(name string) fieldsens.Var {
	for _, scope := range []string{"", "main:", "start:"} {
		if v, ok := e.vars[scope+name]; ok {
			return v
		}
	}
	panic(fmt.Sprintf("progtest: no variable %q", name))
}

// Object returns the object with the given name.
func (e *Example) Object(name string) fieldsens.ObjectID {
	id, ok := e.objects[name]
	if !ok {
		panic(fmt.Sprintf("progtest: no object %q", name))
	}
	return id
}

// PointsTo gives, as [Format] does, the set of a variable, or what is stored
// anywhere in an object.
func (e *Example) PointsTo(s *pts.Solution, name string) string {
	if id, ok := e.objects[name]; ok {
		return Format(s, s.Load(s.Sets.Single(fieldsens.Target{Object: id}), fieldsens.Whole()))
	}
	return Format(s, s.Vars[e.Var(name)])
}

// Format gives a set in order of name: "{a, b+8}".
func Format(s *pts.Solution, set pts.Set) string {
	var names []string
	for _, t := range s.Sets.Targets(set) {
		names = append(names, s.Program.Objects[t.Object].Name+t.Span.String())
	}
	slices.Sort(names)
	return "{" + strings.Join(names, ", ") + "}"
}

// Diff lists the variables of want whose targets differ in got. It is empty if
// there are none.
func Diff(want, got *pts.Solution) string {
	return compare(want, got, slices.Equal)
}

// Excess lists the variables of bound that have a target in got which is not
// inside one of their targets in bound. It is empty if there are none.
func Excess(bound, got *pts.Solution) string {
	return compare(bound, got, func(outer, inner []fieldsens.Target) bool {
		return slices.Equal(outer, pts.Tidy(slices.Concat(outer, inner)))
	})
}

func compare(want, got *pts.Solution, agree func(want, got []fieldsens.Target) bool) string {
	const enough = 10
	var lines []string
	seen := map[[2]pts.Set]bool{}
	for _, f := range want.Program.Funcs {
		for v := f.FirstVar; v < f.EndVar && len(lines) < enough; v++ {
			a, b := want.Vars[v], got.Vars[v]
			if pair := [2]pts.Set{a, b}; !seen[pair] {
				seen[pair] = true
				if !agree(want.Sets.Targets(a), got.Sets.Targets(b)) {
					lines = append(lines, fmt.Sprintf("%s:v%d: want %s, got %s", f.Name, v, Format(want, a), Format(got, b)))
				}
			}
		}
	}
	return strings.Join(lines, "\n")
}
