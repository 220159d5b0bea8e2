package model

import (
	"iter"
	"slices"
)

// Exprs yields every expression in the model's effects, the inner ones too.
func (f *Func) Exprs() iter.Seq[Expr] {
	return func(yield func(Expr) bool) {
		for _, effect := range f.Effects {
			if !walk(operands(effect), yield) {
				return
			}
		}
	}
}

// Returns reports whether the model gives a result.
func (f *Func) Returns() bool {
	return slices.ContainsFunc(f.Effects, func(effect Effect) bool {
		_, is := effect.(Return)
		return is
	})
}

// Allocates reports whether the model has a new block.
func (f *Func) Allocates() bool {
	for e := range f.Exprs() {
		if _, is := e.(New); is {
			return true
		}
	}
	return false
}

func walk(exprs []Expr, yield func(Expr) bool) bool {
	for _, e := range exprs {
		if !yield(e) || !walk(parts(e), yield) {
			return false
		}
	}
	return true
}

func operands(effect Effect) []Expr {
	switch e := effect.(type) {
	case Return:
		return []Expr{e.Value}
	case Store:
		return []Expr{e.Address, e.Value}
	case Fill:
		return []Expr{e.To, e.Value}
	case Copy:
		return []Expr{e.To, e.From}
	case Touch:
		return []Expr{e.Address}
	case Escape:
		return []Expr{e.Value}
	case Call:
		return []Expr{e}
	case When:
		return operands(e.Effect)
	}
	return nil
}

func parts(expr Expr) []Expr {
	switch e := expr.(type) {
	case Load:
		return []Expr{e.Address}
	case Bytes:
		return []Expr{e.Address}
	case Gathered:
		return []Expr{e.Address}
	case Keyed:
		return []Expr{e.Storage}
	case Offset:
		return []Expr{e.Base}
	case Call:
		return slices.Concat([]Expr{e.Callee}, e.Args)
	}
	return nil
}
