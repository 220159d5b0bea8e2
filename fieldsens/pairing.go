package fieldsens

import "slices"

// A Pairing says that an indirect call takes its function and some of its arguments
// from one value, the call's Base, as w->fn(w->data) and d->ops->poll(d) do.
//
// Those arguments are then bound for one object of Base at a time: what their routes
// give for the object goes only to the functions that the same object gives. If Base
// has more than [MaxPaired] objects, they are bound as in any other call. That only
// adds to the answer, so the rule is monotone.
type Pairing struct {
	Callee Route
	Args   []PairedArg
}

// A PairedArg is an argument that comes from its call's Base.
type PairedArg struct {
	Index int // in [Call.Args]
	Route Route
}

// A Route is the Copy and Load constraints that lead from one value to another, in
// order, without their variables.
type Route []Constraint

// MaxPaired bounds the work for one call that has a [Pairing].
const MaxPaired = 32

// Unpaired returns what is left of a call without the arguments of its [Pairing].
func (c *Call) Unpaired() *Call {
	if c.Pairing == nil {
		return c
	}
	rest := *c
	rest.Args, rest.Pairing = slices.Clone(c.Args), nil
	for _, arg := range c.Pairing.Args {
		rest.Args[arg.Index] = NoVar
	}
	return &rest
}

// Pair spells out a call's [Pairing] for base, a variable that stands for a part of
// Base. It returns a call that passes only the paired arguments, and the constraints
// that define its variables. newVar supplies those.
func (c *Call) Pair(base Var, newVar func() Var) (*Call, []Constraint) {
	var constraints []Constraint
	follow := func(route Route) Var {
		at := base
		for _, step := range route {
			step.Dst, step.Src = newVar(), at
			constraints, at = append(constraints, step), step.Dst
		}
		return at
	}
	pair := &Call{Kind: c.Kind, Signature: c.Signature, Shortlist: c.Shortlist, Clones: c.Clones, Args: make([]Var, len(c.Args))}
	pair.Pointer = follow(c.Pairing.Callee)
	for _, arg := range c.Pairing.Args {
		pair.Args[arg.Index] = follow(arg.Route)
	}
	return pair, constraints
}
