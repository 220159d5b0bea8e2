package gpg

import (
	"cmp"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/summary/internal/survey"
)

// A placeKey is a cell of an object, or else a cell of whatever base points to.
// The Object of the second kind is zero, which is never tracked.
type placeKey struct {
	base termID
	survey.Location
}

// A place is the source of an edge. Places are interned.
type place struct {
	placeKey
	*survey.Reach
	// definite is set if it is the same bytes throughout a call, so that a store
	// to it replaces what the last one wrote.
	definite bool
}

// at returns the place of a tracked location.
func (a *algebra) at(l survey.Location) *place {
	key := placeKey{Location: l}
	p := a.places[key]
	if p == nil {
		reach := a.At(l)
		p = &place{key, reach, reach.Sole}
		a.places[key] = p
	}
	return p
}

// through returns the place that an access to cell touches through a path.
func (a *algebra) through(base termID, cell fieldsens.Cell) *place {
	if t := &a.terms[base]; t.kind == Moved {
		base, cell = t.base, cell.From(t.cell.Span)
	}
	key := placeKey{base, survey.Location{Cell: cell}}
	p := a.places[key]
	if p == nil {
		t := &a.terms[base]
		p = &place{key, a.Reach(t.bound, cell), t.definite && cell.Exact()}
		a.places[key] = p
	}
	return p
}

// compare puts the places that go through paths first, then the others by object.
func (p *place) compare(q *place) int {
	switch {
	case p == q:
		return 0
	case p.base != q.base && p.Object == q.Object:
		return cmp.Compare(p.base, q.base)
	}
	return p.Compare(q.Location)
}

// sameRoot reports whether the cells of p and q count from the same address.
func (p *place) sameRoot(q *place) bool { return p.base == q.base && p.Object == q.Object }

// covers reports whether a write to all of p is sure to replace all that a read
// of q sees. Stores to untracked memory are not seen, so they must be ruled out.
func (p *place) covers(q *place) bool {
	return p.sameRoot(q) && q.definite && q.Untracked == 0 &&
		p.Cell.Offset <= q.Cell.Offset && q.Cell.Offset+q.Cell.Size <= p.Cell.Offset+p.Cell.Size
}

// mayAlias reports whether p and q may share a byte for some caller.
func (a *algebra) mayAlias(p, q *place) bool {
	if p.sameRoot(q) && (p.base == 0 || a.terms[p.base].definite) {
		return p.Cell.Overlaps(q.Cell)
	}
	return p.Overlaps(q.Reach)
}
