package progtest

import (
	"fmt"
	"math/rand/v2"

	"github.com/ptana/ptana/fieldsens"
)

// Dispatch returns a program whose indirect calls share large sets of callees.
// Each argument and result points to an object of its own, so that one that is
// lost, or goes astray, changes the answer.
func Dispatch(seed uint64) *fieldsens.Program {
	g := &generator{builder: newBuilder(randomLimit), Rand: rand.New(rand.NewPCG(seed, 0))}
	for i := range 10 + g.IntN(150) {
		g.declare(fmt.Sprintf("f%d", i))
	}
	for id := firstDefined; int(id) < len(g.Funcs); id++ {
		f := g.begin(id)
		f.Params, f.Results, f.Signature = g.upTo(3, g.variable), g.upTo(2, g.uniquePointer), g.signature()
		if g.oneIn(4) {
			f.Varargs = g.variable()
		}
	}
	g.begin(fieldsens.Start)
	tables := []fieldsens.Var{g.variable(), g.variable()}
	for _, f := range g.Funcs[firstDefined:] {
		g.emit(fieldsens.Constraint{Kind: fieldsens.Address, Dst: pick(g, tables...), Object: f.Object})
	}
	for range 60 {
		call := fieldsens.Call{
			Kind: fieldsens.Indirect, Pointer: pick(g, tables...), Signature: g.signature(),
			Args: g.upTo(3, g.uniquePointer), Results: g.upTo(2, g.variable),
		}
		if g.oneIn(4) {
			call.Rest = g.uniquePointer()
		}
		if g.oneIn(8) {
			call.Clones = map[fieldsens.FuncID]fieldsens.FuncID{g.callee(): g.callee()}
		}
		g.call(call)
	}
	return g.Program
}

func (g *generator) upTo(most int, next func() fieldsens.Var) []fieldsens.Var {
	vars := make([]fieldsens.Var, g.IntN(most+1))
	for i := range vars {
		vars[i] = next()
	}
	return vars
}

func (g *generator) uniquePointer() fieldsens.Var {
	v := g.variable()
	object := g.object(fieldsens.Object{Name: fmt.Sprintf("g%d", len(g.Objects)), Kind: fieldsens.GlobalObject})
	g.emit(fieldsens.Constraint{Kind: fieldsens.Address, Dst: v, Object: object})
	return v
}
