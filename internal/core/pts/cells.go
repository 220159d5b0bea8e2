package pts

import "github.com/ptana/ptana/fieldsens"

// Cells holds a value for each of one object's cells, and finds those that
// overlap a given cell. The zero value is empty.
type Cells[V any] struct {
	all []CellValue[V]
	// An object with many cells has its small, exact ones indexed by block.
	blocks map[int32][]int32
	others []int32
}

// A CellValue is an entry of [Cells].
type CellValue[V any] struct {
	Cell  fieldsens.Cell
	Value V
}

const (
	blockShift = 4
	fewCells   = 32
)

func small(c fieldsens.Cell) bool { return c.Exact() && c.Size <= 1<<blockShift }

// All returns the entries, in the order in which they were added.
func (c *Cells[V]) All() []CellValue[V] { return c.all }

// Add adds an entry.
func (c *Cells[V]) Add(cell fieldsens.Cell, value V) {
	c.all = append(c.all, CellValue[V]{cell, value})
	if len(c.all) <= fewCells {
		return
	}
	first := len(c.all) - 1
	if c.blocks == nil {
		c.blocks, first = map[int32][]int32{}, 0
	}
	for i := first; i < len(c.all); i++ {
		if cell := c.all[i].Cell; small(cell) {
			c.blocks[cell.Offset>>blockShift] = append(c.blocks[cell.Offset>>blockShift], int32(i))
		} else {
			c.others = append(c.others, int32(i))
		}
	}
}

// Overlapping calls visit with the value of each cell that overlaps cell.
func (c *Cells[V]) Overlapping(cell fieldsens.Cell, visit func(V)) {
	if c.blocks == nil || !small(cell) {
		for _, entry := range c.all {
			if entry.Cell.Overlaps(cell) {
				visit(entry.Value)
			}
		}
		return
	}
	block := cell.Offset >> blockShift
	for _, candidates := range [...][]int32{c.others, c.blocks[block-1], c.blocks[block], c.blocks[block+1]} {
		for _, i := range candidates {
			if c.all[i].Cell.Overlaps(cell) {
				visit(c.all[i].Value)
			}
		}
	}
}
