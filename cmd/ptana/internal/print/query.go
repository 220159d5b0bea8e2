package print

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/text"
)

// unknown is the name of the target that stands for all escaped objects.
const unknown = "<unknown>"

// Query prints what name may point to.
func Query(w *bufio.Writer, r *analysis.Result, name string, v View) error {
	pointers, err := r.Lookup(name)
	if err != nil {
		return err
	}
	if len(pointers) == 0 && v.Format != JSON {
		fmt.Fprintln(w, text.Printable(name), "has no pointer that points anywhere")
		return nil
	}
	return writePointers(w, r, name, pointers, v)
}

// PointedBy prints what may point into name.
func PointedBy(w *bufio.Writer, r *analysis.Result, name string, v View) error {
	place, err := r.LookupPlace(name)
	if err != nil {
		return err
	}
	pointers := r.PointedBy(place)
	if len(pointers) == 0 && v.Format != JSON {
		fmt.Fprintln(w, "nothing points to", text.Printable(name))
		return nil
	}
	if v.Format != JSON && v.shown(len(pointers)) < len(pointers) { // so the surest must come first
		slices.SortStableFunc(pointers, func(a, b analysis.Pointer) int { return cmp.Compare(a.Among, b.Among) })
	}
	return writePointers(w, r, name, pointers, v)
}

func writePointers(w *bufio.Writer, r *analysis.Result, name string, pointers []analysis.Pointer, v View) error {
	hasUnknown := func(p analysis.Pointer) bool {
		return r.Solved.Sets.Has(r.Solved.Sets.ObjectsOf(p.Set), fieldsens.Unknown)
	}
	var escaped pts.Set
	if name != unknown && slices.ContainsFunc(pointers, hasUnknown) {
		escaped = r.Escaped()
	}
	s := newSpeller(r)
	if v.Format == JSON {
		return s.writeQueryJSON(w, pointers, escaped)
	}
	spelledFor := map[pts.Set]string{} // a large set is spelled only the first time
	for _, p := range pointers[:v.shown(len(pointers))] {
		at := publicPosition(p.At)
		var set string
		switch earlier, repeated := spelledFor[p.Set]; {
		case p.Called:
			set = spellCallees(r, p.Site, v, excerpt.block)
		case repeated && len(s.set(p.Set)) > analysis.SmallSet:
			set = fmt.Sprintf("the same %d as %s", len(s.set(p.Set)), earlier)
		default:
			set = s.excerptOfSet(p.Set, v).block() + v.aside(r.WhyNowhere(p).Words())
			spelledFor[p.Set] = cmp.Or(earlier, heading(at, Text)+p.Name)
		}
		fmt.Fprintln(w, pointerLine(at, p.Name, set, p.Assigned, v.Format))
	}
	v.writeRest(w, len(pointers), "pointers")
	if escaped != 0 {
		fmt.Fprintln(w, unknown, "also stands for what has escaped:", s.excerptOfSet(escaped, v).block())
	}
	return nil
}

func (s speller) writeQueryJSON(w *bufio.Writer, pointers []analysis.Pointer, escaped pts.Set) error {
	type entry struct {
		Name     string             `json:"name"`
		File     string             `json:"file,omitempty"`
		Line     int                `json:"line,omitempty"`
		Assigned bool               `json:"assigned,omitempty"`
		Targets  []string           `json:"targets"`
		Casts    []string           `json:"casts,omitempty"`
		Empty    analysis.Emptiness `json:"empty,omitempty"`
		Misfits  []string           `json:"misfits,omitempty"`
	}
	entries := []entry{}
	for _, p := range pointers {
		e := entry{Name: p.Name, File: p.At.File, Line: p.At.Line, Assigned: p.Assigned, Targets: s.set(p.Set), Empty: s.WhyNowhere(p)}
		if p.Called {
			e.Casts = s.FuncNames(s.Casts(p.Site))
		}
		if e.Empty == analysis.Misfit {
			e.Misfits = s.FuncNames(s.Misfits(p.Site.Call))
		}
		entries = append(entries, e)
	}
	return writeJSON(w, struct {
		Version  int      `json:"version"`
		Pointers []entry  `json:"pointers"`
		Escaped  []string `json:"escaped,omitempty"`
	}{version, entries, s.set(escaped)})
}
