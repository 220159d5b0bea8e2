package print

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana"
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
func Contexts(w *bufio.Writer, r *ptana.Result, function string, v View) error {
	contexts := r.Contexts()
	s := newContextSpeller(r)
	if function != "" {
		contexts = slices.DeleteFunc(contexts, func(c ptana.Context) bool { return c.Function().Name() != function })
		if len(contexts) == 0 {
			return fmt.Errorf("no function with a body is named %q", function)
		}
	}
	pointers := each(contexts, ptana.Context.Values)
	shared, ids := s.shareSets(each(slices.Concat(pointers...), ptana.Value.PointsTo))
	entries := []contextEntry{}
	for i, c := range contexts {
		if len(pointers[i]) > 0 || function != "" {
			entries = append(entries, contextEntry{c.Name(), c.Function().Name(), each(c.Chain(), newChainEntry), c.Shared(), s.entries(pointers[i], ids)})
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
func newContextSpeller(r *ptana.Result) speller {
	s, owners := newSpeller(r), r.Owners()
	s.name = func(t ptana.Target) string {
		if owner, ok := owners[t.Object]; ok && !owner.Only() {
			return t.String() + " in " + owner.Name()
		}
		return t.String()
	}
	return s
}

func newChainEntry(link ptana.Link) chainEntry {
	return chainEntry{link.Caller.Name(), link.At.File, link.At.Line}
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
