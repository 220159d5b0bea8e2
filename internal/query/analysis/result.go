// Package analysis holds a finished analysis, and reads answers out of it. The
// root package offers them to other programs.
package analysis

import (
	"slices"
	"time"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/listing"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/refine/contexts"
	"github.com/ptana/ptana/summary"
)

// A Result is a program and its solution. It works answers out as they are asked
// for and keeps them, so it is not safe for concurrent use.
type Result struct {
	Source *source.Program
	// Solved is the solution as it was found, with every clone apart.
	Solved *pts.Solution
	// Cloned gives each clone's call chain. It is nil without contexts.
	Cloned  *contexts.Result
	Names   *names.Namer
	Listing *listing.Finder
	// Flow is what made Solved flow-sensitive, or nil if it is not.
	Flow *summary.Result
	// Insensitive is the solution that Flow refines, or else Solved.
	Insensitive *pts.Solution

	Phases   Phases
	Warnings []string

	merged    *pts.Solution
	folder    *clone.Folder
	instances [][]fieldsens.FuncID
	live      []bool // by original function
	narrowed  bool   // see ForCaller
	pointers  []Pointer
	models    map[fieldsens.Pos]fieldsens.FuncID
}

// A Phase is a step of the analysis, and the time that it took.
type Phase struct {
	Name     string
	Duration time.Duration
}

// Phases are the steps so far, in order.
type Phases []Phase

// End records a step that began at start, and returns when the next one begins.
func (p *Phases) End(name string, start time.Time) time.Time {
	now := time.Now()
	*p = append(*p, Phase{name, now.Sub(start)})
	return now
}

// Loaded is a program that is ready to be solved.
type Loaded struct {
	Source     *source.Program
	SourceDirs []string
	Phases     Phases
	Warnings   []string
}

// New returns the result for a solution of p, or of a program cloned from it.
func New(p *source.Program, solved *pts.Solution) *Result {
	view := *p
	view.Program = solved.Program
	return &Result{Source: &view, Solved: solved, Insensitive: solved, folder: clone.NewFolder(solved), Names: names.New(&view, p.Program)}
}

// Merged returns the solution in terms of the original functions and objects,
// each with all that its clones have.
func (r *Result) Merged() *pts.Solution {
	if r.merged == nil {
		r.merged = r.folder.Vars()
	}
	return r.merged
}

// Fold turns a set of [Result.Solved] into one of original objects.
func (r *Result) Fold(set pts.Set) pts.Set { return r.folder.Set(set) }

// Instances returns an original function and its clones.
func (r *Result) Instances(f fieldsens.FuncID) []fieldsens.FuncID {
	if r.instances == nil {
		r.instances = make([][]fieldsens.FuncID, len(r.Source.Funcs))
		for id := range fieldsens.FuncID(len(r.Source.Funcs)) {
			origin := r.Source.Funcs[id].Origin
			r.instances[origin] = append(r.instances[origin], id)
		}
	}
	return r.instances[f]
}

// Spell returns the names of a set's targets, sorted.
func (r *Result) Spell(set pts.Set, name func(fieldsens.Target) string) []string {
	targets := r.Solved.Sets.Targets(set)
	list := make([]string, len(targets))
	for i, target := range targets {
		list[i] = name(target)
	}
	slices.Sort(list)
	return slices.Compact(list)
}
