package analysis

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/pts"
	"github.com/ptana/ptana/internal/source"
)

// A Check is a marker call, and what the analysis says about its arguments.
type Check struct {
	source.Marker
	Func         fieldsens.FuncID
	SetA, SetB   pts.Set // over all contexts
	MayAlias     bool    // in some one context
	Holds        bool    // the answer is the one that the marker names
	ExpectedFail bool    // the marker is known not to hold, and fails nothing
	Unreached    bool    // it lacks a target because no run calls its function, and fails nothing
}

// Checks evaluates every marker, in the order of the input.
func (r *Result) Checks() []Check {
	p, s, merged := r.Source, r.Solved, r.Merged()
	instances := map[fieldsens.FuncID][]fieldsens.FuncID{}
	for id := range p.Funcs {
		if origin := p.Funcs[id].Origin; len(p.Info[origin].Markers) > 0 {
			instances[origin] = append(instances[origin], fieldsens.FuncID(id))
		}
	}
	reached := sync.OnceValue(r.reached)
	var checks []Check
	for origin, copies := range instances {
		for _, m := range p.Info[origin].Markers {
			c := Check{Marker: m, Func: origin, SetA: merged.Vars[m.A], SetB: merged.Vars[m.B]}
			c.MayAlias = m.A != fieldsens.NoVar && m.B != fieldsens.NoVar && slices.ContainsFunc(copies, func(f fieldsens.FuncID) bool {
				shift := p.Funcs[f].FirstVar - p.Funcs[origin].FirstVar
				return s.Common(s.Vars[m.A+shift], s.Vars[m.B+shift]) != 0
			})
			c.Holds = c.MayAlias != strings.HasSuffix(m.Name, "NOALIAS")
			c.ExpectedFail = strings.HasPrefix(m.Name, "EXPECTEDFAIL_")
			c.Unreached = !c.Holds && (c.SetA == 0 || c.SetB == 0) && !slices.ContainsFunc(copies, func(f fieldsens.FuncID) bool { return reached()[f] })
			checks = append(checks, c)
		}
	}
	slices.SortFunc(checks, func(a, b Check) int { return cmp.Compare(a.Pos, b.Pos) })
	return checks
}

// reached says which functions a run may enter. An optimiser leaves others
// behind when it inlines an exported function into its only caller.
func (r *Result) reached() []bool {
	p := r.Source
	reached := make([]bool, len(p.Funcs))
	reached[fieldsens.Start] = true
	for work := []fieldsens.FuncID{fieldsens.Start}; len(work) > 0; work = work[1:] {
		for _, c := range p.Funcs[work[0]].Constraints {
			if c.Kind != fieldsens.Invoke {
				continue
			}
			for _, callee := range r.Solved.Callees(&p.Calls[c.Call]) {
				if !reached[callee] {
					reached[callee], work = true, append(work, callee)
				}
			}
		}
	}
	return reached
}
