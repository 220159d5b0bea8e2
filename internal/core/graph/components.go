// Package graph finds the strongly connected components of a directed graph.
package graph

import "iter"

// A Finder finds components with Tarjan's algorithm, without recursion. The
// zero value is ready, and reuses its memory from one search to the next.
type Finder[N ~int32] struct {
	low    []int32 // 0 until visited, done once in a finished component
	open   []N
	frames []frame[N]
	succs  []N // the unvisited successors of every frame, back to back
}

type frame[N ~int32] struct {
	node      N
	number    int32
	openAt    int32
	firstSucc int32
}

const done = 1<<31 - 1

// Components yields the components among nodes 0 to n-1, each after all those
// that it has an edge to. succs appends a node's successors to buf, and is
// called once for each node. A yielded slice is valid until the next.
func (f *Finder[N]) Components(n int, succs func(buf []N, node N) []N) iter.Seq[[]N] {
	return f.From(n, func(yield func(N) bool) {
		for node := N(0); int(node) < n && yield(node); node++ {
			continue
		}
	}, succs)
}

// From is Components for the part of the graph that the roots reach.
func (f *Finder[N]) From(n int, roots iter.Seq[N], succs func(buf []N, node N) []N) iter.Seq[[]N] {
	return func(yield func([]N) bool) {
		f.low = append(f.low[:0], make([]int32, n)...)
		f.open, f.frames, f.succs = f.open[:0], f.frames[:0], f.succs[:0]
		for root := range roots {
			if f.low[root] == 0 && !f.search(root, succs, yield) {
				return
			}
		}
	}
}

func (f *Finder[N]) search(root N, succs func([]N, N) []N, yield func([]N) bool) bool {
	var visited int32
	enter := func(node N) {
		visited++
		f.low[node] = visited
		f.frames = append(f.frames, frame[N]{node, visited, int32(len(f.open)), int32(len(f.succs))})
		f.open = append(f.open, node)
		f.succs = succs(f.succs, node)
	}
	for enter(root); len(f.frames) > 0; {
		top := f.frames[len(f.frames)-1]
		if last := len(f.succs) - 1; last >= int(top.firstSucc) {
			if next := f.succs[last]; f.low[next] == 0 {
				enter(next) // next stays listed, and is seen again on return
			} else {
				f.low[top.node] = min(f.low[top.node], f.low[next])
				f.succs = f.succs[:last]
			}
			continue
		}
		f.frames = f.frames[:len(f.frames)-1]
		if f.low[top.node] != top.number {
			continue
		}
		component := f.open[top.openAt:]
		for _, node := range component {
			f.low[node] = done
		}
		if !yield(component) {
			return false
		}
		f.open = f.open[:top.openAt]
	}
	return true
}
