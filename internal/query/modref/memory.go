package modref

import (
	"cmp"
	"slices"
	"sort"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
)

// An access is a read or a write of a cell, from each target of a set.
type access struct {
	base  pts.Set
	cell  fieldsens.Cell
	write bool
}

// A memory works out what accesses touch.
type memory struct {
	*analysis.Result
	sets           *pts.Table
	code, readOnly pts.Objects
	bySize         []upTo

	touches map[access]pts.Set
	coarse  map[pts.Set]pts.Set
}

// upTo is the objects that certainly have no more than size bytes.
type upTo struct {
	size    int32
	objects pts.Objects
}

func newMemory(r *analysis.Result) *memory {
	objects, sets := r.Source.Objects, r.Solved.Sets
	m := &memory{Result: r, sets: sets, touches: map[access]pts.Set{}, coarse: map[pts.Set]pts.Set{}}
	m.code = sets.Where(len(objects), func(id fieldsens.ObjectID) bool { return objects[id].Kind == fieldsens.FunctionObject })
	m.readOnly = sets.Where(len(objects), func(id fieldsens.ObjectID) bool { return isConstant(&objects[id]) })
	for id := range fieldsens.ObjectID(len(objects)) {
		if size := objects[id].Size; size > 0 {
			m.bySize = append(m.bySize, upTo{size, sets.One(id)})
		}
	}
	slices.SortStableFunc(m.bySize, func(a, b upTo) int { return cmp.Compare(a.size, b.size) })
	for i := 1; i < len(m.bySize); i++ {
		m.bySize[i].objects = sets.Merge(m.bySize[i].objects, m.bySize[i-1].objects)
	}
	return m
}

// isConstant reports whether no run writes an object. A library's is read-only if it only cannot hold pointers.
func isConstant(o *fieldsens.Object) bool { return o.ReadOnly && o.Kind != fieldsens.LibraryObject }

// endedBy returns the objects that have no byte at an offset or after it.
func (m *memory) endedBy(offset int64) pts.Objects {
	if n := sort.Search(len(m.bySize), func(i int) bool { return int64(m.bySize[i].size) > offset }); n > 0 {
		return m.bySize[n-1].objects
	}
	return 0
}

// touched returns the memory of an access, without what no valid run could touch.
func (m *memory) touched(a access) pts.Set {
	if set, known := m.touches[a]; known {
		return set
	}
	barred := m.code
	if a.write {
		barred = m.readOnly
	}
	var parts []pts.Set
	for _, column := range m.sets.Columns(m.Solved.Expand(a.base)) {
		cell := a.cell.From(m.sets.Span(column.Span))
		first, last := cell.InObject().Bounds()
		if last+int64(cell.Size) <= 0 {
			continue
		}
		span := cell.Span
		if cell.Size > m.Source.PointerSize {
			span = span.Plus(fieldsens.Strided(0, 1, int64(cell.Size)))
		}
		objects := m.sets.Minus(m.sets.Minus(column.Objects, barred), m.endedBy(first))
		parts = append(parts, m.sets.Spread(objects, m.sets.SpanID(span)))
	}
	m.touches[a] = m.union(parts)
	return m.touches[a]
}

// union unites sets in pairs, so that no long one is copied often, and coarsens.
func (m *memory) union(sets []pts.Set) pts.Set {
	slices.Sort(sets)
	for sets = slices.Compact(sets); len(sets) > 1; sets = sets[2:] {
		sets = append(sets, m.sets.Union(sets[0], sets[1]))
	}
	if len(sets) == 0 {
		return 0
	}
	return m.coarsen(sets[0])
}

// maxParts is the most parts of one object that are kept apart.
const maxParts = 8

// coarsen takes the whole of each object that has too many parts in set.
func (m *memory) coarsen(set pts.Set) pts.Set {
	columns := m.sets.Columns(set)
	if len(columns) <= maxParts {
		return set
	}
	coarse, known := m.coarse[set]
	if known {
		return coarse
	}
	var seen [maxParts + 1]pts.Objects // seen[n] have more than n parts
	for _, column := range columns {
		carry := column.Objects
		for n := 0; n <= maxParts && carry != 0; n++ {
			seen[n], carry = m.sets.Merge(seen[n], carry), m.sets.Intersect(seen[n], carry)
		}
	}
	coarse = m.sets.Union(set, m.sets.Spread(seen[maxParts], pts.Anywhere))
	m.coarse[set], m.coarse[coarse] = coarse, coarse
	return coarse
}
