package objset_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/summary/internal/objset"
)

func TestAgainstLists(t *testing.T) {
	const universe = 400
	random := rand.New(rand.NewPCG(1, 1))
	draw := func() (ids []fieldsens.ObjectID) {
		for range random.IntN(8) {
			ids = append(ids, fieldsens.ObjectID(random.IntN(10)*(universe/10)))
		}
		return ids
	}
	for range 2000 {
		x, y := draw(), draw()
		where := func(keep func(inX, inY bool) bool) (ids []fieldsens.ObjectID) {
			for id := range fieldsens.ObjectID(universe) {
				if keep(slices.Contains(x, id), slices.Contains(y, id)) {
					ids = append(ids, id)
				}
			}
			return ids
		}
		a, b := objset.Of(x...), objset.Of(y...)
		both := where(func(x, y bool) bool { return x && y })
		for name, ok := range map[string]bool{
			"Union":     slices.Equal(slices.Collect(a.Union(b).All()), where(func(x, y bool) bool { return x || y })),
			"Minus":     slices.Equal(slices.Collect(a.Minus(b).All()), where(func(x, y bool) bool { return x && !y })),
			"Intersect": slices.Equal(slices.Collect(a.Intersect(b).All()), both),
			"Meets":     a.Meets(b) == (both != nil),
			"Contains":  a.Contains(b) == (where(func(x, y bool) bool { return y && !x }) == nil),
			"Has":       a.Has(80) == slices.Contains(x, 80),
		} {
			if !ok {
				t.Fatalf("%s is wrong for %v and %v", name, x, y)
			}
		}
	}
}
