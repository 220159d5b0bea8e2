package gpg

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/summary/internal/survey"
)

// maxDepth is the k of k-limiting: the most loads in a path. A longer path is
// replaced by all that it ever leads to.
const maxDepth = 3

// A termID indexes the terms of one component. Zero is no term.
type termID int32

// A Kind says what a path does last.
type Kind uint8

// The kinds of path.
const (
	Parameter Kind = iota // takes a parameter
	Exposed               // loads from memory as the caller leaves it
	Postponed             // loads after some edges, which may or may not interfere
	Anytime               // loads all that the memory ever holds
	Moved                 // adds an offset
	Guarded               // takes a value only if a pointer is to a certain function
	Viewed                // keeps what a view lets pass
)

// A form is what makes two terms the same.
type form struct {
	kind    Kind
	param   fieldsens.Var
	base    termID             // the pointer that is followed, moved, viewed or called
	object  fieldsens.ObjectID // what is loaded from if there is no base; the guard's function
	cell    fieldsens.Cell     // what is loaded, or the offset
	view    fieldsens.ViewID
	operand value // what is guarded
}

// A term is a value that only the caller knows. It generalizes the paper's
// upward-exposed variable with an indirection level: a chain of terms is a list
// of field offsets.
type term struct {
	form
	after []edge  // of a Postponed term
	bound pts.Set // all that it is for any caller
	depth int8    // how many loads it has
	views int8    // how many views it has since the last load
	// definite is set if it is one and the same pointer throughout a call, so
	// that two accesses through it are sure to meet.
	definite bool
}

// An algebra makes and combines the terms and places of one component. They are
// numbered in an order that does not depend on other goroutines.
type algebra struct {
	*survey.Survey
	terms  []term
	ids    map[form]termID
	places map[placeKey]*place
	work   int // steps so far, for the budget
	*buffers
}

// buffers are memory that one goroutine reuses.
type buffers struct {
	scratch []edge
	indexes []int
	reduced reductions
}

func newAlgebra(s *survey.Survey, b *buffers) *algebra {
	return &algebra{Survey: s, buffers: b, terms: make([]term, 1), ids: map[form]termID{}, places: map[placeKey]*place{}}
}

// valueOf returns the value that is just t.
func (a *algebra) valueOf(t term) value {
	if t.bound == 0 || t.depth > maxDepth {
		return value{known: t.bound}
	}
	id, ok := a.ids[t.form]
	if !ok || t.kind == Postponed {
		id = termID(len(a.terms))
		a.terms = append(a.terms, t)
		a.ids[t.form] = id
	}
	return only(id)
}

func (a *algebra) parameter(v fieldsens.Var, definite bool) value {
	return a.valueOf(term{form: form{kind: Parameter, param: v}, bound: a.Insensitive[v], definite: definite})
}

// contents returns the term that loads from p.
func (a *algebra) contents(kind Kind, p *place) term {
	return term{
		form:     form{kind: kind, base: p.base, object: p.Object, cell: p.Cell},
		bound:    p.Insensitive,
		depth:    a.terms[p.base].depth + 1,
		definite: kind == Exposed && p.definite && p.Untracked == 0 && p.Cell.Size == a.Program.PointerSize,
	}
}

// anytime returns all that p ever holds. Through a path, that still depends on
// the caller.
func (a *algebra) anytime(p *place) value {
	if p.base == 0 {
		return value{known: p.Insensitive}
	}
	return a.valueOf(a.contents(Anytime, p))
}

// move returns v+by.
func (a *algebra) move(v value, by fieldsens.Span) value {
	if by == (fieldsens.Span{}) {
		return v
	}
	moved := value{known: a.Step(v.known, by)}
	for _, id := range v.list() {
		offset := by
		if t := &a.terms[id]; t.kind == Moved {
			id, offset = t.base, t.cell.Step(by, a.Program.Limit)
		}
		next := only(id)
		if base := &a.terms[id]; offset != (fieldsens.Span{}) {
			next = a.valueOf(term{
				form:     form{kind: Moved, base: id, cell: fieldsens.Cell{Span: offset}},
				bound:    a.Step(base.bound, offset),
				depth:    base.depth,
				views:    base.views,
				definite: base.definite && offset.Exact(),
			})
		}
		moved = a.union(moved, next)
	}
	return moved
}
