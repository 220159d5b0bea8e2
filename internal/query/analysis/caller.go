package analysis

import (
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/names"
)

// ForCaller returns a result for looking up name, in which its function has only the
// contexts that one caller runs. That is a function, or the line of a call. shared says
// that other callers run one of those contexts too, so the answer has theirs as well.
func (r *Result) ForCaller(name, caller string) (narrowed *Result, shared bool, err error) {
	owners, err := r.owners(name)
	if err != nil {
		return nil, false, err
	}
	isChosen, err := r.callsOf(caller)
	if err != nil {
		return nil, false, err
	}
	var chosen, others []fieldsens.FuncID
	var candidates []string
	for call, callee := range r.callsInto(owners) {
		if isChosen(call) {
			chosen = append(chosen, callee)
			continue
		}
		others = append(others, callee)
		if r.Source.Funcs[call.Caller].Kind == fieldsens.Defined {
			candidates = append(candidates, r.Names.Func(call.Caller))
		}
	}
	if chosen == nil {
		slices.Sort(candidates)
		return nil, false, names.Unknown(caller+" does not call "+r.Names.Func(owners[0]), slices.Compact(candidates))
	}
	slices.Sort(chosen)
	chosen = slices.Compact(chosen)
	shared = slices.ContainsFunc(others, func(f fieldsens.FuncID) bool {
		_, found := slices.BinarySearch(chosen, f)
		return found
	})
	return r.narrowedTo(owners, chosen), shared, nil
}

// owners returns the original functions whose variables a name is made of.
func (r *Result) owners(name string) (owners []fieldsens.FuncID, err error) {
	pointers, err := r.Lookup(name)
	if err != nil {
		return nil, err
	}
	for _, p := range pointers {
		for _, h := range p.Holders {
			if h.Func > fieldsens.UnknownCode {
				owners = append(owners, h.Func)
			}
		}
	}
	meanings, _ := r.Names.Lookup(name) // a line has none
	for _, m := range meanings {
		if m.Variable != nil {
			owners = append(owners, m.Variable.Func)
		} else if object := &r.Source.Objects[m.Object]; object.Kind == fieldsens.FunctionObject {
			owners = append(owners, object.Func)
		}
	}
	if owners == nil {
		return nil, &names.Error{Problem: fmt.Sprintf("%s is in memory, which has one set for all callers; ask about a line that reads it", name)}
	}
	slices.Sort(owners)
	return slices.Compact(owners), nil
}

// callsOf returns a test for the calls that a function or a line makes.
func (r *Result) callsOf(caller string) (func(*fieldsens.Call) bool, error) {
	if line, ok := parseLine(caller); ok && line.pointer == "" {
		return func(call *fieldsens.Call) bool { return line.has(r.Names.Position(call.Pos)) }, nil
	}
	copies, err := r.Names.LookupFuncs(caller)
	return func(call *fieldsens.Call) bool { return slices.Contains(copies, r.Source.Funcs[call.Caller].Origin) }, err
}

// callsInto yields each call of one of some originals, with the instance that it runs.
// A call of unknown code leads to all that it may call back.
func (r *Result) callsInto(originals []fieldsens.FuncID) func(func(*fieldsens.Call, fieldsens.FuncID) bool) {
	s := r.Insensitive
	return func(yield func(*fieldsens.Call, fieldsens.FuncID) bool) {
		for i := range s.Program.Calls {
			call := &s.Program.Calls[i]
			if s.Program.Funcs[call.Caller].Constraints == nil {
				continue // a wrapper that runs only as copies
			}
			callees := s.Callees(call)
			if call.Kind != fieldsens.Direct && slices.Contains(callees, fieldsens.UnknownCode) {
				callees = append(callees, r.runByUnknownCode()...)
			}
			for _, callee := range callees {
				if slices.Contains(originals, s.Program.Funcs[callee].Origin) && !yield(call, callee) {
					return
				}
			}
		}
	}
}

func (r *Result) runByUnknownCode() (callees []fieldsens.FuncID) {
	s := r.Insensitive
	for _, c := range s.Program.Funcs[fieldsens.UnknownCode].Constraints {
		if c.Kind == fieldsens.Invoke {
			callees = append(callees, s.Callees(&s.Program.Calls[c.Call])...)
		}
	}
	return callees
}

// narrowedTo gives the variables of some originals only what some instances have.
// Memory keeps what every context stores.
func (r *Result) narrowedTo(originals, instances []fieldsens.FuncID) *Result {
	p, all := r.Source, r.Merged()
	merged := pts.NewSolution(p.Program, all.Sets)
	merged.Vars, merged.Unmerged, merged.Coarse = slices.Clone(all.Vars), all.Unmerged, all.Coarse
	for _, f := range originals {
		clear(merged.Vars[p.Funcs[f].FirstVar:p.Funcs[f].EndVar])
	}
	for _, f := range instances {
		original := &p.Funcs[p.Funcs[f].Origin]
		for v := original.FirstVar; v < original.EndVar; v++ {
			merged.Vars[v] = all.Sets.Union(merged.Vars[v], all.Unmerged[clone.Var(p.Program, f, v)])
		}
	}
	return &Result{
		Source: p, Solved: r.Solved, Cloned: r.Cloned, Names: r.Names, Listing: r.Listing, Flow: r.Flow, Insensitive: r.Insensitive,
		merged: merged, folder: r.folder, narrowed: true,
	}
}
