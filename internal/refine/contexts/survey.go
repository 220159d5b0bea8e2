package contexts

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/graph"
	"github.com/ptana/ptana/internal/core/pts"
)

// A survey is what the context-insensitive solution says about a program. No
// context adds to that solution, so a call that moves no pointer there moves
// none anywhere.
type survey struct {
	*fieldsens.Program
	// targets lists, for each call, the functions that it may name and whose
	// context can change an answer. All else runs the original.
	targets [][]fieldsens.FuncID
	called  []bool             // whether a function runs for any of targets
	reused  []bool             // whether one copy of a function serves several calls of one caller
	spared  map[siteCallee]int // see [sparedTargets]
	cycles  []*cycle           // of each function, by way of targets
	// callersFirst has each function before those that it calls, cycles apart.
	callersFirst []fieldsens.FuncID
}

// A cycle is a set of mutually recursive functions, or any one other function.
type cycle struct{ size int }

func newSurvey(s *pts.Solution) *survey {
	p := s.Program
	v := &survey{Program: p, targets: make([][]fieldsens.FuncID, len(p.Calls)), called: make([]bool, len(p.Funcs))}
	v.reused = reusedFunctions(p)
	v.spared = map[siteCallee]int{}
	varies := varyingFunctions(s)
	for id, call := range p.Calls {
		uncloned := call
		uncloned.Clones = nil
		for _, named := range s.Callees(&uncloned) {
			if callee := call.Runs(named); v.inlined(callee) || varies[callee] && movesPointer(s, &call, callee) {
				v.targets[id] = append(v.targets[id], named)
				v.called[callee] = true
				v.spared[siteCallee{fieldsens.CallID(id), named}] = sparedTargets(s, &call, callee)
			}
		}
	}
	v.findCycles()
	return v
}

// inlined reports whether f is already a copy for one call site, as allocation
// wrappers are. It is then part of its caller, and is copied when that is.
func (v *survey) inlined(f fieldsens.FuncID) bool { return v.Funcs[f].Origin != f && !v.reused[f] }

// reusedFunctions finds those that call themselves, or that one function calls twice.
func reusedFunctions(p *fieldsens.Program) []bool {
	reused := make([]bool, len(p.Funcs))
	seen := map[[2]fieldsens.FuncID]bool{}
	for i := range p.Calls {
		call := &p.Calls[i]
		for _, callee := range call.Clones {
			pair := [2]fieldsens.FuncID{call.Caller, callee}
			reused[callee] = reused[callee] || callee == call.Caller || seen[pair]
			seen[pair] = true
		}
	}
	return reused
}

// size is what a copy of f takes from the budget.
func (v *survey) size(f fieldsens.FuncID) int { return max(len(v.Funcs[f].Constraints), 1) }

// varyingFunctions finds those whose copies could differ: they are given a
// pointer, or return one to an object that has a context.
func varyingFunctions(s *pts.Solution) []bool {
	p := s.Program
	var local pts.Objects
	for id := range fieldsens.ObjectID(len(p.Objects)) {
		if hasContext(&p.Objects[id]) {
			local = s.Sets.Merge(local, s.Sets.One(id))
		}
	}
	holdsAny := func(v fieldsens.Var) bool { return s.Vars[v] != 0 }
	holdsLocal := func(v fieldsens.Var) bool { return s.Sets.Intersect(s.Sets.ObjectsOf(s.Vars[v]), local) != 0 }
	varies := make([]bool, len(p.Funcs))
	for id, f := range p.Funcs {
		if f.Kind == fieldsens.Defined || f.Kind == fieldsens.Modelled {
			varies[id] = holdsAny(f.Varargs) || slices.ContainsFunc(f.Params, holdsAny) || slices.ContainsFunc(f.Results, holdsLocal)
		}
	}
	return varies
}

func hasContext(o *fieldsens.Object) bool {
	return o.Kind == fieldsens.StackObject || o.Kind == fieldsens.VarargsObject || o.Kind == fieldsens.HeapObject
}

func movesPointer(s *pts.Solution, call *fieldsens.Call, callee fieldsens.FuncID) bool {
	for _, src := range s.Program.Bind(call, callee) {
		if s.Vars[src] != 0 {
			return true
		}
	}
	return false
}

// sparedTargets counts the objects that other calls put in the parameters of callee.
// A copy for this call alone is rid of them.
func sparedTargets(s *pts.Solution, call *fieldsens.Call, callee fieldsens.FuncID) (spared int) {
	count := func(v fieldsens.Var) int { return s.Sets.Len(s.Sets.ObjectsOf(s.Vars[v])) }
	params := s.Program.Funcs[callee].Params
	for i, arg := range call.Args[:min(len(call.Args), len(params))] {
		spared += max(count(params[i])-count(arg), 0)
	}
	return spared
}

func (v *survey) findCycles() {
	v.cycles = make([]*cycle, len(v.Funcs))
	var finder graph.Finder[fieldsens.FuncID]
	for members := range finder.Components(len(v.Funcs), v.appendCallees) {
		c := &cycle{}
		for _, f := range members {
			v.cycles[f] = c
			c.size += v.size(f)
		}
		v.callersFirst = append(v.callersFirst, members...)
	}
	slices.Reverse(v.callersFirst)
}

func (v *survey) appendCallees(callees []fieldsens.FuncID, f fieldsens.FuncID) []fieldsens.FuncID {
	for _, c := range v.Funcs[f].Constraints {
		if c.Kind == fieldsens.Invoke {
			for _, named := range v.targets[c.Call] {
				callees = append(callees, v.Calls[c.Call].Runs(named))
			}
		}
	}
	return callees
}
