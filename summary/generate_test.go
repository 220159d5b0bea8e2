package summary_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A generator writes programs that tend to run for a while: every object has two
// words, and each starts with a pointer in it. Every function takes two pointers
// to data and one to a function.
type generator struct {
	*rand.Rand
	strings.Builder
	funcs, globals int
	exotic         bool // threads, longjmp and pointer arithmetic
	recursive      bool

	current int      // the open function; main is 0
	scope   []string // its variables that hold pointers to data
	names   int
}

// crowd is enough globals to make an access wide, and a memory long.
const crowd = 140

func generate(seed uint64) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	g.funcs, g.globals = 2+g.IntN(5), 2+g.IntN(12)
	g.exotic, g.recursive = g.oneIn(2), g.oneIn(3)
	if g.oneIn(40) {
		g.globals = crowd
	}
	for i := range g.globals {
		g.line("global g%d 16; init g%[1]d = &%s; init g%[1]d+8 = &%[3]s", i, g.global(), g.global())
	}
	g.line("global hook 8; init hook = &f%d", g.funcs)
	g.line("func main; k = &f%d; x = &%s", g.funcs, g.global())
	g.scope = []string{"x"}
	if g.globals == crowd {
		for i := range crowd {
			g.line("g%d = &%s; if; x = &g%[1]d; end", i, g.global())
		}
	}
	g.statements(4+g.IntN(10), 0)
	for g.current = 1; g.current <= g.funcs; g.current++ {
		g.line("func f%d(x, y, k) r", g.current)
		g.scope = []string{"x", "y"}
		g.statements(1+g.IntN(8), 0)
		g.line("r = %s", g.variable())
	}
	return g.String()
}

func (g *generator) line(format string, args ...any) { fmt.Fprintf(g, format+"\n", args...) }
func (g *generator) oneIn(n int) bool                { return g.IntN(n) == 0 }
func (g *generator) global() string                  { return fmt.Sprint("g", g.IntN(g.globals)) }
func (g *generator) variable() string                { return g.scope[g.IntN(len(g.scope))] }

func (g *generator) pointer() string {
	if g.oneIn(3) {
		return "&" + g.global()
	}
	return g.variable()
}

func (g *generator) field() string {
	switch {
	case g.oneIn(12):
		return "+8[0..1]"
	case g.oneIn(4):
		return "+8"
	}
	return ""
}

func (g *generator) place() string {
	if g.oneIn(3) {
		base := g.fresh()
		g.line("%s = &%s", base, g.global())
		return "*(" + base + g.field() + ")"
	}
	return "*(" + g.variable() + g.field() + ")"
}

func (g *generator) fresh() string {
	g.names++
	return fmt.Sprint("v", g.names)
}

// define assigns to a new variable, or now and then to an old one as a phi does.
func (g *generator) define(format string, args ...any) {
	name := g.fresh()
	if g.oneIn(8) {
		name = g.variable()
	}
	g.line(name+" = "+format, args...)
	g.scope = append(g.scope, name)
}

func (g *generator) callee() string {
	if g.recursive && g.oneIn(3) || g.current == g.funcs {
		return fmt.Sprint("f", 1+g.IntN(g.funcs))
	}
	return fmt.Sprint("f", g.current+1+g.IntN(g.funcs-g.current))
}

func (g *generator) code() string {
	switch g.IntN(4) {
	case 0:
		return "k"
	case 1:
		return "hook"
	}
	return "&" + g.callee()
}

func (g *generator) statements(n, depth int) {
	for range n {
		switch roll := g.IntN(100); {
		case roll < 6:
			g.define("%s%s", g.variable(), []string{"", "", "+?"}[g.IntN(3)])
		case roll < 24:
			g.define("%s", g.place())
		case roll < 30 && depth < 3:
			g.reread(depth + 1)
		case roll < 52:
			g.line("%s = %s", g.place(), g.pointer())
		case roll < 54:
			g.line("weak; %s = %s", g.place(), g.pointer())
		case roll < 57:
			g.line("%s = _", g.place())
		case roll < 62:
			object, first, second := g.fresh(), g.pointer(), g.pointer()
			g.line("%s %s 16", []string{"stack", "heap"}[g.IntN(2)], object)
			g.define("&%s", object)
			g.line("*%s = %s; *(%[1]s+8) = %[3]s", g.scope[len(g.scope)-1], first, second)
		case roll < 74 && depth < 3:
			g.compound(depth + 1)
		case roll < 80 && g.exotic:
			g.oddity()
		case g.current < g.funcs || g.recursive:
			g.call()
		}
	}
}

// reread loads what it has stored, after statements that may have changed it.
func (g *generator) reread(depth int) {
	place := g.place()
	g.line("%s = %s", place, g.pointer())
	g.statements(1+g.IntN(2), depth)
	g.define("%s", place)
}

func (g *generator) compound(depth int) {
	outer := slices.Clip(g.scope)
	keyword := []string{"if", "if", "loop"}[g.IntN(3)]
	g.line("%s", keyword)
	g.statements(1+g.IntN(4), depth)
	if g.oneIn(8) && g.current > 0 {
		g.line("r = %s; return", g.variable())
	}
	g.scope = outer
	if keyword == "if" && g.oneIn(2) {
		g.line("else")
		g.statements(1+g.IntN(3), depth)
	}
	g.scope = outer
	g.line("end")
}

func (g *generator) call() {
	args := fmt.Sprintf("(%s, %s, %s)", g.pointer(), g.pointer(), g.code())
	target := g.fresh()
	switch roll := g.IntN(12); {
	case roll == 0:
		g.line("hook = &%s", g.callee())
	case roll == 1:
		g.line("%s = %s; callback; (*%[1]s)%[3]s", target, g.code(), args)
	case g.recursive && g.current > 0:
		g.line("%s = %s; if; %[1]s = %[3]s%s; end", target, g.pointer(), g.callee(), args)
		g.scope = append(g.scope, target)
	case roll < 5:
		g.line("%s = %s", target, g.code())
		g.define("(*%s)%s", target, args)
	default:
		g.define("%s%s", g.callee(), args)
	}
}

func (g *generator) oddity() {
	switch v := g.fresh(); g.IntN(6) {
	case 0:
		g.line("%s = &%s; async; (*%[1]s)(%[3]s, %s, k)", v, g.callee(), g.pointer(), g.pointer())
	case 1, 2:
		g.line("setjmp")
		place := g.place()
		g.define("%s", place)
		g.line("if; %s = %s; stop; end", place, g.pointer())
	case 3:
		g.line("if; stop; end")
	case 4:
		g.define("%s+8", g.variable())
	default:
		g.line("%s = %s+8", v, g.variable())
		g.define("%s-8", v)
	}
}
