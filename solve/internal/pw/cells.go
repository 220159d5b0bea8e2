package pw

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// This file links the writers of one object to the readers that they overlap.
//
// An arena may have thousands of cells in its parts, and each of those overlaps every
// access that is through no part and reaches far enough. An edge for each such pair
// would be most of the graph. So the cells of parts that may lie at the same offsets of
// the object share a bridge, and only that is linked to the other accesses:
//
//	a.left (part a) <-+
//	b.next (part b) <-+- bridge for offsets 8.. <- stores through no part
//	c.data (part c) <-+

// objectCells is the nodes for the cells of one object.
type objectCells struct {
	layer // the cells in no part
	parts *partCells
}

// A layer is cells whose offsets can be compared.
type layer struct{ readers, writers pts.Cells[nodeID] }

type partCells struct {
	byType  map[fieldsens.TypeID]*layer
	bridges layer

	readBridges, writeBridges map[fieldsens.Cell]nodeID
}

func (s *solver) reader(id fieldsens.ObjectID, cell fieldsens.Cell) nodeID {
	n, object := s.newNode(), &s.objects[id]
	if !cell.InPart() {
		object.readers.Add(cell, n)
		s.readFrom(&object.layer, cell, n)
		if object.parts != nil {
			s.readFrom(&object.parts.bridges, cell, n)
		}
		return n
	}
	part := object.part(cell.Part.Type)
	part.readers.Add(inRecord(cell), n)
	s.readFrom(part, inRecord(cell), n)
	if !cell.IsMark() {
		s.connect(s.readBridge(object, inObject(cell)), n)
	}
	return n
}

func (s *solver) writer(id fieldsens.ObjectID, cell fieldsens.Cell) nodeID {
	n, object := s.newNode(), &s.objects[id]
	if !cell.InPart() {
		object.writers.Add(cell, n)
		s.writeTo(&object.layer, cell, n)
		if object.parts != nil {
			s.writeTo(&object.parts.bridges, cell, n)
		}
		return n
	}
	part := object.part(cell.Part.Type)
	part.writers.Add(inRecord(cell), n)
	s.writeTo(part, inRecord(cell), n)
	if !cell.IsMark() {
		s.connect(n, s.writeBridge(object, inObject(cell)))
	}
	return n
}

// readBridge returns the node that has what is stored in a cell through no part.
func (s *solver) readBridge(object *objectCells, cell fieldsens.Cell) nodeID {
	bridge, known := object.parts.readBridges[cell]
	if !known {
		bridge = s.newNode()
		object.parts.readBridges[cell] = bridge
		object.parts.bridges.readers.Add(cell, bridge)
		s.readFrom(&object.layer, cell, bridge)
	}
	return bridge
}

// writeBridge returns the node whose set is loaded from a cell through no part.
func (s *solver) writeBridge(object *objectCells, cell fieldsens.Cell) nodeID {
	bridge, known := object.parts.writeBridges[cell]
	if !known {
		bridge = s.newNode()
		object.parts.writeBridges[cell] = bridge
		object.parts.bridges.writers.Add(cell, bridge)
		s.writeTo(&object.layer, cell, bridge)
	}
	return bridge
}

func (s *solver) readFrom(l *layer, cell fieldsens.Cell, reader nodeID) {
	l.writers.Overlapping(cell, func(writer nodeID) { s.connect(writer, reader) })
}

func (s *solver) writeTo(l *layer, cell fieldsens.Cell, writer nodeID) {
	l.readers.Overlapping(cell, func(reader nodeID) { s.connect(writer, reader) })
}

func (o *objectCells) part(record fieldsens.TypeID) *layer {
	if o.parts == nil {
		o.parts = &partCells{
			byType:       map[fieldsens.TypeID]*layer{},
			readBridges:  map[fieldsens.Cell]nodeID{},
			writeBridges: map[fieldsens.Cell]nodeID{},
		}
	}
	if o.parts.byType[record] == nil {
		o.parts.byType[record] = &layer{}
	}
	return o.parts.byType[record]
}

func inRecord(c fieldsens.Cell) fieldsens.Cell {
	return fieldsens.Cell{Span: c.InRecord(), Size: c.Size}
}
func inObject(c fieldsens.Cell) fieldsens.Cell {
	return fieldsens.Cell{Span: c.InObject(), Size: c.Size}
}
