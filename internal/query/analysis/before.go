package analysis

import (
	"context"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/names"
)

// A point is just before a constraint of a function, which may be a clone.
type point struct {
	in    fieldsens.FuncID
	index int
}

// beforeLine says what the memory that l names holds when its line is reached,
// though the line does not mention it. It is nil if there is no telling.
func (r *Result) beforeLine(l lineName) []Pointer {
	if r.Flow == nil || l.pointer == "" {
		return nil
	}
	cells, err := r.Lookup(l.pointer)
	cells = slices.DeleteFunc(cells, func(p Pointer) bool { return p.Owner == fieldsens.Unknown })
	points, at := r.entriesOf(l)
	if err != nil || len(cells) == 0 || points == nil {
		return nil
	}
	folder := clone.NewFolder(r.Solved)
	for i := range cells {
		p := &cells[i]
		p.Set, p.At = 0, at
		for _, holder := range p.Holders {
			for _, target := range r.Solved.Sets.Targets(holder.Base) {
				p.Set = r.Solved.Sets.Union(p.Set, folder.Set(r.heldAt(points, target.Object, holder.Cell.From(target.Span))))
			}
		}
	}
	return cells
}

// heldAt returns what a cell of an object, or of a clone of it, holds at the points.
func (r *Result) heldAt(points []point, origin fieldsens.ObjectID, cell fieldsens.Cell) (set pts.Set) {
	for id := range fieldsens.ObjectID(len(r.Source.Objects)) {
		if r.Source.Objects[id].Origin != origin {
			continue
		}
		for _, p := range points {
			held, _ := r.Flow.Before(context.Background(), p.in, p.index, id, cell) // it fails only if cancelled
			set = r.Solved.Sets.Union(set, held)
		}
	}
	return set
}

// entriesOf returns the points where control enters a line. There are none if the
// line has no constraints, or is in several files.
func (r *Result) entriesOf(l lineName) (points []point, at names.Position) {
	for id := range fieldsens.FuncID(len(r.Source.Funcs)) {
		f := &r.Source.Funcs[id]
		for _, block := range f.Blocks {
			inside := false
			for i := block.First; i < block.End; i++ {
				pos, wasInside := f.Constraints[i].Pos, inside
				inside = pos != 0 && r.Names.Line(pos) == l.line && l.has(r.Names.Position(pos))
				if !inside || wasInside {
					continue
				}
				here := r.Names.Position(pos)
				if points != nil && here.File != at.File {
					return nil, at
				}
				points, at = append(points, point{id, int(i)}), here
			}
		}
	}
	return points, at
}
