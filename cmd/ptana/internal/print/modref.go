package print

import (
	"bufio"
	"fmt"
	"slices"
	"strconv"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

// An effectsEntry has each list itself, or the number of a large set.
type effectsEntry struct {
	Name      string   `json:"name"`
	Writes    []string `json:"writes,omitzero"`
	WritesSet int      `json:"writesSet,omitempty"`
	Reads     []string `json:"reads,omitzero"`
	ReadsSet  int      `json:"readsSet,omitempty"`
}

func (e effectsEntry) write(w *bufio.Writer, format Format) {
	spell := func(names []string, set int) string {
		if set != 0 {
			return "#" + strconv.Itoa(set)
		}
		return braces(names)
	}
	name := format.Paint(Bold, e.Name)
	fmt.Fprintf(w, "%s writes %s\n%s reads %s\n", name, spell(e.Writes, e.WritesSet), name, spell(e.Reads, e.ReadsSet))
}

// ModRef prints what a function may write and read.
func ModRef(w *bufio.Writer, r *ptana.Result, function string, v View) error {
	copies, err := r.FunctionsNamed(function)
	if err != nil {
		return err
	}
	var writes, reads ptana.Set
	for _, e := range r.Effects(copies...) {
		writes, reads = writes.Union(e.Writes), reads.Union(e.Reads)
	}
	s, name := newSpeller(r), text.Printable(function)
	s.name = ptana.Target.Region
	if v.Format == JSON {
		return writeJSON(w, struct {
			Version   int            `json:"version"`
			Functions []effectsEntry `json:"functions"`
		}{version, []effectsEntry{{Name: name, Writes: s.set(writes), Reads: s.set(reads)}}})
	}
	fmt.Fprintln(w, v.Paint(Bold, name), "writes", s.excerptOfSet(writes, v).block())
	fmt.Fprintln(w, v.Paint(Bold, name), "reads", s.excerptOfSet(reads, v).block())
	return nil
}

// AllModRef prints what each function may write and read, and the globals that
// none writes.
func AllModRef(w *bufio.Writer, r *ptana.Result, v View) error {
	funcs := slices.DeleteFunc(r.Functions(), func(f ptana.Function) bool { return f.Kind() != ptana.Defined })
	effects, s := r.Effects(funcs...), newSpeller(r)
	s.name = ptana.Target.Region
	var sets []ptana.Set
	for _, e := range effects {
		sets = append(sets, e.Writes, e.Reads)
	}
	shared, ids := s.shareSets(sets)
	entries := []effectsEntry{}
	for i, e := range effects {
		entries = append(entries, effectsEntry{funcs[i].Name(), s.unlessShared(e.Writes, ids), ids[e.Writes], s.unlessShared(e.Reads, ids), ids[e.Reads]})
	}
	unwritten := unwrittenNames(r)
	if v.Format == JSON {
		return writeJSON(w, struct {
			Version   int            `json:"version"`
			Functions []effectsEntry `json:"functions"`
			Sets      []sharedSet    `json:"sets"`
			Unwritten []string       `json:"unwritten"`
		}{version, entries, list(shared), unwritten})
	}
	for _, entry := range entries {
		entry.write(w, v.Format)
	}
	s.writeSharedSets(w, shared, v)
	fmt.Fprintf(w, "\nglobals that nothing writes: %s\n", v.first(unwritten).block())
	return nil
}

// unwrittenNames has a name that stands for several copies only if none is written.
func unwrittenNames(r *ptana.Result) []string {
	unwritten, copies := map[string]int{}, map[string]int{}
	for _, object := range r.Unwritten() {
		unwritten[object.Name()]++
	}
	for _, object := range r.Objects() {
		copies[object.Name()]++
	}
	names := []string{}
	for name, n := range unwritten {
		if n == copies[name] {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// Accesses prints the statements that may write or read name.
func Accesses(w *bufio.Writer, r *ptana.Result, name string, v View) error {
	accesses, err := r.Accesses(name)
	if err != nil {
		return err
	}
	if v.Format == JSON {
		return writeAccessesJSON(w, accesses)
	}
	firstRead := slices.IndexFunc(accesses, func(a ptana.Access) bool { return !a.Write })
	if firstRead < 0 {
		firstRead = len(accesses)
	}
	writeAccesses(w, text.Printable(name), "writes", accesses[:firstRead], v)
	writeAccesses(w, text.Printable(name), "reads", accesses[firstRead:], v)
	return nil
}

// maxVague is the most accesses through pointers with large sets that text shows.
// A large program may have thousands, which would bury the sure ones.
const maxVague = 10

func writeAccesses(w *bufio.Writer, name, verb string, accesses []ptana.Access, v View) {
	if len(accesses) == 0 {
		fmt.Fprintln(w, "nothing", verb, name)
	}
	vague := 0
	for i, a := range accesses[:v.shown(len(accesses))] {
		if a.Objects > smallSet && !v.All {
			if vague++; vague > maxVague {
				fmt.Fprintf(w, "and %d more %s through pointers to %d or more objects; %s\n", len(accesses)-i, verb, a.Objects, allHint)
				return
			}
		}
		fmt.Fprintf(w, "%s%s %s %s", heading(a.At, v.Format), v.Paint(Bold, a.Function), verb, name)
		if a.Through != "" {
			w.WriteString(" through " + a.Through)
		}
		if a.Objects > 1 {
			w.WriteString(v.Paint(Faint, fmt.Sprintf(" (one of %d objects)", a.Objects)))
		}
		w.WriteString("\n")
	}
	v.writeRest(w, len(accesses), verb)
}

func writeAccessesJSON(w *bufio.Writer, accesses []ptana.Access) error {
	type entry struct {
		File     string `json:"file"`
		Line     int    `json:"line"`
		Function string `json:"function"`
		Write    bool   `json:"write"`
		Through  string `json:"through"`
		Objects  int    `json:"objects"`
	}
	entries := []entry{}
	for _, a := range accesses {
		entries = append(entries, entry{a.At.File, a.At.Line, a.Function, a.Write, a.Through, a.Objects})
	}
	return writeJSON(w, struct {
		Version  int     `json:"version"`
		Accesses []entry `json:"accesses"`
	}{version, entries})
}
