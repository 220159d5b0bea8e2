// Package survey is what the flow-insensitive solution tells the flow-sensitive
// analysis: who may call whom, which memory is worth following, which accesses
// may touch the same bytes, and a sound answer to fall back on.
//
// An object is tracked if its contents are followed from statement to
// statement. Every other object holds, at all times, all that it ever holds.
package survey

import (
	"context"
	"sync"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/summary/internal/objset"
)

// A Survey is safe for concurrent use, as long as nothing else uses the
// solution's table.
type Survey struct {
	Program *fieldsens.Program
	// Insensitive is the flow-insensitive set of each variable.
	Insensitive []pts.Set
	// Components are those of the call graph without its asynchronous calls,
	// callees first.
	Components []Component
	Funcs      []Function

	tracked pts.Objects
	inits   map[fieldsens.ObjectID][]pts.Stored

	mu        sync.Mutex // guards the rest
	solution  *pts.Solution
	sets      *pts.Table
	reaches   map[access]*Reach
	initially map[Location]pts.Set
	meets     map[[2]pts.Set]pts.Set
	code      map[pts.Set][]fieldsens.ObjectID
}

// A ComponentID indexes [Survey.Components].
type ComponentID int32

// A Component is a strongly connected part of the call graph.
type Component struct {
	Funcs     []fieldsens.FuncID // callees first, as far as the cycles allow
	Recursive bool
}

// A Function is what is known of a function before it is summarized.
type Function struct {
	Component        ComponentID
	Callees, Callers []fieldsens.FuncID // by synchronous calls
	// Async is set if the function may start at any time: as a thread, as a
	// signal handler, or from unknown code.
	Async bool

	Locals objset.Set // the tracked objects that live as long as one call of it
	Writes objset.Set // the tracked objects that it or its callees may write
	Reads  objset.Set // those that they may read, less Locals
}

// New surveys a flow-insensitive solution.
func New(ctx context.Context, solution *pts.Solution) (*Survey, error) {
	s := &Survey{
		Program:     solution.Program,
		Insensitive: solution.Vars,
		Funcs:       make([]Function, len(solution.Program.Funcs)),
		inits:       map[fieldsens.ObjectID][]pts.Stored{},
		solution:    solution,
		sets:        solution.Sets,
		reaches:     map[access]*Reach{},
		initially:   map[Location]pts.Set{},
		meets:       map[[2]pts.Set]pts.Set{},
		code:        map[pts.Set][]fieldsens.ObjectID{},
	}
	for _, step := range []func(){s.linkCalls, s.findComponents, s.chooseTracked, s.gatherEffects} {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		step()
	}
	return s, nil
}
