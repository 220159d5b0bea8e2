// Package clone copies functions inside a program, for allocation wrappers and
// for calling contexts.
package clone

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// Function appends a copy of function id to p, with new variables and calls,
// and returns it. rename says which object the copy uses in place of each one
// whose address the function takes. Nothing calls the copy until a
// [fieldsens.Call.Clones] names it; its own calls start with the Clones of the
// originals, in a shared map that the caller must replace rather than change.
func Function(p *fieldsens.Program, id fieldsens.FuncID, rename func(fieldsens.ObjectID) fieldsens.ObjectID) fieldsens.FuncID {
	f, self := p.Funcs[id], fieldsens.FuncID(len(p.Funcs))
	shift := renumbering(p.NumVars) - renumbering(f.FirstVar)
	p.NumVars += int(f.EndVar - f.FirstVar)

	f.FirstVar, f.EndVar = shift.one(f.FirstVar), fieldsens.Var(p.NumVars)
	f.Params, f.Results, f.Varargs = shift.all(f.Params), shift.all(f.Results), shift.one(f.Varargs)
	f.Constraints = slices.Clone(f.Constraints)
	for i := range f.Constraints {
		c := &f.Constraints[i]
		c.Dst, c.Src = shift.one(c.Dst), shift.one(c.Src)
		switch c.Kind {
		case fieldsens.Address:
			c.Object = rename(c.Object)
		case fieldsens.Invoke:
			call := p.Calls[c.Call]
			call.Caller = self
			call.Pointer, call.Rest, call.Base = shift.one(call.Pointer), shift.one(call.Rest), shift.one(call.Base)
			call.Args, call.Results = shift.all(call.Args), shift.all(call.Results)
			c.Call = fieldsens.CallID(len(p.Calls))
			p.Calls = appendDoubling(p.Calls, call)
		}
	}
	p.Funcs = appendDoubling(p.Funcs, f)
	return self
}

// Object appends a copy of object id that belongs to owner. It keeps its Origin.
func Object(p *fieldsens.Program, id fieldsens.ObjectID, owner fieldsens.FuncID) fieldsens.ObjectID {
	object := p.Objects[id]
	object.Func = owner
	p.Objects = append(p.Objects, object)
	return fieldsens.ObjectID(len(p.Objects) - 1)
}

// Var returns the variable that stands for v in f, where v belongs to f's Origin.
func Var(p *fieldsens.Program, f fieldsens.FuncID, v fieldsens.Var) fieldsens.Var {
	return renumbering(p.Funcs[f].FirstVar - p.Funcs[p.Funcs[f].Origin].FirstVar).one(v)
}

// appendDoubling is append, which by itself grows a long slice in small steps.
func appendDoubling[T any](s []T, item T) []T {
	if len(s) == cap(s) {
		s = slices.Grow(s, len(s))
	}
	return append(s, item)
}

// A renumbering moves a function's variables by a constant.
type renumbering fieldsens.Var

func (r renumbering) one(v fieldsens.Var) fieldsens.Var {
	if v == fieldsens.NoVar {
		return v
	}
	return v + fieldsens.Var(r)
}

func (r renumbering) all(vars []fieldsens.Var) []fieldsens.Var {
	moved := make([]fieldsens.Var, len(vars))
	for i, v := range vars {
		moved[i] = r.one(v)
	}
	return moved
}
