// Package fieldsens is the constraint language: what a front end produces and
// what every solver consumes.
//
// It follows Pearce, Kelly and Hankin, "Efficient Field-Sensitive Pointer
// Analysis of C", with byte offsets in place of field numbers, so that casts and
// byte arithmetic stay sound. A pointer's target is an [Object] and a [Span] of
// offsets in it. An access outside its object is dropped; the pointer is kept.
//
// The constraints alone define the answer: it is the least assignment of sets
// to variables that satisfies every [Kind]'s rule, where a target that is
// [Anywhere] in an object absorbs that object's other targets.
package fieldsens

import "slices"

// A Program is a whole C program as constraints.
type Program struct {
	Objects []Object
	Funcs   []Function
	Calls   []Call
	NumVars int // one more than the greatest Var

	// Types, Views, Prototypes and Shortlists are empty in a program that assumes nothing about types.
	Types      []Type
	Views      []View
	Prototypes Prototypes
	Shortlists []Shortlist
	// Budget, unless it is 0, bounds the work that views are worth: it is how many
	// spans all the sets of a solver may have together.
	Budget int

	// Escaped holds every object that unknown code can reach. A set that has
	// [Unknown] in it stands for all of these too.
	Escaped Var

	// Pool is an object that points to all the memory that Pooled blocks really
	// lie in. It is [Unknown] if there are none.
	Pool ObjectID

	Limit       int32 // see [Span.Step]; no smaller than the largest struct
	PointerSize int32
}

// WithoutFields returns the field-insensitive form of p, in which every pointer
// is anywhere in its object. It has the same variables, objects and calls.
func (p *Program) WithoutFields() *Program {
	return p.rewritten(func(c *Constraint) {
		switch c.Kind {
		case Address, Load, Store, Init:
			c.Cell = Whole()
		case Copy, Invoke:
			c.Cell, c.View = Cell{}, NoView
		}
	})
}

// WithoutViews returns a form of p in which no type drops a target, and no step
// stops at the end of an array. It is as sound as p.
func (p *Program) WithoutViews() *Program {
	return p.rewritten(func(c *Constraint) {
		if c.View == NoView {
			return
		}
		switch p.Views[c.View].Kind {
		case MarkView:
			return
		case ScanView, ScanCarrierView:
			c.Span = Anywhere()
		case RunView:
			c.Span = c.Plus(Strided(0, 1, Upward))
		}
		c.View = NoView
	})
}

// rewritten returns a copy of p with every constraint changed. It has no pairings,
// whose routes are made of the old constraints.
func (p *Program) rewritten(change func(*Constraint)) *Program {
	changed := *p
	changed.Funcs = slices.Clone(p.Funcs)
	for i := range changed.Funcs {
		f := &changed.Funcs[i]
		f.Constraints = slices.Clone(f.Constraints)
		for j := range f.Constraints {
			change(&f.Constraints[j])
		}
	}
	changed.Calls = slices.Clone(p.Calls)
	for i := range changed.Calls {
		changed.Calls[i].Pairing = nil
	}
	changed.Budget = 0
	return &changed
}
