package gpg

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// maxPostponed is the most edges that an inconclusive load waits for. Beyond it
// the load takes all their targets.
const maxPostponed = 4

// load is *(pointer+cell).
func (r *run) load(m memory, pointer value, cell fieldsens.Cell) value {
	var v value
	if pointer.known != 0 {
		reach := r.Reach(pointer.known, cell)
		v.known = reach.Untracked
		for _, l := range reach.Locations {
			v = r.union(v, r.read(m, r.at(l)))
		}
	}
	for _, id := range pointer.list() {
		v = r.union(v, r.read(m, r.through(id, cell)))
	}
	return v
}

// read returns what p holds in m, by the paper's TS composition with each edge
// that may define p. No other edge is relevant, and each such composition is
// useful, since it takes one load off the path. It is conclusive if the edge's
// source and p count from the same address. Otherwise only a caller can tell
// whether they meet, and the load is left for it.
func (r *run) read(m memory, p *place) value {
	if len(p.Locations) == 0 {
		return r.anytime(p)
	}
	aliases := r.aliases(m, p)
	covered, conclusive := false, true
	for _, i := range aliases {
		e := &m.edges[i]
		if e.status != May && e.source.covers(p) {
			if e.status == Last {
				return e.target
			}
			covered = true
		}
		conclusive = conclusive && e.source.sameRoot(p)
	}
	if p.touches(m.clobbered) {
		return r.anytime(p)
	}
	// In a cycle the edges are still growing, and each round would add a term.
	if !conclusive && !r.cyclic && len(aliases) <= maxPostponed {
		if t := r.postpone(m, aliases, p); t.depth <= maxDepth {
			return r.valueOf(t)
		}
	}
	var v value
	if !covered {
		v = r.onEntry(p)
	}
	for _, i := range aliases {
		v = r.union(v, m.edges[i].target)
	}
	return v
}

// onEntry returns what p holds where no edge defines it.
func (r *run) onEntry(p *place) value {
	switch {
	case r.Funcs[r.id].Locals.Has(p.Object):
		return value{}
	case r.summarizing:
		return r.valueOf(r.contents(Exposed, p))
	}
	return value{known: r.Initial(p.Location)}
}

func (a *algebra) postpone(m memory, aliases []int, p *place) term {
	t := a.contents(Postponed, p)
	for _, i := range aliases {
		e := m.edges[i]
		t.after = append(t.after, e)
		t.depth = max(t.depth, a.terms[e.source.base].depth+1, a.depth(e.target)+1)
	}
	return t
}

// aliases lists, in order, the edges of m whose source may alias p. The list is
// valid until the next call.
func (a *algebra) aliases(m memory, p *place) []int {
	found := a.indexes[:0]
	for i := 0; i < len(m.edges); i++ {
		source := m.edges[i].source
		if p.base == 0 && source.base == 0 && source.Object != p.Object {
			if source.Object > p.Object {
				break
			}
			skip, _ := slices.BinarySearchFunc(m.edges[i:], p.Object, func(e edge, id fieldsens.ObjectID) int {
				return int(e.source.Object - id)
			})
			i += skip - 1
			continue
		}
		a.work++
		if a.mayAlias(source, p) {
			found = append(found, i)
		}
	}
	a.indexes = found
	return found
}
