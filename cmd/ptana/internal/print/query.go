package print

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

// unknown is the name of the target that stands for all escaped objects.
const unknown = "<unknown>"

// Query prints what name may point to.
func Query(w *bufio.Writer, r *ptana.Result, name string, v View) error {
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
func PointedBy(w *bufio.Writer, r *ptana.Result, name string, v View) error {
	place, err := r.LookupPlace(name)
	if err != nil {
		return err
	}
	pointers := place.PointedBy()
	if len(pointers) == 0 && v.Format != JSON {
		fmt.Fprintln(w, "nothing points to", text.Printable(name))
		return nil
	}
	if v.Format != JSON && v.shown(len(pointers)) < len(pointers) { // so the surest must come first
		slices.SortStableFunc(pointers, func(a, b ptana.Value) int { return cmp.Compare(a.Among(), b.Among()) })
	}
	return writePointers(w, r, name, pointers, v)
}

func writePointers(w *bufio.Writer, r *ptana.Result, name string, pointers []ptana.Value, v View) error {
	hasUnknown := func(p ptana.Value) bool { return p.PointsTo().HasUnknown() }
	var escaped ptana.Set
	if name != unknown && slices.ContainsFunc(pointers, hasUnknown) {
		escaped = r.EscapedObjects()
	}
	s := newSpeller(r)
	if v.Format == JSON {
		return s.writeQueryJSON(w, pointers, escaped)
	}
	spelledFor := map[ptana.Set]string{} // a large set is spelled only the first time
	for _, p := range pointers[:v.shown(len(pointers))] {
		at, targets := p.At().Position, p.PointsTo()
		site, called := p.Called()
		earlier, repeated := spelledFor[targets]
		var set string
		switch {
		case called:
			set = spellCallees(site, v, excerpt.block)
		case repeated && len(s.set(targets)) > smallSet:
			set = fmt.Sprintf("the same %d as %s", len(s.set(targets)), earlier)
		default:
			set = s.excerptOfSet(targets, v).block() + v.aside(p.WhyEmpty().Words())
			spelledFor[targets] = cmp.Or(earlier, heading(at, Text)+p.Name())
		}
		fmt.Fprintln(w, pointerLine(at, p.Name(), set, p.Assigned(), v.Format))
	}
	v.writeRest(w, len(pointers), "pointers")
	if !escaped.Empty() {
		fmt.Fprintln(w, unknown, "also stands for what has escaped:", s.excerptOfSet(escaped, v).block())
	}
	return nil
}

func (s speller) writeQueryJSON(w *bufio.Writer, pointers []ptana.Value, escaped ptana.Set) error {
	type entry struct {
		Name     string          `json:"name"`
		File     string          `json:"file,omitempty"`
		Line     int             `json:"line,omitempty"`
		Assigned bool            `json:"assigned,omitempty"`
		Targets  []string        `json:"targets"`
		Casts    []string        `json:"casts,omitempty"`
		Empty    ptana.Emptiness `json:"empty,omitempty"`
		Misfits  []string        `json:"misfits,omitempty"`
	}
	entries := []entry{}
	for _, p := range pointers {
		e := entry{Name: p.Name(), File: p.At().File, Line: p.At().Line, Assigned: p.Assigned(), Targets: s.set(p.PointsTo()), Empty: p.WhyEmpty()}
		site, called := p.Called()
		if called {
			e.Casts = ptana.Names(site.Casts())
		}
		if e.Empty == ptana.Misfit {
			e.Misfits = ptana.Names(site.Misfits())
		}
		entries = append(entries, e)
	}
	return writeJSON(w, struct {
		Version  int      `json:"version"`
		Pointers []entry  `json:"pointers"`
		Escaped  []string `json:"escaped,omitempty"`
	}{version, entries, s.set(escaped)})
}
