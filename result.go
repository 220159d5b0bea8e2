package ptana

import (
	"errors"
	"sync"

	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/callgraph"
)

// A Result is a program's points-to facts. Its methods, and those of the values that
// they return, may be called from several goroutines, and take turns. The slices that
// they return are the caller's to keep.
type Result struct {
	// Answers are worked out when they are first asked for, so even reading needs the lock.
	mu       *sync.Mutex
	analysis *analysis.Result

	sites  *siteTable
	values map[valueKey]*analysis.Pointer
	calls  *callgraph.Graph
}

// lock returns the analysis, which the caller may use until it calls unlock.
func (r *Result) lock() *analysis.Result {
	r.mu.Lock()
	return r.analysis
}

func (r *Result) unlock() { r.mu.Unlock() }

// Warnings say what was assumed about the program, where precision was given up, and
// which calls and dereferences have no target though they may run.
func (r *Result) Warnings() []string {
	a := r.lock()
	defer r.unlock()
	return a.AllWarnings()
}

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

// each converts the items of a slice.
func each[From, To any](items []From, convert func(From) To) []To {
	if len(items) == 0 {
		return nil
	}
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
