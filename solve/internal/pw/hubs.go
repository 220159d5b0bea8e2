package pw

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// memory is the nodes that stand for cells.
//
// Each cell that is read has a reader node and each that is written a writer
// node, with an edge from a writer to every reader that it overlaps. A hub is
// the same for one cell in a whole set of objects. It is linked to the hubs of
// the set's parts, which other sets share, so a load from a giant set adds
// a few edges and not one for each object.
type memory struct {
	cells   []fieldsens.Cell
	cellIDs map[fieldsens.Cell]cellID
	derived map[derivation]cellID

	objects             []objectCells
	readHubs, writeHubs map[region]nodeID

	readOnly pts.Objects
	blank    pts.Objects // read-only, and initialised with no pointer
}

// A cellID is an interned cell.
type cellID int32

type derivation struct {
	access cellID
	base   pts.SpanID
}

type region struct {
	cell    cellID
	objects pts.Objects
}

func (s *solver) initMemory() {
	s.memory = memory{
		cellIDs:   map[fieldsens.Cell]cellID{},
		derived:   map[derivation]cellID{},
		objects:   make([]objectCells, len(s.Objects)),
		readHubs:  map[region]nodeID{},
		writeHubs: map[region]nodeID{},
	}
	initialised := make([]bool, len(s.Objects))
	for f := range s.Funcs {
		for _, c := range s.Funcs[f].Constraints {
			if c.Kind == fieldsens.Init {
				initialised[c.Object] = true
			}
		}
	}
	s.readOnly = s.sets.Where(len(s.Objects), func(id fieldsens.ObjectID) bool { return s.Objects[id].ReadOnly })
	s.blank = s.sets.Where(len(s.Objects), func(id fieldsens.ObjectID) bool { return s.Objects[id].ReadOnly && !initialised[id] })
}

func (m *memory) cellID(c fieldsens.Cell) cellID {
	id, ok := m.cellIDs[c]
	if !ok {
		id = cellID(len(m.cells))
		m.cells, m.cellIDs[c] = append(m.cells, c), id
	}
	return id
}

func (s *solver) cellFrom(access cellID, base pts.SpanID) cellID {
	id, ok := s.derived[derivation{access, base}]
	if !ok {
		id = s.cellID(s.cells[access].From(s.sets.Span(base)))
		s.derived[derivation{access, base}] = id
	}
	return id
}

// readHub returns the node that has the contents of a cell in any of objects.
func (s *solver) readHub(cell cellID, objects pts.Objects) nodeID {
	hub, known := s.readHubs[region{cell, objects}]
	if known || objects == 0 {
		return hub
	}
	if s.sets.Len(objects) > 1 {
		var buf [64]nodeID
		parts := buf[:0]
		for part := range s.sets.Parts(objects) {
			parts = append(parts, s.readHub(cell, part))
		}
		hub = s.newNode() // after its parts, so that one round fills them all
		for _, part := range parts {
			s.connect(part, hub)
		}
	} else if id := s.sets.First(objects); s.Objects[id].Holds(s.cells[cell]) {
		hub = s.reader(id, s.cells[cell])
	}
	s.readHubs[region{cell, objects}] = hub
	return hub
}

// writeHub returns the node whose set goes into a cell in each of objects.
func (s *solver) writeHub(cell cellID, objects pts.Objects) nodeID {
	hub, known := s.writeHubs[region{cell, objects}]
	if known || objects == 0 {
		return hub
	}
	if s.sets.Len(objects) > 1 {
		hub = s.newNode() // before its parts, for the same reason
		for part := range s.sets.Parts(objects) {
			s.connect(hub, s.writeHub(cell, part))
		}
	} else if id := s.sets.First(objects); s.Objects[id].Holds(s.cells[cell]) {
		hub = s.writer(id, s.cells[cell])
	}
	s.writeHubs[region{cell, objects}] = hub
	return hub
}
