package print

import (
	"bufio"
	"fmt"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

// Alias prints whether two pointers may alias, and where.
func Alias(w *bufio.Writer, r *ptana.Result, first, second string, v View) error {
	a, err := r.LookupPointer(first)
	if err != nil {
		return err
	}
	b, err := r.LookupPointer(second)
	if err != nil {
		return err
	}
	common, s := r.Common(a, b), newSpeller(r)
	switch {
	case v.Format == JSON:
		return writeJSON(w, struct {
			Version  int      `json:"version"`
			MayAlias bool     `json:"mayAlias"`
			Common   []string `json:"common"`
		}{version, !common.Empty(), s.set(common)})
	case common.Empty():
		fmt.Fprintln(w, v.Paint(Green, "no alias"))
	default:
		fmt.Fprintf(w, "%s\nboth may point to %s\n", v.Paint(Yellow, "may alias"), s.excerptOfSet(common, v).block())
	}
	return nil
}

// Aliases prints the named pointers that may alias name, the surest first.
func Aliases(w *bufio.Writer, r *ptana.Result, name string, v View) error {
	pointers, err := r.LookupPointer(name)
	if err != nil {
		return err
	}
	aliases := r.Aliases(pointers)
	if v.Format == JSON {
		type entry struct {
			Name    string `json:"name"`
			Targets int    `json:"targets"`
		}
		entries := []entry{}
		for _, p := range aliases {
			entries = append(entries, entry{p.Name(), p.Among()})
		}
		return writeJSON(w, struct {
			Version int     `json:"version"`
			Aliases []entry `json:"aliases"`
		}{version, entries})
	}
	if len(aliases) == 0 {
		fmt.Fprintln(w, "no named pointer may alias", text.Printable(name))
	}
	for _, p := range aliases[:v.shown(len(aliases))] {
		fmt.Fprintln(w, v.Paint(Bold, p.Name())+v.aside(count(p.Among(), "target")))
	}
	v.writeRest(w, len(aliases), "pointers")
	return nil
}
