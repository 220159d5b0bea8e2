package blur

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A meeting is a parameter or a cell into which different sets flow.
type meeting struct {
	spot
	sources []pts.Objects
	mixture pts.Objects // all of them
	largest int         // the size of the largest: a pointer may have that many by right
	bound   int64       // on its score
}

// A spot is a parameter of a function, or else a cell of an object.
type spot struct {
	function  fieldsens.FuncID
	parameter fieldsens.Var

	object fieldsens.ObjectID
	cell   fieldsens.Cell
}

// meetings lists those whose mixture is larger than each of its sources.
func (f *flows) meetings() []meeting {
	var all []meeting
	indices := map[spot]int{}
	type arrival struct {
		spot
		source pts.Objects
	}
	seen := map[arrival]bool{}
	arrive := func(at spot, source, whole pts.Objects) {
		// A source that already has everything was mixed elsewhere, or has come round from here.
		if source == 0 || source == whole || seen[arrival{at, source}] {
			return
		}
		seen[arrival{at, source}] = true
		if _, known := indices[at]; !known {
			indices[at] = len(all)
			all = append(all, meeting{spot: at})
		}
		m := &all[indices[at]]
		m.sources = append(m.sources, source)
		m.mixture, m.largest = f.Sets.Merge(m.mixture, source), max(m.largest, f.Sets.Len(source))
	}
	for _, b := range f.arguments {
		arrive(spot{function: b.callee, parameter: b.parameter}, f.objectsOf(b.argument), f.objectsOf(b.parameter))
	}
	for _, store := range f.stores {
		// A store through a vague pointer is the effect of a mixture, not its cause.
		if f.result.Size(f.Vars[store.Dst]) > analysis.SmallSet {
			continue
		}
		for _, target := range f.Sets.Targets(f.Vars[store.Dst]) {
			at := spot{object: target.Object, cell: store.From(target.Span)}
			object := &f.Program.Objects[at.object]
			if at.object == fieldsens.Unknown || object.Internal || at.cell.IsMark() || !object.Accepts(at.cell) {
				continue
			}
			held := f.Load(f.Sets.Single(fieldsens.Target{Object: at.object}), at.cell)
			arrive(at, f.objectsOf(store.Src), f.objectsIn(held))
		}
	}
	return slices.DeleteFunc(all, func(m meeting) bool { return f.Sets.Len(m.mixture) == m.largest })
}

// surplus is how many targets a set may owe to a meeting. It owes none unless it has
// most of the mixture, which a filter on the way may have thinned.
func (f *flows) surplus(m *meeting, objects pts.Objects) int {
	if f.Sets.Len(objects) <= m.largest {
		return 0
	}
	shared := f.Sets.Len(f.Sets.Intersect(objects, m.mixture))
	if 2*shared < f.Sets.Len(m.mixture) {
		return 0
	}
	return max(shared-m.largest, 0)
}

// bound is the score if every pointer that has the mixture got it from m.
func (f *flows) bound(m *meeting) (score int64) {
	for _, group := range f.groups {
		if f.Sets.Len(group.objects) <= m.largest {
			break
		}
		score += int64(f.surplus(m, group.objects)) * int64(group.pointers)
	}
	return score
}
