package gpg

import "github.com/ptana/ptana/fieldsens"

// This file applies the views of copies. Addresses go through a view at once. A
// path gets one more step, so that each caller's addresses go through it in turn:
//
//	struct item *first(void *p) { return p; }     // return → (struct item) p

// maxViews is the most views in a path. One with more is replaced by its bound.
const maxViews = 6

// see returns what is left of v as seen through a view.
func (a *algebra) see(v value, view fieldsens.ViewID) value {
	if view == fieldsens.NoView {
		return v
	}
	seen := value{known: a.Seen(v.known, view)}
	for _, id := range v.list() {
		seen = a.union(seen, a.seePath(id, view))
	}
	return seen
}

func (a *algebra) seePath(id termID, view fieldsens.ViewID) value {
	base := &a.terms[id]
	bound := a.Seen(base.bound, view)
	stays := keepsAddress(a.Program.Views[view].Kind)
	switch {
	case stays && bound == base.bound:
		return only(id) // no caller has anything for it to drop
	case base.views == maxViews:
		return value{known: bound}
	}
	return a.valueOf(term{
		form:     form{kind: Viewed, base: id, view: view},
		bound:    bound,
		depth:    base.depth,
		views:    base.views + 1,
		definite: base.definite && stays,
	})
}

// keepsAddress reports whether a pointer is the same after a view of some kind as
// before it. The other kinds stand for a step as well.
func keepsAddress(kind fieldsens.ViewKind) bool {
	return kind == fieldsens.RecordView || kind == fieldsens.ShapeView || kind == fieldsens.TextView
}
