package names

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/source"
)

// A Scope is what one function calls its pointers.
type Scope struct {
	// Variables are its pointers that became SSA values, in order of appearance.
	Variables []Variable
	// Accesses are the pointers that it reads and writes in memory.
	Accesses []Access

	first     fieldsens.Var
	exprs     []expr                 // by variable, from first
	allocated map[fieldsens.Pos]Type // what each call's result is used as
}

// An Access is a Load or a Store of a pointer, by a path such as "parse:node->next".
type Access struct {
	Name string
	// Its View is the one that the function reads the path through, if there is one.
	fieldsens.Constraint
	Direct bool // in an object that the code names, rather than through a pointer
}

// Var returns a C expression for a variable of f or of a clone of it, or "".
func (n *Namer) Var(f fieldsens.FuncID, v fieldsens.Var) string {
	scope := n.Scope(f)
	if v == fieldsens.NoVar {
		return ""
	}
	return scope.exprs[v-n.p.Funcs[f].FirstVar].String()
}

// IsVariable reports whether v, of f or of a clone of it, is a source variable.
func (n *Namer) IsVariable(f fieldsens.FuncID, v fieldsens.Var) bool {
	return v != fieldsens.NoVar && n.Scope(f).exprs[v-n.p.Funcs[f].FirstVar].exact
}

// Through returns a C expression for what a variable of f points to, at some
// offsets from there, or "".
func (n *Namer) Through(f fieldsens.FuncID, v fieldsens.Var, span fieldsens.Span) string {
	if v == fieldsens.NoVar || n.Flat {
		return ""
	}
	return n.Scope(f).exprs[v-n.p.Funcs[f].FirstVar].member(span, true).String()
}

// Scope returns the names in f, or in the function that it is a clone of.
func (n *Namer) Scope(id fieldsens.FuncID) *Scope {
	id = n.p.Funcs[id].Origin
	if scope := n.scopes[id]; scope != nil {
		return scope
	}
	f := &n.p.Funcs[id]
	scope := &Scope{first: f.FirstVar, exprs: make([]expr, f.EndVar-f.FirstVar), allocated: map[fieldsens.Pos]Type{}}
	n.scopes[id] = scope
	scope.Variables = n.Variables(id)
	for _, variable := range scope.Variables {
		for _, v := range variable.Values {
			if e := scope.expr(v.Var); e.text == "" {
				*e = root(variable.Name, variable.Type)
				e.exact = true
			}
		}
	}
	constraints, shift := n.constraintsOf(id)
	for _, c := range constraints {
		for _, v := range []*fieldsens.Var{&c.Dst, &c.Src} {
			if *v != fieldsens.NoVar {
				*v -= shift
			}
		}
		n.derive(scope, c)
	}
	scope.viewStores()
	scope.findAllocated(n.p.Info[id].Values, constraints, shift)
	return scope
}

// constraintsOf returns f's constraints and how far their variables are from its
// own. A wrapper that runs only as clones has given its constraints to them.
func (n *Namer) constraintsOf(id fieldsens.FuncID) ([]fieldsens.Constraint, fieldsens.Var) {
	f := &n.lowered.Funcs[id]
	if f.Constraints == nil && f.EndVar > f.FirstVar {
		for i := len(n.p.Info); i < len(n.lowered.Funcs); i++ {
			if clone := &n.lowered.Funcs[i]; clone.Origin == id {
				return clone.Constraints, clone.FirstVar - f.FirstVar
			}
		}
	}
	return f.Constraints, 0
}

func (s *Scope) expr(v fieldsens.Var) *expr {
	if v == fieldsens.NoVar {
		return &expr{}
	}
	return &s.exprs[v-s.first]
}

// derive names what a constraint defines, after what it reads.
func (n *Namer) derive(s *Scope, c fieldsens.Constraint) {
	var defined expr
	switch c.Kind {
	case fieldsens.Address:
		object := &n.p.Objects[c.Object]
		if object.Kind != fieldsens.HeapObject && !object.Internal {
			suffix, typ := pathTo(n.ObjectType(c.Object), c.Span, false)
			defined = root(n.Object(c.Object), typ)
			defined.text, defined.address, defined.named = defined.text+suffix, true, true
		}
	case fieldsens.Copy:
		if c.View != fieldsens.NoView {
			if n.lowered.Views[c.View].Kind == fieldsens.MarkView {
				return // a mark is not what the pointer points to
			}
			s.viewLoad(c)
		}
		defined = *s.expr(c.Src)
		if c.Span != (fieldsens.Span{}) {
			defined = defined.member(c.Span, false)
			defined.address = true
		}
	case fieldsens.Load:
		defined = s.access(c, c.Src)
	case fieldsens.Store:
		if c.Src != fieldsens.NoVar || !c.Weak { // else it changes nothing, as a free list's does
			s.access(c, c.Dst)
		}
		return
	default:
		return
	}
	const longest = 200 // a chain of a thousand fields helps nobody
	if e := s.expr(c.Dst); e.text == "" && len(defined.text) < longest {
		*e, e.exact = defined, false
	}
}

func (s *Scope) access(c fieldsens.Constraint, pointer fieldsens.Var) expr {
	base := *s.expr(pointer)
	e := base.member(c.Span, true)
	if e.typ.IsPointer() && int64(c.Size) == e.typ.Size() {
		s.Accesses = append(s.Accesses, Access{e.String(), c, base.address && base.named})
	}
	return e
}

// viewLoad makes the last access give what c leaves of it, if c is the view that
// goes with a load.
func (s *Scope) viewLoad(c fieldsens.Constraint) {
	if len(s.Accesses) == 0 || c.Span != (fieldsens.Span{}) {
		return
	}
	if last := &s.Accesses[len(s.Accesses)-1]; last.Kind == fieldsens.Load && last.Dst == c.Src && last.Pos == c.Pos {
		last.Dst, last.View = c.Dst, c.View
	}
}

// viewStores gives each store the view of the loads by the same path.
func (s *Scope) viewStores() {
	views := map[string]fieldsens.ViewID{}
	for _, access := range s.Accesses {
		if access.View != fieldsens.NoView {
			views[access.Name] = access.View
		}
	}
	for i := range s.Accesses {
		if access := &s.Accesses[i]; access.Kind == fieldsens.Store {
			access.View = views[access.Name]
		}
	}
}

// ReadAs returns the view through which the program reads a cell of a variable that it
// names, if it does.
func (n *Namer) ReadAs(id fieldsens.ObjectID, span fieldsens.Span) fieldsens.ViewID {
	if n.readAs == nil {
		n.readAs = map[fieldsens.Target]fieldsens.ViewID{}
		for f := range n.lowered.Funcs {
			n.noteReads(n.lowered.Funcs[f].Constraints)
		}
	}
	return n.readAs[fieldsens.Target{Object: id, Span: span}]
}

// noteReads finds each address, load and view that follow each other.
func (n *Namer) noteReads(constraints []fieldsens.Constraint) {
	for i := 2; i < len(constraints); i++ {
		address, load, view := &constraints[i-2], &constraints[i-1], &constraints[i]
		isNamed := address.Kind == fieldsens.Address && load.Kind == fieldsens.Load && load.Src == address.Dst
		isViewed := view.Kind == fieldsens.Copy && view.Src == load.Dst && view.Pos == load.Pos && view.Span == fieldsens.Span{}
		if isNamed && isViewed && view.View != fieldsens.NoView && n.lowered.Views[view.View].Kind <= fieldsens.TextView {
			n.readAs[fieldsens.Target{Object: address.Object, Span: address.Plus(load.Span)}] = view.View
		}
	}
}

// findAllocated types each call's result by where it is first put.
func (s *Scope) findAllocated(values []source.Value, constraints []fieldsens.Constraint, shift fieldsens.Var) {
	results := map[fieldsens.Var]fieldsens.Pos{}
	use := func(v fieldsens.Var, as Type) {
		if pos, ok := results[v]; ok && as.IsPointer() && !s.allocated[pos].Known() {
			s.allocated[pos] = as.Elem()
		}
	}
	for _, v := range values {
		if v.Role == source.Computed {
			results[v.Var] = v.Pos
			use(v.Var, s.expr(v.Var).typ)
		}
	}
	for _, c := range constraints {
		if pos, ok := results[c.Src-shift]; ok && c.Kind == fieldsens.Copy && c.Span == (fieldsens.Span{}) {
			use(c.Src-shift, s.expr(c.Dst-shift).typ)
			if _, isResult := results[c.Dst-shift]; !isResult {
				results[c.Dst-shift] = pos
			}
		} else if ok && c.Kind == fieldsens.Store {
			use(c.Src-shift, s.expr(c.Dst-shift).member(c.Span, true).typ)
		}
	}
}
