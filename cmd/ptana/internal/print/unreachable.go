package print

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

type definition struct {
	Name string `json:"name"`
	File string `json:"file"`
	Line int    `json:"line"`
}

// Unreachable prints the functions that no chain of calls in scope reaches.
func Unreachable(ctx context.Context, w *bufio.Writer, r *ptana.Result, scope Scope, v View) error {
	g, err := scope.graph(ctx, r)
	if err != nil {
		return err
	}
	functions, all := g.Unreachable()
	dead := each(functions, func(f ptana.Function) definition { return definition{f.Name(), f.At().File, f.At().Line} })
	switch v.Format {
	case JSON:
		return writeJSON(w, struct {
			Version     int          `json:"version"`
			Functions   int          `json:"functions"`
			Unreachable []definition `json:"unreachable"`
		}{version, all, dead})
	case DOT:
		drawUnreachable(w, r, dead)
		return nil
	}
	if v.shown(len(dead)) == len(dead) {
		for _, d := range dead {
			fmt.Fprintln(w, heading(ptana.Position{File: d.File, Line: d.Line}, v.Format)+d.Name)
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
func writeByFile(w *bufio.Writer, dead []definition, v View) {
	var files [][]definition
	for i, d := range dead {
		if i == 0 || d.File != dead[i-1].File {
			files = append(files, nil)
		}
		files[len(files)-1] = append(files[len(files)-1], d)
	}
	slices.SortStableFunc(files, func(a, b []definition) int { return cmp.Compare(len(b), len(a)) })
	for _, file := range files[:v.shown(len(files))] {
		const most = 4
		names := each(file[:min(len(file), most)], func(d definition) string { return d.Name })
		if len(file) > most {
			names = append(names, fmt.Sprintf("and %d more", len(file)-most))
		}
		fmt.Fprintln(w, v.Paint(Cyan, text.Printable(file[0].File)+":"), strings.Join(names, ", "))
	}
	if left := len(files) - v.shown(len(files)); left > 0 {
		fmt.Fprintf(w, "and %d more files\n", left)
	}
}

// drawUnreachable shows which dead functions go together.
func drawUnreachable(w *bufio.Writer, r *ptana.Result, dead []definition) {
	d := newDrawing(w, "unreachable")
	defer d.end()
	isDead := map[string]bool{}
	for _, definition := range dead {
		isDead[definition.Name] = true
		d.draw(dotString(definition.Name))
	}
	for _, e := range r.Edges() {
		if isDead[e.Caller.Name()] && isDead[e.Callee.Name()] {
			d.drawCall(newCallEntry(e))
		}
	}
}
