package print

import (
	"bufio"
	"fmt"
	"slices"
	"strconv"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/modref"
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
func ModRef(w *bufio.Writer, r *analysis.Result, function string, v View) error {
	copies, err := r.Names.LookupFuncs(function)
	if err != nil {
		return err
	}
	var writes, reads pts.Set
	for _, e := range modref.Of(r, copies...) {
		writes, reads = r.Solved.Sets.Union(writes, e.Writes), r.Solved.Sets.Union(reads, e.Reads)
	}
	s, name := newSpeller(r), text.Printable(function)
	s.name = r.Names.Region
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
func AllModRef(w *bufio.Writer, r *analysis.Result, v View) error {
	var funcs []fieldsens.FuncID
	for f := range fieldsens.FuncID(len(r.Source.Info)) {
		if r.Source.Funcs[f].Kind == fieldsens.Defined {
			funcs = append(funcs, f)
		}
	}
	effects, s := modref.Of(r, funcs...), newSpeller(r)
	s.name = r.Names.Region
	var sets []analysis.Pointer
	for _, e := range effects {
		sets = append(sets, analysis.Pointer{Set: e.Writes}, analysis.Pointer{Set: e.Reads})
	}
	shared, ids := s.shareSets(sets)
	inline := func(set pts.Set) []string {
		if ids[set] != 0 {
			return nil
		}
		return s.set(set)
	}
	entries := []effectsEntry{}
	for i, e := range effects {
		entries = append(entries, effectsEntry{r.Names.Func(funcs[i]), inline(e.Writes), ids[e.Writes], inline(e.Reads), ids[e.Reads]})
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
func unwrittenNames(r *analysis.Result) []string {
	unwritten, copies := map[string]int{}, map[string]int{}
	for _, id := range modref.Unwritten(r) {
		unwritten[r.Names.Object(id)]++
	}
	for id := range fieldsens.ObjectID(len(r.Source.Objects)) {
		if name := r.Names.Object(id); r.Source.Objects[id].Origin == id && unwritten[name] != 0 {
			copies[name]++
		}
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
		if a.Objects > analysis.SmallSet && !v.All {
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
