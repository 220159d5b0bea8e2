package print

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana"
)

// A callEntry is one call of one function, in the user's names.
type callEntry struct {
	Caller  string `json:"caller"`
	Callee  string `json:"callee"`
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Kind    string `json:"kind"`
	Via     string `json:"via,omitempty"`
	Choices int    `json:"choices"`
	Cast    bool   `json:"cast,omitempty"`
	Dead    bool   `json:"dead,omitempty"`
	Depth   int    `json:"depth,omitempty"`

	kind ptana.CallKind
}

func newCallEntry(e ptana.Edge) callEntry {
	return callEntry{
		Caller: e.Caller.Name(), Callee: e.Callee.Name(), File: e.At.File, Line: e.At.Line, Column: e.At.Column,
		Kind: e.Kind.String(), Via: e.Via.Name(), Choices: e.Choices, Cast: e.Cast, kind: e.Kind,
	}
}

// text is like a line of [Calls], with one target.
func (e callEntry) text(format Format) string {
	line := heading(ptana.Position{File: e.File, Line: e.Line}, format) + e.Caller
	if e.Via != "" {
		line += " via " + e.Via
	}
	var remarks []string
	remark := func(applies bool, words string) {
		if applies {
			remarks = append(remarks, words)
		}
	}
	remark(e.kind == ptana.Indirect, "indirect")
	remark(e.kind == ptana.Async, "at any later time")
	remark(e.Choices > 1, fmt.Sprintf("one of %d", e.Choices))
	remark(e.Cast, "by a cast")
	remark(e.Dead, ptana.DeadCode.Words())
	return line + " -> " + format.Paint(Bold, e.Callee) + format.aside(strings.Join(remarks, ", "))
}

// drawCall dashes a call that goes through a pointer.
func (d drawing) drawCall(e callEntry) {
	var attributes []string
	if e.kind != ptana.Direct {
		attributes = append(attributes, "style=dashed")
	}
	if e.Via != "" {
		attributes = append(attributes, "label="+dotString(e.Via))
	}
	d.edge(e.Caller, e.Callee, attributes...)
}

// drawCallEntries marks the functions that the question named.
func drawCallEntries(w *bufio.Writer, title string, entries []callEntry, named ...string) {
	d := newDrawing(w, title)
	defer d.end()
	for _, name := range named {
		d.draw(dotString(name), "style=bold")
	}
	for _, e := range entries {
		d.drawCall(e)
	}
}

// Callers prints the calls that lead to a function, to a depth, or all the way for 0.
func Callers(w *bufio.Writer, r *ptana.Result, function string, depth int, v View) error {
	copies, err := r.FunctionsNamed(function)
	if err != nil {
		return err
	}
	name, entries := copies[0].Name(), callerEntries(r.Callers(copies, depth))
	kept := slices.ContainsFunc(copies, ptana.Function.Kept)
	switch v.Format {
	case JSON:
		return writeJSON(w, struct {
			Version  int         `json:"version"`
			Function string      `json:"function"`
			Calls    []callEntry `json:"calls"`
			Kept     bool        `json:"kept,omitempty"`
		}{version, name, entries, kept})
	case DOT:
		drawCallEntries(w, "callers", entries, name)
		return nil
	}
	const deepestIndent = 10
	for _, e := range entries[:v.shown(len(entries))] {
		fmt.Fprintln(w, strings.Repeat("  ", min(e.Depth-1, deepestIndent))+e.text(v.Format))
	}
	v.writeRest(w, len(entries), "calls")
	if kept {
		fmt.Fprintln(w, name, "is kept for hardware or assembly to call: it is marked used, or in a table in a named section")
	} else if len(entries) == 0 {
		fmt.Fprintln(w, "nothing calls", name)
	}
	return nil
}

// callerEntries has a call once, however many contexts or copies it is in.
func callerEntries(callers []ptana.Caller) []callEntry {
	entries, seen := []callEntry{}, map[callEntry]bool{}
	for _, c := range callers {
		entry := newCallEntry(c.Edge)
		key := entry
		key.Choices = 0
		if !seen[key] {
			seen[key] = true
			entry.Depth, entry.Dead = c.Depth, c.Caller.Dead()
			entries = append(entries, entry)
		}
	}
	return entries
}
