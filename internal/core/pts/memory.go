package pts

import (
	"cmp"
	"maps"
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// Stored is what the program writes to one cell of an object.
type Stored = CellValue[Set]

// memory is the contents of every object, worked out when first asked for.
type memory struct {
	contents []Cells[Set]
	reads    map[region]Set
}

// A region is one cell in each of several objects.
type region struct {
	cell    fieldsens.Cell
	objects Objects
}

// Contents returns the written cells of an object, in order.
func (s *Solution) Contents(id fieldsens.ObjectID) []Stored {
	if s.memory == nil && s.Coarse != nil {
		s.Coarse.Contents(id)
		s.memory = s.Coarse.memory
	}
	if s.memory == nil {
		s.memory = &memory{s.replayStores(), map[region]Set{}}
	}
	return s.memory.contents[id].All()
}

// Load returns what a load of access may read through a pointer in set.
func (s *Solution) Load(set Set, access fieldsens.Cell) Set {
	s.Contents(fieldsens.Unknown)
	var value Set
	for _, c := range s.Sets.Columns(set) {
		value = s.Sets.Union(value, s.read(region{access.From(s.Sets.Span(c.Span)), c.Objects}))
	}
	return value
}

func (s *Solution) read(r region) Set {
	value, known := s.memory.reads[r]
	if known {
		return value
	}
	if left, right, ok := s.Sets.Halves(r.objects); ok {
		value = s.Sets.Union(s.read(region{r.cell, left}), s.read(region{r.cell, right}))
	} else {
		for id := range s.Sets.All(r.objects) {
			if s.Program.Objects[id].Holds(r.cell) {
				s.memory.contents[id].Overlapping(r.cell, func(stored Set) { value = s.Sets.Union(value, stored) })
			}
		}
	}
	s.memory.reads[r] = value
	return value
}

// replayStores applies every Store and Init to the final sets.
func (s *Solution) replayStores() []Cells[Set] {
	t, p, vars := s.Sets, s.Program, s.Vars
	if s.Unmerged != nil {
		vars = s.Unmerged
	}
	type place struct {
		object fieldsens.ObjectID
		cell   fieldsens.Cell
	}
	written := map[place]Set{}
	pending := map[region]Set{}
	for f := range p.Funcs {
		for _, c := range p.Funcs[f].Constraints {
			switch value := vars[c.Src]; {
			case value == 0:
			case c.Kind == fieldsens.Init:
				if at := (place{c.Object, c.From(fieldsens.Span{})}); p.Objects[c.Object].Holds(at.cell) {
					written[at] = t.Union(written[at], value)
				}
			case c.Kind == fieldsens.Store:
				for _, column := range t.Columns(vars[c.Dst]) {
					r := region{c.From(t.Span(column.Span)), column.Objects}
					pending[r] = t.Union(pending[r], value)
				}
			}
		}
	}
	// Values sink one level of the tries at a time, so regions share their halves.
	for len(pending) > 0 {
		below := map[region]Set{}
		for r, value := range pending {
			if left, right, ok := t.Halves(r.objects); ok {
				for _, half := range [...]region{{r.cell, left}, {r.cell, right}} {
					below[half] = t.Union(below[half], value)
				}
				continue
			}
			for id := range t.All(r.objects) {
				if at := (place{id, r.cell}); p.Objects[id].Accepts(r.cell) {
					written[at] = t.Union(written[at], value)
				}
			}
		}
		pending = below
	}
	contents := make([]Cells[Set], len(p.Objects))
	for _, at := range slices.SortedFunc(maps.Keys(written), func(a, b place) int {
		return cmp.Or(cmp.Compare(a.object, b.object), a.cell.Compare(b.cell.Span), cmp.Compare(a.cell.Size, b.cell.Size))
	}) {
		contents[at.object].Add(at.cell, written[at])
	}
	return contents
}
