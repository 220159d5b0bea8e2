package typing

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file gives each object its layout. A variable has the type that it is
// declared with. A block has the type that it is first used as, and may go on past
// it unless it is asked for with just that size. All else is untyped memory.

// A layout is so many elements of a type, and perhaps untyped memory after them.
type layout struct {
	element ctype.Type // unknown if all is untyped
	count   int64      // 0 for one that is no array, or ctype.Endless for a block of uncertain size
	open    bool
	text    bool
	admits  fieldsens.Habitat
	kept    string // the TypeIDs of the records that it has room for besides, as runes
}

type layouts struct {
	ids     map[layout]fieldsens.TypeID
	byID    []layout
	nodes   []ctype.Node                      // by TypeID
	holders map[ctype.Type][]fieldsens.TypeID // the layouts that have a type as their element
}

// blockUses is what the direct flows of a block show.
type blockUses struct {
	types             []ctype.Type
	tail              tail
	asNumbers, narrow bool // it is used as an array of numbers; of some that are no storage
	text, storage     bool
	handedOn          bool // as bytes, before it has a type
}

func (t *typer) typeObjects(sizes map[fieldsens.ObjectID]int64) {
	t.layouts = layouts{ids: map[layout]fieldsens.TypeID{}, byID: make([]layout, 1), nodes: make([]ctype.Node, 1), holders: map[ctype.Type][]fieldsens.TypeID{}}
	t.Types = []fieldsens.Type{{Name: "unknown"}}
	uses := t.findUses()
	for id := range fieldsens.ObjectID(len(t.Program.Objects)) {
		object, declared := &t.Program.Objects[id], t.Facts.Objects[id]
		uses[id].text, uses[id].storage = t.text.objects[object.Origin], t.storage.objects[object.Origin]
		switch {
		case object.Kind == fieldsens.FunctionObject:
			object.Type = t.typeID(layout{element: t.code()})
		case object.Kind == fieldsens.PluginObject:
			object.Type = t.typeID(t.libraryLayout(uses[id]))
			if onlyCalled(uses[id]) {
				object.Type = t.typeID(layout{element: t.code()})
			}
		case t.isBlock(id):
			object.Type = t.typeID(t.blockLayout(uses[id], sizes[id], object.Pooled))
		case object.Kind == fieldsens.LibraryObject:
			object.Type = t.typeID(t.libraryLayout(uses[id]))
		case declared.Type.IsNumber() && declared.Count != 0 && object.ReadOnly:
			object.Type = t.typeID(layout{open: true, admits: fieldsens.InLiterals})
		case declared.Type.IsNumber() && declared.Count != 0:
			object.Type = t.typeID(layout{open: true, admits: admits(uses[id].text, uses[id].storage && mayBeStorage(declared.Type, t.word))})
		case !declared.Type.Untyped():
			object.Type = t.typeID(layout{element: declared.Type, count: declared.Count})
		}
		if l := t.byID[object.Type]; l.open && l.admits < fieldsens.InStorage && !uses[id].tail.pointers && t.onlyText(l.element, uses[id]) {
			object.Type = t.typeID(t.asText(l, slices.Concat(t.carvedIn[object.Origin], t.carvedAfter[l.element])))
		}
		if l := t.byID[object.Type]; l.open && l.admits == fieldsens.InStorage {
			object.Type = t.typeID(t.keeping(l, t.takenFor[id]))
		}
	}
	for _, id := range t.Devices {
		t.Program.Objects[id].Type = fieldsens.UnknownType
	}
}

// keeping returns a layout whose untyped memory has room for some more records.
func (t *typer) keeping(l layout, records []ctype.Type) layout {
	for _, record := range records {
		if id := rune(t.typeID(layout{element: record})); !strings.ContainsRune(l.kept, id) {
			l.kept += string(id)
		}
	}
	return l
}

// asText returns a layout whose bytes are used for strings. They hold no other
// records than those that are seen to be put there.
func (t *typer) asText(l layout, carved []ctype.Type) layout {
	if l.admits == fieldsens.InBytes {
		l.admits = fieldsens.InText
	}
	if l.admits > fieldsens.InLiterals {
		l = t.keeping(l, carved)
	}
	l.text = l.kept == ""
	return l
}

func (t *typer) findUses() []blockUses {
	uses := make([]blockUses, len(t.Program.Objects))
	for v := range fieldsens.Var(t.NumVars) {
		spot := t.Spot(v)
		if spot.Untyped() || spot.Offset != 0 {
			continue
		}
		for _, o := range t.origins[v] {
			if o.kind < fromNewBlock {
				continue
			}
			switch use := &uses[o.id]; {
			case spot.Is(ctype.Opaque):
				use.tail, use.handedOn = use.tail.with(t.Table.Void), true
			case o.offset != 0:
				use.tail, use.asNumbers = use.tail.with(spot.Type), use.asNumbers || generic(spot)
			case generic(spot):
				use.asNumbers, use.narrow = true, use.narrow || !mayBeStorage(spot.Type, t.word)
			case !slices.Contains(use.types, spot.Type):
				use.types = append(use.types, spot.Type)
			}
		}
	}
	handOn := func(v fieldsens.Var) {
		for _, o := range t.origins[v] {
			switch {
			case o.kind != fromNewBlock || !generic(t.Spot(v)):
			case t.Spot(v).Untyped():
				uses[o.id].tail = uses[o.id].tail.with(t.Table.Void)
				fallthrough
			default:
				uses[o.id].handedOn = uses[o.id].handedOn || o.offset == 0
			}
		}
	}
	for f, c := range t.constraints {
		switch {
		case c.Kind == fieldsens.Store && c.Weak: // by a library, as in asprintf(&text, ...)
			held := t.heldBy(c).Pointee()
			for _, o := range t.origins[c.Src] {
				if o.kind == fromNewBlock && held.Is(ctype.Char) {
					uses[o.id].asNumbers = true
				}
			}
		case t.isClone(f): // a wrapper's own doings
		case c.Kind == fieldsens.Store && !c.Weak:
			handOn(c.Src)
		case c.Kind == fieldsens.Invoke:
			for _, arg := range t.Program.Calls[c.Call].Args {
				handOn(arg)
			}
		}
	}
	return uses
}

// onlyText reports whether the bytes of an object, or those after its header, are a string.
func (t *typer) onlyText(header ctype.Type, uses blockUses) bool {
	if last, ok := trailing(header); ok {
		return t.text.slots[t.memberAt(ctype.Spot{Type: header, Offset: last.Offset})]
	}
	return uses.text
}

// onlyCalled reports whether all uses are as functions that return no pointer.
func onlyCalled(uses blockUses) bool {
	return uses.types != nil && !uses.tail.open && !uses.handedOn && !slices.ContainsFunc(uses.types, func(t ctype.Type) bool {
		return !t.Is(ctype.Function) || t.Result.IsPointer()
	})
}

func (t *typer) blockLayout(uses blockUses, size int64, pooled bool) layout {
	whole, ok := t.largest(uses.types)
	uses.text = t.onlyText(whole, uses) && (ok || uses.types == nil)
	kept := t.withFollowers(uses.kept().and(t.tailOf(whole)))
	switch {
	case !ok:
	case size == whole.Bytes(t.word) && !endless(whole):
		return layout{element: whole}
	case uses.handedOn, t.mayGrow(whole, size), !pooled && slices.Contains(uses.tail.records, whole):
	case whole.IsPointer() && !kept.anything && kept.records == nil, !kept.open && !hasArray(whole):
		return layout{element: whole, count: ctype.Endless}
	case endless(whole):
		return t.withTail(layout{element: whole}, kept.with(t.Table.Char))
	case whole.IsRecord():
		// Further elements are a part, so that they do not overlap the rest.
		return t.withTail(layout{element: whole}, kept.with(whole))
	}
	kept = t.allKept(uses)
	unused := !uses.asNumbers && !uses.text && kept.records == nil
	kept.anything = kept.anything || unused || slices.ContainsFunc(uses.types, ctype.Type.IsPointer)
	return t.withTail(layout{}, kept)
}

// kept returns what the program keeps in a block, apart from what is at its start.
func (uses blockUses) kept() tail {
	kept := uses.tail
	asBytes := uses.types == nil || uses.asNumbers || kept.open
	kept.anything = (kept.anything || uses.storage && asBytes && !uses.narrow) && !uses.text
	kept.open = kept.open || kept.anything
	return kept
}

// withFollowers adds to a tail what the program looks for after each of its records.
func (t *typer) withFollowers(kept tail) tail {
	for i := 0; i < len(kept.records); i++ {
		kept = kept.and(t.tailOf(kept.records[i]))
	}
	return kept
}

// allKept returns what the program keeps anywhere in a block.
func (t *typer) allKept(uses blockUses) tail {
	kept := uses.kept().with(t.Table.Char)
	for _, used := range uses.types {
		kept = kept.with(used)
	}
	for i := 0; i < len(kept.records); i++ {
		for _, whole := range t.derived[kept.records[i]] {
			kept = kept.with(whole)
		}
		kept = kept.and(t.tailOf(kept.records[i]))
	}
	return kept
}

// libraryLayout is that of a library's storage. It has the library's records, which
// the program may reach in any way, and those that the program visibly puts there.
func (t *typer) libraryLayout(uses blockUses) layout {
	l := t.withTail(layout{}, t.allKept(uses))
	l.admits = max(l.admits, fieldsens.InLibrary)
	return l
}

// mayBeStorage reports whether programs keep other things in an array of a number.
// They take bytes for that, or else words for their alignment.
func mayBeStorage(number ctype.Type, word int64) bool { return number.Size == 1 || number.Size >= word }

// tailOf returns what the program looks for after a value of a type.
func (t *typer) tailOf(header ctype.Type) (all tail) {
	if last, ok := trailing(header); ok && last.Count == ctype.Endless && last.Type.IsNumber() {
		all = tail{open: true, anything: t.slotAdmits(t.memberAt(ctype.Spot{Type: header, Offset: last.Offset})) == fieldsens.InStorage}
	}
	anyPart(header, func(part ctype.Type) bool {
		if part == header || part.IsRecord() {
			all = all.and(t.tails[part])
		}
		return false
	})
	return all
}

func (t *typer) withTail(l layout, kept tail) layout {
	switch {
	case !kept.open:
	case kept.anything:
		l.open, l.admits = true, fieldsens.InStorage
	default:
		l.open, l.admits = true, fieldsens.InBytes
		l = t.keeping(l, kept.records)
	}
	return l
}

// largest returns the one type that starts with all the others, if there is one.
func (t *typer) largest(types []ctype.Type) (whole ctype.Type, ok bool) {
	for _, candidate := range types {
		contains := func(other ctype.Type) bool {
			return candidate.IsPointer() && other.IsPointer() || slices.ContainsFunc(other.Choices(), func(part ctype.Type) bool {
				return t.isUpcast(Cast{ctype.Spot{Type: candidate}, part})
			})
		}
		if !candidate.Is(ctype.Function) && !slices.ContainsFunc(types, func(other ctype.Type) bool { return !contains(other) }) {
			return candidate, true
		}
	}
	return whole, false
}

// mayGrow reports whether the program casts a header down to something that fits in size.
func (t *typer) mayGrow(header ctype.Type, size int64) bool {
	return header.IsRecord() && slices.ContainsFunc(t.derived[header], func(whole ctype.Type) bool {
		return (size == 0 || whole.Size <= size) && t.isDowncast(Cast{ctype.Spot{Type: header}, whole})
	})
}
