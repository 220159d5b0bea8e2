package pts_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

func build(table *pts.Table, ids []fieldsens.ObjectID) (objects pts.Objects) {
	for _, id := range ids {
		objects = table.Merge(objects, table.One(id))
	}
	return objects
}

func TestObjectsAgreeWithLists(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		id := rapid.Map(rapid.OneOf(rapid.Int32Range(0, 300), rapid.Int32Range(0, 1<<20)), func(n int32) fieldsens.ObjectID { return fieldsens.ObjectID(n) })
		x, y := rapid.SliceOf(id).Draw(t, "x"), rapid.SliceOf(id).Draw(t, "y")
		table := pts.NewTable(0)
		a, b := build(table, x), build(table, y)
		inY := func(id fieldsens.ObjectID) bool { return slices.Contains(y, id) }
		for got, want := range map[pts.Objects][]fieldsens.ObjectID{
			table.Merge(a, b):     slices.Concat(y, x),
			table.Minus(a, b):     slices.DeleteFunc(slices.Clone(x), inY),
			table.Intersect(a, b): slices.DeleteFunc(slices.Clone(x), func(id fieldsens.ObjectID) bool { return !inY(id) }),
		} {
			if got != build(table, want) {
				t.Fatal("equal sets have different IDs")
			}
			slices.Sort(want)
			want = slices.Compact(want)
			if !slices.Equal(slices.Collect(table.All(got)), want) || table.Len(got) != len(want) {
				t.Fatalf("got %v, want %v", slices.Collect(table.All(got)), want)
			}
		}
		for _, id := range x {
			if table.Has(b, id) != inY(id) {
				t.Fatalf("Has(%d) is wrong", id)
			}
		}
	})
}

func TestCellsFindEveryOverlap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	draw := func() fieldsens.Cell {
		return fieldsens.Cell{Span: fieldsens.Strided(random.Int64N(400)-50, random.Int64N(8)/7*24, 3), Size: 1 + random.Int32N(20)}
	}
	var cells pts.Cells[int]
	for i := range 200 {
		cells.Add(draw(), i)
		probe := draw()
		var got, want []int
		cells.Overlapping(probe, func(i int) { got = append(got, i) })
		for _, entry := range cells.All() {
			if entry.Cell.Overlaps(probe) {
				want = append(want, entry.Value)
			}
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Fatalf("%+v overlaps %v, want %v", probe, got, want)
		}
	}
}

// BenchmarkMerge adds a few objects to a giant set, as real programs mostly do.
func BenchmarkMerge(b *testing.B) {
	const objects = 30_000
	random := rand.New(rand.NewPCG(1, 2))
	table := pts.NewTable(0)
	giant := table.Where(objects, func(fieldsens.ObjectID) bool { return random.IntN(2) == 0 })
	near := func() pts.Objects { return table.Merge(giant, table.One(fieldsens.ObjectID(random.IntN(objects)))) }
	for b.Loop() {
		table.Merge(near(), near())
	}
}
