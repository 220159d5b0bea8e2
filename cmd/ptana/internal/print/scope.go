package print

import (
	"context"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/callgraph"
	"github.com/ptana/ptana/internal/text"
)

// A Scope says which chains of calls a question is about, by the names of functions.
type Scope struct {
	From  []string // where they start; with none, at the program's entries
	Avoid []string // what they never call
}

// graph returns the calls in scope that a run can make, and where they start.
func (s Scope) graph(ctx context.Context, r *analysis.Result) (g *callgraph.Graph, roots []fieldsens.FuncID, err error) {
	from, err := lookupAll(r, s.From)
	if err != nil {
		return nil, nil, err
	}
	avoid, err := lookupAll(r, s.Avoid)
	if err != nil {
		return nil, nil, err
	}
	if g, roots, err = callgraph.New(r).RunningFrom(ctx, from); err != nil {
		return nil, nil, err
	}
	return g.Avoiding(avoid), roots, nil
}

// without ends a sentence that holds only because some functions were avoided.
func (s Scope) without() string {
	if s.Avoid == nil {
		return ""
	}
	return " without a call of " + text.Printable(strings.Join(s.Avoid, " or "))
}

func lookupAll(r *analysis.Result, names []string) (funcs []fieldsens.FuncID, err error) {
	for _, name := range names {
		copies, err := r.Names.LookupFuncs(name)
		if err != nil {
			return nil, err
		}
		funcs = append(funcs, copies...)
	}
	return funcs, nil
}
