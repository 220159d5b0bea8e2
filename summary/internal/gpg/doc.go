// Package gpg builds generalized points-to graphs, and uses them to find the
// points-to sets at each statement.
//
// As in Gharat, Khedker and Mycroft's paper, one structure is both a memory and
// a memory transformer: a list of edges, each from a place to a value. While a
// function is summarized, places and values may be paths from what its caller
// will supply. Afterwards the same rules run on memories that have only
// addresses in them.
//
//	term.go, value.go  upward-exposed paths, and sets of them
//	seen.go            paths through the views of types
//	place.go           the sources of edges, and when two may be one
//	memory.go          lists of edges: joins and widening
//	read.go, write.go  edge composition; strong and weak updates
//	apply.go, call.go  composition with a callee's graph
//	guard.go           calls that are left for the callers to resolve
//	run.go, vars.go    one function's fixed point
//	build.go           phase one: graphs, bottom-up
//	propagate.go       phase two: boundary information, top-down
//	query.go, view.go  results on demand
package gpg
