package ptana

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/stack"
)

// FrameSizes are what a compiler writes with -fstack-usage.
type FrameSizes struct{ usage *stack.Usage }

// ReadFrameSizes reads files, and the files named *.su anywhere in folders.
func ReadFrameSizes(paths ...string) (FrameSizes, error) {
	usage, err := stack.ReadUsage(paths)
	return FrameSizes{usage}, err
}

// Files counts the files that were read.
func (s FrameSizes) Files() int {
	if s.usage == nil {
		return 0
	}
	return s.usage.Files
}

// An EntryKind says what enters a function that no call of the program is waiting for.
type EntryKind string

// The kinds of entry.
const (
	StartEntry   = EntryKind(stack.Start)   // start-up: main and constructors
	LibraryEntry = EntryKind(stack.Library) // a library, by itself: destructors, and replacements of its functions
	HandlerEntry = EntryKind(stack.Handler) // a library that was given it: threads, signal handlers and hooks
	UnknownEntry = EntryKind(stack.Unknown) // unknown code
	KeptEntry    = EntryKind(stack.Kept)    // hardware or assembly; see [Function.Kept]
	ChosenEntry  = EntryKind(stack.Chosen)  // it is in [Scope.From]
)

// A Stack is the deepest that the stack of one entry gets.
type Stack struct {
	Entry Function
	Kind  EntryKind
	Via   Function // the library function that was given a handler
	// Bytes is a true bound only if [Stack.Uncounted] has nothing.
	Bytes int64

	meter    *stack.Meter
	measured *stack.Stack
}

// A Frame is the stack that one call takes, without its callees.
type Frame struct {
	Function Function
	Call     *Edge // that enters it; nil for the entry
	Bytes    int64
	// Exact is false if the frame has no size, or grows by alloca or a variable-length array.
	Exact bool
}

// Uncounted are the functions that an entry reaches, and that [Stack.Bytes] does not cover.
type Uncounted struct {
	Recursive []Function // counted once at the most
	Dynamic   []Function // counted without the part that varies
	Unsized   []Function // counted as nothing
}

// Stacks measures each of the graph's entries, and returns the deepest first.
func (g *Graph) Stacks(sizes FrameSizes) []Stack {
	g.r.lock()
	defer g.r.unlock()
	entries := stack.Entries(g.calls)
	if g.chosen {
		entries = each(g.roots, func(f fieldsens.FuncID) stack.Entry {
			return stack.Entry{Funcs: []fieldsens.FuncID{f}, Kind: stack.Chosen}
		})
	}
	if sizes.usage == nil {
		sizes.usage = &stack.Usage{}
	}
	meter := stack.NewMeter(g.calls, sizes.usage)
	return each(meter.Stacks(entries), func(s stack.Stack) Stack {
		deepest := Stack{Entry: g.r.function(s.Funcs[0]), Kind: EntryKind(s.Kind), Bytes: s.Bytes, meter: meter, measured: &s}
		if s.Kind == stack.Handler {
			deepest.Via = g.r.function(s.Via)
		}
		return deepest
	})
}

// Chain returns the frames that add up to s, from its entry on.
func (s Stack) Chain() []Frame {
	r := s.Entry.r
	r.lock()
	defer r.unlock()
	return each(s.meter.Chain(*s.measured), func(link stack.Link) Frame {
		frame := Frame{Function: r.function(link.Func), Bytes: link.Bytes, Exact: link.Known && !link.Dynamic}
		if link.Edge != nil {
			frame.Call = new(r.edge(*link.Edge))
		}
		return frame
	})
}

// Uncounted searches all that the entry of s reaches, not only its deepest chain.
func (s Stack) Uncounted() Uncounted {
	r := s.Entry.r
	r.lock()
	defer r.unlock()
	u := s.meter.Unbounded(*s.measured)
	return Uncounted{r.functions(u.Recursive), r.functions(u.Dynamic), r.functions(u.Unsized)}
}
