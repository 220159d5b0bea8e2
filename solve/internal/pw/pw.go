// Package pw is Pearce, Kelly and Hankin's algorithm PW: sets flow along the edges
// of a constraint graph, in topological rounds, with cycles collapsed.
//
// In the paper an edge carries only what is new. Here it carries its source's whole
// set, since a union of shared tries visits only the paths on which they differ. The
// difference is worked out only for the loads, stores and calls that use a node.
//
// Two things are added. Loads, stores and calls do not get an edge for each
// target, but go through hubs that equal parts of sets share (hubs.go, calls.go).
// And a cycle whose offsets do not cancel is widened at once, rather than stepped
// round (cycles.go).
package pw

import (
	"context"
	"errors"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// Options tune the solver.
type Options struct {
	// Equivalent maps each variable to one with the same set whose constraints
	// define that set, or to NoVar if the set is empty. Nil maps each to itself.
	Equivalent []fieldsens.Var
	// Merge is EagerMerge's K, or 0 for the exact answer.
	Merge int
	// Budget is the greatest [pts.Table.Size] to reach, or 0 for no limit.
	Budget int
	// Loaded, if set, gives what each load reads, by its destination. Memory is then
	// left out of the graph, and so are pairings, which read it.
	Loaded *pts.Solution
	// Followed objects stay in the graph all the same, for the accesses that Loaded
	// shows to reach no other. Those must include all their stores.
	Followed pts.Objects
	// WholeObjects makes a view only keep or drop each object, by its type.
	WholeObjects bool
}

// ErrBudget says that the sets have outgrown [Options.Budget].
var ErrBudget = errors.New("the sets have outgrown their budget")

type solver struct {
	*fieldsens.Program
	solution *pts.Solution
	sets     *pts.Table
	options  Options

	nodes  []node
	nodeOf []nodeID // by variable
	order  []nodeID // topological, then the nodes made since
	dirty  worklist // by place in order: the set has grown since the last visit

	memory
	cycles
	callHubs map[dispatch]*fieldsens.Call
	parts    []part
	pairs    *pairTable // nil without EagerMerge

	work  int // edges followed since the graph was last sorted
	added []pts.Column
}

// Solve returns the least solution of p, or with Merge one that contains it.
func Solve(ctx context.Context, p *fieldsens.Program, options Options) (*pts.Solution, error) {
	s := &solver{Program: p, options: options, sets: pts.NewTable(p.Limit), callHubs: map[dispatch]*fieldsens.Call{}}
	if options.Loaded != nil {
		s.sets = options.Loaded.Sets
	}
	s.solution = pts.NewSolution(p, s.sets)
	if options.Merge > 0 {
		s.pairs = newPairTable(options.Merge)
	}
	s.build(options.Equivalent)
	for s.sort(); s.dirty.size > 0; {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if err := s.round(); err != nil {
			return nil, err
		}
		if s.pairs != nil {
			s.mergeEqualPairs()
		}
		// Sorting walks the whole graph, so it waits until it is the smaller cost.
		if s.work > s.sortCost {
			s.sort()
		}
	}
	for v, n := range s.nodeOf[:p.NumVars] {
		s.solution.Vars[v] = s.nodes[s.find(n)].set
	}
	return s.solution, nil
}

func (s *solver) round() error {
	for at, ok := s.dirty.take(0); ok; at, ok = s.dirty.take(at + 1) {
		if n := s.order[at]; s.nodes[n].parent == n {
			s.visit(n)
		}
		if budget := s.options.Budget; budget > 0 && s.sets.Size() > budget {
			return ErrBudget
		}
	}
	return nil
}

// visit passes on what n has gained: first to its loads, stores and calls, which
// add edges, and then along its edges.
func (s *solver) visit(n nodeID) {
	if s.nodes[n].wide {
		s.nodes[n].set = s.sets.Step(s.nodes[n].set, pts.Anywhere)
	}
	set := s.nodes[n].set
	s.catchUp(n, set)
	edges := s.nodes[n].edges
	s.work += 1 + len(edges) + len(s.sets.Columns(set))/4
	for _, e := range edges {
		to := s.find(e.to)
		grew := s.include(to, s.across(e, set))
		if grew && s.pairs != nil && e.plain() {
			s.pairs.observe(n, to, s.nodes[to].set == set)
		}
	}
}

// across returns what a set gives at the far end of an edge.
func (s *solver) across(e edge, set pts.Set) pts.Set {
	if s.options.WholeObjects && e.view != fieldsens.NoView {
		return s.sets.Spread(s.sets.Intersect(s.sets.ObjectsOf(set), s.solution.MayPass(e.view)), pts.Anywhere)
	}
	return s.solution.View(s.sets.Step(set, e.step), e.view)
}

// include adds a set to a node's, and reports whether that changed it.
func (s *solver) include(n nodeID, set pts.Set) bool {
	node := &s.nodes[n]
	union := s.sets.Union(node.set, set)
	if union == node.set {
		return false
	}
	node.set = union
	s.dirty.add(node.rank)
	return true
}

// catchUp applies n's uses to the targets of set that they have not seen.
func (s *solver) catchUp(n nodeID, set pts.Set) {
	uses, seen := s.nodes[n].uses, s.nodes[n].seen
	s.nodes[n].seen = set
	if len(uses) == 0 || seen == set {
		return
	}
	s.added = s.sets.Added(s.added[:0], set, seen)
	s.work += len(uses) * len(s.added)
	for _, column := range s.added {
		readable := s.sets.Minus(column.Objects, s.blank)
		writable := s.sets.Minus(readable, s.readOnly)
		if s.sets.Span(column.Span).IsMark() {
			readable, writable = column.Objects, column.Objects
		}
		for _, u := range uses {
			switch u.kind {
			case fieldsens.Load: // other ⊇ *(n+k)
				s.connect(s.readHub(s.cellFrom(u.cell, column.Span), readable), u.other)
			case fieldsens.Store: // *(n+k) ⊇ other
				s.connect(u.other, s.writeHub(s.cellFrom(u.cell, column.Span), writable))
			default:
				s.invoke(u.call(), column)
			}
		}
	}
}
