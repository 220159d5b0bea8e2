// Package stack finds the deepest chain of calls from each entry of a program, by
// the frame sizes that a compiler reports. What has no bound is named, not guessed.
package stack

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/graph"
	"github.com/ptana/ptana/internal/query/callgraph"
)

// A Stack is the deepest that one entry's gets.
type Stack struct {
	Entry
	Bytes int64
}

// A Link is one frame of a chain.
type Link struct {
	Func fieldsens.FuncID
	Frame
	Edge *callgraph.Edge // that enters it; nil for the entry
}

// Unbounded is what an entry reaches that [Stack.Bytes] does not cover, as original
// functions.
type Unbounded struct {
	Recursive []fieldsens.FuncID // counted once at the most
	Dynamic   []fieldsens.FuncID // counted without the part that varies
	Unsized   []fieldsens.FuncID // counted as nothing
}

// None reports whether the stack's size is a true bound.
func (u Unbounded) None() bool { return len(u.Recursive)+len(u.Dynamic)+len(u.Unsized) == 0 }

// A Meter measures the stacks of one program.
type Meter struct {
	graph      *callgraph.Graph
	convention convention
	frames     []Frame // by original function
	// The rest is by function, with clones apart.
	recursive []bool
	depth     []int64           // of its deepest chain, with its own frame
	deepest   []*callgraph.Edge // the first call of that chain
}

// NewMeter works out the deepest chain from every function of g.
func NewMeter(g *callgraph.Graph, usage *Usage) *Meter {
	p := g.Result.Source
	m := &Meter{graph: g, convention: conventionOf(p.Files[0].Triple), frames: make([]Frame, len(p.Info))}
	for f := range fieldsens.FuncID(len(p.Info)) {
		records := usage.recordsOf(g.Result.Names.Written(f))
		m.frames[f] = m.convention.frame(records)
	}
	m.findRecursion()
	m.findDepths()
	return m
}

// redZone is what f uses below its frame if it calls nothing, or only as its last act.
func (m *Meter) redZone(f fieldsens.FuncID) int64 {
	if !m.Frame(f).fromCompiler {
		return 0
	}
	return m.convention.redZone
}

// Frame returns that of a function or a clone.
func (m *Meter) Frame(f fieldsens.FuncID) Frame { return m.frames[m.graph.Origin(f)] }

// calls yields the calls of f that run on its stack. What unknown code does is not
// followed: it has no size, and the functions that it may call are entries.
func (m *Meter) calls(f fieldsens.FuncID) func(func(*callgraph.Edge) bool) {
	return func(yield func(*callgraph.Edge) bool) {
		edges := m.graph.Calls(f)
		for i := range edges {
			e := &edges[i]
			onlyEscapes := e.Kind == fieldsens.Direct && e.Callee == fieldsens.UnknownCode
			if e.Kind != fieldsens.Async && !onlyEscapes && !yield(e) {
				return
			}
		}
	}
}

func (m *Meter) callees(buf []fieldsens.FuncID, f fieldsens.FuncID) []fieldsens.FuncID {
	for e := range m.calls(f) {
		if !e.Inline {
			buf = append(buf, e.Callee)
		}
	}
	return buf
}

func (m *Meter) findRecursion() {
	m.recursive = make([]bool, len(m.graph.Result.Source.Funcs))
	var finder graph.Finder[fieldsens.FuncID]
	for component := range finder.Components(len(m.recursive), m.callees) {
		if len(component) > 1 || slices.Contains(m.callees(nil, component[0]), component[0]) {
			for _, f := range component {
				m.recursive[f] = true
			}
		}
	}
}

// findDepths visits callees before their callers, and passes over the calls that
// close a cycle.
func (m *Meter) findDepths() {
	n := len(m.recursive)
	m.depth, m.deepest = make([]int64, n), make([]*callgraph.Edge, n)
	rank, order := graph.Postorder(n, m.callees), make([]fieldsens.FuncID, n)
	for f := range fieldsens.FuncID(n) {
		order[rank[f]] = f
	}
	for _, f := range order {
		below := m.redZone(f)
		for e := range m.calls(f) {
			if !e.Inline && rank[e.Callee] >= rank[f] {
				continue
			}
			bytes := m.between(e) + m.depth[e.Callee]
			if e.Inline {
				bytes = m.between(e) + m.Frame(e.Callee).Bytes
			}
			if bytes > below {
				below, m.deepest[f] = bytes, e
			}
		}
		m.depth[f] = m.Frame(f).Bytes + below
	}
}

// between is the stack between the frames of a call's two ends.
func (m *Meter) between(e *callgraph.Edge) int64 {
	switch {
	case m.passesLibrary(e):
		return m.Frame(e.Via).Bytes
	case m.Frame(e.Caller).pushes:
		return m.convention.pushed(e.Call)
	}
	return 0
}

// passesLibrary reports whether a library's frame, such as qsort's, lies between the
// two ends of a call.
func (m *Meter) passesLibrary(e *callgraph.Edge) bool {
	return e.Kind == fieldsens.Callback && e.Via != m.graph.Origin(e.Caller)
}

// Stacks measures entries, and returns the deepest first. Of those that have one
// name, such as the contexts of a function, it keeps the deepest.
func (m *Meter) Stacks(entries []Entry) (stacks []Stack) {
	indices := map[string]int{}
	for _, entry := range entries {
		name := m.graph.Result.Names.Func(entry.Funcs[0])
		if _, seen := indices[name]; !seen {
			indices[name] = len(stacks)
			stacks = append(stacks, Stack{Entry: Entry{Kind: entry.Kind, Via: entry.Via}})
		}
		s := &stacks[indices[name]]
		for _, f := range entry.Funcs {
			s.Funcs, s.Bytes = append(s.Funcs, f), max(s.Bytes, m.depth[f])
		}
	}
	slices.SortStableFunc(stacks, func(a, b Stack) int { return cmp.Compare(b.Bytes, a.Bytes) })
	return stacks
}

// Chain returns the frames that add up to a stack's size, from its entry on.
func (m *Meter) Chain(s Stack) []Link {
	f := slices.MaxFunc(s.Funcs, func(a, b fieldsens.FuncID) int { return cmp.Compare(m.depth[a], m.depth[b]) })
	chain := []Link{{Func: f, Frame: m.Frame(f)}}
	for e := m.deepest[f]; e != nil; e = m.deepest[e.Callee] {
		link := Link{e.Callee, m.Frame(e.Callee), e}
		link.Bytes += m.between(e)
		chain = append(chain, link)
		if e.Inline {
			return chain
		}
	}
	last := &chain[len(chain)-1]
	last.Bytes += m.redZone(last.Func)
	return chain
}

// Unbounded searches all that a stack's entry reaches, not only its deepest chain.
func (m *Meter) Unbounded(s Stack) (u Unbounded) {
	note := func(f fieldsens.FuncID) {
		switch frame := m.Frame(f); {
		case !frame.Known:
			u.Unsized = append(u.Unsized, m.graph.Origin(f))
		case frame.Dynamic:
			u.Dynamic = append(u.Dynamic, m.graph.Origin(f))
		}
	}
	seen := make([]bool, len(m.recursive))
	for work := slices.Clone(s.Funcs); len(work) > 0; {
		f := work[len(work)-1]
		work = work[:len(work)-1]
		if seen[f] {
			continue
		}
		seen[f] = true
		note(f)
		if m.recursive[f] {
			u.Recursive = append(u.Recursive, m.graph.Origin(f))
		}
		for e := range m.calls(f) {
			if e.Inline {
				note(e.Callee)
			} else {
				work = append(work, e.Callee)
			}
		}
	}
	return u
}
