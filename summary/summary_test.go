package summary_test

import (
	"regexp"
	"testing"

	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/summary"
)

// An expectation follows a statement, and gives the set of a variable of main,
// or of "function:variable".
var expectation = regexp.MustCompile(`// (\S+) (\{.*\})`)

func expect(t *testing.T, source string, options summary.Options) *summary.Result {
	t.Helper()
	e := parse(expectation.ReplaceAllString(source, ""))
	_, flow := analyze(t, e.Program, options)
	for _, m := range expectation.FindAllStringSubmatch(source, -1) {
		if got := e.PointsTo(refine.Adopt(flow.Solution), m[1]); got != m[2] {
			t.Errorf("%s = %s, want %s", m[1], got, m[2])
		}
	}
	return flow
}

func TestSets(t *testing.T) {
	for name, source := range map[string]string{
		"strong update across a call": `
			global slot
			func set(where, what); *where = what
			func main
			set(&slot, &a); p = slot // p {a}
			set(&slot, &b); q = slot // q {b}
			set(&slot, _); r = slot  // r {}`,
		"initial value": `
			init g = &a
			func main
			p = g         // p {a}
			g = &b; q = g // q {b}`,
		"two targets make an update weak": `
			func main
			left = &a; right = &a
			if; to = &left; else; to = &right; end
			*to = &b
			p = left // p {a, b}`,
		"a path that defines nothing": `
			func maybe(to); if; *to = &b; end
			func both(to); if; *to = &c; else; *to = &d; end
			func main
			g = &a; maybe(&g); p = g // p {a, b}
			both(&g); q = g          // q {c, d}`,
		"a path that never returns": `
			global g
			func check; if; g = &b; stop; end
			func main
			g = &a; check(); p = g // p {a}`,
		"callers stay apart": `
			func move(to, from); *to = *from
			func swap(x, y); stack t; move(&t, x); move(x, y); move(y, &t)
			func same(v) r; r = v
			func main
			g = &a; h = &b; swap(&g, &h)
			p = g        // p {b}
			q = h        // q {a}
			r = same(&a) // r {a}
			s = same(&b) // same:v {a, b}`,
		"aliased parameters": `
			func both(x, y) r; *x = &a; *y = &b; r = *x
			func main
			p = both(&g, &g) // p {b}
			q = g            // q {b}
			r = both(&g, &h) // r {a}
			s = g            // s {a}`,
		"an indirect store may intervene": `
			func f(x) r; g = &a; *x = &b; r = g
			func main
			p = f(&g) // p {b}
			q = f(&h) // q {a}`,
		"fields": `
			func fill(s, x, y); *s = x; *(s+8) = y
			func inner(s) r; r = s+8
			func main
			fill(&g, &a, &b); fill(&g, &b, &c)
			i = inner(&g) // i {g+8}
			p = g         // p {b}
			q = *i        // q {c}`,
		"array elements are not killed": `
			func main
			element = &array+8[0..3]
			*element = &a; *element = &b
			p = *element // p {a, b}`,
		"the heap is updated weakly, in order and by context": `
			func set(to, v); *to = v
			func main
			heap first; heap second
			x = &first; y = &second
			set(x, &a); p = *x // p {a}
			set(y, &b); q = *y // q {b}
			set(x, &c); r = *x // r {a, c}`,
		"paths are cut after three loads": `
			init a = &b; init b = &c; init c = &d; init d = &e
			init v = &w; init w = &x; init x = &y; init y = &z
			func three(p) r; q = *p; s = *q; r = *s
			func four(p) r; q = three(p); r = *q
			func main
			near = three(&a) // near {d}
			far = four(&a)   // far {e, z}
			four(&v)`,
		"a local is new in each call": `
			func f(v) r; stack t; r = t; t = v
			func main
			f(&a); p = f(&b) // p {}`,
		"a local of a recursive function is not killed": `
			func descend(outer) r
			stack local; local = &a
			if; descend(&local); r = local; else; *outer = &b; local = &a; end
			func main
			p = descend(&g) // p {a, b}`,
		"recursion": `
			func even(to, v) r; if; r = odd(to, v); else; *to = v; r = v; end
			func odd(to, v) r; r = even(to, v)
			func main
			p = odd(&g, &a) // p {a}
			q = odd(&g, &b) // q {b}
			r = g           // r {b}`,
		"a pointer that moves round a loop": `
			global cursor
			func advance; cursor = cursor+8
			func main
			cursor = &a; loop; advance(); end
			p = cursor // p {a+?}`,
		"an overwritten function pointer": `
			global hook
			func getA() r; r = &a
			func getB() r; r = &b
			func main
			hook = &getA; p = (*hook)() // p {a}
			hook = &getB; q = (*hook)() // q {b}`,
		"each caller resolves a call through a parameter": `
			global g
			func setA() r; g = &a; r = &a
			func setB() r; g = &b; r = &b
			func apply(f) r; r = (*f)()
			func often(f); loop; apply(f); end
			func main
			p = apply(&setA)    // p {a}
			q = apply(&setB)    // q {b}
			often(&setB); r = g // r {b}`,
		"a call through a parameter kills": `
			global g; global h
			func setG; g = &a
			func setH; h = &b
			func apply(f); (*f)()
			func main
			g = &c; h = &c; apply(&setG)
			p = g // p {a}
			q = h // q {c}
			apply(&setH)`,
		"a callback runs any number of times": `
			global old; global new
			func shift; old = new; new = &c
			func main
			old = &a; new = &b; f = &shift
			callback; (*f)()
			p = old // p {a, b, c}`,
		"a weak store": `
			global g
			func main
			g = &a; weak; g = &b; p = g // p {a, b}`,
		"setjmp": `
			global state; global other
			init other = &c
			func fail; state = &b; stop
			func guarded() r; setjmp; r = state; if; fail(); end
			func main
			state = &a; other = &a
			p = guarded() // p {a, b}
			q = other     // q {a}`,
		"threads": `
			global written; global read
			func set(to, v); *to = v
			func worker
			written = &b; seen = read          // worker:seen {a, c}
			stack own; set(&own, &a); set(&own, &b)
			mine = own                         // worker:mine {b}
			func main
			read = &a; f = &worker; async; (*f)()
			written = &a; p = written // p {a, b}
			read = &c; q = read       // q {c}`,
		"a thread's store of null hides nothing": `
			global g
			func worker; g = _; p = g // worker:p {a}
			func main; f = &worker; async; (*f)(); g = &a`,
		"escaped memory": `
			func main
			unknown(&g); g = &a; p = g // p {a, unknown+?}`,
		"a function that nothing calls": `
			global g
			func id(v) r; r = v // id:v {a}
			func unused; g = &b; p = g; id(p) // unused:p {b}
			func main; g = &a; id(g)`,
	} {
		t.Run(name, func(t *testing.T) { expect(t, source, summary.Options{}) })
	}
}

func TestFallbackIsSoundAndCallersCarryOn(t *testing.T) {
	const source = `
		global g; global h; global i; global other
		func big(v) r; g = v; h = v; i = v; r = v
		func small(v); other = v; big(v)
		func main
		small(&a); small(&b)
		p = g     // p {a, b}
		q = other // q {b}`
	flow := expect(t, source, summary.Options{MaxEdges: 2})
	for name, want := range map[string]string{"big": "too many edges", "small": "", "main": ""} {
		if got := flow.Fallback(function(flow.Solution.Program, name)); got != want {
			t.Errorf("Fallback(%s) = %q, want %q", name, got, want)
		}
	}
}

func TestNoWorkGivesTheInsensitiveAnswer(t *testing.T) {
	flow := expect(t, `
		global g
		func main
		g = &a; g = &b; p = g // p {a, b}`, summary.Options{MaxWork: 1})
	if got := flow.Fallback(function(flow.Solution.Program, "main")); got != "too much work" {
		t.Errorf("Fallback(main) = %q", got)
	}
}
