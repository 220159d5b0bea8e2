package ptana

import (
	"time"

	"github.com/ptana/ptana/internal/query/analysis"
)

// Stats are the sizes of a program and the precision of its answer. docs/commands.md
// defines each figure, under its JSON key.
type Stats struct {
	PointsToPairs int64   `json:"pointsToPairs"`
	AverageDeref  float64 `json:"averageDeref"`
	Merged        int     `json:"merged"`
	Functions     int     `json:"functions"`
	Summarized    int     `json:"summarized"`

	AccessObjects          Distribution `json:"accessObjects"`
	AccessObjectsOneString Distribution `json:"accessObjectsOneString"`
	AliasRate              float64      `json:"aliasRate"`

	Pointers      int `json:"pointers"`
	Dereferences  int `json:"dereferences"`
	Variables     int `json:"variables"`
	Substituted   int `json:"substituted"`
	Objects       int `json:"objects"`
	HeapObjects   int `json:"heapObjects"`
	Constraints   int `json:"constraints"`
	IndirectCalls int `json:"indirectCalls"`
	IndirectEdges int `json:"indirectEdges"`
	CastEdges     int `json:"castEdges"`

	Escaped int      `json:"escaped"`
	Unknown []Escape `json:"unknown"`
	Routes  []Route  `json:"escapes"`

	Fallbacks []Fallback `json:"fallbacks"`
}

// A Distribution says how many objects the accesses through a pointer may touch.
type Distribution struct {
	// Median and Mean leave out the accesses that touch nothing, which would flatter them.
	Median float64 `json:"median"`
	Mean   float64 `json:"mean"`

	// The shares of all accesses, in percent. They add up to 100.
	None    float64 `json:"none"`
	One     float64 `json:"one"`
	UpTo10  float64 `json:"upTo10"`
	UpTo100 float64 `json:"upTo100"`
	More    float64 `json:"more"`
}

// An Escape is a function without a body or a model, and how many objects it can reach.
type Escape struct {
	Function string `json:"function"`
	Escaped  int    `json:"escaped"`
}

// A Route is one way by which objects get to unknown code.
type Route struct {
	Kind    RouteKind `json:"kind"`
	Name    string    `json:"name,omitempty"` // the function that is called, or that has the statement
	File    string    `json:"file,omitempty"`
	Line    int       `json:"line,omitempty"`
	Escaped int       `json:"escaped"`
}

// A RouteKind is a sort of [Route].
type RouteKind string

// The sorts of route. The last three only widen an escape that another began.
const (
	ByFunction    = RouteKind(analysis.ByFunction)    // an argument of a function without a body or a model
	ByModel       = RouteKind(analysis.ByModel)       // a model says that it escapes
	ByAssembly    = RouteKind(analysis.ByAssembly)    // an operand of inline assembly
	ByInstruction = RouteKind(analysis.ByInstruction) // an operand of an unknown instruction, or an exception
	BySymbol      = RouteKind(analysis.BySymbol)      // code outside can name it
	ByCall        = RouteKind(analysis.ByCall)        // an argument of a call through a pointer to unknown code
	ByResult      = RouteKind(analysis.ByResult)      // the result of a function that unknown code calls
	ByStore       = RouteKind(analysis.ByStore)       // a store through a pointer to unknown memory
)

// A Fallback is a function that [Options.Flow] could not summarize, and the reason.
type Fallback struct {
	Function string `json:"function"`
	File     string `json:"file"`
	Line     int    `json:"line"`
	Reason   string `json:"reason"`
}

// Stats measures the result.
func (r *Result) Stats() Stats {
	a := r.lock()
	defer r.unlock()
	sizes, precision := a.Sizes(), a.Precision()
	stats := Stats{
		Merged: sizes.Merged, Functions: sizes.Functions, Variables: sizes.Variables, Substituted: sizes.Substituted,
		Objects: sizes.Objects, HeapObjects: sizes.HeapObjects, Constraints: sizes.Constraints,

		PointsToPairs: precision.PointsToPairs, Pointers: precision.Pointers,
		AverageDeref: precision.AverageDeref, Dereferences: precision.Dereferences, AliasRate: precision.AliasRate,
		AccessObjects:          Distribution(precision.AccessObjects),
		AccessObjectsOneString: Distribution(precision.AccessObjectsOneString),

		Escaped: a.Reachable(a.Source.Escaped),
		Unknown: []Escape{}, Routes: []Route{}, Fallbacks: []Fallback{},
	}
	for _, site := range r.siteTable().all {
		if CallKind(site.Kind) == Indirect {
			stats.IndirectCalls++
			stats.IndirectEdges += len(site.Targets)
			stats.CastEdges += len(a.Casts(site))
		}
	}
	for _, id := range a.Source.Unmodelled() {
		f := &a.Source.Funcs[id]
		stats.Unknown = append(stats.Unknown, Escape{f.Name, a.Reachable(f.Varargs)})
	}
	for _, route := range a.Routes() {
		stats.Routes = append(stats.Routes, Route{RouteKind(route.Kind), route.Name, route.File, route.Line, route.Escaped})
	}
	for _, fallback := range a.Fallbacks() {
		stats.Fallbacks = append(stats.Fallbacks, Fallback(fallback))
	}
	if a.Flow != nil {
		stats.Summarized = stats.Functions - len(stats.Fallbacks)
	}
	return stats
}

// A Phase is a step of loading or of the analysis, and the time that it took.
type Phase struct {
	Name     string
	Duration time.Duration
}

// Phases returns the steps that led to r, in order.
func (r *Result) Phases() []Phase {
	return each(r.analysis.Phases, func(p analysis.Phase) Phase { return Phase(p) })
}
