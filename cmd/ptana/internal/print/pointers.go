package print

import (
	"bufio"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"github.com/ptana/ptana"
)

// Pointers prints what every pointer may point to, and then the indirect calls.
func Pointers(w *bufio.Writer, r *ptana.Result, v View) error {
	pointers, s := r.Values(), newSpeller(r)
	shared, ids := s.shareSets(each(pointers, ptana.Value.PointsTo))
	sites := slices.DeleteFunc(r.Sites(), func(site ptana.Site) bool { return site.Kind() == ptana.Direct })
	if v.Format == JSON {
		fmt.Fprintf(w, `{"version": %d, `, version)
		if err := writeList(w, "pointers", s.entries(pointers, ids)); err != nil {
			return err
		}
		if err := writeList(w, "sets", shared); err != nil {
			return err
		}
		writeCallsJSON(w, r, sites)
		w.WriteString("}\n")
		return nil
	}

	for _, entry := range s.entries(pointers, ids) {
		fmt.Fprintln(w, entry.text(v.Format))
	}
	s.writeSharedSets(w, shared, v)
	if len(sites) > 0 || len(r.EscapedFunctions()) > 0 {
		w.WriteString("\nindirect calls:\n")
	}
	writeCalls(w, sites, v)
	writeEscaped(w, r, v)
	return nil
}

// A pointerEntry has its targets, or the number of a large set.
type pointerEntry struct {
	Name     string   `json:"name"`
	File     string   `json:"file,omitempty"`
	Line     int      `json:"line,omitempty"`
	Assigned bool     `json:"assigned,omitempty"`
	Targets  []string `json:"targets,omitempty"`
	Set      int      `json:"set,omitempty"`
}

func (s speller) entries(pointers []ptana.Value, ids map[ptana.Set]int) []pointerEntry {
	return each(pointers, func(p ptana.Value) pointerEntry {
		at, set := p.At(), p.PointsTo()
		return pointerEntry{p.Name(), at.File, at.Line, p.Assigned(), s.unlessShared(set, ids), ids[set]}
	})
}

func (e pointerEntry) String() string { return e.text(Text) }

func (e pointerEntry) text(format Format) string {
	set := braces(e.Targets)
	if e.Set != 0 {
		set = "#" + strconv.Itoa(e.Set)
	}
	return pointerLine(ptana.Position{File: e.File, Line: e.Line}, e.Name, set, e.Assigned, format)
}

func pointerLine(at ptana.Position, name, set string, assigned bool, format Format) string {
	line := heading(at, format) + format.Paint(Bold, name) + " -> " + set
	if assigned {
		line += format.aside("assigned")
	}
	return line
}

// heading starts a line that is about a place in the source, if there is one.
func heading(at ptana.Position, format Format) string {
	if at.File == "" {
		return ""
	}
	return format.Paint(Cyan, at.String()+":") + " "
}

func (s speller) writeSharedSets(w *bufio.Writer, shared []sharedSet, v View) {
	if len(shared) > 0 {
		w.WriteString("\nlarge sets:\n")
	}
	for _, set := range shared {
		fmt.Fprintf(w, "#%d = ", set.ID)
		if set.Extends != 0 {
			fmt.Fprintf(w, "#%d + ", set.Extends)
		}
		fmt.Fprintln(w, s.excerpt(set.added, v).line())
	}
}

// writeList writes a member of a JSON object that is a list, one item a line.
func writeList[T any](w *bufio.Writer, key string, items []T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	fmt.Fprintf(w, "%q: [\n", key)
	for i, item := range items {
		if i > 0 {
			w.WriteString(", ")
		} else {
			w.WriteString("  ")
		}
		if err := encoder.Encode(item); err != nil {
			return err
		}
	}
	w.WriteString("], ")
	return nil
}
