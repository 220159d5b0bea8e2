package print

import (
	"bufio"
	"cmp"
	"fmt"
	"strings"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

type summaryEntry struct {
	Function  string      `json:"function"`
	File      string      `json:"file"`
	Line      int         `json:"line"`
	Fallback  string      `json:"fallback,omitempty"`
	Returns   bool        `json:"returns"`
	Clobbered []string    `json:"clobbered"`
	Edges     []edgeEntry `json:"edges"`
}

// An edgeEntry leads to a path, to some addresses, or to neither: a null pointer.
type edgeEntry struct {
	Update    string   `json:"update"`
	Source    string   `json:"source"`
	Target    string   `json:"target,omitempty"`
	Addresses []string `json:"addresses,omitempty"`
	Set       int      `json:"set,omitempty"` // in place of many Addresses
	Levels    [2]int   `json:"levels"`
	If        []string `json:"if,omitempty"`
	After     []string `json:"after,omitempty"`

	from, to string
}

func (s speller) summaryEntries(summaries []ptana.Summary) ([]summaryEntry, []sharedSet) {
	var sets []ptana.Set
	for _, summary := range summaries {
		for _, update := range summary.Updates {
			sets = append(sets, update.Addresses)
		}
	}
	shared, ids := s.shareSets(sets)
	edge := func(u ptana.Update) edgeEntry {
		return edgeEntry{u.Status, u.Source, u.Target, s.unlessShared(u.Addresses, ids), ids[u.Addresses], u.Levels, u.If, u.After, u.From, u.To}
	}
	return each(summaries, func(s ptana.Summary) summaryEntry {
		return summaryEntry{s.Function, s.At.File, s.At.Line, s.Fallback, s.Returns, list(s.Clobbered), each(s.Updates, edge)}
	}), shared
}

// Summary prints the GPG of each defined function, or of those with one name.
// The result must be flow-sensitive.
func Summary(w *bufio.Writer, r *ptana.Result, name string, v View) error {
	summaries := r.Summaries(name)
	if len(summaries) == 0 && name != "" {
		return fmt.Errorf("no function %q has a body", name)
	}
	s := newSpeller(r)
	entries, shared := s.summaryEntries(summaries)
	switch v.Format {
	case JSON:
		return writeJSON(w, struct {
			Version   int            `json:"version"`
			Summaries []summaryEntry `json:"summaries"`
			Sets      []sharedSet    `json:"sets"`
		}{version, entries, append([]sharedSet{}, shared...)})
	case DOT:
		fmt.Fprintln(w, "digraph summaries {\n  rankdir=LR;")
		for i, entry := range entries {
			drawSummary(w, i, entry)
		}
		fmt.Fprintln(w, "}")
	default:
		for _, entry := range entries {
			writeSummary(w, entry)
		}
		s.writeSharedSets(w, shared, v)
	}
	return nil
}

func writeSummary(w *bufio.Writer, entry summaryEntry) {
	fmt.Fprintf(w, "%s (%s:%d)%s\n", entry.Function, text.Printable(entry.File), entry.Line, entry.remark())
	if len(entry.Clobbered) > 0 {
		fmt.Fprintf(w, "  clobbers %s\n", braces(entry.Clobbered))
	}
	for _, e := range entry.Edges {
		fmt.Fprintf(w, "  %-4s (%d,%d) %s\n", e.Update, e.Levels[0], e.Levels[1], e.statement(e.value()))
	}
}

func (entry summaryEntry) remark() string {
	switch {
	case entry.Fallback != "":
		return ": flow-insensitive, " + entry.Fallback
	case !entry.Returns:
		return ": never returns"
	}
	return ""
}

func (e edgeEntry) value() string {
	switch {
	case e.Target != "":
		return e.Target
	case e.Set != 0:
		return fmt.Sprintf("#%d", e.Set)
	case len(e.Addresses) == 0:
		return "null"
	}
	return "&" + strings.Join(e.Addresses, ", &")
}

func (e edgeEntry) statement(value string) string {
	text := e.Source + " = " + value
	if len(e.After) > 0 {
		text += ", after " + strings.Join(e.After, " and ")
	}
	if len(e.If) > 0 {
		text += ", if " + strings.Join(e.If, " and ")
	}
	return text
}

// drawSummary draws a GPG as the paper does: variables joined by edges that are
// labelled with their indirection levels. An edge that may not happen is dashed.
func drawSummary(w *bufio.Writer, index int, entry summaryEntry) {
	fmt.Fprintf(w, "  subgraph cluster_%d {\n    label=%s;\n", index, dotString(entry.Function+entry.remark()))
	nodes := map[string]string{}
	node := func(label string) string {
		label = strings.TrimPrefix(label, "&")
		if nodes[label] == "" {
			nodes[label] = fmt.Sprintf("n%d_%d", index, len(nodes))
			fmt.Fprintf(w, "    %s [label=%s];\n", nodes[label], dotString(label))
		}
		return nodes[label]
	}
	if len(entry.Clobbered) > 0 {
		node("clobbers " + braces(entry.Clobbered))
	} else if len(entry.Edges) == 0 {
		node("no effect")
	}
	for _, e := range entry.Edges {
		style := "solid"
		if e.Update == "may" {
			style = "dashed"
		}
		draw := func(to, value string) {
			label := fmt.Sprintf("%d,%d: %s", e.Levels[0], e.Levels[1], e.statement(value))
			fmt.Fprintf(w, "    %s -> %s [label=%s, style=%s];\n", node(e.from), node(to), dotString(label), style)
		}
		for _, address := range e.Addresses {
			draw(address, "&"+address)
		}
		if len(e.Addresses) == 0 {
			draw(cmp.Or(e.to, e.value()), e.value())
		}
	}
	fmt.Fprintln(w, "  }")
}
