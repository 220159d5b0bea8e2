package survey

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/summary/internal/objset"
)

// maxLocations is the most tracked locations that one access is followed into.
const maxLocations = 2 * maxStoreTargets

// A Location is a cell of an object.
type Location struct {
	Object fieldsens.ObjectID
	Cell   fieldsens.Cell
}

// Compare orders locations by object, then cell.
func (l Location) Compare(m Location) int {
	if l.Object != m.Object {
		return cmp.Compare(l.Object, m.Object)
	}
	return cmp.Or(l.Cell.Compare(m.Cell.Span), cmp.Compare(l.Cell.Size, m.Cell.Size))
}

// A Reach is the memory that one load or store may touch. It never changes.
type Reach struct {
	// Locations are the tracked cells that ever hold a pointer, in order. There
	// are none if Wide.
	Locations []Location
	Objects   objset.Set // the tracked objects
	Wide      bool       // too many cells are tracked to list them
	Sole      bool       // the access touches the same bytes in every execution

	Insensitive pts.Set // all that the memory ever holds
	Untracked   pts.Set // all that its untracked part ever holds
}

type access struct {
	pointer pts.Set
	cell    fieldsens.Cell
}

// Reach returns what an access to cell touches through a pointer in set.
func (s *Survey) Reach(set pts.Set, cell fieldsens.Cell) *Reach {
	s.mu.Lock()
	defer s.mu.Unlock()
	r := s.reaches[access{set, cell}]
	if r == nil {
		r = s.reach(set, cell)
		s.reaches[access{set, cell}] = r
	}
	return r
}

// At returns the reach of one location.
func (s *Survey) At(l Location) *Reach {
	return s.Reach(s.Single(fieldsens.Target{Object: l.Object}), l.Cell)
}

func (s *Survey) reach(set pts.Set, cell fieldsens.Cell) *Reach {
	t := s.sets
	r := &Reach{Insensitive: s.solution.Load(set, cell)}
	r.Untracked = r.Insensitive
	objects := t.ObjectsOf(set)
	tracked := t.Intersect(objects, s.tracked)
	if tracked == 0 || r.Insensitive == 0 {
		return r
	}
	columns, marks := s.splitMarks(set)
	count := 0
	for _, c := range columns {
		count += t.Len(t.Intersect(c.Objects, tracked))
	}
	if count > maxLocations {
		r.Wide, r.Objects = true, s.detach(tracked)
		return r
	}
	r.Untracked = s.solution.Load(t.Union(marks, s.sets.Among(set, t.Minus(objects, tracked))), cell)
	var ids []fieldsens.ObjectID
	for _, c := range columns {
		at := cell.From(t.Span(c.Span))
		for id := range t.All(t.Intersect(c.Objects, tracked)) {
			if s.solution.Load(t.Spread(t.One(id), c.Span), cell) != 0 {
				r.Locations, ids = append(r.Locations, Location{id, at}), append(ids, id)
			}
		}
	}
	slices.SortFunc(r.Locations, Location.Compare)
	r.Locations, r.Objects = slices.Compact(r.Locations), objset.Of(ids...)
	if len(r.Locations) == 1 && len(t.Columns(set)) == 1 && t.Len(objects) == 1 {
		r.Sole = r.Locations[0].Cell.Exact() && singular(&s.Program.Objects[ids[0]])
	}
	return r
}

// splitMarks parts the memory in set from its marks. What a mark notes holds at all
// times, so it is untracked even in a tracked object.
func (s *Survey) splitMarks(set pts.Set) (memory []pts.Column, marks pts.Set) {
	for _, c := range s.sets.Columns(set) {
		if s.sets.Span(c.Span).IsMark() {
			marks = s.sets.Union(marks, s.sets.Spread(c.Objects, c.Span))
		} else {
			memory = append(memory, c)
		}
	}
	return memory, marks
}

// Overlaps reports whether two accesses may touch a tracked byte in common.
// Neither may be Wide.
func (r *Reach) Overlaps(other *Reach) bool {
	if !r.Objects.Meets(other.Objects) {
		return false
	}
	rest := other.Locations
	for _, l := range r.Locations {
		for len(rest) > 0 && rest[0].Object < l.Object {
			rest = rest[1:]
		}
		for i := 0; i < len(rest) && rest[i].Object == l.Object; i++ {
			if rest[i].Cell.Overlaps(l.Cell) {
				return true
			}
		}
	}
	return false
}

// Initial returns what a tracked location holds when the program starts.
func (s *Survey) Initial(l Location) pts.Set {
	s.mu.Lock()
	defer s.mu.Unlock()
	set, ok := s.initially[l]
	if !ok {
		for _, stored := range s.inits[l.Object] {
			if stored.Cell.Overlaps(l.Cell) {
				set = s.sets.Union(set, stored.Value)
			}
		}
		s.initially[l] = set
	}
	return set
}
