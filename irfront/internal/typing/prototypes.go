package typing

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file decides which functions an indirect call may reach by its C type: those
// of a type that fits, and those that the program casts. A function whose address
// is ever kept as something other than a pointer to a function may be called as any.

type prototypes struct {
	*typer
	numbers interner[ctype.Type, fieldsens.PrototypeID]
	// castTo has, for a type of function, the types that pointers to it are converted to.
	castTo map[ctype.Type][]ctype.Type
	// Both for a single function, whose name is cast.
	namedAs map[fieldsens.ObjectID][]ctype.Type

	mayBeCode []bool // by variable: a pointer to a function visibly flows there
}

// typeCalls gives the signatures of calls and functions their prototypes.
func (t *typer) typeCalls() {
	p := &prototypes{typer: t, castTo: map[ctype.Type][]ctype.Type{}, namedAs: map[fieldsens.ObjectID][]ctype.Type{}}
	p.findConversions()
	for id := range t.Program.Calls {
		call := &t.Program.Calls[id]
		if as := t.Facts.Calls[call.Origin]; as.Known() && as.Prototyped {
			call.Signature.Type = p.numbers.id(as)
		}
	}
	called := slices.Clone(p.numbers.values)
	t.Prototypes = make(fieldsens.Prototypes, len(called))
	next := fieldsens.PrototypeID(len(called))
	plain := map[ctype.Type]fieldsens.PrototypeID{}
	for _, object := range t.addressedFunctions() {
		f, own := &t.Funcs[t.Program.Objects[object].Func], t.Facts.Objects[object].Type
		if !own.Is(ctype.Function) {
			continue
		}
		if id, known := plain[own]; known && p.namedAs[object] == nil {
			f.Signature.Type = id
			continue
		}
		types := p.closure(append([]ctype.Type{own}, p.namedAs[object]...))
		for _, as := range types {
			t.unsealMismatches(own, as)
		}
		if slices.ContainsFunc(types, func(as ctype.Type) bool { return !as.Is(ctype.Function) }) {
			continue
		}
		f.Signature.Type, next = next, next+1
		if p.namedAs[object] == nil {
			plain[own] = f.Signature.Type
		}
		for id, call := range called {
			if id > 0 && slices.ContainsFunc(types, func(as ctype.Type) bool { return t.fits(call, as) }) {
				t.Prototypes[id] = append(t.Prototypes[id], f.Signature.Type)
			}
		}
	}
}

// addressedFunctions returns the functions whose address is taken, in order.
func (t *typer) addressedFunctions() (objects []fieldsens.ObjectID) {
	for _, c := range t.constraints {
		if c.Kind == fieldsens.Address && t.Program.Objects[c.Object].Kind == fieldsens.FunctionObject {
			objects = append(objects, c.Object)
		}
	}
	slices.Sort(objects)
	return slices.Compact(objects)
}

// findConversions notes each place where a pointer to a function changes its type.
func (p *prototypes) findConversions() {
	var code []fieldsens.Var
	for v := range fieldsens.Var(p.NumVars) {
		if p.Spot(v).Is(ctype.Function) || slices.ContainsFunc(p.origins[v], func(o origin) bool { return o.kind == fromFunction }) {
			code = append(code, v)
		}
	}
	p.mayBeCode = p.flood(code, nil, nil, func(v fieldsens.Var) bool { return generic(p.Spot(v)) })
	for v := range fieldsens.Var(p.NumVars) {
		if to := p.Spot(v); to.Is(ctype.Function) {
			p.convert(v, to.Type)
		}
	}
	for _, c := range p.constraints {
		switch c.Kind {
		case fieldsens.Init:
			p.convert(c.Src, p.initialised(c).Pointee())
		case fieldsens.Store:
			p.convert(c.Src, p.heldBy(c).Pointee())
		case fieldsens.Invoke:
			p.convertArguments(&p.Program.Calls[c.Call])
		}
	}
	for _, cast := range p.Casts {
		p.convertType(cast.From.Type, cast.To)
	}
	for over, all := range p.puns {
		for _, under := range all {
			for _, l := range p.leavesOf(over) {
				held := ctype.Spot{Type: under.Type, Offset: under.Offset + l.offset}.Held(p.word, p.Table.Void)
				if held.IsPointer() && l.IsPointer() {
					p.convertType(held.Pointee(), l.Pointee())
					p.convertType(l.Pointee(), held.Pointee())
				}
			}
		}
	}
}

// convertArguments notes the conversions that the flows do not show: those of a call
// by pointer, and of what goes to "...", to a library, or to code without debug info.
func (p *prototypes) convertArguments(call *fieldsens.Call) {
	prototype := p.Facts.Calls[call.Origin]
	if call.Kind == fieldsens.Direct {
		prototype = p.Facts.Objects[p.Funcs[call.Target].Object].Type
	} else if prototype.Known() {
		p.convert(call.Pointer, prototype)
	}
	for i, arg := range call.Args {
		var to ctype.Type
		if prototype.Is(ctype.Function) && i < len(prototype.Params) && len(call.Args) == len(prototype.Params) {
			to = prototype.Params[i].Pointee()
		}
		p.convert(arg, to)
	}
	p.convert(call.Rest, ctype.Type{})
}

// convert notes that the functions in v become pointers to a type.
func (p *prototypes) convert(v fieldsens.Var, to ctype.Type) {
	if !p.mayBeCode[v] {
		return
	}
	if object, named := p.addresses[v]; !named || p.Program.Objects[object].Kind != fieldsens.FunctionObject {
		p.convertType(p.Spot(v).Type, to)
	}
	for o := range p.sources(v) {
		switch object := fieldsens.ObjectID(o.id); {
		case o.kind == fromSpot && o.offset == 0:
			p.convertType(p.spotOf(o).Type, to)
		case o.kind == fromFunction && p.Facts.Objects[object].Type != to && !slices.Contains(p.namedAs[object], to):
			p.namedAs[object] = append(p.namedAs[object], to)
		}
	}
}

func (p *prototypes) convertType(from, to ctype.Type) {
	if from.Is(ctype.Function) && from != to && !slices.Contains(p.castTo[from], to) {
		p.castTo[from] = append(p.castTo[from], to)
	}
}

// closure adds to types all that they are converted to.
func (p *prototypes) closure(types []ctype.Type) []ctype.Type {
	for i := 0; i < len(types); i++ {
		for _, to := range p.castTo[types[i]] {
			if !slices.Contains(types, to) {
				types = append(types, to)
			}
		}
	}
	return types
}

// fits reports whether a function may be called with a prototype, though no cast is seen.
func (t *typer) fits(call, function ctype.Type) bool {
	if call == function || !function.Prototyped && len(function.Params) == 0 {
		return true
	}
	return t.alike(call.Result, function.Result) && slices.EqualFunc(call.Params, function.Params, t.alike)
}

// alike reports whether two types of a parameter pass for each other.
func (t *typer) alike(a, b ctype.Type) bool {
	if !a.IsPointer() || !b.IsPointer() {
		return a == b || a.IsNumber() && b.IsNumber() || !a.Known() || !b.Known() || a.IsRecord() && b.IsRecord() && t.startsWith(a, b)
	}
	a, b = a.Pointee(), b.Pointee()
	switch {
	case a == b, a.Untyped(), b.Untyped():
		return true
	case a.Is(ctype.Function) && b.Is(ctype.Function):
		return true
	case a.IsRecord() && b.IsRecord():
		return areNamesakes(a, b) || t.startsWith(a, b) || t.startsWith(b, a)
	}
	return t.alike(a, b)
}
