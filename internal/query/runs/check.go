// Package runs looks for what real runs did in an answer. It reads the table of facts that
// an instrumented program fills, so one recording serves any number of analyses.
// docs/verify.md gives the method.
package runs

import (
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/query/analysis"
)

type checker struct {
	*index
	tally
	blocks []*block
	async  map[fieldsens.FuncID]bool // what may be entered at any time
}

// Check reports what the runs that are recorded in a folder did, and answer lacks. The
// answer must be for the program in that folder.
func Check(answer *analysis.Result, dir string) (*Report, error) {
	facts, starts, err := readTable(TableIn(dir))
	if err != nil {
		return nil, err
	}
	if starts == 0 {
		return nil, fmt.Errorf("%s: the program never ran; a command finds it in $PROGRAM, or in place of {}", dir)
	}
	c := checker{index: newIndex(answer), tally: newTally()}
	c.blocks, c.async = c.index.blocks(facts), c.asyncCallees()
	for i := range facts {
		switch f := &facts[i]; f.kind {
		case readFact, writeFact:
			c.access(f)
		case callFact:
			c.call(f)
		case entryFact:
			c.entry(f)
		}
	}
	return c.report(starts), nil
}

// access checks that a load or a store has the object in its pointer's set, at
// each recorded offset.
func (c *checker) access(f *fact) {
	at := access{f.site, f.kind == writeFact}
	var exact []fieldsens.ObjectID // any of these, at the right offset
	var loose pts.Objects          // or any of these, anywhere
	target := event{access: at, object: fieldsens.Pos(f.object)}
	switch {
	case f.object == untracked:
		loose = c.foreign
	case f.object == callStack: // also holds what a library passes to a callback
		loose = c.solution.Sets.Merge(c.varargs, c.foreign)
	case f.object&heapBit != 0:
		b := c.blocks[f.object&^heapBit]
		exact, loose = b.heap, b.library
		target.object = b.site.pos
		if b.heap != nil {
			target.object = c.Source.Objects[b.heap[0]].Pos
		}
	default:
		if id, ok := c.objects[target.object]; ok {
			exact = []fieldsens.ObjectID{id}
		}
	}
	c.accesses[target] = exact != nil
	if c.reachesAny(at, loose) || c.reachesPooled(at, exact, loose) {
		return
	}
	var buf [16]uint32
	for _, offset := range f.offsets(buf[:0]) {
		covers := func(id fieldsens.ObjectID) bool {
			return c.reaches(at, id, offset) && c.reaches(at, id, offset+f.size-1)
		}
		if !slices.ContainsFunc(exact, covers) {
			c.missAccess(target, exact, offset)
			return
		}
	}
}

func (c *checker) reachesAny(at access, objects pts.Objects) bool {
	sets := c.solution.Sets
	for _, d := range c.derefs[at] {
		if objects != 0 && sets.Intersect(sets.ObjectsOf(c.solution.Vars[d.Pointer]), objects) != 0 {
			return true
		}
	}
	return false
}

// reachesPooled reports whether an access goes to a block of the program's own
// allocator that may lie in one of the objects. A run cannot tell where in it.
func (c *checker) reachesPooled(at access, exact []fieldsens.ObjectID, objects pts.Objects) bool {
	sets := c.solution.Sets
	for _, id := range exact {
		objects = sets.Merge(objects, sets.One(id))
	}
	return slices.ContainsFunc(c.derefs[at], func(d source.Deref) bool {
		return sets.Intersect(c.solution.Underlying(c.solution.Vars[d.Pointer]), objects) != 0
	})
}

// reaches reports whether the answer lets an access touch one byte of an object.
func (c *checker) reaches(at access, id fieldsens.ObjectID, offset uint32) bool {
	sets, touched := c.solution.Sets, fieldsens.Cell{Span: fieldsens.At(int64(offset)), Size: 1}
	if !c.Source.Objects[id].Holds(touched) {
		return false // the solvers drop such an access
	}
	for _, d := range c.derefs[at] {
		for _, column := range sets.Columns(c.solution.Expand(c.solution.Vars[d.Pointer])) {
			if d.Cell.From(sets.Span(column.Span)).Overlaps(touched) && sets.Has(column.Objects, id) {
				return true
			}
		}
	}
	return false
}

// call checks that an indirect call has the function that it landed on.
func (c *checker) call(f *fact) {
	target := event{access{pos: f.site}, fieldsens.Pos(f.object)}
	c.indirect[target] = true
	if call := c.instruction(c.original(f.site)); call == nil || !c.mayRun(call, f.object) {
		c.missCall(target, "the call of %s is not among its targets")
	}
}

// mayRun reports whether call may run a function.
func (c *checker) mayRun(call *fieldsens.Call, function realObject) bool {
	id, known := c.objects[fieldsens.Pos(function)]
	return slices.ContainsFunc(c.callees(call), func(callee fieldsens.FuncID) bool {
		if !known {
			return c.Source.Funcs[callee].Kind == fieldsens.Synthetic // unknown code or a plug-in
		}
		return callee == c.Source.Objects[id].Func
	})
}

// entry checks that a function which ran is a target of the call in progress, one
// of its callbacks, or one that may be called at any time.
func (c *checker) entry(f *fact) {
	target := event{access{pos: f.site}, fieldsens.Pos(f.object)}
	s := c.original(f.site)
	if call := c.instruction(s); f.site != 0 && call != nil && c.mayRun(call, f.object) {
		return // no library came between
	}
	if c.async[c.Source.Objects[c.objects[target.object]].Func] {
		c.callbacks[event{object: target.object}] = true // wherever it interrupted
		return
	}
	c.callbacks[target] = true
	for _, model := range c.modelsAt(s) {
		if slices.ContainsFunc(c.calls[model], func(call *fieldsens.Call) bool { return c.mayRun(call, f.object) }) {
			return
		}
	}
	c.missCall(target, "%s was entered from here, which the call graph does not allow")
}

func (c *checker) asyncCallees() map[fieldsens.FuncID]bool {
	async := map[fieldsens.FuncID]bool{}
	for i := range c.Source.Calls {
		if call := &c.Source.Calls[i]; call.Kind == fieldsens.Async || call.Caller == fieldsens.Start {
			for _, f := range c.callees(call) {
				async[f] = true
			}
		}
	}
	return async
}
