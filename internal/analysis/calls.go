package analysis

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/pts"
)

// A Site is a call in the user's code, and the functions that it may run.
type Site struct {
	*fieldsens.Call
	Targets []fieldsens.FuncID // originals, by name; UnknownCode if the pointer may come from outside
}

// Sites returns the calls of the defined functions, in the order of the input.
// A library's call back into the program counts as one at the library call.
func (r *Result) Sites() []Site {
	p, s := r.Source, r.Solved
	pointers := map[fieldsens.CallID]pts.Set{}
	for i := range p.Calls {
		if call := &p.Calls[i]; call.Kind != fieldsens.Direct {
			pointers[call.Origin] = s.Sets.Union(pointers[call.Origin], s.Vars[call.Pointer])
		}
	}
	var sites []Site
	direct := make([]fieldsens.FuncID, 0, len(p.Calls))
	for i := range p.Calls {
		call := &p.Calls[i]
		switch {
		case call.Origin != fieldsens.CallID(i) || p.Funcs[call.Caller].Kind != fieldsens.Defined:
		case call.Kind != fieldsens.Direct:
			sites = append(sites, Site{call, r.targets(call, pointers[call.Origin])})
		case call.Target != fieldsens.UnknownCode:
			direct = append(direct, call.Target)
			sites = append(sites, Site{call, direct[len(direct)-1 : len(direct) : len(direct)]})
		}
	}
	slices.SortStableFunc(sites, func(a, b Site) int { return cmp.Compare(a.Pos, b.Pos) })
	return sites
}

// Casts returns the targets of an indirect call that declare another number of
// parameters than it passes. Such a call can work, and some programs make them,
// but it takes a cast, so these are the least likely targets.
func (r *Result) Casts(site Site) (casts []fieldsens.FuncID) {
	if site.Kind != fieldsens.Indirect {
		return nil
	}
	for _, f := range site.Targets {
		callee := r.Source.Funcs[f].Signature
		if spare := len(site.Signature.Params) - len(callee.Params); callee.Known && (spare < 0 || spare > 0 && !r.Source.Info[f].Variadic) {
			casts = append(casts, f)
		}
	}
	return casts
}

// EscapedFuncs returns the functions that unknown code may call, by name.
func (r *Result) EscapedFuncs() []fieldsens.FuncID {
	all := r.targets(&fieldsens.Call{}, r.Solved.Vars[r.Source.Escaped])
	return slices.DeleteFunc(all, func(f fieldsens.FuncID) bool { return f == fieldsens.UnknownCode })
}

func (r *Result) targets(call *fieldsens.Call, pointer pts.Set) []fieldsens.FuncID {
	funcs := r.Source.Funcs
	targets := r.Solved.CalleesIn(call, r.Solved.Expand(pointer))
	for i, f := range targets {
		targets[i] = funcs[f].Origin
	}
	slices.SortFunc(targets, func(a, b fieldsens.FuncID) int {
		return cmp.Or(cmp.Compare(funcs[a].Name, funcs[b].Name), cmp.Compare(a, b))
	})
	return slices.Compact(targets)
}
