package gpg

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/graph"
)

// A schedule is the order in which to visit a function's blocks.
type schedule struct {
	regions []region // each before those that it leads to
	rank    []int32  // by block; an edge that does not lower it closes a loop
}

// A region is one block, or an outermost loop in reverse postorder.
type region struct {
	blocks  []fieldsens.BlockID
	loop    bool
	returns bool // a path leads from it to a return
}

func newSchedule(f *fieldsens.Function) *schedule {
	succs := func(buf []fieldsens.BlockID, b fieldsens.BlockID) []fieldsens.BlockID {
		return append(buf, f.Blocks[b].Succs...)
	}
	s := &schedule{rank: graph.Postorder(len(f.Blocks), succs)}
	all := make([]fieldsens.BlockID, 0, len(f.Blocks))
	returns := make([]bool, len(f.Blocks))
	var finder graph.Finder[fieldsens.BlockID]
	for members := range finder.Components(len(f.Blocks), succs) {
		all = append(all, members...)
		r := region{blocks: all[len(all)-len(members):]}
		slices.SortFunc(r.blocks, func(a, b fieldsens.BlockID) int { return int(s.rank[b] - s.rank[a]) })
		r.loop = len(members) > 1 || slices.Contains(f.Blocks[members[0]].Succs, members[0])
		r.returns = slices.ContainsFunc(members, func(b fieldsens.BlockID) bool {
			return f.Blocks[b].Returns || slices.ContainsFunc(f.Blocks[b].Succs, func(next fieldsens.BlockID) bool { return returns[next] })
		})
		for _, b := range members {
			returns[b] = r.returns
		}
		s.regions = append(s.regions, r)
	}
	slices.Reverse(s.regions)
	return s
}
