package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/pts"
)

// Pointers prints what every pointer may point to, and then the indirect calls.
func Pointers(w *bufio.Writer, r *analysis.Result, format Format) error {
	pointers, s := r.Pointers(), newSpeller(r)
	shared, ids := s.shareSets(pointers)
	sites := slices.DeleteFunc(r.Sites(), func(site analysis.Site) bool { return site.Kind == fieldsens.Direct })
	if format == JSON {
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
		fmt.Fprintln(w, entry)
	}
	writeSharedSets(w, shared)
	if len(sites) > 0 || len(r.EscapedFuncs()) > 0 {
		w.WriteString("\nindirect calls:\n")
	}
	writeCalls(w, r, sites)
	return nil
}

// A pointerEntry has its targets, or the number of a large set.
type pointerEntry struct {
	Name    string   `json:"name"`
	Targets []string `json:"targets,omitempty"`
	Set     int      `json:"set,omitempty"`
}

func (s speller) entries(pointers []analysis.Pointer, ids map[pts.Set]int) []pointerEntry {
	entries := make([]pointerEntry, len(pointers))
	for i, p := range pointers {
		if entries[i] = (pointerEntry{Name: p.Name, Set: ids[p.Set]}); ids[p.Set] == 0 {
			entries[i].Targets = s.set(p.Set)
		}
	}
	return entries
}

func (e pointerEntry) String() string {
	if e.Set != 0 {
		return fmt.Sprintf("%s -> #%d", e.Name, e.Set)
	}
	return e.Name + " -> " + braces(e.Targets)
}

func writeSharedSets(w *bufio.Writer, shared []sharedSet) {
	if len(shared) > 0 {
		w.WriteString("\nlarge sets:\n")
	}
	for _, set := range shared {
		if fmt.Fprintf(w, "#%d = ", set.ID); set.Extends != 0 {
			fmt.Fprintf(w, "#%d + ", set.Extends)
		}
		fmt.Fprintln(w, braces(set.Targets))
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
