package summary_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ptana/ptana/summary"
)

// edges lists the GPG of a function that uses only globals, as the paper writes
// it. "may" marks a source whose boundary definition is still alive.
func edges(flow *summary.Result, name string) []string {
	s := flow.Solution
	var list []string
	for _, e := range flow.Graph(function(s.Program, name)).Edges {
		source := s.Program.Objects[s.Sets.Targets(e.Source.Addresses)[0].Object].Name
		for _, to := range e.Targets {
			for _, target := range s.Sets.Targets(to.Addresses) {
				text := fmt.Sprintf("%s (%d,%d) %s", source, e.Source.Level(), to.Level(), s.Program.Objects[target.Object].Name)
				if e.Status == summary.May {
					text += " may"
				}
				list = append(list, text)
			}
		}
	}
	slices.Sort(list)
	return list
}

func expectEdges(t *testing.T, flow *summary.Result, name string, want ...string) {
	t.Helper()
	if diff := cmp.Diff(want, edges(flow, name)); diff != "" {
		t.Errorf("GPG of %s (-want +got):\n%s", name, diff)
	}
}

// Figure 1, with the graphs of figure 8 as examples 11 and 12 describe them. The
// paper has no main; this one gives y and b the values that it leaves to callers.
func TestPaperRunningExample(t *testing.T) {
	flow := expect(t, `
		global x; global y; global z
		func f
		x = &a; z = &w; g(); *x = z
		func g
		a = &e
		if; *x = z; z = &u; else; y = &b; z = &v; end
		x = &b; *y = &d
		func main
		y = &c; b = &old; f()
		inA = a // inA {e, w}
		inB = b // inB {u, v}
		inC = c // inC {d}
		inX = x // inX {b}
		inY = y // inY {b, c}
		inZ = z // inZ {u, v}`, summary.Options{})
	expectEdges(t, flow, "g",
		"a (1,0) e",     // g1
		"b (1,0) d may", // g7
		"x (1,0) b",     // g6
		"x (2,1) z may", // g2
		"y (1,0) b may", // g4
		"y (2,0) d may", // g8
		"z (1,0) u",     // g3
		"z (1,0) v",     // g5
	)
	expectEdges(t, flow, "f", // f1, f2 and f10 are killed
		"a (1,0) e",     // f3
		"a (1,0) w",     // f4
		"b (1,0) u",     // f11
		"b (1,0) v",     // f12
		"x (1,0) b",     // f8
		"y (1,0) b may", // f6
		"y (2,0) d may", // f9, the only one that is not yet a classical fact
		"z (1,0) u",     // f5
		"z (1,0) v",     // f7
	)
}

// Example 8. The load x = *y must not be composed with *y = &c.
func TestPaperInconclusiveComposition(t *testing.T) {
	flow := expect(t, `
		global x; global y
		func q; *y = &c; a = &b; x = *y
		func main
		y = &a; q()
		inX = x // inX {b}
		inA = a // inA {b}`, summary.Options{})
	expectEdges(t, flow, "q", "a (1,0) b", "x (1,2) y", "y (2,0) c")
}

// Examples 9 and 10: two TS compositions in a row, and an SS joined with a TS.
func TestPaperEdgeReduction(t *testing.T) {
	flow := expect(t, `
		global x; global y
		func nine; y = &a; a = &b; x = *y
		func ten; x = &a; y = &b; *x = y
		func main; nine(); ten()`, summary.Options{})
	expectEdges(t, flow, "nine", "a (1,0) b", "x (1,0) b", "y (1,0) a")
	expectEdges(t, flow, "ten", "a (1,0) b", "x (1,0) a", "y (1,0) b")
}
