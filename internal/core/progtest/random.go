package progtest

import (
	"fmt"
	"math/rand/v2"

	"github.com/ptana/ptana/fieldsens"
)

// randomLimit is small, so that the naive solver soon ends a weighted cycle.
const randomLimit = 32

// Random returns a small program that depends only on seed. Across seeds it has
// every kind of constraint, span, call and object that a solver tells apart.
// As in a lowered program, only its owner takes the address of a local or of a
// heap object, and only Start has Init constraints.
func Random(seed uint64) *fieldsens.Program {
	g := newGenerator(seed)
	g.program()
	return g.Program
}

func newGenerator(seed uint64) *generator {
	return &generator{builder: newBuilder(randomLimit), Rand: rand.New(rand.NewPCG(seed, 0))}
}

func (g *generator) program() {
	g.plain = g.IntN(4)
	for i := range 1 + g.IntN(7) {
		g.declare(fmt.Sprintf("f%d", i))
	}
	for i := range 2 + g.IntN(8) {
		g.globals = append(g.globals, g.object(fieldsens.Object{
			Name: fmt.Sprintf("g%d", i), Kind: fieldsens.GlobalObject, ReadOnly: g.oneIn(6), Size: g.size(),
		}))
	}
	g.body(fieldsens.Start)
	for id := firstDefined; int(id) < len(g.Funcs); id++ {
		g.body(id)
	}
}

const firstDefined = fieldsens.UnknownCode + 1

type generator struct {
	*builder
	*rand.Rand
	plain   int // the higher, the fewer spans are inexact and calls recursive
	globals []fieldsens.ObjectID
	vars    []fieldsens.Var // of the open function
}

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func pick[T any](g *generator, from ...T) T { return from[g.IntN(len(from))] }

func (g *generator) size() int32 { return pick[int32](g, 0, 0, 8, 16, 24, 32) }

func (g *generator) body(id fieldsens.FuncID) {
	f := g.begin(id)
	g.vars = nil
	for range 3 + g.IntN(10) {
		g.vars = append(g.vars, g.variable())
	}
	if id == fieldsens.Start {
		for range g.IntN(4) {
			v := g.anyVar()
			g.address(v)
			g.emit(fieldsens.Constraint{Kind: fieldsens.Init, Object: pick(g, g.globals...), Src: v, Cell: word(fieldsens.At(8 * g.Int64N(2)))})
		}
	} else {
		f.Params, f.Results, f.Signature = g.operands(3), g.operands(2), g.signature()
		if g.oneIn(4) {
			f.Varargs = g.anyVar()
		}
	}
	for range 2 + g.IntN(14) {
		g.statement()
	}
}

func (g *generator) anyVar() fieldsens.Var { return pick(g, g.vars...) }

func (g *generator) operand() fieldsens.Var {
	if g.oneIn(10) {
		return fieldsens.NoVar
	}
	return g.anyVar()
}

func (g *generator) operands(most int) []fieldsens.Var {
	vars := make([]fieldsens.Var, max(g.IntN(most+1), g.IntN(2)))
	for i := range vars {
		vars[i] = g.operand()
	}
	return vars
}

func (g *generator) statement() {
	dst, src := g.anyVar(), g.anyVar()
	switch roll := g.IntN(100); {
	case roll < 28:
		g.address(dst)
	case roll < 46:
		g.step(dst, src, g.span())
	case roll < 60:
		g.emit(fieldsens.Constraint{Kind: fieldsens.Load, Dst: dst, Src: g.accessed(src), Cell: g.cell()})
	case roll < 74:
		g.emit(fieldsens.Constraint{Kind: fieldsens.Store, Weak: g.oneIn(4), Dst: g.accessed(dst), Src: g.operand(), Cell: g.cell()})
	case roll < 76: // a cycle, whose steps may cancel as container_of's do
		g.step(dst, src, fieldsens.At(8))
		g.step(src, dst, fieldsens.At(pick[int64](g, -8, -8, 0, 8)))
	case roll < 78: // a weighted cycle through memory
		v, cell := g.variable(), g.cell()
		g.emit(fieldsens.Constraint{Kind: fieldsens.Load, Dst: v, Src: src, Cell: cell})
		g.step(dst, v, fieldsens.At(pick[int64](g, -8, 8, 16)))
		g.emit(fieldsens.Constraint{Kind: fieldsens.Store, Dst: src, Src: dst, Cell: cell})
	default:
		g.invoke()
	}
}

func (g *generator) step(dst, src fieldsens.Var, by fieldsens.Span) {
	g.emit(fieldsens.Constraint{Kind: fieldsens.Copy, Dst: dst, Src: src, View: g.view(), Cell: fieldsens.Cell{Span: by}})
}

func (g *generator) address(dst fieldsens.Var) {
	c := fieldsens.Constraint{Kind: fieldsens.Address, Dst: dst}
	switch roll := g.IntN(10); {
	case roll < 3:
		c.Object = g.Funcs[g.callee()].Object
	case roll < 6 && g.open != fieldsens.Start:
		kind := pick(g, fieldsens.StackObject, fieldsens.HeapObject, fieldsens.HeapObject, fieldsens.VarargsObject)
		c.Object = g.object(fieldsens.Object{Name: fmt.Sprintf("o%d", len(g.Objects)), Kind: kind, Func: g.open, Size: g.size()})
	default:
		c.Object, c.Span = pick(g, g.globals...), g.span()
	}
	g.emit(c)
}

func (g *generator) span() fieldsens.Span {
	if g.oneIn(2) {
		return fieldsens.Span{}
	}
	offset := pick[int64](g, -16, -8, 0, 4, 8, 8, 8, 16, 24)
	if !g.oneIn(2 + 2*g.plain) {
		return fieldsens.At(offset)
	}
	return fieldsens.Strided(offset, pick[int64](g, 1, 8, 16, 24), pick[int64](g, 2, 3, fieldsens.Upward, fieldsens.BothWays))
}

func (g *generator) cell() fieldsens.Cell {
	return fieldsens.Cell{Span: g.span(), Size: pick[int32](g, 1, 4, 8, 8, 8, 8, 16)}
}

// callee prefers a later function, so that not every program is one cycle.
func (g *generator) callee() fieldsens.FuncID {
	first := max(g.open+1, firstDefined)
	if g.oneIn(25) {
		return fieldsens.UnknownCode
	}
	if int(first) == len(g.Funcs) || g.oneIn(2+4*g.plain) {
		first = firstDefined
	}
	return first + fieldsens.FuncID(g.IntN(len(g.Funcs)-int(first)))
}

func (g *generator) invoke() {
	call := fieldsens.Call{Args: g.operands(4), Results: g.operands(2)}
	if g.oneIn(8) {
		call.Rest = g.anyVar()
	}
	if g.oneIn(2) {
		call.Target = g.callee()
	} else {
		call.Kind = pick(g, fieldsens.Indirect, fieldsens.Indirect, fieldsens.Indirect, fieldsens.Callback, fieldsens.Async)
		call.Pointer, call.Signature = g.anyVar(), g.signature()
	}
	g.call(call)
}

func (g *generator) signature() fieldsens.Signature {
	if g.oneIn(2) {
		return fieldsens.Signature{}
	}
	class := func() fieldsens.Class {
		return pick(g, fieldsens.Unused, fieldsens.Narrow, fieldsens.Word, fieldsens.Pointer, fieldsens.Pointer, fieldsens.Float)
	}
	s := fieldsens.Signature{Known: true, Result: class()}
	for range g.IntN(3) {
		s.Params = append(s.Params, class())
	}
	return s
}
