package contexts

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A Result is the solution of a cloned program, and the context of each of its
// functions.
type Result struct {
	*pts.Solution
	Clones      int // functions copied
	SharedCalls int // calls, each in one context, that the budget left without a copy

	nodes  []node
	chains *chains
}

func (g *invocations) result(s *pts.Solution) *Result {
	shared := map[fieldsens.CallID]bool{}
	for _, e := range g.budget.refused {
		if call := &g.cloned.Calls[e.call]; call.Kind == fieldsens.Direct || resolves(s, e) {
			shared[e.call] = true
			g.nodes[call.Runs(e.named)].shared = true
		}
	}
	return &Result{s, len(g.nodes) - len(g.input.Funcs), len(shared), g.nodes, g.chains}
}

// Chain returns the call sites that f stands for, outermost first, as calls of
// the original functions. It stops short at a caller that has only one context.
func (r *Result) Chain(f fieldsens.FuncID) []fieldsens.CallID {
	return r.chains.sites(r.nodes[f].chain)
}

// Shared reports whether f also stands for chains that the budget had no room for.
func (r *Result) Shared(f fieldsens.FuncID) bool { return r.nodes[f].shared }
