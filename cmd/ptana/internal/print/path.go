package print

import (
	"bufio"
	"context"
	"fmt"

	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/callgraph"
	"github.com/ptana/ptana/internal/text"
)

// Path prints the best chain of calls from one function to another, or that there is none.
func Path(ctx context.Context, w *bufio.Writer, r *analysis.Result, from, to string, avoid []string, v View) error {
	sources, err := r.Names.LookupFuncs(from)
	if err != nil {
		return err
	}
	goals, err := r.Names.LookupFuncs(to)
	if err != nil {
		return err
	}
	scope := Scope{From: []string{from}, Avoid: avoid}
	g, roots, err := scope.graph(ctx, r)
	if err != nil {
		return err
	}
	chain := g.PathsFrom(roots).To(goals)
	from, to = r.Names.Func(sources[0]), r.Names.Func(goals[0])
	entries := each(chain, func(e callgraph.Edge) callEntry { return newCallEntry(r, e) })
	switch {
	case v.Format == JSON:
		return writeJSON(w, struct {
			Version int         `json:"version"`
			From    string      `json:"from"`
			To      string      `json:"to"`
			Found   bool        `json:"found"`
			Calls   []callEntry `json:"calls"`
		}{version, from, to, chain != nil, entries})
	case v.Format == DOT:
		drawCallEntries(w, "path", entries, from, to)
	case chain == nil:
		fmt.Fprintf(w, "no chain of calls leads from %s to %s%s\n", from, to, scope.without())
	default:
		writeChain(w, r, chain, v)
	}
	return nil
}

// writeChain quotes the calls that are not sure, which are those to look at.
func writeChain(w *bufio.Writer, r *analysis.Result, chain []callgraph.Edge, v View) {
	for _, e := range chain[:v.shown(len(chain))] {
		entry := newCallEntry(r, e)
		fmt.Fprintln(w, entry.text(v.Format))
		if entry.Kind == directCall || entry.File == "" {
			continue
		}
		if source := r.Listing.Line(r.Names.Position(e.Pos)); source != "" {
			fmt.Fprintf(w, "    %s\n", v.Paint(Faint, text.Printable(source)))
		}
	}
	v.writeRest(w, len(chain), "calls")
}
