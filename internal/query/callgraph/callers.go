package callgraph

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// A Caller is a call that leads to some function.
type Caller struct {
	Edge
	Depth int // 1 if it calls that function itself
}

// Callers lists the calls of some original functions, then those of their callers,
// and so on to a depth, or all the way if depth is 0. At each depth the surest come
// first, and those in dead code last. A call comes once for each of its contexts.
func (g *Graph) Callers(originals []fieldsens.FuncID, depth int) (callers []Caller) {
	into := make([][]*Edge, len(g.out))
	for f := range g.out {
		for i := range g.out[f] {
			e := &g.out[f][i]
			into[e.Callee] = append(into[e.Callee], e)
		}
	}
	level := g.Instances(originals)
	seen := make([]bool, len(g.out))
	for _, f := range level {
		seen[f] = true
	}
	for d := 1; len(level) > 0 && (depth == 0 || d <= depth); d++ {
		var found []Caller
		for _, f := range level {
			for _, e := range into[f] {
				if d == 1 || !e.Inline {
					found = append(found, Caller{*e, d})
				}
			}
		}
		slices.SortStableFunc(found, g.compareCallers)
		callers, level = append(callers, found...), nil
		for _, c := range found {
			if !seen[c.Caller] {
				seen[c.Caller] = true
				level = append(level, c.Caller)
			}
		}
	}
	return callers
}

func (g *Graph) compareCallers(a, b Caller) int {
	deadness := func(c Caller) int {
		if g.Result.Dead(g.Origin(c.Caller)) {
			return 1
		}
		return 0
	}
	return cmp.Or(cmp.Compare(deadness(a), deadness(b)), cmp.Compare(a.doubt(), b.doubt()), cmp.Compare(a.Pos, b.Pos))
}
