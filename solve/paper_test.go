package solve_test

import (
	"testing"

	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/solve"
)

// The worked examples of Pearce, Kelly and Hankin, with a field as 8 bytes, and
// that of Samrit and Nasre.
func TestPapersExamples(t *testing.T) {
	for _, example := range []struct {
		name, program string
		want          map[string]string
	}{
		{
			"PW figure 2", `
			func f(v) ret; ret = v
			func main()
			s = &p; p = &x; r = s; t = r; p = &y; t = s
			arg = *t; q = f(arg); f(q)`,
			map[string]string{"r": "{p}", "t": "{p}", "p": "{x, y}", "f:v": "{x, y}", "f:ret": "{x, y}", "q": "{x, y}"},
		},
		{
			"PW section 3.1, fields", `
			global a 16; global b 16
			func main()
			pa = &a; pb = &b
			*pa = &d; *(pa+8) = &f; *pb = &e; c = *pa`,
			map[string]string{"c": "{d}"},
		},
		{
			"PW section 4, a call with too many arguments", `
			func f(q)
			func g(a, b); p = &f; (*p)(a, b)
			func main(); g(&x, &y)`,
			map[string]string{"f:q": "{x}", "g:a": "{x}", "g:b": "{y}"},
		},
		{
			"PW figure 4, parameters through a function pointer", `
			func f(q, r); *q = r
			func main(); p = &f; b = &c; t = &a; (*p)(t, b)`,
			map[string]string{"f:q": "{a}", "f:r": "{c}", "a": "{c}"},
		},
		{
			"PW section 4.1, a field through a pointer", `
			global a 16
			func main(); b = &a; *(b+8) = &c; p = *(b+8); first = *b; q = b+8; past = *(b+16)`,
			map[string]string{"p": "{c}", "first": "{}", "q": "{a+8}", "past": "{}"},
		},
		{
			// The paper's answer is {a.f1, a.f2}: every field of a, and nothing beyond it.
			"PW section 4.1, the positive-weight cycle", `
			global a 16; global next 16
			init a = &f1; init a+8 = &f2; init next = &beyond
			func main(); q = &a; p = q; q = p+8; reached = *q`,
			map[string]string{"p": "{a+?}", "q": "{a+?}", "reached": "{f1, f2}"},
		},
		{
			"PW figure 6, a positive-weight cycle through the heap", `
			global s 16
			func f() ret; heap HEAP0; ret = &HEAP0
			func main(); p = f(); q = f(); *p = &s; a = *p; b = a+8; *q = b`,
			map[string]string{"p": "{HEAP0}", "q": "{HEAP0}", "a": "{s+?}", "b": "{s+?}"},
		},
		{
			"a cycle whose offsets cancel", `
			global job 24
			func main(); outer = &job; link = outer+8; outer = link-8`,
			map[string]string{"outer": "{job}", "link": "{job+8}"},
		},
		{
			"EagerMerge section 2, without merging", `
			func main()
			a = &b; h = &j; f = &h; d = &a; i = &e; b = &h; d = f; b = e
			c = *d; e = *f; *c = e; g = *c; *g = d; *i = f; *e = c`,
			map[string]string{"e": "{a, b, h, j}", "i": "{e}", "d": "{a, h}", "f": "{h}"},
		},
	} {
		p := progtest.Parse(example.program)
		for _, options := range []solve.Options{{}, {NoOffline: true}, {Solver: solve.Naive}} {
			solution := mustSolve(t, p.Program, options)
			for name, want := range example.want {
				if got := p.PointsTo(solution, name); got != want {
					t.Errorf("%s, %+v: %s -> %s, want %s", example.name, options, name, got, want)
				}
			}
		}
	}
}
