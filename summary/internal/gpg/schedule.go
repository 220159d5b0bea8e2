package gpg

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/graph"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/summary/internal/survey"
)

// A schedule is the order in which to perform a function's statements.
type schedule struct {
	regions []region // each before those that it leads to
	rank    []int32  // by block; an edge that does not lower it closes a loop

	// Addresses and copies do not touch memory, so they have no place in the
	// order: each is performed as soon as its operand has a value.
	addresses []address
	copies    [][]copying // by source, counted from the first variable
}

type copying struct {
	dst  fieldsens.Var
	by   fieldsens.Span
	view fieldsens.ViewID
}

type address struct {
	dst fieldsens.Var
	set pts.Set
}

// A region is one block, or an outermost loop in reverse postorder.
type region struct {
	blocks  []fieldsens.BlockID
	loop    bool
	returns bool // a path leads from it to a return
}

func newSchedule(in *survey.Survey, id fieldsens.FuncID) *schedule {
	f := &in.Program.Funcs[id]
	s := &schedule{copies: make([][]copying, f.EndVar-f.FirstVar)}
	for i := range f.Constraints {
		switch c := &f.Constraints[i]; {
		case c.Kind == fieldsens.Address:
			s.addresses = append(s.addresses, address{c.Dst, in.Single(fieldsens.Target{Object: c.Object, Span: c.Span})})
		case c.Kind == fieldsens.Copy && c.Src != fieldsens.NoVar:
			from := &s.copies[c.Src-f.FirstVar]
			*from = append(*from, copying{c.Dst, c.Span, c.View})
		}
	}
	s.widenCycles(f.FirstVar)
	s.orderBlocks(f)
	return s
}

// widenCycles lets each offset on a cycle of copies lead anywhere, which going
// round would only find out step by step.
func (s *schedule) widenCycles(first fieldsens.Var) {
	var finder graph.Finder[fieldsens.Var]
	finished := make([]bool, len(s.copies))
	for members := range finder.Components(len(s.copies), func(buf []fieldsens.Var, v fieldsens.Var) []fieldsens.Var {
		for _, c := range s.copies[v] {
			buf = append(buf, c.dst-first)
		}
		return buf
	}) {
		for _, v := range members {
			for i := range s.copies[v] {
				if c := &s.copies[v][i]; c.by.Offset != 0 && !finished[c.dst-first] {
					c.by = fieldsens.Anywhere()
				}
			}
		}
		for _, v := range members {
			finished[v] = true
		}
	}
}

func (s *schedule) orderBlocks(f *fieldsens.Function) {
	succs := func(buf []fieldsens.BlockID, b fieldsens.BlockID) []fieldsens.BlockID {
		return append(buf, f.Blocks[b].Succs...)
	}
	s.rank = graph.Postorder(len(f.Blocks), succs)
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
}
