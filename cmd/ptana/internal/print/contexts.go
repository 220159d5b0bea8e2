package print

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/text"
)

type contextEntry struct {
	Name     string         `json:"name"`
	Function string         `json:"function"`
	Chain    []chainEntry   `json:"chain"`
	Shared   bool           `json:"shared"`
	Pointers []pointerEntry `json:"pointers"`
}

type chainEntry struct {
	Caller string `json:"caller"`
	File   string `json:"file"`
	Line   int    `json:"line"`
}

// Contexts prints the pointers of each context of a function, or of every function
// if function is empty. r must have been analyzed with contexts.
func Contexts(w *bufio.Writer, r *analysis.Result, function string, v View) error {
	contexts := r.Contexts()
	s := newContextSpeller(r, contexts)
	if function != "" {
		contexts = slices.DeleteFunc(contexts, func(c analysis.Context) bool { return r.Names.Func(c.Func) != function })
		if len(contexts) == 0 {
			return fmt.Errorf("no function with a body is named %q", function)
		}
	}
	pointers := make([][]analysis.Pointer, len(contexts))
	for i, c := range contexts {
		pointers[i] = r.PointersIn(c)
	}
	shared, ids := s.shareSets(slices.Concat(pointers...))
	entries := []contextEntry{}
	for i, c := range contexts {
		if len(pointers[i]) > 0 || function != "" {
			entries = append(entries, contextEntry{contextName(r, c), r.Names.Func(c.Func), chain(r, c), c.Shared, s.entries(pointers[i], ids)})
		}
	}
	if v.Format == JSON {
		return writeJSON(w, struct {
			Version  int            `json:"version"`
			Contexts []contextEntry `json:"contexts"`
			Sets     []sharedSet    `json:"sets"`
		}{version, entries, append([]sharedSet{}, shared...)})
	}
	for _, entry := range entries {
		fmt.Fprintln(w, entry.heading())
		for _, pointer := range entry.Pointers {
			fmt.Fprintln(w, " ", pointer)
		}
	}
	s.writeSharedSets(w, shared, v)
	return nil
}

// newContextSpeller returns a speller that says which context a local or a heap
// object belongs to, if its function has several.
func newContextSpeller(r *analysis.Result, contexts []analysis.Context) speller {
	owners := map[fieldsens.FuncID]analysis.Context{}
	for _, c := range contexts {
		owners[c.Func] = c
	}
	s := newSpeller(r)
	s.name = func(t fieldsens.Target) string {
		object := &r.Source.Objects[t.Object]
		if owner := owners[object.Func]; owner.Number > 0 && !object.IsCode() {
			return r.Names.Target(t) + " in " + contextName(r, owner)
		}
		return r.Names.Target(t)
	}
	return s
}

func contextName(r *analysis.Result, c analysis.Context) string {
	if c.Number == 0 {
		return r.Names.Func(c.Func)
	}
	return fmt.Sprintf("%s#%d", r.Names.Func(c.Func), c.Number)
}

func chain(r *analysis.Result, c analysis.Context) []chainEntry {
	entries := []chainEntry{}
	for _, site := range r.Cloned.Chain(c.Func) {
		if call := &r.Source.Calls[site]; call.Caller != fieldsens.Start {
			at := r.Names.Position(call.Pos)
			entries = append(entries, chainEntry{r.Names.Func(call.Caller), at.File, at.Line})
		}
	}
	return entries
}

func (e contextEntry) heading() string {
	var calls []string
	for _, call := range e.Chain {
		if call.File == "" {
			calls = append(calls, call.Caller)
		} else {
			calls = append(calls, fmt.Sprintf("%s (%s:%d)", call.Caller, text.Printable(call.File), call.Line))
		}
	}
	heading := e.Name
	if len(calls) > 0 {
		heading += ", from " + strings.Join(calls, " > ")
	}
	if e.Shared {
		heading += ", shared with chains past the budget"
	}
	return heading + ":"
}
