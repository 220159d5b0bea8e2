package ptana

import (
	"context"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/explain"
)

// A Pointer is a name and what it may point to.
type Pointer struct {
	Name    string
	Targets []string // sorted
	// At is the line where it has these targets. It is zero if they are for all lines.
	At Position
	// Assigned says that it gets them there, rather than is read.
	Assigned bool
}

// PointsTo returns the pointers that name stands for: one, or those of a struct, a
// function or a line. With [Options.Flow] a local comes once for each line that uses it.
func (r *Result) PointsTo(name string) ([]Pointer, error) {
	a := r.lock()
	defer a.Unlock()
	pointers, err := a.Lookup(name)
	return spell(a, pointers), nameError(err)
}

// PointedBy returns the pointers that may point into name, each with only those targets.
func (r *Result) PointedBy(name string) ([]Pointer, error) {
	a := r.lock()
	defer a.Unlock()
	place, err := a.LookupPlace(name)
	if err != nil {
		return nil, nameError(err)
	}
	return spell(a, a.PointedBy(place)), nil
}

func spell(a *analysis.Result, pointers []analysis.Pointer) (spelled []Pointer) {
	known := map[pts.Set][]string{}
	for _, p := range pointers {
		if known[p.Set] == nil {
			known[p.Set] = a.Spell(p.Set, a.Names.Target)
		}
		spelled = append(spelled, Pointer{p.Name, slices.Clone(known[p.Set]), position(p.At), p.Assigned})
	}
	return spelled
}

// Alias returns the places that two pointers may both point to. If there are
// none, the two never alias.
func (r *Result) Alias(first, second string) (common []string, err error) {
	a := r.lock()
	defer a.Unlock()
	var pointers [2][]analysis.Pointer
	for i, name := range [...]string{first, second} {
		if pointers[i], err = a.LookupValue(name); err != nil {
			return nil, nameError(err)
		}
	}
	return a.Spell(a.Common(pointers[0], pointers[1]), a.Names.Target), nil
}

// Escaped returns the objects that unknown code can reach. A pointer that may point
// to "<unknown>" may point into any of them.
func (r *Result) Escaped() []string {
	a := r.lock()
	defer a.Unlock()
	return a.Spell(a.Escaped(), func(t fieldsens.Target) string { return a.Names.Object(t.Object) })
}

// An Explanation is one way in which a pointer may get a target.
type Explanation struct {
	Pointer, Target string
	// Call says that Pointer is an indirect call, and Target its callee.
	Call bool
	// Steps lead from where the address is taken to the pointer.
	Steps []Step
}

// A Step is what one line does with an address.
type Step struct {
	At       Position // zero outside the program's code
	Function string
	Text     string // such as "stores it in root.left"
	Source   string // the line itself, if its file is at hand
}

// Why explains how name may come to point into target, or how a line's indirect
// call may reach it. It returns nil if that cannot happen.
func (r *Result) Why(ctx context.Context, name, target string) (*Explanation, error) {
	a := r.lock()
	defer a.Unlock()
	pointers, err := a.LookupValue(name)
	if err != nil {
		return nil, nameError(err)
	}
	place, err := a.LookupPlace(target)
	if err != nil {
		return nil, nameError(err)
	}
	why, err := explain.Why(ctx, a, pointers, place)
	if why == nil {
		return nil, err
	}
	explanation := &Explanation{Pointer: why.Pointer, Target: why.Target, Call: why.Call}
	for _, step := range why.Steps {
		explanation.Steps = append(explanation.Steps, Step{position(step.At), step.Function, step.Text, a.Listing.Line(step.At)})
	}
	return explanation, nil
}
