package analysis

import (
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/names"
)

// Lookup returns the pointers that a name stands for: one, or those of a struct,
// a function or a line. An error is a [*names.Error].
func (r *Result) Lookup(name string) ([]Pointer, error) {
	if line, ok := parseLine(name); ok {
		pointers, err := r.onLine(line)
		if err != nil {
			if held := r.beforeLine(line); held != nil {
				return held, nil
			}
		}
		return pointers, err
	}
	meanings, err := r.Names.Lookup(name)
	if err != nil {
		return nil, err
	}
	list := pointerList{sets: r.Solved.Sets}
	for _, m := range meanings {
		if m.Address && m.Variable != nil && m.Whole {
			return nil, &names.Error{Problem: fmt.Sprintf("the program never takes the address of %s", m.Variable.Name)}
		}
		for _, p := range r.meant(m) {
			list.add(p)
		}
	}
	return list.pointers, nil
}

// LookupValue is Lookup for a name that has to hold a pointer. It catches the
// slip of "buffer" for "&buffer", to which "no alias" would be a harmful answer.
func (r *Result) LookupValue(name string) ([]Pointer, error) {
	pointers, err := r.Lookup(name)
	if _, isLine := parseLine(name); err != nil || isLine {
		return pointers, err
	}
	meanings, _ := r.Names.Lookup(name) // it has just worked
	m := meanings[0]
	element := m.Type
	if element.IsArray() {
		element = element.Elem()
	}
	isFunc := r.Source.Objects[m.Object].Kind == fieldsens.FunctionObject
	if !m.Address && (isFunc || element.IsNumber() && r.Union(pointers) == 0) {
		return nil, names.Unknown(m.Name+" holds no pointer", []string{"&" + m.Name})
	}
	return pointers, nil
}

// Union returns all that any of the pointers may point to.
func (r *Result) Union(pointers []Pointer) (set pts.Set) {
	for _, p := range pointers {
		set = r.Solved.Sets.Union(set, p.Set)
	}
	return set
}

// meant prefers the pointers that [Result.Pointers] lists under m's name, and
// otherwise reads the memory that m leads to.
func (r *Result) meant(m names.Meaning) []Pointer {
	s := r.Merged()
	if m.Address {
		return []Pointer{{Name: m.Name, Set: s.Sets.Step(r.base(m), s.Sets.SpanID(m.Span))}}
	}
	if listed := r.listed(m); len(listed) > 0 {
		return listed
	}
	if m.Whole && m.Variable != nil {
		return []Pointer{{Name: m.Name}}
	}
	p := stored(s, m.Name, r.base(m), r.extent(m, r.Source.PointerSize))
	if m.Variable == nil && len(m.Hops) == 0 {
		p.Owner = m.Object
		p.Set = r.seenThrough(r.Names.ReadAs(m.Object, m.Span), p.Set)
	}
	return []Pointer{p}
}

func (r *Result) listed(m names.Meaning) []Pointer {
	otherName := func(p Pointer) bool { return p.Name != m.Name }
	switch object := &r.Source.Objects[m.Object]; {
	case m.Variable != nil:
		return slices.DeleteFunc(r.FuncPointers(m.Variable.Func), otherName)
	case object.Kind == fieldsens.UnknownObject && m.Whole:
		return []Pointer{held(r.Merged(), m.Name, fieldsens.UnknownCode, r.Source.Escaped)}
	case object.IsCode():
		return slices.DeleteFunc(r.FuncPointers(object.Func), r.Noise)
	case r.Flow != nil && object.Kind == fieldsens.StackObject && m.Whole && m.Type.IsPointer():
		return append(slices.DeleteFunc(r.FuncPointers(object.Func), otherName), r.Cells(m.Object)...)
	case len(m.Hops) > 0:
		return nil
	case m.Whole:
		return r.Cells(m.Object)
	case m.Type.IsScalar() || !m.Type.Known():
		if m.Type.Known() && m.Part.Type == fieldsens.UnknownType {
			return nil
		}
		return slices.DeleteFunc(r.Cells(m.Object), otherName)
	}
	bytes := r.extent(m, 1).From(fieldsens.Span{Part: m.Part})
	return slices.DeleteFunc(r.Cells(m.Object), func(p Pointer) bool { return !p.Holders[0].Cell.Overlaps(bytes) })
}

// base returns where m's last pointer leads.
func (r *Result) base(m names.Meaning) pts.Set {
	s, hops := r.Merged(), m.Hops
	var base pts.Set
	switch {
	case m.Variable == nil:
		base = s.Sets.Single(fieldsens.Target{Object: m.Object, Span: fieldsens.Span{Part: m.Part}})
	case len(hops) > 0:
		for _, v := range m.Variable.Values {
			base = s.Sets.Union(base, s.Vars[v.Var])
		}
		hops = hops[1:]
	}
	for _, hop := range hops {
		base = s.Load(base, fieldsens.Cell{Span: hop, Size: r.Source.PointerSize})
	}
	return base
}

// extent returns the bytes that m covers from its base. They are so many if its
// type is not known.
func (r *Result) extent(m names.Meaning, unknown int32) fieldsens.Cell {
	switch size := m.Type.Size(); {
	case m.Whole || r.Names.Flat || size >= 1<<30:
		return fieldsens.Whole()
	case size > 0:
		return fieldsens.Cell{Span: m.Span, Size: int32(size)}
	case m.Type.IsArray():
		return fieldsens.Cell{Span: m.Span.Plus(fieldsens.Strided(0, 1, fieldsens.Upward)), Size: 1}
	}
	return fieldsens.Cell{Span: m.Span, Size: unknown}
}
