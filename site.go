package ptana

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A Site is a call in the program's own code. Two are == if they are the same one, in
// the same [Result].
//
// Where a library function may call back, as qsort does, there are two: the direct call
// of the library, and a [Callback] at the same place.
type Site struct {
	r    *Result
	site *analysis.Site
}

// A CallKind says how a call finds its callee, and when that runs.
type CallKind uint8

// The kinds of call.
const (
	Direct   = CallKind(fieldsens.Direct)   // by name
	Indirect = CallKind(fieldsens.Indirect) // through a pointer
	Callback = CallKind(fieldsens.Callback) // by a library, before it returns
	Async    = CallKind(fieldsens.Async)    // by a library, at any later time: a thread, a handler, an exit hook
)

func (k CallKind) String() string {
	return [...]string{Direct: "direct", Indirect: "indirect", Callback: "callback", Async: "async"}[k]
}

// An Emptiness is why a call or a pointer has no target. It is "" if that has some, or
// needs no reason.
type Emptiness string

// The reasons.
const (
	DeadCode = Emptiness(analysis.DeadCode) // no run enters its function
	OnlyNull = Emptiness(analysis.OnlyNull) // no address ever reaches the pointer
	Misfit   = Emptiness(analysis.Misfit)   // the pointer has functions, and the call fits none
	OnlyData = Emptiness(analysis.OnlyData) // the called pointer has targets, and none is code
	ByOrder  = Emptiness(analysis.ByOrder)  // it has targets unless the order of statements counts
	ByType   = Emptiness(analysis.ByType)   // it has targets, and none can be of its type
)

// Words gives the reason to a person.
func (e Emptiness) Words() string { return analysis.Emptiness(e).Words() }

// A siteTable gives each site one address, which is what makes sites comparable.
type siteTable struct {
	all    []analysis.Site // by position
	byCall []*analysis.Site
}

func (r *Result) siteTable() *siteTable {
	if r.sites == nil {
		r.sites = &siteTable{r.analysis.Sites(), make([]*analysis.Site, len(r.analysis.Source.Calls))}
		for i := range r.sites.all {
			site := &r.sites.all[i]
			r.sites.byCall[site.Origin] = site
		}
	}
	return r.sites
}

// siteAt returns the call that the instruction at pos makes itself.
func (r *Result) siteAt(pos fieldsens.Pos) (Site, bool) {
	all := r.siteTable().all
	first, _ := slices.BinarySearchFunc(all, pos, func(s analysis.Site, pos fieldsens.Pos) int { return cmp.Compare(s.Pos, pos) })
	for i := first; i < len(all) && all[i].Pos == pos; i++ {
		if all[i].Kind == fieldsens.Direct || all[i].Kind == fieldsens.Indirect {
			return Site{r, &all[i]}, true
		}
	}
	return Site{}, false
}

// Sites returns the calls of every function that has a body, in the order of the input.
func (r *Result) Sites() []Site {
	r.lock()
	defer r.unlock()
	all := r.siteTable().all
	sites := make([]Site, len(all))
	for i := range all {
		sites[i] = Site{r, &all[i]}
	}
	return sites
}

// SitesFrom returns the calls of some functions and of what those call, down to so many
// calls deep, or all the way if depth is 0.
func (r *Result) SitesFrom(functions []Function, depth uint) []Site {
	from := r.idsOf(functions)
	a := r.lock()
	defer r.unlock()
	return each(a.SitesFrom(from, depth), func(s analysis.Site) Site { return Site{r, r.siteTable().byCall[s.Origin]} })
}

// Caller returns the function that s is in.
func (s Site) Caller() Function { return s.r.function(s.site.Caller) }

// Kind says how s finds its callee.
func (s Site) Kind() CallKind { return CallKind(s.site.Kind) }

// At returns where s is. Its column tells the calls of one line apart.
func (s Site) At() Location { return s.r.locate(s.site.Pos) }

func (s Site) String() string { return s.At().String() }

// Via returns the library function that makes a [Callback] or an [Async] call. For any
// other it is the zero Function.
func (s Site) Via() Function {
	if s.Kind() == Direct || s.Kind() == Indirect {
		return Function{}
	}
	return s.r.function(s.site.Via)
}

// Callees returns all that s may call, by symbol. If its pointer may come from outside,
// they include [Result.UnknownCode] and the escaped functions that fit.
func (s Site) Callees() []Function { return s.r.functions(s.site.Targets) }

// Casts returns the callees that declare another number of parameters than s passes. It
// takes a cast to call them, so they are the least likely.
func (s Site) Casts() []Function { return s.r.functions(s.r.analysis.Casts(*s.site)) }

// WhyEmpty says why s has no callees.
func (s Site) WhyEmpty() Emptiness {
	a := s.r.lock()
	defer s.r.unlock()
	return Emptiness(a.WhyEmpty(*s.site))
}

// Misfits returns the functions that the called pointer may hold, and that s does not fit.
func (s Site) Misfits() []Function {
	a := s.r.lock()
	defer s.r.unlock()
	return s.r.functions(a.Misfits(s.site.Call))
}

// Arg returns what an argument may point to. They count from 0, as the IR passes them, so
// a struct may take several. One that s does not pass points nowhere.
func (s Site) Arg(i int) Set {
	a := s.r.lock()
	defer s.r.unlock()
	return s.r.set(a.Argument(s.site.Call, i))
}

// NumArgs returns how many arguments s passes, at least up to its last pointer.
func (s Site) NumArgs() int { return s.r.analysis.NumArguments(s.site.Call) }

// An Instruction is a line of the IR.
type Instruction struct {
	Module string
	Line   int
	Text   string
}

// Instruction returns the IR of s.
func (s Site) Instruction() Instruction {
	s.r.lock()
	defer s.r.unlock()
	module, at := s.r.analysis.Source.Files.Find(s.site.Pos)
	text, _, _ := strings.Cut(module.Text[at:], "\n")
	return Instruction{module.Name, module.Line(at), strings.TrimSpace(text)}
}
