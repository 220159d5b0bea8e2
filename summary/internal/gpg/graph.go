package gpg

import (
	"context"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/summary/internal/survey"
)

// A Graph is the summary of a function: its effect on memory and its results,
// for any caller. It never changes. The zero Graph is the paper's Δ⊤, the
// summary of a function that does not return.
type Graph struct {
	memory
	returns bool
	results map[fieldsens.Var]value
	terms   []term
	reason  Reason
}

// A Reason says why a function has only its flow-insensitive effects.
type Reason uint8

// The reasons.
const (
	Summarized  Reason = iota // none: it has a real graph
	TooLarge                  // its graph passed [Budget.Edges]
	TooMuchWork               // building it passed [Budget.Work]
)

// A Budget limits the effort spent on one function.
type Budget struct {
	Edges int // in one memory
	Work  int // in steps: a statement performed, or an edge copied or compared
}

// An Analysis holds the graphs of a program, and what follows from them.
type Analysis struct {
	survey     *survey.Survey
	budget     Budget
	schedules  []*schedule
	graphs     []*Graph
	boundaries []boundary
	concrete   *algebra // for the second phase, which has no terms
}

// Fallback says why f has no real graph, or is Summarized.
func (a *Analysis) Fallback(f fieldsens.FuncID) Reason { return a.graphs[f].reason }

func (a *Analysis) newRun(ctx context.Context, in *algebra, f fieldsens.FuncID) *run {
	fn := &a.survey.Program.Funcs[f]
	return &run{
		algebra: in, schedule: a.schedules[f], ctx: ctx, graphs: a.graphs, id: f, fn: fn,
		vars: make([]value, fn.EndVar-fn.FirstVar), maxEdges: a.budget.Edges, deadline: in.work + a.budget.Work,
	}
}

// fallback returns the flow-insensitive effects of f, as a graph.
func (a *Analysis) fallback(f fieldsens.FuncID, reason Reason) *Graph {
	s := a.survey
	g := &Graph{returns: true, results: map[fieldsens.Var]value{}, reason: reason}
	g.clobbered = s.Funcs[f].Writes.Minus(s.Funcs[f].Locals)
	for _, v := range s.Program.Funcs[f].Results {
		g.results[v] = value{known: s.Insensitive[v]}
	}
	return g
}
