package analysis

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/source"
)

// A Check is a marker call, and what the analysis says about its arguments.
type Check struct {
	source.Marker
	Func         fieldsens.FuncID
	SetA, SetB   pts.Set // over all contexts
	MayAlias     bool    // in some one context
	Holds        bool    // the answer is the one that the marker names
	ExpectedFail bool    // the marker is known not to hold, and fails nothing
	Unreached    bool    // it lacks a target because nothing mentions its function, and fails nothing
}

// Checks evaluates every marker, in the order of the input.
func (r *Result) Checks() []Check {
	p, s, merged := r.Source, r.Solved, r.Merged()
	mentioned := sync.OnceValue(r.mentioned)
	var checks []Check
	for f := range fieldsens.FuncID(len(p.Info)) {
		for _, m := range p.Info[f].Markers {
			c := Check{Marker: m, Func: f, SetA: merged.Vars[m.A], SetB: merged.Vars[m.B]}
			c.MayAlias = slices.ContainsFunc(r.Instances(f), func(in fieldsens.FuncID) bool {
				return s.Common(s.Vars[clone.Var(p.Program, in, m.A)], s.Vars[clone.Var(p.Program, in, m.B)]) != 0
			})
			c.Holds = c.MayAlias != strings.HasSuffix(m.Name, "NOALIAS")
			c.ExpectedFail = strings.HasPrefix(m.Name, "EXPECTEDFAIL_")
			c.Unreached = !c.Holds && (c.SetA == 0 || c.SetB == 0) && !mentioned()[f]
			checks = append(checks, c)
		}
	}
	slices.SortFunc(checks, func(a, b Check) int { return cmp.Compare(a.Pos, b.Pos) })
	return checks
}

// mentioned says which functions are called by name or have their address used.
// An optimiser leaves another behind when it inlines an exported function. The
// solution has no say in this, or a missed call would excuse its own markers.
func (r *Result) mentioned() []bool {
	p := r.Source
	mentioned, used := make([]bool, len(p.Funcs)), r.used()
	for i := range p.Calls {
		mentioned[p.Calls[i].Target] = true
	}
	for i := range p.Funcs {
		for _, c := range p.Funcs[i].Constraints {
			if c.Kind == fieldsens.Address && used[c.Dst] && p.Objects[c.Object].IsCode() {
				mentioned[p.Objects[c.Object].Func] = true
			}
		}
	}
	return mentioned
}

// used says which variables pass their value on. Some exist only in debug info.
func (r *Result) used() []bool {
	p := r.Source
	used := make([]bool, p.NumVars)
	use := func(vars ...fieldsens.Var) {
		for _, v := range vars {
			used[v] = true
		}
	}
	for i := range p.Calls {
		use(p.Calls[i].Pointer, p.Calls[i].Rest)
		use(p.Calls[i].Args...)
	}
	for i := range p.Funcs {
		use(p.Funcs[i].Results...)
		for _, c := range p.Funcs[i].Constraints {
			use(c.Src)
		}
	}
	return used
}
