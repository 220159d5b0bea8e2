package progtest_test

import (
	"reflect"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/solve"
)

func solved(t *testing.T, p *fieldsens.Program) *pts.Solution {
	t.Helper()
	s, err := refine.Solve(t.Context(), p, solve.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestParse(t *testing.T) {
	e := progtest.Parse(`
		const table 16
		init table+8 = &second
		func second(a, ...rest) r; r = rest
		func main
			stack s 24
			p = &s; *(p+8) = &x+4; q = *(p+8); none = *p
			ranges = p+8+16[0..2]; ranges = &x-8+16i; ranges = &y+8[0..]; ranges = &z+?
			t = &table; *t = p; f = *(t+8); got = (*f)(_, q)
			y = q; z = y
			outside = unknown(&w)`)
	s := solved(t, e.Program)
	for name, want := range map[string]string{
		"q": "{x+4}", "none": "{}", "ranges": "{s+8+16[0..2], x+8+16i, y+8[0..], z+?}",
		"table": "{second}", "second:a": "{}", "got": "{x+4}", "z": "{x+4}",
		"outside": "{unknown+?}", "w": "{unknown+?}",
	} {
		if got := e.PointsTo(s, name); got != want {
			t.Errorf("%s = %s, want %s", name, got, want)
		}
	}
}

func TestDiffAndExcess(t *testing.T) {
	narrow := solved(t, progtest.Parse("p = &x+8").Program)
	wide := solved(t, progtest.Parse("p = &x+8i").Program)
	if progtest.Diff(narrow, narrow) != "" || progtest.Diff(narrow, wide) == "" {
		t.Error("Diff does not tell equal from unequal")
	}
	if progtest.Excess(wide, narrow) != "" || progtest.Excess(narrow, wide) == "" {
		t.Error("Excess does not tell inside from outside")
	}
}

func TestRandomDependsOnlyOnItsSeed(t *testing.T) {
	if a, b := progtest.Random(1), progtest.Random(1); !reflect.DeepEqual(a, b) {
		t.Error("one seed gave two programs")
	}
	if reflect.DeepEqual(progtest.Random(1), progtest.Random(2)) {
		t.Error("two seeds gave one program")
	}
}

func TestRandomProgramsAreNeitherEmptyNorSaturated(t *testing.T) {
	var vars, filled, exact int
	for seed := range uint64(200) {
		s := solved(t, progtest.Random(seed))
		for _, set := range s.Vars {
			vars++
			if columns := s.Sets.Columns(set); len(columns) > 0 {
				filled++
				if columns[0].Span != pts.Anywhere {
					exact++
				}
			}
		}
	}
	if filled*4 < vars || exact*4 < filled {
		t.Errorf("of %d variables, %d have a target and %d of those are never widened", vars, filled, exact)
	}
}
