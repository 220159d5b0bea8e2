package print

import (
	"bufio"
	"fmt"

	"github.com/ptana/ptana"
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
func Checks(w *bufio.Writer, r *ptana.Result, v View) (failed int, err error) {
	// Many markers share a few large sets, and text shows none for a marker that holds.
	s := newSpeller(r)
	spell := memoized(s.set)
	abridge := memoized(func(set ptana.Set) string { return s.excerptOfSet(set, v).line() })
	entries, passed := []checkEntry{}, 0
	checks := r.Checks()
	for _, c := range checks {
		entry := checkEntry{Marker: c.Marker, Function: c.Function.Name(), File: c.At.File, Line: c.At.Line, Status: "ok", MayAlias: c.MayAlias}
		if v.Format == JSON {
			entry.First, entry.Second = spell(c.First), spell(c.Second)
		}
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
	if v.Format == JSON {
		return failed, writeJSON(w, struct {
			Version int          `json:"version"`
			Checks  []checkEntry `json:"checks"`
			Passed  int          `json:"passed"`
			Failed  int          `json:"failed"`
		}{version, entries, passed, failed})
	}
	for i, e := range entries {
		verdict := "no alias"
		if e.MayAlias {
			verdict = "may alias"
		}
		style := map[string]Style{"ok": Green, "expected": Yellow, "not run": Yellow, "FAIL": Red}[e.Status]
		status := v.Paint(style, fmt.Sprintf("%-8s", e.Status))
		fmt.Fprintf(w, "%s %s:%d: %s in %s: %s", status, text.Printable(e.File), e.Line, e.Marker, e.Function, verdict)
		if e.Status != "ok" {
			fmt.Fprintf(w, ": %s and %s", abridge(checks[i].First), abridge(checks[i].Second))
		}
		w.WriteString("\n")
	}
	fmt.Fprintf(w, "%d passed, %d failed\n", passed, failed)
	return failed, nil
}

func memoized[T any](spell func(ptana.Set) T) func(ptana.Set) T {
	known := map[ptana.Set]T{}
	return func(set ptana.Set) T {
		if _, ok := known[set]; !ok {
			known[set] = spell(set)
		}
		return known[set]
	}
}
