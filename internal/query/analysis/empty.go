package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/query/reach"
)

// An Emptiness is why a call or a pointer has no target. Its values are in JSON.
type Emptiness string

// The reasons. The zero value is for what has targets, or needs no reason.
const (
	DeadCode Emptiness = "dead"   // no run enters its function
	OnlyNull Emptiness = "null"   // no address ever reaches the pointer
	Misfit   Emptiness = "misfit" // the pointer has functions, and the call fits none
	OnlyData Emptiness = "data"   // the called pointer has targets, and none is code
	ByOrder  Emptiness = "order"  // it has targets unless the order of statements counts
	ByType   Emptiness = "type"   // it has targets, and none can be of its type
)

// Words gives the reason to a person.
func (e Emptiness) Words() string {
	switch e {
	case DeadCode:
		return "dead code"
	case OnlyNull:
		return "only ever null"
	case Misfit:
		return "dropped because the call does not fit"
	case OnlyData:
		return "points only to data"
	case ByOrder:
		return "null or never reached, by the order of statements"
	case ByType:
		return "dropped because no target is of its type"
	}
	return ""
}

// Dead reports whether no run enters an original function. It misses some dead
// functions that it would take a second solution to find.
func (r *Result) Dead(f fieldsens.FuncID) bool {
	if r.live == nil {
		r.live = make([]bool, len(r.Source.Info))
		for id, live := range reach.Live(r.Insensitive, reach.Kept(r.Source, r.Insensitive)) {
			if live {
				r.live[r.Source.Funcs[id].Origin] = true
			}
		}
	}
	return !r.live[f]
}

// inAnyInstance returns what a variable of an original function holds in s.
func (r *Result) inAnyInstance(s *pts.Solution, f fieldsens.FuncID, v fieldsens.Var) (set pts.Set) {
	for _, instance := range r.Instances(f) {
		set = s.Sets.Union(set, s.Vars[clone.Var(s.Program, instance, v)])
	}
	return set
}

// WhyEmpty says why a site has no targets. A library that is given no function to
// call back needs no reason.
func (r *Result) WhyEmpty(site Site) Emptiness {
	if len(site.Targets) > 0 || r.narrowed {
		return ""
	}
	pointer := r.inAnyInstance(r.Insensitive, site.Caller, site.Pointer)
	switch {
	case r.Dead(site.Caller):
		return DeadCode
	case r.Flow != nil && len(r.Insensitive.CalleesIn(site.Call, pointer)) > 0:
		return ByOrder
	case len(r.Misfits(site.Call)) > 0:
		return Misfit
	case site.Kind != fieldsens.Indirect:
		return ""
	case pointer != 0 && len(r.Dropped(site.Call)) == 0:
		return OnlyData
	}
	return OnlyNull
}

// WhyNowhere says why a pointer has no targets.
func (r *Result) WhyNowhere(p Pointer) Emptiness {
	switch {
	case p.Set != 0 || p.number || len(p.Holders) == 0 || r.narrowed:
		return ""
	case p.Called:
		return r.WhyEmpty(Site{Call: p.Site.Call})
	}
	why := DeadCode
	for _, h := range p.Holders {
		inMemory := h.Func == fieldsens.Start
		switch {
		case inMemory:
			return "" // which may just as well hold a number
		case r.Dead(h.Func):
		case r.inAnyInstance(r.Insensitive, h.Func, h.Var) == 0:
			why = OnlyNull
		case r.Flow != nil:
			return ByOrder
		default:
			return ByType
		}
	}
	return why
}

// Misfits returns, by name, the functions that an original call's pointer may hold
// and that the call does not fit.
func (r *Result) Misfits(call *fieldsens.Call) []fieldsens.FuncID {
	return slices.DeleteFunc(r.Dropped(call), func(f fieldsens.FuncID) bool {
		return !r.Source.Shortlisted(call, r.Source.Funcs[f].Object)
	})
}

// Dropped is like Misfits, but also has the functions that are only in the pointer's
// set because memory is mixed up: those that the call's shortlist lacks.
func (r *Result) Dropped(call *fieldsens.Call) (dropped []fieldsens.FuncID) {
	s := r.Insensitive
	pointer := s.Expand(r.inAnyInstance(s, call.Caller, call.Pointer))
	for id := range s.Sets.All(s.Sets.Intersect(s.Sets.ObjectsOf(pointer), s.Code())) {
		if _, fits := s.Program.Callee(call, id); !fits {
			dropped = append(dropped, s.Program.Objects[id].Func)
		}
	}
	return r.byName(dropped)
}

// A Gap is a call or a dereference, in code that may run, whose pointer has no
// target. Either it never happens, or the analysis has lost a flow.
type Gap struct {
	At      names.Position
	Func    fieldsens.FuncID
	Call    bool
	Why     Emptiness
	Misfits []fieldsens.FuncID
}

// A gapAt is a [Gap] before its line has been looked up, which takes time.
type gapAt struct {
	Gap
	pos fieldsens.Pos
}

// Gaps lists them, one of a sort for each line. Those that most likely hide a flow
// come first: misfits, then other calls, then dereferences.
func (r *Result) Gaps() []Gap {
	type line struct {
		file   string
		number int
		rank   int
	}
	var gaps []Gap
	seen := map[line]bool{}
	for _, found := range append(r.emptyCalls(), r.emptyDerefs()...) {
		gap := found.Gap
		gap.At = r.Names.Position(found.pos)
		if key := (line{gap.At.File, gap.At.Line, gap.rank()}); !seen[key] {
			seen[key] = true
			gaps = append(gaps, gap)
		}
	}
	slices.SortStableFunc(gaps, func(a, b Gap) int { return cmp.Or(cmp.Compare(a.rank(), b.rank()), a.At.Compare(b.At)) })
	return gaps
}

func (g Gap) rank() int {
	switch {
	case g.Why == Misfit:
		return 0
	case g.Call:
		return 1
	}
	return 2
}

// emptyCalls goes by the flow-insensitive solution, as emptyDerefs does: what the
// order of statements rules out is not lost.
func (r *Result) emptyCalls() (gaps []gapAt) {
	s := r.Insensitive
	for i := range r.Source.Calls {
		call := &r.Source.Calls[i]
		if call.Kind == fieldsens.Direct || !r.inUsersCode(fieldsens.CallID(i)) {
			continue
		}
		if hasCallee(s, call, r.inAnyInstance(s, call.Caller, call.Pointer)) {
			continue
		}
		if why := r.WhyEmpty(Site{Call: call}); why != "" && why != DeadCode {
			gaps = append(gaps, gapAt{Gap{Func: call.Caller, Call: true, Why: why, Misfits: r.Misfits(call)}, call.Pos})
		}
	}
	return gaps
}

func hasCallee(s *pts.Solution, call *fieldsens.Call, pointer pts.Set) bool {
	for id := range s.Sets.All(s.Sets.Intersect(s.Sets.ObjectsOf(pointer), s.Code())) {
		if _, fits := s.Program.Callee(call, id); fits {
			return true
		}
	}
	return false
}

// emptyDerefs leaves out libraries, many of which take null for "none".
func (r *Result) emptyDerefs() (gaps []gapAt) {
	s := r.Insensitive
	for f := range fieldsens.FuncID(len(r.Source.Info)) {
		derefs := r.Source.Info[f].Derefs
		for i := range derefs {
			d := &derefs[i]
			if d.Via != source.ByPointer || s.Vars[d.Pointer] != 0 {
				continue
			}
			if r.inAnyInstance(s, f, d.Pointer) == 0 && !r.Dead(f) {
				gaps = append(gaps, gapAt{Gap{Func: f, Why: OnlyNull}, d.Pos})
			}
		}
	}
	return gaps
}

// Describe puts a gap into words, without its line.
func (r *Result) Describe(g Gap) string {
	function, _ := r.Names.Written(g.Func)
	switch {
	case g.Why == Misfit:
		which, _ := r.Names.Written(g.Misfits[0])
		if len(g.Misfits) > 1 {
			which += fmt.Sprintf(" and %d more", len(g.Misfits)-1)
		}
		return fmt.Sprintf("a call in %s has no target: it does not fit %s", function, which)
	case g.Why == OnlyData:
		return fmt.Sprintf("a call in %s has no target: its pointer points only to data", function)
	case g.Call:
		return fmt.Sprintf("a call in %s has no target: its pointer is only ever null", function)
	}
	return fmt.Sprintf("a dereference in %s has no target: its pointer is only ever null", function)
}

// AllWarnings returns [Result.Warnings], and then the first few gaps.
func (r *Result) AllWarnings() []string {
	const most = 3
	warnings, gaps := slices.Clone(r.Warnings), r.Gaps()
	shown := gaps
	if len(gaps) > most+1 {
		shown = gaps[:most]
	}
	for _, gap := range shown {
		warnings = append(warnings, gap.At.String()+": "+r.Describe(gap))
	}
	if left := len(gaps) - len(shown); left > 0 {
		warnings = append(warnings, fmt.Sprintf("%d more calls and dereferences have no target; Result.Gaps lists them", left))
	}
	return warnings
}
