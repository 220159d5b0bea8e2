package print

import (
	"context"
	"strings"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

// A Scope says which chains of calls a question is about, by the names of functions.
type Scope struct {
	From  []string // where they start; with none, at the program's entries
	Avoid []string // what they never call
}

// graph returns the calls in scope that a run can make.
func (s Scope) graph(ctx context.Context, r *ptana.Result) (*ptana.Graph, error) {
	from, err := lookupAll(r, s.From)
	if err != nil {
		return nil, err
	}
	avoid, err := lookupAll(r, s.Avoid)
	if err != nil {
		return nil, err
	}
	return r.Graph(ctx, ptana.Scope{From: from, Avoid: avoid})
}

// without ends a sentence that holds only because some functions were avoided.
func (s Scope) without() string {
	if s.Avoid == nil {
		return ""
	}
	return " without a call of " + text.Printable(strings.Join(s.Avoid, " or "))
}

func lookupAll(r *ptana.Result, names []string) (funcs []ptana.Function, err error) {
	for _, name := range names {
		copies, err := r.FunctionsNamed(name)
		if err != nil {
			return nil, err
		}
		funcs = append(funcs, copies...)
	}
	return funcs, nil
}
