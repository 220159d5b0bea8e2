package ptana

import (
	"errors"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A Result is a program's points-to facts. Its methods may be called from several
// goroutines, and take turns. What they return is the caller's to keep.
type Result struct{ resultHandle }

type resultHandle = analysis.Handle[analysis.Result]

// lock returns the analysis, for the caller to unlock.
func (r *Result) lock() *analysis.Result {
	a := analysis.Open(r)
	a.Lock()
	return a
}

// Warnings say what was assumed about the program, where precision was given up, and
// which calls and dereferences have no target though they may run.
func (r *Result) Warnings() []string {
	a := r.lock()
	defer a.Unlock()
	return a.AllWarnings()
}

// A Position is a line of a source file, or of the IR if there is no debug info.
// The zero Position is no line.
type Position struct {
	File string
	Line int
}

func (p Position) String() string { return names.Position{File: p.File, Line: p.Line}.String() }

func position(at names.Position) Position { return Position{at.File, at.Line} }

// A NameError reports a name that means nothing, or several things.
type NameError struct {
	Problem string
	// Candidates are the nearest names, or those to choose from.
	Candidates []string
}

func (e *NameError) Error() string { return (*names.Error)(e).Error() }

func nameError(err error) error {
	if e, ok := errors.AsType[*names.Error](err); ok {
		return (*NameError)(e)
	}
	return err
}

// A Call is a call site in the program's own code.
type Call struct {
	Caller   string
	At       Position
	Indirect bool // through a pointer
	// Via is the library function that calls back from here, such as qsort, or "".
	Via string
	// Callees are all that the site may call, by way of unknown code too.
	Callees []string
}

// Calls returns the call graph, in the order of the input.
func (r *Result) Calls() []Call {
	a := r.lock()
	defer a.Unlock()
	var calls []Call
	for _, site := range a.Sites() {
		call := Call{Caller: a.Names.Func(site.Caller), At: position(a.Names.Position(site.Pos)), Indirect: site.Kind == fieldsens.Indirect}
		if site.Kind > fieldsens.Indirect {
			call.Via = a.Names.Func(site.Via)
		}
		call.Callees = a.FuncNames(site.Targets)
		calls = append(calls, call)
	}
	return calls
}
