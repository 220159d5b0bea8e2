// Package callgraph answers questions about calls: who calls a function, how one
// function leads to another, and what no run reaches.
//
// Its nodes are the functions that were solved, clones included, so a chain of calls
// keeps to one calling context. Its answers name the originals.
package callgraph

import (
	"math/bits"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/reach"
)

// An Edge is a call, and one function that it may run.
type Edge struct {
	*fieldsens.Call
	Callee  fieldsens.FuncID
	Choices int  // how many functions the call may run
	Cast    bool // see [analysis.Result.Casts]
	// Inline marks a direct call of a modelled function. What the model does is in the
	// caller, so the edge leads no further.
	Inline bool
}

// doubt is 0 for a call that can run nothing else, and grows with its choices.
func (e Edge) doubt() int {
	const byCast, byUnknownCode = 8, 16
	doubt := bits.Len(uint(e.Choices - 1))
	if e.Cast {
		doubt += byCast
	}
	if e.Caller == fieldsens.UnknownCode {
		doubt += byUnknownCode
	}
	return doubt
}

// A Graph has the calls of each function.
type Graph struct {
	Result *analysis.Result
	// Kept are the functions that may be entered without a call; see [reach.Kept].
	Kept reach.Roots

	out [][]Edge
}

// New returns the graph of all calls, in dead code too.
func New(r *analysis.Result) *Graph {
	p := r.Source
	g := &Graph{Result: r, Kept: reach.Kept(p, r.Insensitive), out: make([][]Edge, len(p.Funcs))}
	for f := range p.Funcs {
		for _, c := range p.Funcs[f].Constraints {
			if c.Kind == fieldsens.Invoke {
				g.out[f] = g.appendEdges(g.out[f], &p.Calls[c.Call])
			}
		}
	}
	return g
}

func (g *Graph) appendEdges(edges []Edge, call *fieldsens.Call) []Edge {
	r := g.Result
	if call.Kind == fieldsens.Direct {
		inline := r.Source.Funcs[call.Target].Kind == fieldsens.Modelled
		return append(edges, Edge{Call: call, Callee: call.Runs(call.Target), Choices: 1, Inline: inline})
	}
	callees := r.Solved.Reaches(call, r.Solved.Vars[call.Pointer])
	for _, callee := range callees {
		if callee == fieldsens.UnknownCode && call.Caller == fieldsens.UnknownCode {
			continue
		}
		casts := r.Casts(analysis.Site{Call: call, Targets: []fieldsens.FuncID{g.Origin(callee)}})
		edges = append(edges, Edge{Call: call, Callee: callee, Cast: casts != nil})
	}
	countChoices(edges, call)
	return edges
}

// countChoices fills in the last edges, which are those of call.
func countChoices(edges []Edge, call *fieldsens.Call) {
	first := len(edges)
	for first > 0 && edges[first-1].Call == call {
		first--
	}
	for i := first; i < len(edges); i++ {
		edges[i].Choices = len(edges) - first
	}
}

// Calls returns the edges from a function or a clone, in the order of its code.
func (g *Graph) Calls(f fieldsens.FuncID) []Edge { return g.out[f] }

// Origin returns the function that f is a clone of, or f.
func (g *Graph) Origin(f fieldsens.FuncID) fieldsens.FuncID { return g.Result.Source.Funcs[f].Origin }

// Instances returns some original functions, and their clones.
func (g *Graph) Instances(originals []fieldsens.FuncID) (all []fieldsens.FuncID) {
	for _, f := range originals {
		all = append(all, g.Result.Instances(f)...)
	}
	return all
}

// Entries returns where runs begin.
func (g *Graph) Entries() []fieldsens.FuncID {
	return append([]fieldsens.FuncID{fieldsens.Start}, g.Kept.Funcs...)
}
