package print

import (
	"bufio"
	"context"
	"fmt"
	"strings"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

// Path prints the best chain of calls from one function to another, or that there is none.
func Path(ctx context.Context, w *bufio.Writer, r *ptana.Result, from, to string, avoid []string, v View) error {
	sources, err := r.FunctionsNamed(from)
	if err != nil {
		return err
	}
	goals, err := r.FunctionsNamed(to)
	if err != nil {
		return err
	}
	scope := Scope{From: []string{from}, Avoid: avoid}
	g, err := scope.graph(ctx, r)
	if err != nil {
		return err
	}
	chain := g.PathTo(goals...)
	from, to = sources[0].Name(), goals[0].Name()
	entries := each(chain, newCallEntry)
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
func writeChain(w *bufio.Writer, r *ptana.Result, chain []ptana.Edge, v View) {
	for _, e := range chain[:v.shown(len(chain))] {
		entry := newCallEntry(e)
		fmt.Fprintln(w, entry.text(v.Format))
		if e.Kind == ptana.Direct || entry.File == "" {
			continue
		}
		if source := sourceLine(r, e.At); source != "" {
			fmt.Fprintf(w, "    %s\n", v.Paint(Faint, text.Printable(source)))
		}
	}
	v.writeRest(w, len(chain), "calls")
}

// sourceLine returns the text at a location, or "" if its file is not at hand.
func sourceLine(r *ptana.Result, at ptana.Location) string {
	lines := r.Source(at)
	if at.Line < 1 || at.Line > len(lines) {
		return ""
	}
	return strings.TrimSpace(lines[at.Line-1])
}
