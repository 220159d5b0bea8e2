package print

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/callgraph"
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
}

// The values of callEntry.Kind.
const (
	directCall   = "direct"
	indirectCall = "indirect"
	callBack     = "callback"
	laterCall    = "async"
)

func newCallEntry(r *analysis.Result, e callgraph.Edge) callEntry {
	entry := callEntry{Caller: r.Names.Func(e.Caller), Callee: r.Names.Func(e.Callee), Choices: e.Choices, Cast: e.Cast}
	entry.Kind = [...]string{
		fieldsens.Direct: directCall, fieldsens.Indirect: indirectCall, fieldsens.Callback: callBack, fieldsens.Async: laterCall,
	}[e.Kind]
	if r.Source.Funcs[e.Caller].Kind == fieldsens.Defined {
		at := r.Names.Position(e.Pos)
		entry.File, entry.Line, entry.Column = at.File, at.Line, at.Column
		if e.Kind > fieldsens.Indirect {
			entry.Via = r.Names.Func(e.Via)
		}
	}
	return entry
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
	remark(e.Kind == indirectCall, "indirect")
	remark(e.Kind == laterCall, "at any later time")
	remark(e.Choices > 1, fmt.Sprintf("one of %d", e.Choices))
	remark(e.Cast, "by a cast")
	remark(e.Dead, analysis.DeadCode.Words())
	return line + " -> " + format.Paint(Bold, e.Callee) + format.aside(strings.Join(remarks, ", "))
}

// drawCall dashes a call that goes through a pointer.
func (d drawing) drawCall(e callEntry) {
	var attributes []string
	if e.Kind != directCall {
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
func Callers(w *bufio.Writer, r *analysis.Result, function string, depth int, v View) error {
	copies, err := r.Names.LookupFuncs(function)
	if err != nil {
		return err
	}
	g, name := callgraph.New(r), r.Names.Func(copies[0])
	entries := callerEntries(r, g.Callers(copies, depth))
	kept := slices.ContainsFunc(copies, func(f fieldsens.FuncID) bool { return slices.Contains(g.Kept.Funcs, f) })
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
func callerEntries(r *analysis.Result, callers []callgraph.Caller) []callEntry {
	entries, seen := []callEntry{}, map[callEntry]bool{}
	for _, c := range callers {
		entry := newCallEntry(r, c.Edge)
		key := entry
		key.Choices = 0
		if !seen[key] {
			seen[key] = true
			entry.Depth, entry.Dead = c.Depth, r.Dead(r.Source.Funcs[c.Caller].Origin)
			entries = append(entries, entry)
		}
	}
	return entries
}
