package survey

import (
	"iter"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/graph"
	"github.com/ptana/ptana/internal/core/pts"
)

// Callees yields each function that call runs if its pointer holds set, after
// the object that stands for it there.
func (s *Survey) Callees(call *fieldsens.Call, set pts.Set) iter.Seq2[fieldsens.ObjectID, fieldsens.FuncID] {
	return func(yield func(fieldsens.ObjectID, fieldsens.FuncID) bool) {
		if call.Kind == fieldsens.Direct {
			yield(s.Program.Funcs[call.Target].Object, call.Runs(call.Target))
			return
		}
		for _, id := range s.Code(set) {
			if f, ok := s.Program.Callee(call, id); ok && !yield(id, f) {
				return
			}
		}
	}
}

// IsAsync reports whether the callee may run at any time after call.
func IsAsync(call *fieldsens.Call) bool {
	return call.Kind == fieldsens.Async || call.Caller == fieldsens.UnknownCode
}

func (s *Survey) linkCalls() {
	s.Funcs[fieldsens.UnknownCode].Async = true
	for id := range s.Funcs {
		f := &s.Funcs[id]
		for _, c := range s.Program.Funcs[id].Constraints {
			if c.Kind != fieldsens.Invoke {
				continue
			}
			call := &s.Program.Calls[c.Call]
			for _, callee := range s.Callees(call, s.Insensitive[call.Pointer]) {
				if IsAsync(call) {
					s.Funcs[callee].Async = true
				} else {
					f.Callees = append(f.Callees, callee)
				}
			}
		}
		slices.Sort(f.Callees)
		f.Callees = slices.Clone(slices.Compact(f.Callees))
		for _, callee := range f.Callees {
			s.Funcs[callee].Callers = append(s.Funcs[callee].Callers, fieldsens.FuncID(id))
		}
	}
}

func (s *Survey) findComponents() {
	var finder graph.Finder[fieldsens.FuncID]
	callees := func(buf []fieldsens.FuncID, f fieldsens.FuncID) []fieldsens.FuncID {
		return append(buf, s.Funcs[f].Callees...)
	}
	rank := graph.Postorder(len(s.Funcs), callees)
	for members := range finder.Components(len(s.Funcs), callees) {
		for _, f := range members {
			s.Funcs[f].Component = ComponentID(len(s.Components))
		}
		s.Components = append(s.Components, Component{
			Funcs:     slices.SortedFunc(slices.Values(members), func(f, g fieldsens.FuncID) int { return int(rank[f] - rank[g]) }),
			Recursive: len(members) > 1 || slices.Contains(s.Funcs[members[0]].Callees, members[0]),
		})
	}
}

// Dependents yields the other components that call into one, once for each
// caller of each of its functions.
func (s *Survey) Dependents(id ComponentID) iter.Seq[ComponentID] {
	return func(yield func(ComponentID) bool) {
		for _, f := range s.Components[id].Funcs {
			for _, caller := range s.Funcs[f].Callers {
				if other := s.Funcs[caller].Component; other != id && !yield(other) {
					return
				}
			}
		}
	}
}

// concurrent reports, for each component, whether it may run during an
// asynchronous call.
func (s *Survey) concurrent() []bool {
	reached := make([]bool, len(s.Components))
	for id, component := range slices.Backward(s.Components) {
		for _, f := range component.Funcs {
			reached[id] = reached[id] || s.Funcs[f].Async || slices.ContainsFunc(s.Funcs[f].Callers, func(caller fieldsens.FuncID) bool {
				return reached[s.Funcs[caller].Component]
			})
		}
	}
	return reached
}
