package contexts_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/internal/refine/contexts"
	"github.com/ptana/ptana/solve"
)

const (
	full   = contexts.Full
	plenty = 1 << 30
)

func plain(ctx context.Context, p *fieldsens.Program) (*pts.Solution, error) {
	return refine.Solve(ctx, p, solve.Options{})
}

// analyze solves p with contexts, or without if depth is 0.
func analyze(t *testing.T, p *fieldsens.Program, depth, budget int) *contexts.Result {
	t.Helper()
	return analyzeWith(t, p, contexts.Options{Depth: depth, Budget: budget}, plain)
}

func analyzeWith(t *testing.T, p *fieldsens.Program, options contexts.Options, solver contexts.Solver) *contexts.Result {
	t.Helper()
	var err error
	r := &contexts.Result{}
	if options.Depth == 0 {
		r.Solution, err = solver(t.Context(), p)
	} else {
		r, err = contexts.Solve(t.Context(), p, options, solver)
	}
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func folded(r *contexts.Result) *pts.Solution { return clone.NewFolder(r.Solution).Vars() }

func TestWhatEachDepthSeparates(t *testing.T) {
	for _, test := range []struct {
		name, source string
		got          map[int]string // main's "got" by depth
	}{
		{"identity", `
			func id(p) r; r = p
			func main; got = id(&a); other = id(&b)`,
			map[int]string{0: "{a, b}", 1: "{a}", full: "{a}"}},
		{"identity three deep", `
			func id(p) r; r = p
			func id2(p) r; r = id(p)
			func id3(p) r; r = id2(p)
			func main; got = id3(&a); x = id3(&b); y = id2(&c); z = id(&d)`,
			map[int]string{0: "{a, b, c, d}", 1: "{a, b, c}", 2: "{a, b}", 3: "{a}", full: "{a}"}},
		{"setter", `
			func set(p, v); *p = v
			func reset(p, v); set(p, v)
			func main; reset(&s, &a); reset(&t, &b); set(&u, &c); got = s`,
			map[int]string{0: "{a, b, c}", 1: "{a, b}", 2: "{a}", full: "{a}"}},
		{"setter, read from memory", `
			func set(p, v); *p = v
			func main; set(&got, &a); set(&other, &b)`,
			map[int]string{0: "{a, b}", 1: "{a}"}},
		{"factory", `
			func make r; heap h; r = &h
			func box(v) r; r = make(); *r = v
			func main; x = box(&a); y = box(&b); z = make(); *z = &c; got = *x`,
			map[int]string{0: "{a, b, c}", 1: "{a, b}", 2: "{a}", full: "{a}"}},
		{"local", `
			func spill(p) r; stack s; s = p; r = s
			func main; got = spill(&a); other = spill(&b)`,
			map[int]string{0: "{a, b}", 1: "{a}"}},
		{"variadic", `
			func first(...rest) r; r = rest
			func main; got = first(&a); other = first(&b)`,
			map[int]string{0: "{a, b}", 1: "{a}"}},
		{"callback", `
			func id(p) r; r = p
			func constant(p) r; r = &c
			func apply(f, p) r; r = (*f)(p)
			func main; got = apply(&id, &a); x = apply(&id, &b); y = apply(&constant, &d)`,
			map[int]string{0: "{a, b, c, d}", 1: "{a, b}", 2: "{a}", full: "{a}"}},
		{"callback from a callback", `
			func id(p) r; r = p
			func main; f = id(&id); g = (*f)(&id); got = (*g)(&a); other = (*g)(&b)`,
			map[int]string{0: "{a, b, id}", 1: "{a}", full: "{a}"}},
		{"recursion", `
			func even(p) r; r = p; r = odd(p)
			func odd(p) r; r = even(p)
			func main; got = even(&a); other = even(&b)`,
			map[int]string{0: "{a, b}", 1: "{a, b}", 4: "{a, b}", full: "{a}"}},
		{"inside a cycle", `
			func f(p) r; r = p; x = f(&b)
			func main; got = f(&a)`,
			map[int]string{0: "{a, b}", 1: "{a}", full: "{a, b}"}},
		{"called by unknown code", `
			func id(p) r; r = p
			func main; unknown(&id); got = id(&a)`,
			map[int]string{0: "{a, unknown+?}", 1: "{a}", full: "{a}"}},
		{"uncalled code counts", `
			func set(p, v); *p = v
			func dead(p); set(&s, &a); dead(&b)
			func main; set(&t, &b); got = s`,
			map[int]string{0: "{a, b}", 1: "{a}", full: "{a}"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			e := progtest.Parse(test.source)
			for depth, want := range test.got {
				if got := e.PointsTo(folded(analyze(t, e.Program, depth, plenty)), "got"); got != want {
					t.Errorf("depth %d: got = %s, want %s", depth, got, want)
				}
			}
		})
	}
}

// perChain lists a variable's set in each copy of its function, after the callers
// on that copy's chain.
func perChain(e *progtest.Example, r *contexts.Result, name string) []string {
	function, _, _ := strings.Cut(name, ":")
	original := e.Objects[e.Object(function)].Func
	var lines []string
	for id, f := range r.Program.Funcs {
		if f.Origin != original {
			continue
		}
		var line string
		for _, site := range r.Chain(fieldsens.FuncID(id)) {
			line += e.Funcs[e.Calls[site].Caller].Name + " "
		}
		if r.Shared(fieldsens.FuncID(id)) {
			line += "shared "
		}
		lines = append(lines, line+progtest.Format(r.Solution, r.Vars[e.Var(name)-e.Funcs[original].FirstVar+f.FirstVar]))
	}
	slices.Sort(lines)
	return lines
}

func wantChains(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("the contexts are %q, want %q", got, want)
	}
}

func TestIndirectCallsGrowTheGraphOnlyAsTheyResolve(t *testing.T) {
	e := progtest.Parse(`
		func f(p) r; r = p
		func g(p) r; r = p
		func apply(h, p); (*h)(p)
		func left; apply(&f, &a)
		func right; apply(&g, &b)`)
	r := analyze(t, e.Program, full, plenty)
	wantChains(t, perChain(e, r, "f:p"), "left apply {a}")
	wantChains(t, perChain(e, r, "g:p"), "right apply {b}")
	if r.Clones != 1 {
		t.Errorf("%d clones, want only one of apply", r.Clones)
	}
}

func TestNoCopyWhereNoPointerMoves(t *testing.T) {
	e := progtest.Parse(`
		func tick(n); heap h; last = &h
		func name r; r = &text
		func use(p); q = p
		func main; tick(_); tick(_); a = name(); b = name(); use(&last); use(_); use(_)`)
	if r := analyze(t, e.Program, full, plenty); r.Clones != 0 {
		t.Errorf("%d clones, want none", r.Clones)
	}
}

func TestPastTheBudgetCallsShareAContext(t *testing.T) {
	e := progtest.Parse(`
		func id(p) r; r = p
		func main; id(&a); id(&b); id(&c); f = &id; (*f)(&d); id(&e)`)
	r := analyze(t, e.Program, 1, 1)
	wantChains(t, perChain(e, r, "id:p"), "main shared {a, c, d, e}", "main {b}")
	if r.Clones != 1 || r.SharedCalls != 3 {
		t.Errorf("%d clones and %d shared calls, want 1 and 3", r.Clones, r.SharedCalls)
	}
}

func TestTheBudgetGoesFirstToWhatMixesMost(t *testing.T) {
	e := progtest.Parse(`
		func mild(p) r; r = p
		func severe(p) r; r = p
		func main; mild(&a); mild(&b); many = &c; many = &d; many = &e; severe(many); got = severe(&f)`)
	if got := e.PointsTo(folded(analyze(t, e.Program, 1, 1)), "got"); got != "{f}" {
		t.Errorf("got = %s, want {f}", got)
	}
}

func TestExponentialGraphEndsAtTheBudget(t *testing.T) {
	const levels, budget = 60, 3000
	var source strings.Builder
	for i := range levels {
		fmt.Fprintf(&source, "func f%d(p) r; r = f%d(p); r = f%[2]d(p)\n", i, i+1)
	}
	fmt.Fprintf(&source, "func f%d(p) r; r = p\nfunc main; got = f0(&a)", levels)
	e := progtest.Parse(source.String())
	r := analyze(t, e.Program, full, budget)
	if got := e.PointsTo(folded(r), "got"); got != "{a}" || r.Clones > budget || r.SharedCalls == 0 {
		t.Errorf("got = %s with %d clones and %d shared calls", got, r.Clones, r.SharedCalls)
	}
}

func TestLongChains(t *testing.T) {
	for _, test := range []struct {
		call   string
		length int
	}{
		{"r = f%d(p)", 100_000},
		{"next = &f%d; r = (*next)(p)", 1000},
	} {
		var source strings.Builder
		for i := range test.length {
			fmt.Fprintf(&source, "func f%d(p) r; "+test.call+"\n", i, i+1)
		}
		fmt.Fprintf(&source, "func f%d(p) r; r = p\nfunc main; got = f0(&a); other = f0(&b)", test.length)
		e := progtest.Parse(source.String())
		if got := e.PointsTo(folded(analyze(t, e.Program, full, plenty)), "got"); got != "{a}" {
			t.Errorf("%s: got = %s, want {a}", test.call, got)
		}
	}
}

// inline gives a direct call its own copy of its callee, and of the callee's heap
// objects, as the lowering does for an allocation wrapper.
func inline(p *fieldsens.Program, id fieldsens.CallID) {
	call := p.Calls[id]
	f := clone.Function(p, call.Target, func(id fieldsens.ObjectID) fieldsens.ObjectID {
		if p.Objects[id].Kind != fieldsens.HeapObject {
			return id
		}
		block := clone.Object(p, id, call.Caller)
		p.Objects[block].Origin = block
		return block
	})
	p.Calls[id].Clones = map[fieldsens.FuncID]fieldsens.FuncID{call.Target: f}
}

func TestWrappersAllocateInTheirCallersContext(t *testing.T) {
	e := progtest.Parse(`
		func xmalloc r; heap h; r = &h
		func box(v) r; r = xmalloc(); *r = v
		func main; x = box(&a); y = box(&b); got = *x; other = *y`)
	inline(e.Program, fieldsens.CallID(slices.IndexFunc(e.Calls, func(c fieldsens.Call) bool { return e.Funcs[c.Target].Name == "xmalloc" })))
	s := folded(analyze(t, e.Program, 1, plenty))
	if got, other := e.PointsTo(s, "got"), e.PointsTo(s, "other"); got != "{a}" || other != "{b}" {
		t.Errorf("got = %s and other = %s, want {a} and {b}", got, other)
	}
	if s.Vars[e.Var("x")] != s.Vars[e.Var("y")] {
		t.Error("the two blocks do not fold back to one site")
	}
}

func TestInputIsUnchangedAndOutputRepeats(t *testing.T) {
	for seed := range uint64(50) {
		p := withWrappers(seed)
		first, second := analyze(t, p, 2, 100), analyze(t, p, 2, 100)
		if !reflect.DeepEqual(p, withWrappers(seed)) {
			t.Fatalf("seed %d: the input has changed", seed)
		}
		if !reflect.DeepEqual(first.Program, second.Program) {
			t.Fatalf("seed %d: two runs clone differently", seed)
		}
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	solves := 0
	thenCancel := func(_ context.Context, p *fieldsens.Program) (*pts.Solution, error) {
		solves++
		cancel()
		return plain(t.Context(), p)
	}
	_, err := contexts.Solve(ctx, progtest.Random(0), contexts.Options{Depth: 1, Budget: plenty}, thenCancel)
	if !errors.Is(err, context.Canceled) || solves != 1 {
		t.Errorf("err = %v after %d solutions, want it cancelled after 1", err, solves)
	}
}
