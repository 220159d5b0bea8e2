package containers

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// Pair finds the indirect calls of p that take a function and its data from one
// record, and gives each its [fieldsens.Pairing].
//
// It must be the same record in a run, and not only the same variable: the last turn's
// function may be called with this turn's data. So a route lies in the block of its
// call, and passes through no phi of a loop.
func Pair(p *fieldsens.Program) {
	definitions := make([]int32, p.NumVars)
	for f := range p.Funcs {
		for _, c := range p.Funcs[f].Constraints {
			if c.Kind <= fieldsens.Load {
				definitions[c.Dst]++
			}
		}
		for _, v := range p.Funcs[f].Params {
			definitions[v]++
		}
	}
	for i := range p.Calls {
		for _, v := range p.Calls[i].Results {
			definitions[v]++
		}
	}
	for f := range p.Funcs {
		for _, block := range p.Funcs[f].Blocks {
			constraints := p.Funcs[f].Constraints[block.First:block.End]
			for i, c := range constraints {
				if c.Kind == fieldsens.Invoke && p.Calls[c.Call].Kind == fieldsens.Indirect {
					history{constraints, constraints[:i], p.Calls, definitions}.pair(&p.Calls[c.Call])
				}
			}
		}
	}
}

// maxLookBack is how many constraints before a call its routes may start.
const maxLookBack = 64

// A history is the block of a call, and its constraints before the call.
type history struct {
	block, before []fieldsens.Constraint
	calls         []fieldsens.Call
	definitions   []int32 // by variable: how many it has
}

// pair takes the nearest value that the function is loaded from and an argument comes from.
func (h history) pair(call *fieldsens.Call) {
	callee, loaded := h.stepsTo(call.Pointer), false
	for i, step := range callee {
		loaded = loaded || step.Kind == fieldsens.Load
		if !loaded {
			continue
		}
		if args := h.argsFrom(step.Src, call); args != nil {
			call.Base, call.Pairing = step.Src, &fieldsens.Pairing{Callee: route(callee[:i+1]), Args: args}
			return
		}
	}
}

func (h history) argsFrom(base fieldsens.Var, call *fieldsens.Call) (args []fieldsens.PairedArg) {
	for i, arg := range call.Args {
		steps := h.stepsTo(arg)
		first := slices.IndexFunc(steps, func(c fieldsens.Constraint) bool { return c.Src == base })
		if arg == base || first >= 0 {
			args = append(args, fieldsens.PairedArg{Index: i, Route: route(steps[:first+1])})
		}
	}
	return args
}

// stepsTo returns the copies and loads that alone lead to v, from the last to the first.
func (h history) stepsTo(v fieldsens.Var) (steps []fieldsens.Constraint) {
	for i := len(h.before) - 1; i >= max(len(h.before)-maxLookBack, 0) && h.definitions[v] == 1; i-- {
		c := h.before[i]
		if c.Kind > fieldsens.Load || c.Dst != v {
			continue
		}
		if !isVar(c.Src) || h.mayBeStale(i) {
			break
		}
		steps, v = append(steps, c), c.Src
	}
	return steps
}

// mayBeStale reports whether a constraint may be a phi that takes what its source was
// on the last turn through the block. One whose other arms are null looks like any
// copy, so that is any at the start of the block whose source the block defines.
func (h history) mayBeStale(i int) bool {
	c := h.before[i]
	return c.View == fieldsens.NoView &&
		!slices.ContainsFunc(h.before[:i+1], func(d fieldsens.Constraint) bool { return d.Kind > fieldsens.Copy }) &&
		slices.ContainsFunc(h.block, func(d fieldsens.Constraint) bool { return h.defines(d, c.Src) })
}

func (h history) defines(c fieldsens.Constraint, v fieldsens.Var) bool {
	return c.Kind <= fieldsens.Load && c.Dst == v || c.Kind == fieldsens.Invoke && slices.Contains(h.calls[c.Call].Results, v)
}

// route turns steps round, and drops their variables and those that change nothing.
func route(steps []fieldsens.Constraint) (r fieldsens.Route) {
	for _, c := range slices.Backward(steps) {
		if step := (fieldsens.Constraint{Kind: c.Kind, View: c.View, Cell: c.Cell}); step != (fieldsens.Constraint{Kind: fieldsens.Copy}) {
			r = append(r, step)
		}
	}
	return r
}
