package analysis

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A cellCounter sizes sets for Average Deref. As in the PW paper, a target counts
// as the cells that it covers, so that losing fields does not look like a gain.
type cellCounter struct {
	*Result
	sets   map[pts.Set]int64
	wholes map[pts.Objects]int64
}

func (c cellCounter) in(set pts.Set) int64 {
	total, known := c.sets[set]
	if known {
		return total
	}
	s := c.Merged()
	partial := map[fieldsens.ObjectID]int64{}
	for _, column := range s.Sets.Columns(s.Expand(set)) {
		if column.Span == pts.Anywhere {
			total += c.whole(column.Objects)
			continue
		}
		span := s.Sets.Span(column.Span)
		for id := range s.Sets.All(column.Objects) {
			partial[id] += c.covered(id, span)
		}
	}
	for id, n := range partial {
		total += min(n, c.cells(id))
	}
	c.sets[set] = total
	return total
}

func (c cellCounter) whole(objects pts.Objects) int64 {
	total, known := c.wholes[objects]
	if known {
		return total
	}
	sets := c.Solved.Sets
	if left, right, ok := sets.Halves(objects); ok {
		total = c.whole(left) + c.whole(right)
	} else {
		for id := range sets.All(objects) {
			total += c.cells(id)
		}
	}
	c.wholes[objects] = total
	return total
}

// covered is 1 for an offset or the elements of an array, which share a cell. An
// endless range covers its share of the object.
func (c cellCounter) covered(id fieldsens.ObjectID, span fieldsens.Span) int64 {
	if span.Count >= 0 {
		return 1
	}
	stride := int64(span.Stride)
	return (c.cells(id)*int64(c.Source.PointerSize) + stride - 1) / stride
}

// cells counts an object's scalars. A heap block has one for each word, up to as
// many as the largest struct, which is also what one of uncertain size has.
func (c cellCounter) cells(id fieldsens.ObjectID) int64 {
	p := c.Source
	most := max(p.MostScalars, 1)
	switch object := &p.Objects[id]; {
	case object.Kind == fieldsens.HeapObject && object.Size > 0:
		return int64(min(object.Size/p.PointerSize, most))
	case object.Kind == fieldsens.HeapObject:
		return int64(most)
	case int(id) < len(p.Scalars):
		return int64(max(p.Scalars[id], 1))
	}
	return 1
}
