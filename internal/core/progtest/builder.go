// Package progtest makes programs for tests, and compares their solutions.
//
// [Parse] reads a program in the papers' notation, [Random] and [Typed] make one
// from a seed, and [Diff] and [Excess] say how two solutions differ.
package progtest

import "github.com/ptana/ptana/fieldsens"

const pointerSize = 8

// A builder makes a program. The body of one function is open at a time, which
// keeps each function's variables together.
type builder struct {
	*fieldsens.Program
	open fieldsens.FuncID
}

// newBuilder returns a builder with UnknownCode done and an empty Start.
func newBuilder(limit int32) *builder {
	b := &builder{Program: &fieldsens.Program{NumVars: 1, Limit: limit, PointerSize: pointerSize}}
	b.object(fieldsens.Object{Name: "unknown", Kind: fieldsens.UnknownObject, Func: fieldsens.UnknownCode})
	b.Funcs = []fieldsens.Function{
		{Name: "start", Origin: fieldsens.Start},
		{Name: "unknown", Origin: fieldsens.UnknownCode},
	}
	b.unknownCode()
	return b
}

// unknownCode reads, overwrites and calls all that it is given.
func (b *builder) unknownCode() {
	f := b.begin(fieldsens.UnknownCode)
	escaped, token := b.variable(), b.variable()
	b.Escaped, f.Varargs, f.Results = escaped, escaped, []fieldsens.Var{token}
	whole := fieldsens.Whole()
	b.emit(fieldsens.Constraint{Kind: fieldsens.Address, Dst: token, Object: fieldsens.Unknown, Cell: whole})
	b.emit(fieldsens.Constraint{Kind: fieldsens.Copy, Dst: escaped, Src: token})
	b.emit(fieldsens.Constraint{Kind: fieldsens.Load, Dst: escaped, Src: escaped, Cell: whole})
	b.emit(fieldsens.Constraint{Kind: fieldsens.Store, Weak: true, Dst: escaped, Src: token, Cell: whole})
	b.call(fieldsens.Call{Kind: fieldsens.Callback, Pointer: escaped, Rest: token, Results: []fieldsens.Var{escaped}})
}

func (b *builder) object(o fieldsens.Object) fieldsens.ObjectID {
	o.Origin = fieldsens.ObjectID(len(b.Objects))
	b.Objects = append(b.Objects, o)
	return o.Origin
}

func (b *builder) declare(name string) fieldsens.FuncID {
	id := fieldsens.FuncID(len(b.Funcs))
	code := b.object(fieldsens.Object{Name: name, Kind: fieldsens.FunctionObject, ReadOnly: true, Func: id})
	b.Funcs = append(b.Funcs, fieldsens.Function{Name: name, Kind: fieldsens.Defined, Object: code, Origin: id})
	return id
}

// begin opens the body of a function, as one block.
func (b *builder) begin(id fieldsens.FuncID) *fieldsens.Function {
	b.open = id
	f := &b.Funcs[id]
	f.FirstVar, f.EndVar = fieldsens.Var(b.NumVars), fieldsens.Var(b.NumVars)
	f.Blocks = []fieldsens.Block{{Returns: true}}
	return f
}

func (b *builder) variable() fieldsens.Var {
	b.NumVars++
	b.Funcs[b.open].EndVar++
	return fieldsens.Var(b.NumVars - 1)
}

func (b *builder) emit(c fieldsens.Constraint) {
	f := &b.Funcs[b.open]
	f.Constraints = append(f.Constraints, c)
	f.Blocks[0].End++
}

func (b *builder) call(call fieldsens.Call) {
	call.Caller, call.Origin = b.open, fieldsens.CallID(len(b.Calls))
	b.Calls = append(b.Calls, call)
	b.emit(fieldsens.Constraint{Kind: fieldsens.Invoke, Call: call.Origin})
}

// word is the cell of one pointer at each offset in span.
func word(span fieldsens.Span) fieldsens.Cell { return fieldsens.Cell{Span: span, Size: pointerSize} }
