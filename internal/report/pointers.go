package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/analysis"
)

// Pointers prints what every pointer may point to, and then the indirect calls.
func Pointers(w *bufio.Writer, r *analysis.Result, format Format) error {
	pointers, s := r.Pointers(), newSpeller(r)
	shared, ids := s.shareSets(pointers)
	sites := slices.DeleteFunc(r.Sites(), func(site analysis.Site) bool { return site.Kind == fieldsens.Direct })
	if format == JSON {
		type entry struct {
			Name    string   `json:"name"`
			Targets []string `json:"targets,omitempty"`
			Set     int      `json:"set,omitempty"`
		}
		entries := make([]entry, len(pointers))
		for i, p := range pointers {
			if entries[i] = (entry{Name: p.Name, Set: ids[p.Set]}); ids[p.Set] == 0 {
				entries[i].Targets = s.set(p.Set)
			}
		}
		fmt.Fprintf(w, `{"version": %d, `, version)
		if err := writeList(w, "pointers", entries); err != nil {
			return err
		}
		if err := writeList(w, "sets", shared); err != nil {
			return err
		}
		writeCallsJSON(w, r, sites)
		w.WriteString("}\n")
		return nil
	}

	for _, p := range pointers {
		if id := ids[p.Set]; id != 0 {
			fmt.Fprintf(w, "%s -> #%d\n", p.Name, id)
		} else {
			fmt.Fprintf(w, "%s -> %s\n", p.Name, braces(s.set(p.Set)))
		}
	}
	if len(shared) > 0 {
		w.WriteString("\nlarge sets:\n")
	}
	for _, set := range shared {
		if fmt.Fprintf(w, "#%d = ", set.ID); set.Extends != 0 {
			fmt.Fprintf(w, "#%d + ", set.Extends)
		}
		fmt.Fprintln(w, braces(set.Targets))
	}
	if len(sites) > 0 || len(r.EscapedFuncs()) > 0 {
		w.WriteString("\nindirect calls:\n")
	}
	writeCalls(w, r, sites)
	return nil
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
