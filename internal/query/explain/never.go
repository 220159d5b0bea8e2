package explain

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A Never is why pointers cannot point into a place.
type Never struct {
	Call   bool               // the question was about a call
	Reason analysis.Emptiness // if there is more to say than that nothing carries the address there
	Text   string             // the reason in words
	// Holder is another pointer that was asked about and does have the target.
	Holder *analysis.Pointer
}

// WhyNot is for a question to which [Why] has no explanation.
func WhyNot(r *analysis.Result, pointers []analysis.Pointer, place analysis.Place) (never Never) {
	if i := slices.IndexFunc(pointers, func(p analysis.Pointer) bool { return r.Into(place, p.Set) != 0 }); i >= 0 {
		never.Holder = &pointers[i]
	}
	pointers = meant(pointers, place)
	for _, p := range pointers {
		if !p.Called {
			continue
		}
		never.Call = place.Code
		for _, f := range r.Dropped(p.Site.Call) {
			if place.Has(r, r.Source.Funcs[f].Object) {
				never.Reason = analysis.Misfit
				never.Text = "the pointer may hold it, but the call does not fit: " + r.HowItMisfits(p.Site.Call, f)
				return never
			}
		}
	}
	if len(pointers) == 0 {
		return never
	}
	reason := r.WhyNowhere(pointers[0])
	if !slices.ContainsFunc(pointers, func(p analysis.Pointer) bool { return r.WhyNowhere(p) != reason }) {
		never.Reason, never.Text = reason, noTarget(r, reason, pointers[0])
	}
	return never
}

func noTarget(r *analysis.Result, reason analysis.Emptiness, p analysis.Pointer) string {
	switch reason {
	case "":
		return ""
	case analysis.DeadCode:
		return "it has no target: no run enters " + r.Names.Func(p.Holders[0].Func) + ", which is dead code"
	case analysis.OnlyNull:
		return "it has no target: the pointer is only ever null"
	case analysis.Misfit:
		return "it has no target: the call fits none of the functions that the pointer holds"
	}
	return "it has no target: " + reason.Words()
}

// meant keeps only the calls among a line's pointers, if the question is about a function.
func meant(pointers []analysis.Pointer, place analysis.Place) []analysis.Pointer {
	isIndirectCall := func(p analysis.Pointer) bool { return p.Called && p.Site.Kind == fieldsens.Indirect }
	if !place.Code || !slices.ContainsFunc(pointers, isIndirectCall) {
		return pointers
	}
	return slices.DeleteFunc(slices.Clone(pointers), func(p analysis.Pointer) bool { return !p.Called })
}
