package print

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/callgraph"
	"github.com/ptana/ptana/internal/text"
)

// Unreachable prints the functions that no chain of calls in scope reaches.
func Unreachable(ctx context.Context, w *bufio.Writer, r *analysis.Result, scope Scope, v View) error {
	g, roots, err := scope.graph(ctx, r)
	if err != nil {
		return err
	}
	dead, all := g.Unreachable(roots)
	switch v.Format {
	case JSON:
		type entry struct {
			Name string `json:"name"`
			File string `json:"file"`
			Line int    `json:"line"`
		}
		return writeJSON(w, struct {
			Version     int     `json:"version"`
			Functions   int     `json:"functions"`
			Unreachable []entry `json:"unreachable"`
		}{version, all, each(dead, func(d callgraph.Definition) entry { return entry{d.Name, d.At.File, d.At.Line} })})
	case DOT:
		drawUnreachable(w, callgraph.New(r), dead)
		return nil
	}
	if v.shown(len(dead)) == len(dead) {
		for _, d := range dead {
			fmt.Fprintln(w, heading(publicPosition(d.At), v.Format)+d.Name)
		}
	} else {
		writeByFile(w, dead, v)
	}
	fmt.Fprintf(w, "%d of %s cannot be reached", len(dead), count(all, "function"))
	if scope.From != nil {
		w.WriteString(" from " + text.Printable(strings.Join(scope.From, " or ")))
	}
	w.WriteString(scope.without())
	if v.shown(len(dead)) < len(dead) {
		w.WriteString("; " + allHint)
	}
	w.WriteString("\n")
	return nil
}

// writeByFile gives each file a line, and the files with the most functions come first.
func writeByFile(w *bufio.Writer, dead []callgraph.Definition, v View) {
	var files [][]callgraph.Definition
	for i, d := range dead {
		if i == 0 || d.At.File != dead[i-1].At.File {
			files = append(files, nil)
		}
		files[len(files)-1] = append(files[len(files)-1], d)
	}
	slices.SortStableFunc(files, func(a, b []callgraph.Definition) int { return cmp.Compare(len(b), len(a)) })
	for _, file := range files[:v.shown(len(files))] {
		const most = 4
		names := each(file[:min(len(file), most)], func(d callgraph.Definition) string { return d.Name })
		if len(file) > most {
			names = append(names, fmt.Sprintf("and %d more", len(file)-most))
		}
		fmt.Fprintln(w, v.Paint(Cyan, text.Printable(file[0].At.File)+":"), strings.Join(names, ", "))
	}
	if left := len(files) - v.shown(len(files)); left > 0 {
		fmt.Fprintf(w, "and %d more files\n", left)
	}
}

// drawUnreachable shows which dead functions go together.
func drawUnreachable(w *bufio.Writer, whole *callgraph.Graph, dead []callgraph.Definition) {
	d := newDrawing(w, "unreachable")
	defer d.end()
	r, isDead := whole.Result, map[string]bool{}
	for _, definition := range dead {
		isDead[definition.Name] = true
		d.draw(dotString(definition.Name))
	}
	for f := range fieldsens.FuncID(len(r.Source.Funcs)) {
		for _, e := range whole.Calls(f) {
			if isDead[r.Names.Func(f)] && isDead[r.Names.Func(e.Callee)] {
				d.drawCall(newCallEntry(r, e))
			}
		}
	}
}
