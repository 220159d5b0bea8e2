package containers_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/irfront/internal/containers"
	"github.com/ptana/ptana/solve"
)

func separate(p *fieldsens.Program) {
	containers.Separate(p, func(fieldsens.Var) bool { return true })
}

func copiesOf(p *fieldsens.Program, name string) (n int) {
	for id, f := range p.Funcs {
		if f.Name == name && f.Origin != fieldsens.FuncID(id) {
			n++
		}
	}
	return n
}

func solved(t *testing.T, p *fieldsens.Program, solver solve.Solver) *pts.Solution {
	t.Helper()
	s, err := refine.Solve(t.Context(), p, solve.Options{Solver: solver})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func targets(s *pts.Solution, v fieldsens.Var) []fieldsens.Target { return s.Sets.Targets(s.Vars[v]) }

func TestWhatIsCopied(t *testing.T) {
	for name, test := range map[string]struct {
		source string
		f, g   int // copies
	}{
		"returns an argument":     {"func f(p, q) r; r = p", 1, 0},
		"returns a member":        {"func f(p, q) r; r = *(p+8)", 1, 0},
		"stores an argument":      {"func f(p, q) r; *p = q", 1, 0},
		"calls an argument":       {"func f(p, q) r; (*p)(q)", 1, 0},
		"only reads":              {"func f(p, q) r; x = *p", 0, 0},
		"stores in a global":      {"func f(p, q) r; x = &all; *x = q", 0, 0},
		"stores by a callee":      {"func f(p, q) r; g(p, q); func g(p, q); *p = q", 1, 1},
		"ignores a callee's work": {"func f(p, q) r; *p = q; x = g(q); func g(p) r; r = p", 1, 0},
		"calls itself":            {"func f(p, q) r; r = p; n = *p; r = f(n, q)", 1, 0},
		"is too large":            {"func f(p, q) r" + strings.Repeat("; r = *p", 2000), 0, 0},
	} {
		p := progtest.Parse(test.source + "; func main(); x = f(&a, &b); y = f(&c, &d)").Program
		separate(p)
		if f, g := copiesOf(p, "f"), copiesOf(p, "g"); f != test.f || g != test.g {
			t.Errorf("%s: %d copies of f and %d of g, want %d and %d", name, f, g, test.f, test.g)
		}
	}
}

func TestCopiesStayWithinTheBudget(t *testing.T) {
	p := progtest.Parse("func small(p) r; r = p; func large(p) r" + strings.Repeat("; r = *p", 500) +
		"; func main()" + strings.Repeat("; x = large(&a); y = small(&a)", 100)).Program
	separate(p)
	if small, large := copiesOf(p, "small"), copiesOf(p, "large"); small != 99 || large != 0 {
		t.Errorf("%d copies of small and %d of large, want 99 and 0", small, large)
	}
}

func TestPairing(t *testing.T) {
	const watchers = `func f(p); func g(q)
		func main(); one = &w1; *one = &f; *(one+8) = &a; two = &w2; *two = &g; *(two+8) = &b
		w = one; w = two; `
	for name, test := range map[string]struct {
		calls string
		want  int // targets of p
	}{
		"one record":       {"fn = *w; data = *(w+8); (*fn)(data)", 1},
		"the record":       {"fn = *w; (*fn)(w)", 1},
		"two records":      {"v = one; v = two; fn = *w; data = *(v+8); (*fn)(data)", 2},
		"either function":  {"fn = *w; fn = *one; data = *(w+8); (*fn)(data)", 2},
		"too many records": {manyRecords() + "fn = *w; data = *(w+8); (*fn)(data)", 2},
	} {
		e := progtest.Parse(watchers + test.calls)
		containers.Pair(e.Program)
		fast, naive := solved(t, e.Program, solve.PW), solved(t, e.Program, solve.Naive)
		if got := targets(fast, e.Var("f:p")); len(got) != test.want {
			t.Errorf("%s: p has %v, want %d targets", name, got, test.want)
		}
		for v := range fieldsens.Var(e.NumVars) {
			if !slices.Equal(targets(fast, v), targets(naive, v)) {
				t.Errorf("%s: the solvers differ on variable %d", name, v)
			}
		}
	}
}

func manyRecords() string {
	var source strings.Builder
	for i := range fieldsens.MaxPaired {
		source.WriteString("w = &more" + strings.Repeat("x", i) + "; ")
	}
	return source.String()
}
