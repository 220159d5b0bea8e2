package analysis

import (
	"cmp"
	"slices"
	"strings"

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
			checks = append(checks, c)
		}
	}
	slices.SortFunc(checks, func(a, b Check) int { return cmp.Compare(a.Pos, b.Pos) })
	return checks
}
