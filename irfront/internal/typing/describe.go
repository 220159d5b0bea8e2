package typing

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file describes layouts to the solver.

// trailing returns the array that a type ends in, with its offset from the type's start.
func trailing(t ctype.Type) (array ctype.Member, ok bool) {
	var offset int64
	for t.Is(ctype.Struct) && len(t.Members) > 0 {
		last := t.Members[len(t.Members)-1]
		offset += last.Offset
		if last.Count != 0 {
			last.Offset = offset
			return last, true
		}
		t = last.Type
	}
	if t.Is(ctype.Union) && offset > 0 {
		if i := slices.IndexFunc(t.Members, func(m ctype.Member) bool { return m.Count != 0 && m.Type.Is(ctype.Char) }); i >= 0 {
			array = t.Members[i]
			array.Offset = offset
			return array, true
		}
	}
	return array, false
}

func endless(t ctype.Type) bool {
	_, ok := trailing(t)
	return ok
}

// typeID returns the ID of a layout, and describes it to the solver if it is new.
func (t *typer) typeID(l layout) fieldsens.TypeID {
	id, known := t.ids[l]
	if known {
		return id
	}
	id = fieldsens.TypeID(len(t.Types))
	t.ids[l], t.byID = id, append(t.byID, l)
	t.Types = append(t.Types, t.describe(l))
	var node ctype.Node
	if l.element.IsRecord() {
		node = l.element.Node
	}
	t.nodes = append(t.nodes, node)
	t.holders[l.element] = append(t.holders[l.element], id)
	return id
}

func (t *typer) describe(l layout) fieldsens.Type {
	element := l.element
	d := fieldsens.Type{Name: "untyped memory", Open: l.open, Text: l.text, Admits: l.admits}
	for _, id := range l.kept {
		d.Kept = append(d.Kept, fieldsens.TypeID(id))
	}
	if !element.Known() {
		if l.admits < fieldsens.InStorage {
			d.Name = "text"
		}
		return d
	}
	d.Name, d.Size = element.String(), clamp(element.Bytes(t.word))
	d.Endless = endless(element)
	d.Bytes = !t.hasPointer(element) || t.castToBytes(element) || element.IsPointer() && t.tails[element].open // strings follow the pointers
	end := fieldsens.Anywhere()
	if last, ok := trailing(element); ok {
		end = fieldsens.At(last.Offset)
	}
	numberList{t, &d, end}.add(element, l.elements(t.word), slot{member: ctype.Spot{Type: element}}, false)
	d.Narrow = t.isNarrow(element) && !slices.ContainsFunc(d.Arrays, func(a fieldsens.Array) bool { return a.Admits == fieldsens.InStorage })
	if l.count != 0 {
		d.Name += "[]"
	}
	if l.open {
		d.Name += " and more"
	}
	if last, ok := trailing(element); ok && d.Open && last.Offset > 0 {
		// The array that it ends in is the start of the untyped memory.
		d.Size = clamp(last.Offset)
		d.Arrays = slices.DeleteFunc(d.Arrays, func(a fieldsens.Array) bool { return a.Start == fieldsens.At(last.Offset) })
	}
	if last := len(element.Members) - 1; d.Open && element.Is(ctype.Struct) && last > 0 && element.Members[last].Type.Is(ctype.Union) {
		// A union may be given no more room than the member that it holds.
		d.Size = min(d.Size, clamp(element.Members[last].Offset))
	}
	if start, ok := t.cutShort[element]; ok && d.Open {
		d.Size = min(d.Size, clamp(start))
	}
	return d
}

// elements returns the offsets at which the elements of l start.
func (l layout) elements(word int64) fieldsens.Span {
	if l.count == ctype.Endless && endless(l.element) {
		return fieldsens.Span{}
	}
	return offsets(ctype.Member{Type: l.element, Count: l.count}, word)
}

// offsets returns where a member's elements start in its record.
func offsets(m ctype.Member, word int64) fieldsens.Span {
	if m.Count == ctype.Endless {
		return fieldsens.Strided(m.Offset, m.Type.Bytes(word), fieldsens.Upward)
	}
	return fieldsens.Strided(m.Offset, m.Type.Bytes(word), m.Count)
}

// A numberList collects the members of a layout that are numbers.
type numberList struct {
	*typer
	*fieldsens.Type
	last fieldsens.Span // where the array starts that the layout ends in, if it does
}

// add adds those of a record that lies at the given offsets, as the member within.
// leads says that a struct with pointers starts there too.
func (n numberList) add(record ctype.Type, at fieldsens.Span, within slot, leads bool) {
	for _, m := range members(record, at) {
		if m.Count != 0 && record.Is(ctype.Union) && at == n.last {
			m.Count = ctype.Endless
		}
		if record.Is(ctype.Struct) {
			within = slot{member: ctype.Spot{Type: record, Offset: m.Offset}}
		}
		start, leads := at.Plus(fieldsens.At(m.Offset)), m.Offset == 0 && (leads || n.hasPointer(record))
		switch {
		case !m.Type.IsNumber():
			n.add(m.Type, at.Plus(offsets(m, n.word)), within, leads)
		case m.Count != 0:
			n.Arrays = append(n.Arrays, fieldsens.Array{
				Start:  start,
				Length: clamp(max(m.Count, 0) * m.Type.Size),
				Admits: n.slotAdmits(within),
				Text:   n.isTextArray(within) && m.Type.Is(ctype.Char),
				Leads:  leads,
			})
		case !leads && start.Offset > 0 && m.Offset > 0:
			n.Numbers = append(n.Numbers, fieldsens.Cell{Span: start, Size: clamp(m.Type.Size)})
		}
	}
}

func hasArray(of ctype.Type) bool {
	return anyPart(of, func(part ctype.Type) bool {
		return part.IsRecord() && slices.ContainsFunc(part.Members, func(m ctype.Member) bool { return m.Count != 0 })
	})
}

// members returns those of a record at the given offsets. An array at the end of an
// outermost struct has no end, as the lowering takes it.
func members(record ctype.Type, at fieldsens.Span) []ctype.Member {
	if !record.IsRecord() {
		return nil
	}
	all := record.Members
	if last := len(all) - 1; record.Is(ctype.Struct) && at == (fieldsens.Span{}) && last >= 0 && all[last].Count != 0 {
		all = slices.Clone(all)
		all[last].Count = ctype.Endless
	}
	return all
}

func (t *typer) hasPointer(of ctype.Type) bool {
	return anyPart(of, func(part ctype.Type) bool { return part.IsPointer() || part.Is(ctype.Function) })
}

// isNarrow reports whether a type is a record of small numbers, in no array that
// could hold a pointer.
func (t *typer) isNarrow(of ctype.Type) bool {
	return of.IsRecord() && !anyPart(of, func(part ctype.Type) bool {
		return !part.IsRecord() && part.Bytes(t.word) >= t.word || part.IsRecord() && slices.ContainsFunc(part.Members, func(m ctype.Member) bool {
			return m.Count != 0 && !m.Type.IsRecord() && !t.text.slots[slot{member: ctype.Spot{Type: part, Offset: m.Offset}}]
		})
	})
}

func (t *typer) castToBytes(of ctype.Type) bool {
	return anyPart(of, func(part ctype.Type) bool { return t.asBytes[part] && (part == of || part.IsRecord()) })
}

// anyPart reports whether a type, or a member of it at any depth, is as wanted.
func anyPart(of ctype.Type, wanted func(ctype.Type) bool) bool {
	return wanted(of) || of.IsRecord() && slices.ContainsFunc(of.Members, func(m ctype.Member) bool { return anyPart(m.Type, wanted) })
}

func clamp(size int64) int32 { return int32(min(size, 1<<29)) }
