package linear

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/solve/internal/naive"
)

const runningExample = "a = &x; b = &y; p = &a; c = *p; *p = b; q = p; p = *p; a = b"

func solved(t *testing.T, p *fieldsens.Program) *pts.Solution {
	t.Helper()
	s, _, err := Solve(t.Context(), p.WithoutFields())
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestRunningExample(t *testing.T) {
	e := progtest.Parse(runningExample)
	s := solved(t, e.Program)
	for name, want := range map[string]string{
		"x": "{y}", "y": "{y}", "a": "{x, y}", "b": "{y}", "c": "{x, y}", "p": "{a, x, y}", "q": "{a, x, y}",
	} {
		if got := strings.ReplaceAll(e.PointsTo(s, name), "+?", ""); got != want {
			t.Errorf("%s = %s, want %s", name, got, want)
		}
	}
}

func TestRunningExampleWithThePapersPrimes(t *testing.T) {
	e := progtest.Parse(runningExample)
	s := newSolver(e.WithoutFields())
	for name, prime := range map[string]int64{"x": 17, "y": 29, "a": 101} {
		// Nothing has been multiplied yet, so a prime can still be replaced.
		address := s.table.address(e.Object(name))
		delete(s.table.products, string(address.number.Bytes()))
		s.table.products[string(address.number.SetInt64(prime).Bytes())] = address
	}
	for changed := true; changed; {
		var err error
		if changed, err = s.iterate(t.Context()); err != nil {
			t.Fatal(err)
		}
	}
	for v, want := range map[unknown]int64{
		s.contents(e.Object("x")): 29,
		s.contents(e.Object("y")): 29,
		s.contents(e.Object("a")): 17 * 29,
		unknown(e.Var("b")):       29,
		unknown(e.Var("c")):       17 * 29,
		unknown(e.Var("p")):       17 * 29 * 101,
		unknown(e.Var("q")):       17 * 29 * 101,
	} {
		if got := s.system.values[v].number; got.Cmp(big.NewInt(want)) != 0 {
			t.Errorf("unknown %d = %v, want %d", v, got, want)
		}
	}
}

// The paper writes *r as r+1. Here that is 5+1, and both is 2×3.
func TestProductPlusOneIsNotTakenForAProduct(t *testing.T) {
	e := progtest.Parse("global a; global b; both = &unknown; both = &a; r = &b; b = &d; got = *r")
	s := solved(t, e.Program)
	if got := e.PointsTo(s, "got"); got != "{d+?}" {
		t.Errorf("got = %s, want {d+?}", got)
	}
}

func TestAgreesWithNaive(t *testing.T) {
	for seed := range uint64(2000) {
		p := progtest.Random(seed).WithoutFields()
		want, err := naive.Solve(t.Context(), p)
		if err != nil {
			t.Fatal(err)
		}
		if diff := progtest.Diff(want, solved(t, p)); diff != "" {
			t.Fatalf("seed %d:\n%s", seed, diff)
		}
	}
}

func TestArithmeticAgreesWithSets(t *testing.T) {
	for seed := range uint64(100) {
		s, arithmetic, err := Solve(t.Context(), progtest.Random(seed).WithoutFields())
		if err != nil {
			t.Fatal(err)
		}
		sets := slices.Compact(slices.Sorted(slices.Values(s.Vars)))
		for i, a := range sets {
			a = s.Sets.Union(a, sets[i/2]) // often a set that the solver never had
			for _, b := range sets {
				if got, want := arithmetic.Common(s.Expand(a), s.Expand(b)), s.Common(a, b); got != want {
					t.Fatalf("seed %d: the GCD is %s, want %s", seed, progtest.Format(s, got), progtest.Format(s, want))
				}
			}
			for id := range fieldsens.ObjectID(len(s.Program.Objects)) {
				if got := arithmetic.Within(s.Expand(a), s.Sets.One(id)); got != s.Within(a, s.Sets.One(id)) {
					t.Fatalf("seed %d: object %d divides %s: %t", seed, id, progtest.Format(s, a), got != 0)
				}
			}
		}
	}
}

func TestProductsBeyondAWord(t *testing.T) {
	const objects = 500
	var source strings.Builder
	for i := range objects {
		fmt.Fprintf(&source, "all = &o%d; v%d = &o%d\n", i, i%2, i)
	}
	e := progtest.Parse(source.String() + "all = v0; v0 = v0")
	s, arithmetic, err := Solve(t.Context(), e.WithoutFields())
	if err != nil {
		t.Fatal(err)
	}
	all, even, odd := s.Vars[e.Var("all")], s.Vars[e.Var("v0")], s.Vars[e.Var("v1")]
	if n := len(s.Sets.Targets(all)); n != objects {
		t.Errorf("all has %d targets, want %d", n, objects)
	}
	if arithmetic.Common(all, even) != even || arithmetic.Common(even, odd) != 0 {
		t.Error("the GCD is not the intersection")
	}
}

func TestPrimes(t *testing.T) {
	var p primes
	for range 1000 {
		p.next()
	}
	if !slices.Equal(p[:6], primes{2, 3, 5, 7, 11, 13}) || p[999] != 7919 {
		t.Errorf("the primes are %v ... %d", p[:6], p[999])
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, _, err := Solve(ctx, progtest.Random(0).WithoutFields()); !errors.Is(err, context.Canceled) {
		t.Errorf("err = %v, want it cancelled", err)
	}
}
