package analysis

import (
	"github.com/ptana/ptana/fieldsens"
)

// Stats are the sizes of a program and the precision of its solution. The JSON
// keys are part of the command line's interface; docs/commands.md defines them.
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

// An Escape is a function without a body or a model, and how many objects it can reach.
type Escape struct {
	Function string `json:"function"`
	Escaped  int    `json:"escaped"`
}

// Stats measures the result.
func (r *Result) Stats() Stats {
	p, s := r.Source, r.Merged()
	stats := Stats{Merged: s.Stats.Merged, Variables: p.NumVars - 1, Unknown: []Escape{}}
	if s.Stats.Nodes > 0 {
		stats.Substituted = stats.Variables - s.Stats.Nodes
	}
	for id := range p.Funcs {
		if stats.Constraints += len(p.Funcs[id].Constraints); id < len(p.Info) && p.Funcs[id].Kind == fieldsens.Defined {
			stats.Functions++
		}
	}
	if stats.Fallbacks = r.fallbacks(); r.Flow != nil {
		stats.Summarized = stats.Functions - len(stats.Fallbacks)
	}
	for id, object := range p.Objects {
		if object.Origin == fieldsens.ObjectID(id) && !object.Internal {
			stats.Objects++
			if object.Kind == fieldsens.HeapObject {
				stats.HeapObjects++
			}
		}
	}
	for _, site := range r.Sites() {
		if site.Kind == fieldsens.Indirect {
			stats.IndirectCalls++
			stats.IndirectEdges += len(site.Targets)
			stats.CastEdges += len(r.Casts(site))
		}
	}
	r.measurePrecision(&stats)
	stats.Escaped = r.reachable(s.Vars[p.Escaped])
	stats.Routes = r.Routes()
	for _, id := range p.Unmodelled() {
		stats.Unknown = append(stats.Unknown, Escape{p.Funcs[id].Name, r.reachable(s.Vars[p.Funcs[id].Varargs])})
	}
	return stats
}
