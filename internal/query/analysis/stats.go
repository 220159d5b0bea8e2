package analysis

import "github.com/ptana/ptana/fieldsens"

// Sizes count the parts of a program, and what the solver made of them.
type Sizes struct {
	Functions, Constraints int
	Objects, HeapObjects   int
	Variables, Substituted int
	Merged                 int
}

// Sizes measures the program.
func (r *Result) Sizes() Sizes {
	p, solver := r.Source, r.Solved.Stats
	sizes := Sizes{Merged: solver.Merged, Variables: p.NumVars - 1}
	if solver.Nodes > 0 {
		sizes.Substituted = sizes.Variables - solver.Nodes
	}
	for id := range p.Funcs {
		sizes.Constraints += len(p.Funcs[id].Constraints)
		if isOriginal := id < len(p.Info); isOriginal && p.Funcs[id].Kind == fieldsens.Defined {
			sizes.Functions++
		}
	}
	for id, object := range p.Objects {
		if object.Origin != fieldsens.ObjectID(id) || object.Internal {
			continue
		}
		sizes.Objects++
		if object.Kind == fieldsens.HeapObject {
			sizes.HeapObjects++
		}
	}
	return sizes
}
