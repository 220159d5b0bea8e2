package stack

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/callgraph"
)

// An Entry is a function that no call of the program's is waiting for.
type Entry struct {
	Funcs []fieldsens.FuncID // its copies and clones
	Kind  EntryKind
	Via   fieldsens.FuncID // the library function that was given a Handler
}

// An EntryKind says what enters an [Entry]. Its values are in JSON.
type EntryKind string

// The kinds of entry.
const (
	Start   EntryKind = "start"   // start-up: main and constructors
	Library EntryKind = "library" // a library, by itself: destructors, and replacements of its functions
	Handler EntryKind = "handler" // a library that was given it: threads, signal handlers and hooks
	Unknown EntryKind = "unknown" // unknown code
	Kept    EntryKind = "kept"    // hardware or assembly; see [callgraph.Graph.Kept]
	Chosen  EntryKind = "chosen"  // the user has named it
)

// Entries lists those of a graph of the calls that a run can make. A function that
// is entered in several ways comes first with the one that says the most.
func Entries(g *callgraph.Graph) (entries []Entry) {
	funcs := g.Result.Source.Funcs
	add := func(f fieldsens.FuncID, kind EntryKind, via fieldsens.FuncID) {
		if funcs[f].Kind == fieldsens.Defined {
			entries = append(entries, Entry{[]fieldsens.FuncID{f}, kind, via})
		}
	}
	for _, e := range g.Calls(fieldsens.Start) {
		if e.Kind == fieldsens.Async {
			add(e.Callee, Library, 0)
		} else {
			add(e.Callee, Start, 0)
		}
	}
	for f := range fieldsens.FuncID(len(funcs)) {
		for _, e := range g.Calls(f) {
			if e.Kind == fieldsens.Async && funcs[f].Kind != fieldsens.Synthetic {
				add(e.Callee, Handler, e.Via)
			}
		}
	}
	for _, f := range g.Kept.Funcs {
		add(f, Kept, 0)
	}
	for _, e := range g.Calls(fieldsens.UnknownCode) {
		add(e.Callee, Unknown, 0)
	}
	return entries
}
