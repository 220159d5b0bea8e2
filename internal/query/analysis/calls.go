package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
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
	type question struct {
		pointer   pts.Set
		signature string
		shortlist fieldsens.ShortlistID
	}
	answers := map[question][]fieldsens.FuncID{} // most sites ask the same of one giant set
	sites := make([]Site, 0, len(p.Calls))
	direct := make([]fieldsens.FuncID, 0, len(p.Calls))
	for i := range p.Calls {
		call := &p.Calls[i]
		switch {
		case !r.inUsersCode(fieldsens.CallID(i)):
		case call.Kind != fieldsens.Direct:
			key := question{pointers[call.Origin], fmt.Sprint(call.Signature), call.Shortlist}
			if _, asked := answers[key]; !asked {
				answers[key] = r.targets(call, key.pointer)
			}
			sites = append(sites, Site{call, answers[key]})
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

// inUsersCode reports whether a call is an original one, in a function with a body.
func (r *Result) inUsersCode(id fieldsens.CallID) bool {
	call := &r.Source.Calls[id]
	return call.Origin == id && r.Source.Funcs[call.Caller].Kind == fieldsens.Defined
}

// SitesFrom returns the sites of some functions and of what they call, down to so
// many calls deep, or all the way if depth is 0.
func (r *Result) SitesFrom(from []fieldsens.FuncID, depth uint) []Site {
	sites, callees := r.Sites(), map[fieldsens.FuncID][]fieldsens.FuncID{}
	for _, site := range sites {
		callees[site.Caller] = append(callees[site.Caller], site.Targets...)
	}
	distance := map[fieldsens.FuncID]uint{}
	for _, f := range from {
		distance[f] = 1
	}
	for queue := slices.Clone(from); len(queue) > 0 && distance[queue[0]] != depth; queue = queue[1:] {
		for _, callee := range callees[queue[0]] {
			if distance[callee] == 0 {
				distance[callee], queue = distance[queue[0]]+1, append(queue, callee)
			}
		}
	}
	return slices.DeleteFunc(sites, func(site Site) bool { return distance[site.Caller] == 0 })
}

// ModelAt returns the modelled function that the instruction at pos calls, or "".
// What its model does has that position too.
func (r *Result) ModelAt(pos fieldsens.Pos) string {
	if r.models == nil {
		r.models = map[fieldsens.Pos]fieldsens.FuncID{}
		for i := range r.Source.Calls {
			if call := &r.Source.Calls[i]; call.Kind == fieldsens.Direct && r.Source.Funcs[call.Target].Kind == fieldsens.Modelled {
				r.models[call.Pos] = call.Target
			}
		}
	}
	if f, ok := r.models[pos]; ok {
		return r.Names.Func(f)
	}
	return ""
}

// EscapedFuncs returns the functions that unknown code may call, by name.
func (r *Result) EscapedFuncs() []fieldsens.FuncID {
	all := r.targets(&fieldsens.Call{}, r.Solved.Vars[r.Source.Escaped])
	return slices.DeleteFunc(all, func(f fieldsens.FuncID) bool { return f == fieldsens.UnknownCode })
}

func (r *Result) targets(call *fieldsens.Call, pointer pts.Set) []fieldsens.FuncID {
	return r.byName(r.Solved.Reaches(call, pointer))
}

// FuncNames names functions in their order. Copies of one definition come once.
func (r *Result) FuncNames(funcs []fieldsens.FuncID) (list []string) {
	seen := make(map[string]bool, len(funcs))
	for _, f := range funcs {
		if name := r.Names.Func(f); !seen[name] {
			seen[name] = true
			list = append(list, name)
		}
	}
	return list
}

// byName replaces functions by their originals, and sorts them by their symbols.
func (r *Result) byName(targets []fieldsens.FuncID) []fieldsens.FuncID {
	funcs := r.Source.Funcs
	for i, f := range targets {
		targets[i] = funcs[f].Origin
	}
	slices.SortFunc(targets, func(a, b fieldsens.FuncID) int {
		return cmp.Or(cmp.Compare(funcs[a].Name, funcs[b].Name), cmp.Compare(a, b))
	})
	return slices.Compact(targets)
}
