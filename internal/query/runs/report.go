package runs

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/ir/source"
)

// A Report is the outcome of checking one answer.
type Report struct {
	Misses []Miss
	Counts

	checker *checker
}

// A Miss is something that happened in a run, and that the answer lacks.
type Miss struct {
	Position names.Position
	IRLine   int
	What     string
	// ByTypes is set by [Report.BlameTypes] if assuming nothing about types avoids the miss.
	// Types then names the two, as far as they are known.
	ByTypes bool
	Types   string

	event  event
	object fieldsens.ObjectID // that was touched; Unknown if that is not known
}

// Counts say how much a check saw. Each counts distinct things.
type Counts struct {
	Starts int // of the program

	Derefs, DerefsRun int // loads and stores through a pointer
	Accesses          int // pairs of a load or store, and an object that it touched
	Untracked         int // more such pairs, where only the kind of memory could be checked

	Calls, CallsRun int // indirect calls
	Edges           int // pairs of an indirect call, and a function that it ran
	Callbacks       int // the same for calls by a library
}

// An event is a fact in the analysis's terms, where many heap blocks are one object.
type event struct {
	access
	object fieldsens.Pos
}

type tally struct {
	accesses            map[event]bool // true if the object is tracked
	indirect, callbacks map[event]bool
	misses              map[event]string
	touched             map[event]fieldsens.ObjectID // by a missed access
}

func newTally() tally {
	return tally{map[event]bool{}, map[event]bool{}, map[event]bool{}, map[event]string{}, map[event]fieldsens.ObjectID{}}
}

func (c *checker) missAccess(e event, objects []fieldsens.ObjectID, offset uint32) {
	if c.misses[e] != "" {
		return
	}
	verb, what, why := "read", "", "which is not in the pointer's set"
	if e.write {
		verb = "wrote"
	}
	switch {
	case objects != nil:
		c.touched[e] = objects[0]
		what = fmt.Sprintf("%s at offset %d", c.Names.Object(objects[0]), offset)
		if c.reachesAny(e.access, c.solution.Sets.One(objects[0])) {
			why = "and the pointer's set has it only at other offsets"
		}
	case e.object == fieldsens.Pos(untracked):
		what = "memory of a library, or freed memory"
	case e.object == fieldsens.Pos(callStack):
		what = "variadic arguments, or a local that is gone"
	default:
		what = fmt.Sprintf("memory from %v", c.Names.Position(e.object))
	}
	c.misses[e] = fmt.Sprintf("%s %s, %s", verb, what, why)
}

func (c *checker) missCall(e event, format string) {
	name := "a function outside the program"
	if id, ok := c.objects[e.object]; ok {
		name = c.Names.Func(c.Source.Objects[id].Func)
	}
	if c.misses[e] == "" { // a missed indirect call is a missed entry too
		c.misses[e] = fmt.Sprintf(format, name)
	}
}

func (c *checker) report(starts int) *Report {
	r := &Report{Counts: Counts{Starts: starts, Edges: len(c.indirect), Callbacks: len(c.callbacks)}, checker: c}
	for e, what := range c.misses {
		pos := cmp.Or(e.pos, e.object) // a function may be entered when no call is in progress
		module, at := c.Source.Files.Find(pos)
		r.Misses = append(r.Misses, Miss{Position: c.Names.Position(pos), IRLine: module.Line(at), What: what, event: e, object: c.touched[e]})
	}
	slices.SortFunc(r.Misses, func(a, b Miss) int {
		return cmp.Or(cmp.Compare(a.IRLine, b.IRLine), cmp.Compare(a.What, b.What))
	})

	run := map[access]bool{}
	for _, events := range []map[event]bool{c.accesses, c.indirect} {
		for e := range events {
			run[e.access] = true
		}
	}
	for _, tracked := range c.accesses {
		r.Accesses += count(tracked)
		r.Untracked += count(!tracked)
	}
	for at, derefs := range c.derefs {
		if derefs[0].Via == source.ByPointer {
			r.Derefs++
			r.DerefsRun += count(run[at])
		}
	}
	for id := range c.targets {
		if call := &c.Source.Calls[id]; call.Kind == fieldsens.Indirect {
			r.Calls++
			r.CallsRun += count(run[access{pos: call.Pos}])
		}
	}
	return r
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}
