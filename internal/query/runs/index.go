package runs

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/query/analysis"
)

// An index finds the parts of an answer by the positions that a run reports.
type index struct {
	*analysis.Result
	solution *pts.Solution // with clones folded into their originals

	targets map[fieldsens.CallID][]fieldsens.FuncID // as ptana calls lists them
	derefs  map[access][]source.Deref
	anyCopy map[fieldsens.Pos][]fieldsens.ObjectID // the heap objects of a site, in all copies of its function
	written map[fieldsens.Pos][]fieldsens.Var      // by a library, during a call
	objects map[fieldsens.Pos]fieldsens.ObjectID   // globals, functions and locals
	calls   map[site][]*fieldsens.Call             // the call there, and any that its model makes
	storage map[site][]fieldsens.ObjectID          // the heap and library objects that a model names there
	owners  map[fieldsens.Pos]fieldsens.FuncID     // the original function that holds a call

	// Objects that stand for memory which the runtime does not track.
	foreign, varargs pts.Objects
}

type access struct {
	pos   fieldsens.Pos
	write bool
}

// A site is a call in one copy of its function. Position 0 stands for the whole
// body of a modelled function.
type site struct {
	in  fieldsens.FuncID
	pos fieldsens.Pos
}

func newIndex(answer *analysis.Result) *index {
	x := &index{
		Result:   answer,
		solution: answer.Merged(),
		targets:  map[fieldsens.CallID][]fieldsens.FuncID{},
		anyCopy:  map[fieldsens.Pos][]fieldsens.ObjectID{},
		written:  map[fieldsens.Pos][]fieldsens.Var{},
		derefs:   map[access][]source.Deref{},
		objects:  map[fieldsens.Pos]fieldsens.ObjectID{},
		calls:    map[site][]*fieldsens.Call{},
		storage:  map[site][]fieldsens.ObjectID{},
		owners:   map[fieldsens.Pos]fieldsens.FuncID{},
	}
	for _, info := range answer.Source.Info {
		for _, d := range info.Derefs {
			if at := (access{d.Pos, d.Write}); d.Via != source.ByLibrary {
				x.derefs[at] = append(x.derefs[at], d)
			} else if d.Write {
				x.written[d.Pos] = append(x.written[d.Pos], d.Pointer)
			}
		}
	}
	for _, s := range answer.Sites() {
		x.targets[s.Origin] = s.Targets
	}
	x.indexObjects()
	x.indexSites()
	return x
}

func (x *index) indexObjects() {
	tracked := map[fieldsens.Pos]bool{}
	for _, g := range x.Source.Files[0].Globals {
		tracked[Position(g.At)] = IsTracked(&g)
	}
	sets := x.solution.Sets
	for id := range fieldsens.ObjectID(len(x.Source.Objects)) {
		switch object := &x.Source.Objects[id]; {
		case object.Kind == fieldsens.HeapObject:
		case object.Kind == fieldsens.VarargsObject:
			x.varargs = sets.Merge(x.varargs, sets.One(id))
		case object.Kind == fieldsens.FunctionObject, object.Kind == fieldsens.StackObject,
			object.Kind == fieldsens.GlobalObject && tracked[object.Pos]:
			x.objects[object.Pos] = object.Origin
		default:
			x.foreign = sets.Merge(x.foreign, sets.One(id))
		}
	}
}

func (x *index) indexSites() {
	p := x.Source
	at := func(in fieldsens.FuncID, pos fieldsens.Pos) site {
		if p.Funcs[in].Kind != fieldsens.Defined {
			pos = 0
		}
		return site{in, pos}
	}
	for i := range p.Calls {
		call := &p.Calls[i]
		s := at(call.Caller, call.Pos)
		x.calls[s] = append(x.calls[s], call)
		x.owners[s.pos] = p.Funcs[call.Caller].Origin
	}
	for id := range fieldsens.FuncID(len(p.Funcs)) {
		for _, c := range p.Funcs[id].Constraints {
			if kind := p.Objects[c.Object].Kind; c.Kind == fieldsens.Address && (kind == fieldsens.HeapObject || kind == fieldsens.LibraryObject) {
				s := at(id, c.Pos)
				x.storage[s] = append(x.storage[s], p.Objects[c.Object].Origin)
				if kind == fieldsens.HeapObject {
					x.anyCopy[s.pos] = append(x.anyCopy[s.pos], p.Objects[c.Object].Origin)
				}
			}
		}
	}
}

// instruction returns the call that the instruction at s makes itself, or nil.
func (x *index) instruction(s site) *fieldsens.Call {
	for _, call := range x.calls[s] {
		if call.Kind == fieldsens.Direct || call.Kind == fieldsens.Indirect {
			return call
		}
	}
	return nil
}

func (x *index) original(pos fieldsens.Pos) site { return site{x.owners[pos], pos} }

// callees returns the original functions that a call may run, in any context.
func (x *index) callees(call *fieldsens.Call) []fieldsens.FuncID {
	if listed, ok := x.targets[call.Origin]; ok {
		return listed
	}
	callees := x.solution.Callees(call)
	for i, f := range callees {
		callees[i] = x.Source.Funcs[f].Origin
	}
	return callees
}

// modelsAt returns the places whose constraints describe the library's work during
// the call at s: s itself, and the body of each model that it calls by pointer.
func (x *index) modelsAt(s site) []site {
	sites := []site{s}
	if call := x.instruction(x.original(s.pos)); call != nil && call.Kind == fieldsens.Indirect {
		for _, f := range x.callees(call) {
			if x.Source.Funcs[f].Kind == fieldsens.Modelled {
				sites = append(sites, site{in: x.enter(s, f)})
			}
		}
	}
	return sites
}

// enter returns the copy of callee that the call at s runs.
func (x *index) enter(s site, callee fieldsens.FuncID) fieldsens.FuncID {
	if call := x.instruction(s); call != nil {
		return call.Runs(callee)
	}
	return callee
}
