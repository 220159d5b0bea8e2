package names

import (
	"slices"
	"strconv"

	"github.com/ptana/ptana/fieldsens"
)

// An Expr is a C expression for a pointer, built up one step at a time.
type Expr struct{ expr }

// Param returns the expression for a parameter of f, without f's name. One that
// has no name is called by its position, as in "$2".
func (n *Namer) Param(f fieldsens.FuncID, v fieldsens.Var) Expr {
	fn := &n.p.Funcs[f]
	if v == fn.Varargs {
		return Expr{expr{text: "..."}}
	}
	exprs := n.Scope(f).exprs
	e := exprs[v-fn.FirstVar]
	for _, c := range fn.Constraints {
		// Unoptimised code first copies each parameter into its variable.
		if !e.exact && c.Kind == fieldsens.Copy && c.Src == v && c.Span == (fieldsens.Span{}) {
			e = exprs[c.Dst-fn.FirstVar]
		}
	}
	if !e.exact {
		return Expr{expr{text: "$" + strconv.Itoa(slices.Index(fn.Params, v)+1)}}
	}
	e.text, e.start = e.text[e.start:], 0
	return Expr{e}
}

// Address returns the expression for the address of an object.
func (n *Namer) Address(id fieldsens.ObjectID) Expr {
	return Expr{expr{text: n.Object(id), typ: n.ObjectType(id), address: true}}
}

// Record returns the expression for the address of a record in a part of an object.
func (n *Namer) Record(id fieldsens.ObjectID, part fieldsens.Part) Expr {
	name, typ, _ := n.container(fieldsens.Target{Object: id, Span: fieldsens.Span{Part: part}})
	return Expr{expr{text: name, typ: typ, address: true}}
}

// Load returns the expression for the pointer at some offsets from e.
func (e Expr) Load(span fieldsens.Span) Expr { return Expr{e.member(span, true)} }

// Move returns the expression for e plus some offsets.
func (e Expr) Move(span fieldsens.Span) Expr {
	moved := e.member(span, false)
	moved.address = true
	return Expr{moved}
}

// Marked returns e with a mark after it, and the same type.
func (e Expr) Marked(mark string) Expr {
	e.text += mark
	return e
}

func (e Expr) String() string {
	if e.address {
		return "&" + e.text
	}
	return e.text
}
