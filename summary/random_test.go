package summary_test

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/summary"
)

var seeds = flag.Uint64("seeds", 600, "how many random programs to try")

// budgetFor makes some programs run into each limit.
func budgetFor(seed uint64) summary.Options {
	return [...]summary.Options{3: {MaxEdges: 2}, 4: {MaxWork: 150}}[seed%5]
}

func has(s *pts.Solution, set pts.Set, want fieldsens.Target) bool {
	return slices.ContainsFunc(s.Sets.Targets(set), func(t fieldsens.Target) bool {
		return t.Object == want.Object && t.Span.InObject().Contains(want.Span)
	})
}

// widenNullStores lets most stores of null clear two words, as memset does.
func widenNullStores(p *fieldsens.Program, random *rand.Rand) {
	for _, f := range p.Funcs {
		for i, c := range f.Constraints {
			if c.Kind == fieldsens.Store && c.Src == fieldsens.NoVar && random.IntN(4) > 0 {
				f.Constraints[i].Size *= 2
			}
		}
	}
}

func TestRealRunsAreCovered(t *testing.T) {
	var observed, refined uint64
	for seed := range *seeds {
		source := generate(seed)
		p := parse(source).Program
		seen, random := &trace{assignments: map[assignment]bool{}}, rand.New(rand.NewPCG(seed, 2))
		widenNullStores(p, random)
		if seed%2 == 1 {
			addTypes(p, random)
		}
		for range 20 {
			execute(p, random, seen)
		}
		analyzed := p
		if seed%7 == 0 {
			analyzed = p.WithoutFields()
		}
		insensitive, flow := analyze(t, analyzed, budgetFor(seed))
		s := refine.Adopt(flow.Solution)
		for a := range seen.assignments {
			if !has(s, s.Vars[a.to], a.value) {
				t.Fatalf("seed %d: v%d was %s%v, but has %s\n%s",
					seed, a.to, p.Objects[a.value.Object].Name, a.value.Span, progtest.Format(s, s.Vars[a.to]), source)
			}
		}
		for _, c := range seen.contents[:min(len(seen.contents), 30)] {
			set, err := flow.Before(t.Context(), c.in, int(c.index), c.global, fieldsens.Cell{Size: p.PointerSize})
			if err != nil || !has(s, set, c.value) {
				t.Fatalf("seed %d: before %s:%d, %s was %s%v, but has %s (error %v)\n%s", seed, p.Funcs[c.in].Name, c.index,
					p.Objects[c.global].Name, p.Objects[c.value.Object].Name, c.value.Span, progtest.Format(s, set), err, source)
			}
		}
		observed += uint64(len(seen.assignments))
		if !slices.Equal(insensitive.Vars, s.Vars) {
			refined++
		}
	}
	if observed < 20**seeds || refined < *seeds/2 {
		t.Errorf("the test is too weak: %d assignments were seen, and %d programs refined", observed, refined)
	}
}

// These programs have every kind of constraint, but make no sense when run.
// analyze checks the containment.
func TestSetsStayInsideTheInsensitiveOnes(t *testing.T) {
	for seed := range *seeds {
		for _, p := range []*fieldsens.Program{progtest.Random(seed), progtest.Typed(seed)} {
			insensitive, flow := analyze(t, p, budgetFor(seed))
			if excess := progtest.Excess(insensitive, refine.Adopt(flow.Solution)); excess != "" {
				t.Fatalf("seed %d, with %d types:\n%s", seed, len(p.Types), excess)
			}
		}
	}
}
