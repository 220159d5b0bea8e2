package pts

import "github.com/ptana/ptana/fieldsens"

// A viewer remembers what views make of targets. That depends on an object's type
// and not on the object, so a large set costs one look for each type in it.
type viewer struct {
	angles  map[angle]angleID
	seen    map[sighting][]SpanID
	work    int // that it took to fill seen, in columns
	passing map[fieldsens.ViewID]Objects
	spans   []fieldsens.Span
	columns []Column
}

// placesPerColumn is how many places of a view take as long to try as a column to intern.
const placesPerColumn = 256

// An angle is a view of the targets at one span.
type angle struct {
	view fieldsens.ViewID
	span SpanID
}

type angleID int32

type sighting struct {
	angle  angleID
	object fieldsens.TypeID
}

// View returns what is left of set as seen through a view, by [fieldsens.Program.Seen].
func (s *Solution) View(set Set, view fieldsens.ViewID) Set {
	if set == 0 || view == fieldsens.NoView {
		return set
	}
	t := s.Sets
	if known, ok := t.memo.get(opView, pack(set, view)); ok {
		return Set(known)
	}
	found := t.views.columns[:0]
	for _, c := range t.Columns(set) {
		if !t.Span(c.Span).InPart() && t.Len(c.Objects) > manyObjects {
			c.Objects = t.Intersect(c.Objects, s.MayPass(view))
		}
		if c.Objects == 0 {
			continue
		}
		a := angle{view, c.Span}
		found = append(found, t.Columns(s.viewObjects(a, t.views.id(a), c.Objects))...)
	}
	t.views.columns = found
	seen := t.Of(found)
	t.memo.put(opView, pack(set, view), int32(seen))
	return seen
}

// manyObjects is how many it takes for MayPass to be worth its cost.
const manyObjects = 1000

// MayPass returns the objects of which a view may let any place pass.
func (s *Solution) MayPass(view fieldsens.ViewID) Objects {
	v, p := &s.Sets.views, s.Program
	if v.passing == nil {
		v.passing = map[fieldsens.ViewID]Objects{}
	}
	objects, known := v.passing[view]
	if !known {
		types := p.MayPass(view)
		objects = s.Sets.Where(len(p.Objects), func(id fieldsens.ObjectID) bool { return types[p.Objects[id].Type] })
		v.passing[view] = objects
	}
	return objects
}

func (v *viewer) id(a angle) angleID {
	if v.angles == nil {
		v.angles, v.seen = map[angle]angleID{}, map[sighting][]SpanID{}
	}
	id, ok := v.angles[a]
	if !ok {
		id = angleID(len(v.angles))
		v.angles[a] = id
	}
	return id
}

func (s *Solution) viewObjects(a angle, id angleID, objects Objects) (seen Set) {
	t := s.Sets
	if known, ok := t.memo.get(opViewColumn, pack(id, objects)); ok {
		return Set(known)
	}
	if left, right, ok := t.Halves(objects); ok {
		seen = t.Union(s.viewObjects(a, id, left), s.viewObjects(a, id, right))
	} else {
		seen = s.viewLeaf(a, id, objects)
	}
	t.memo.put(opViewColumn, pack(id, objects), int32(seen))
	return seen
}

func (s *Solution) viewLeaf(a angle, id angleID, leaf Objects) Set {
	last := fieldsens.TypeID(-1)
	var spans []SpanID
	return s.Sets.mapLeaf(leaf, func(object fieldsens.ObjectID) []SpanID {
		if t := s.Program.Objects[object].Type; t != last {
			last, spans = t, s.sight(a, sighting{id, t})
		}
		return spans
	})
}

func (s *Solution) sight(a angle, key sighting) []SpanID {
	v := &s.Sets.views
	ids, known := v.seen[key]
	if !known {
		v.spans = s.Program.Seen(v.spans[:0], a.view, key.object, s.Sets.Span(a.span))
		for _, span := range v.spans {
			ids = append(ids, s.Sets.SpanID(span))
		}
		v.seen[key] = ids
		v.work += 1 + len(s.Program.Views[a.view].Places)/placesPerColumn
	}
	return ids
}
