package ptana

import (
	"context"

	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/explain"
)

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
	defer r.unlock()
	pointers, place, err := question(a, name, target)
	if err != nil {
		return nil, err
	}
	why, err := explain.Why(ctx, a, pointers, place)
	if why == nil {
		return nil, err
	}
	steps := each(why.Steps, func(s explain.Step) Step { return Step{position(s.At), s.Function, s.Text, a.Listing.Line(s.At)} })
	return &Explanation{why.Pointer, why.Target, why.Call, steps}, nil
}

// A Refutation is why a pointer cannot get a target.
type Refutation struct {
	Call bool // the question was about a call
	// Reason and Text are set if there is more to say than that nothing carries the address there.
	Reason Emptiness
	Text   string
	// Holder is another pointer on the line that was asked about, which does have the
	// target. It is the zero Value if there is none.
	Holder Value
}

// WhyNot is for a question to which [Result.Why] has no explanation.
func (r *Result) WhyNot(name, target string) (Refutation, error) {
	a := r.lock()
	defer r.unlock()
	pointers, place, err := question(a, name, target)
	if err != nil {
		return Refutation{}, err
	}
	never := explain.WhyNot(a, pointers, place)
	refutation := Refutation{Call: never.Call, Reason: Emptiness(never.Reason), Text: never.Text}
	if never.Holder != nil {
		refutation.Holder = r.valuesOf([]analysis.Pointer{*never.Holder})[0]
	}
	return refutation, nil
}

func question(a *analysis.Result, name, target string) ([]analysis.Pointer, analysis.Place, error) {
	pointers, err := a.LookupValue(name)
	if err != nil {
		return nil, analysis.Place{}, nameError(err)
	}
	place, err := a.LookupPlace(target)
	return pointers, place, nameError(err)
}
