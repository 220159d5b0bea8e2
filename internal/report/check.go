package report

import (
	"bufio"
	"fmt"

	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/text"
)

type checkEntry struct {
	Marker   string   `json:"marker"`
	Function string   `json:"function"`
	File     string   `json:"file"`
	Line     int      `json:"line"`
	Status   string   `json:"status"`
	MayAlias bool     `json:"mayAlias"`
	First    []string `json:"first"`
	Second   []string `json:"second"`
}

// Checks prints the outcome of every marker, and returns how many failed.
func Checks(w *bufio.Writer, r *analysis.Result, format Format) (failed int, err error) {
	s := newSpeller(r)
	entries, passed := []checkEntry{}, 0
	for _, c := range r.Checks() {
		at := r.Names.Position(c.Pos)
		entry := checkEntry{c.Name, r.Names.Func(c.Func), at.File, at.Line, "ok", c.MayAlias, s.set(c.SetA), s.set(c.SetB)}
		switch {
		case c.ExpectedFail:
			entry.Status = "expected"
		case c.Unreached:
			entry.Status = "not run"
		case c.Holds:
			passed++
		default:
			entry.Status = "FAIL"
			failed++
		}
		entries = append(entries, entry)
	}
	if format == JSON {
		return failed, writeJSON(w, struct {
			Version int          `json:"version"`
			Checks  []checkEntry `json:"checks"`
			Passed  int          `json:"passed"`
			Failed  int          `json:"failed"`
		}{version, entries, passed, failed})
	}
	for _, e := range entries {
		verdict := "no alias"
		if e.MayAlias {
			verdict = "may alias"
		}
		style := map[string]Style{"ok": Green, "expected": Yellow, "not run": Yellow, "FAIL": Red}[e.Status]
		status := format.Paint(style, fmt.Sprintf("%-8s", e.Status))
		fmt.Fprintf(w, "%s %s:%d: %s in %s: %s", status, text.Printable(e.File), e.Line, e.Marker, e.Function, verdict)
		if e.Status != "ok" {
			fmt.Fprintf(w, ": %s and %s", braces(e.First), braces(e.Second))
		}
		w.WriteString("\n")
	}
	fmt.Fprintf(w, "%d passed, %d failed\n", passed, failed)
	return failed, nil
}
