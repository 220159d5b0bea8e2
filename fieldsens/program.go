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

	// Types, Views and Prototypes are empty in a program that assumes nothing about types.
	Types      []Type
	Views      []View
	Prototypes Prototypes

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
	flat := *p
	flat.Funcs = slices.Clone(p.Funcs)
	for i := range flat.Funcs {
		f := &flat.Funcs[i]
		f.Constraints = slices.Clone(f.Constraints)
		for j := range f.Constraints {
			switch c := &f.Constraints[j]; c.Kind {
			case Address, Load, Store, Init:
				c.Cell = Whole()
			case Copy, Invoke:
				c.Cell, c.View = Cell{}, NoView
			}
		}
	}
	return &flat
}
