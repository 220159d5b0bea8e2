package callgraph

import (
	"context"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/reach"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/solve"
)

// RunningFrom returns the graph of the calls that a run can make, and where to enter
// it: at some original functions, or with none at the program's entries. Those
// functions see all that the rest of the program sets up, and count as live.
func (g *Graph) RunningFrom(ctx context.Context, from []fieldsens.FuncID) (running *Graph, roots []fieldsens.FuncID, err error) {
	roots = g.Instances(from)
	running, err = g.running(ctx, roots)
	if from == nil {
		roots = g.Entries()
	}
	return running, roots, err
}

// Avoiding returns the graph without the calls of some original functions. The other
// targets of those calls keep their number of choices.
func (g *Graph) Avoiding(originals []fieldsens.FuncID) *Graph {
	if originals == nil {
		return g
	}
	rest := &Graph{Result: g.Result, Kept: g.Kept, out: make([][]Edge, len(g.out))}
	for f, edges := range g.out {
		rest.out[f] = slices.DeleteFunc(slices.Clone(edges), func(e Edge) bool { return slices.Contains(originals, g.Origin(e.Callee)) })
	}
	return rest
}

// running returns the calls that a run can make, if it may also call the functions in also.
//
// Dead code adds targets to live calls, by handing on addresses that live code has
// taken for another purpose. So the program is solved again without its dead
// functions, until that finds no more of them.
func (g *Graph) running(ctx context.Context, also []fieldsens.FuncID) (*Graph, error) {
	roots := reach.Roots{Funcs: slices.Concat(g.Kept.Funcs, also), Objects: g.Kept.Objects}
	s := g.Result.Insensitive
	live := reach.Live(s, roots)
	for {
		smaller, changed := without(s.Program, live)
		if !changed {
			return g.restricted(s, live), nil
		}
		var err error
		if s, err = refine.Solve(ctx, smaller, solve.Options{}); err != nil {
			return nil, err
		}
		live = reach.Live(s, roots)
	}
}

// without empties the dead functions, and reports whether any had something to lose.
func without(p *fieldsens.Program, live []bool) (smaller *fieldsens.Program, changed bool) {
	smaller = new(*p)
	smaller.Funcs = slices.Clone(p.Funcs)
	for id := range smaller.Funcs {
		f := &smaller.Funcs[id]
		// Unknown code stays: it defines what its token means, wherever that comes from.
		if !live[id] && f.Constraints != nil && f.Kind != fieldsens.Synthetic {
			changed = changed || len(f.Constraints) > 0
			f.Constraints, f.Blocks = nil, []fieldsens.Block{{Returns: true}}
		}
	}
	return smaller, changed
}

// restricted keeps the edges between live functions that s has too.
func (g *Graph) restricted(s *pts.Solution, live []bool) *Graph {
	kept := &Graph{Result: g.Result, Kept: g.Kept, out: make([][]Edge, len(g.out))}
	for f, edges := range g.out {
		if !live[f] {
			continue
		}
		for call := range byCall(edges) {
			possible := calleesIn(s, call[0].Call)
			for _, e := range call {
				if _, ok := slices.BinarySearch(possible, e.Callee); ok && live[e.Callee] {
					kept.out[f] = append(kept.out[f], e)
				}
			}
			countChoices(kept.out[f], call[0].Call)
		}
	}
	return kept
}

func calleesIn(s *pts.Solution, call *fieldsens.Call) []fieldsens.FuncID {
	if call.Kind == fieldsens.Direct {
		return s.Callees(call)
	}
	return s.Reaches(call, s.Vars[call.Pointer])
}

// byCall yields the runs of edges that belong to one call.
func byCall(edges []Edge) func(func([]Edge) bool) {
	return func(yield func([]Edge) bool) {
		for len(edges) > 0 {
			n := 1
			for n < len(edges) && edges[n].Call == edges[0].Call {
				n++
			}
			if !yield(edges[:n]) {
				return
			}
			edges = edges[n:]
		}
	}
}
