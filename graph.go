package ptana

import (
	"context"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/callgraph"
)

// An Edge is a call, and one function that it may run.
type Edge struct {
	Caller, Callee Function
	Kind           CallKind
	// At and Via are as in a [Site]. They are zero if the caller has no body.
	At  Location
	Via Function

	Choices int  // how many functions the call may run
	Cast    bool // see [Site.Casts]
}

func (r *Result) edge(e callgraph.Edge) Edge {
	edge := Edge{Caller: r.function(e.Caller), Callee: r.function(e.Callee), Kind: CallKind(e.Kind), Choices: e.Choices, Cast: e.Cast}
	if edge.Caller.Kind() != Defined {
		return edge
	}
	edge.At = r.locate(e.Pos)
	if edge.Kind == Callback || edge.Kind == Async {
		edge.Via = r.function(e.Via)
	}
	return edge
}

// allCalls returns the graph of every call, in dead code too.
func (r *Result) allCalls() *callgraph.Graph {
	if r.calls == nil {
		r.calls = callgraph.New(r.analysis)
	}
	return r.calls
}

// Edges returns every call and callee, in dead code too. One comes once for each context
// that it is analyzed in.
func (r *Result) Edges() (edges []Edge) {
	a := r.lock()
	defer r.unlock()
	for f := range fieldsens.FuncID(len(a.Source.Funcs)) {
		edges = append(edges, each(r.allCalls().Calls(f), r.edge)...)
	}
	return edges
}

// A Caller is a call that leads to some function.
type Caller struct {
	Edge
	Depth int // 1 if it calls that function itself
}

// Callers returns the calls of some functions, then those of their callers, and so on to
// a depth, or all the way if depth is 0. At each depth the surest come first, and those in
// dead code last. A call comes once for each context that it is analyzed in.
func (r *Result) Callers(functions []Function, depth int) []Caller {
	callees := r.idsOf(functions)
	r.lock()
	defer r.unlock()
	return each(r.allCalls().Callers(callees, depth), func(c callgraph.Caller) Caller { return Caller{r.edge(c.Edge), c.Depth} })
}

// Kept reports whether hardware or assembly may enter f without a call: it is marked
// as used, or is in a table in a named section.
func (f Function) Kept() bool {
	f.r.lock()
	defer f.r.unlock()
	return slices.Contains(f.r.allCalls().Kept.Funcs, f.id)
}

// A Scope says which chains of calls a [Graph] has. The zero Scope has all that a run can make.
type Scope struct {
	// From are where they start, if not at the program's entries. These functions see all
	// that the rest of the program sets up.
	From []Function
	// Avoid are the functions that they never call.
	Avoid []Function
}

// A Graph has the calls that a run can make. Unlike [Result.Edges], it has none that only
// dead code makes possible, and its chains keep to one calling context.
type Graph struct {
	r      *Result
	calls  *callgraph.Graph
	roots  []fieldsens.FuncID
	chosen bool // the roots are not the program's entries
}

// Graph returns the calls in a scope. It solves the live part of the program again.
func (r *Result) Graph(ctx context.Context, scope Scope) (*Graph, error) {
	from, avoid := r.idsOf(scope.From), r.idsOf(scope.Avoid)
	r.lock()
	defer r.unlock()
	running, roots, err := r.allCalls().RunningFrom(ctx, from)
	if err != nil {
		return nil, err
	}
	return &Graph{r, running.Avoiding(avoid), roots, from != nil}, nil
}

// PathTo returns a chain of calls to any of some functions, or nil if there is none. Of
// the chains whose calls are surest, it is a shortest.
func (g *Graph) PathTo(functions ...Function) []Edge {
	goals := g.r.idsOf(functions)
	g.r.lock()
	defer g.r.unlock()
	return each(g.calls.PathsFrom(g.roots).To(goals), g.r.edge)
}

// Arrivals returns the last call of the best chain to each function in each context. The
// first arrival at a function comes after one at its caller.
func (g *Graph) Arrivals() []Edge {
	g.r.lock()
	defer g.r.unlock()
	return each(g.calls.PathsFrom(g.roots).Arrivals(), func(e *callgraph.Edge) Edge { return g.r.edge(*e) })
}

// Unreachable returns the program's functions that no chain leads to, by file and line,
// and counts all its functions. Both have the copies of one function once.
func (g *Graph) Unreachable() (unreachable []Function, all int) {
	g.r.lock()
	defer g.r.unlock()
	dead, all := g.calls.Unreachable(g.roots)
	return each(dead, func(d callgraph.Definition) Function { return g.r.function(d.Func) }), all
}
