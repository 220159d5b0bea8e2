package explain

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// An index has the constraints that move one object, by where they move it to.
type index struct {
	*pts.Solution
	object      fieldsens.ObjectID
	definitions map[fieldsens.Var][]link
	stores      []*storeGroup

	holds    []bool // by variable: it may point into the object
	writable pts.Objects
}

// An access is a cell from each target of a set.
type access struct {
	base pts.Set
	cell fieldsens.Cell
}

// A storeGroup is the Stores, or the Inits, that write the same memory. A few
// giant sets account for most, so there are far fewer groups than stores.
type storeGroup struct {
	access
	kind    fieldsens.Kind
	objects pts.Objects // that it can change
	links   []link
}

func newIndex(s *pts.Solution, object fieldsens.ObjectID) *index {
	p := s.Program
	x := &index{Solution: s, object: object, definitions: map[fieldsens.Var][]link{}}
	x.holds = holders(s, object)
	x.writable = s.Sets.Where(len(p.Objects), func(id fieldsens.ObjectID) bool { return !p.Objects[id].ReadOnly })
	type groupKey struct {
		access
		kind fieldsens.Kind
	}
	groups := map[groupKey]*storeGroup{}
	for f := range fieldsens.FuncID(len(p.Funcs)) {
		for i := range p.Funcs[f].Constraints {
			c := &p.Funcs[f].Constraints[i]
			l := link{fn: f, constraint: c, to: c.Dst}
			switch c.Kind {
			case fieldsens.Address:
				x.define(l, c.Object == object)
			case fieldsens.Load:
				x.define(l, true)
			case fieldsens.Copy:
				l.from = c.Src
				x.define(l, x.holds[c.Src])
			case fieldsens.Invoke:
				x.bind(l, &p.Calls[c.Call])
			case fieldsens.Store, fieldsens.Init:
				if !x.holds[c.Src] {
					continue
				}
				key := groupKey{x.written(c), c.Kind}
				if groups[key] == nil {
					groups[key] = &storeGroup{access: key.access, kind: c.Kind, objects: x.changed(key.access, c.Kind)}
					x.stores = append(x.stores, groups[key])
				}
				l.from, l.to = c.Src, fieldsens.NoVar
				groups[key].links = append(groups[key].links, l)
			}
		}
	}
	return x
}

func holders(s *pts.Solution, object fieldsens.ObjectID) []bool {
	holds, known := make([]bool, len(s.Vars)), map[pts.Set]bool{}
	for v, set := range s.Vars {
		var ok bool
		holds[v], ok = known[set]
		if !ok {
			holds[v] = slices.ContainsFunc(s.Sets.Columns(set), func(c pts.Column) bool { return s.Sets.Has(c.Objects, object) })
			known[set] = holds[v]
		}
	}
	return holds
}

func (x *index) define(l link, supplies bool) {
	if supplies && x.holds[l.to] {
		x.definitions[l.to] = append(x.definitions[l.to], l)
	}
}

func (x *index) bind(l link, call *fieldsens.Call) {
	holds := func(v fieldsens.Var) bool { return x.holds[v] }
	if !holds(call.Rest) && !slices.ContainsFunc(call.Args, holds) && !slices.ContainsFunc(call.Results, holds) {
		return
	}
	arguments, results := fieldsens.Call{Args: call.Args, Rest: call.Rest}, fieldsens.Call{Results: call.Results}
	for _, l.callee = range x.Callees(call) {
		for _, part := range [...]*fieldsens.Call{&arguments, &results} {
			l.returns = part == &results
			for l.to, l.from = range x.Program.Bind(part, l.callee) {
				x.define(l, x.holds[l.from])
			}
		}
	}
}

func (x *index) written(c *fieldsens.Constraint) access {
	if c.Kind == fieldsens.Init {
		return access{x.Sets.Single(fieldsens.Target{Object: c.Object}), c.Cell}
	}
	return access{x.Vars[c.Dst], c.Cell}
}

// changed returns the objects that a Store or an Init can change.
func (x *index) changed(write access, kind fieldsens.Kind) pts.Objects {
	if kind == fieldsens.Init {
		return x.Sets.ObjectsOf(write.base)
	}
	return x.Sets.Intersect(x.Sets.ObjectsOf(write.base), x.writable)
}

// meet reports whether a read may see what a group writes.
func (x *index) meet(group *storeGroup, read access) bool {
	for range x.meetings(group.access, group.kind, read) {
		return true
	}
	return false
}

// A meeting is a cell that is written, and that a read overlaps.
type meeting struct {
	object        fieldsens.ObjectID
	written, read fieldsens.Cell
}

// meetingPlace returns the most exact cell in which a read sees a write.
func (x *index) meetingPlace(write access, kind fieldsens.Kind, read access) (fieldsens.ObjectID, fieldsens.Cell) {
	var best meeting
	found := false
	for m := range x.meetings(write, kind, read) {
		if m.written.Exact() && m.read.Exact() {
			return m.object, m.written
		}
		if !found || best.written == fieldsens.Whole() && m.written != fieldsens.Whole() {
			best, found = m, true
		}
	}
	return best.object, best.written
}

// meetings yields one meeting for each pair of spans that has any.
func (x *index) meetings(write access, kind fieldsens.Kind, read access) func(func(meeting) bool) {
	return func(yield func(meeting) bool) {
		sets := x.Sets
		shared := sets.Intersect(x.changed(write, kind), sets.ObjectsOf(read.base))
		for _, w := range sets.Columns(write.base) {
			objects := sets.Intersect(w.Objects, shared)
			if objects == 0 {
				continue
			}
			for _, r := range sets.Columns(read.base) {
				m := meeting{written: write.cell.From(sets.Span(w.Span)), read: read.cell.From(sets.Span(r.Span))}
				if m.written.Overlaps(m.read) && x.choose(&m, sets.Intersect(objects, r.Objects), kind) && !yield(m) {
					return
				}
			}
		}
	}
}

// choose gives m the first of the objects that both its cells fit in.
func (x *index) choose(m *meeting, objects pts.Objects, kind fieldsens.Kind) bool {
	for m.object = range x.Sets.All(objects) {
		if object := &x.Program.Objects[m.object]; object.Holds(m.read) && (kind == fieldsens.Init || object.Accepts(m.written)) {
			return true
		}
	}
	return false
}
