package gpg

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/summary/internal/objset"
)

// A draft is a memory that statements are changing. It copies its edges on the
// first write after they were shared.
type draft struct {
	memory
	owned bool
}

// share returns the memory as it is now.
func (d *draft) share() memory {
	d.owned = false
	return d.memory
}

func (a *algebra) own(d *draft) {
	if !d.owned {
		a.work += len(d.edges)
		d.edges, d.owned = append(make([]edge, 0, len(d.edges)+2), d.edges...), true
	}
}

// store is *(pointer+cell) = v. Putting the pointer's value in its place is the
// paper's SS composition. A certain store with one source is a strong update.
func (a *algebra) store(d *draft, pointer value, cell fieldsens.Cell, v value, certain bool) {
	paths := pointer.list()
	if pointer.known != 0 {
		reach := a.Reach(pointer.known, cell)
		if reach.Wide && !v.isEmpty() {
			a.clobber(d, reach.Objects)
		}
		for _, l := range reach.Locations {
			a.write(d, a.at(l), v, certain && reach.Sole && len(paths) == 0)
		}
	}
	for _, id := range paths {
		p := a.through(id, cell)
		a.write(d, p, v, certain && p.definite && len(paths) == 1 && pointer.known == 0)
	}
}

// write adds the edge p → v.
func (a *algebra) write(d *draft, p *place, v value, strong bool) {
	if len(p.Locations) == 0 || v.isEmpty() && !strong {
		if p.Wide && !v.isEmpty() {
			a.clobber(d, p.Objects)
		}
		return
	}
	if !v.isEmpty() {
		a.demoteAliases(d, p)
	} else if p.Cell.Size > a.Program.PointerSize {
		a.erase(d, p)
	}
	i, found := d.find(p)
	e := edge{p, v, May}
	switch {
	case strong:
		e.status = Last
	case found:
		e.target, e.status = a.union(d.edges[i].target, v), d.edges[i].status
	}
	switch {
	case found && e != d.edges[i]:
		a.own(d)
		d.edges[i] = e
	case !found && e.settle(d.clobbered):
		a.own(d)
		d.edges = slices.Insert(d.edges, i, e)
	}
}

// demoteAliases notes that the other edges that may alias p no longer have the last word.
func (a *algebra) demoteAliases(d *draft, p *place) {
	for i := len(d.edges) - 1; i >= 0; i-- {
		e := d.edges[i]
		if e.source == p || e.status != Last {
			continue
		}
		if a.work++; !a.mayAlias(e.source, p) {
			continue
		}
		a.own(d)
		e.status = Must
		d.edges[i] = e
		if !d.edges[i].settle(d.clobbered) {
			d.edges = slices.Delete(d.edges, i, i+1)
		}
	}
}

// erase makes null each place that lies within p, which is being cleared as a whole.
func (a *algebra) erase(d *draft, p *place) {
	a.work += len(d.edges)
	for i, e := range d.edges {
		if p.covers(e.source) {
			a.own(d)
			d.edges[i] = edge{source: e.source, status: Last}
		}
	}
}

// clobber gives the objects their flow-insensitive values.
func (a *algebra) clobber(d *draft, objects objset.Set) {
	if len(objects) == 0 {
		return
	}
	a.work += len(d.edges)
	d.clobbered = d.clobbered.Union(objects)
	if !slices.ContainsFunc(d.edges, func(e edge) bool { return e.source.touches(objects) }) {
		return
	}
	a.own(d)
	kept := d.edges[:0]
	for _, e := range d.edges {
		if e.source.touches(objects) {
			e.status = May
		}
		if e.settle(d.clobbered) {
			kept = append(kept, e)
		}
	}
	d.edges = kept
}
