package gpg

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/summary/internal/survey"
)

// A binding reduces a callee's graph at one call: it puts the caller's values in
// place of the callee's upward-exposed ones.
type binding struct {
	*run
	call   *fieldsens.Call
	callee fieldsens.FuncID
	graph  *Graph
	before memory
}

// compose returns the memory after call runs callee, and sets the results.
func (r *run) compose(before memory, call *fieldsens.Call, callee fieldsens.FuncID, g *guard) memory {
	b := binding{r, call, callee, r.graphs[callee], before}
	r.reduced.reset(len(b.graph.terms))
	after := draft{memory: before}
	r.clobber(&after, b.graph.clobbered)
	b.apply(&after, b.graph.edges, g)

	results := fieldsens.Call{Results: call.Results}
	for dst, src := range r.Program.Bind(&results, callee) {
		if !r.settled(dst) {
			r.assign(dst, r.guarded(g, b.reduce(b.graph.results[src])))
		}
	}
	return after.memory
}

// apply performs edges on d. Sources that were apart in the callee may be one
// here, so no edge may kill what another writes unless it is known to come last.
func (b *binding) apply(d *draft, edges []edge, g *guard) {
	for _, status := range [...]Status{Must, May, Last} {
		for i := range edges {
			if e := &edges[i]; e.status == status || e.status == Must && status == May {
				b.update(d, e.source, b.guarded(g, b.reduce(e.target)), status != May)
			}
		}
	}
}

func (b *binding) update(d *draft, source *place, v value, certain bool) {
	b.work++
	if source.base == 0 {
		b.write(d, b.at(source.Location), v, certain)
	} else {
		b.store(d, b.reduceTerm(source.base), source.Cell, v, certain)
	}
}

// reduce returns a value of the callee as the caller sees it.
func (b *binding) reduce(v value) value {
	reduced := value{known: v.known}
	for _, id := range v.list() {
		reduced = b.union(reduced, b.reduceTerm(id))
	}
	return reduced
}

// reduceTerm recurses no deeper than maxDepth and maxViews allow a term to be.
func (b *binding) reduceTerm(id termID) value {
	v, ok := b.reduced.get(id)
	if ok {
		return v
	}
	b.work++
	switch t := &b.graph.terms[id]; t.kind {
	case Parameter:
		for param, arg := range arguments(b.Program, b.call, b.callee) {
			if param == t.param {
				v = b.union(v, b.valueIn(arg))
			}
		}
	case Exposed:
		v = b.reload(b.before, t)
	case Postponed:
		then := draft{memory: b.before}
		b.apply(&then, t.after, nil)
		v = b.reload(then.memory, t)
	case Anytime:
		v = b.loadAnytime(b.reduceTerm(t.base), t.cell)
	case Moved:
		v = b.move(b.reduceTerm(t.base), t.cell.Span)
	case Viewed:
		v = b.see(b.reduceTerm(t.base), t.view)
	case Guarded:
		v = b.guarded(&guard{b.reduceTerm(t.base), t.object}, b.reduce(t.operand))
	}
	b.reduced.put(id, v)
	return v
}

// reload performs t's load in m.
func (b *binding) reload(m memory, t *term) value {
	if t.base == 0 {
		return b.read(m, b.at(survey.Location{Object: t.object, Cell: t.cell}))
	}
	return b.load(m, b.reduceTerm(t.base), t.cell)
}

func (a *algebra) loadAnytime(pointer value, cell fieldsens.Cell) value {
	var v value
	if pointer.known != 0 {
		v.known = a.Reach(pointer.known, cell).Insensitive
	}
	for _, id := range pointer.list() {
		v = a.union(v, a.anytime(a.through(id, cell)))
	}
	return v
}

// A reductions holds the reduced terms of one binding at a time.
type reductions struct {
	slots []reduction
	epoch int
}

type reduction struct {
	epoch int
	value value
}

func (r *reductions) reset(terms int) {
	r.epoch++
	if len(r.slots) < terms {
		r.slots = make([]reduction, 2*terms)
	}
}

func (r *reductions) get(id termID) (value, bool) {
	if slot := &r.slots[id]; slot.epoch == r.epoch {
		return slot.value, true
	}
	return value{}, false
}

func (r *reductions) put(id termID, v value) { r.slots[id] = reduction{r.epoch, v} }
