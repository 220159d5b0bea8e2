package typing

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file answers each ask with a view: the places where its type is. A type is
// at the start of itself, of the structs that start with its members, and from
// there in all that contains one of those or is laid under one by a pun.

type viewMaker struct {
	*typer
	containers   map[ctype.Type][]within
	records      []ctype.Type
	instantiated map[ctype.Type]bool // some object has one
	found        map[ctype.Type][]location
	made         map[viewKey]fieldsens.ViewID
}

// A within says where a type is in a larger one.
type within struct {
	outer ctype.Type
	span  fieldsens.Span
}

type location struct {
	within
	role fieldsens.PlaceRole
	puns int // how many lie between the type and its outer one
}

// A viewKey is all that tells two views apart.
type viewKey struct {
	kind   fieldsens.ViewKind
	bytes  fieldsens.Provenance
	typ    ctype.Type
	guests string // a flag for each of the type's guests
}

func (t *typer) makeViews() *viewMaker {
	m := &viewMaker{typer: t, containers: map[ctype.Type][]within{}, found: map[ctype.Type][]location{}, made: map[viewKey]fieldsens.ViewID{}}
	m.indexContainers()
	t.Views = make([]fieldsens.View, 1)
	answers := make([]fieldsens.ViewID, len(t.asks.values))
	for _, c := range t.constraints {
		if c.View == fieldsens.NoView {
			continue
		}
		ask := t.asks.value(c.View)
		if !m.needs(c, ask) {
			c.View = fieldsens.NoView
			continue
		}
		if answers[c.View] == fieldsens.NoView {
			answers[c.View] = m.answer(ask)
		}
		c.View = answers[c.View]
	}
	return m
}

// needs reports whether a view can change what a constraint copies.
func (m *viewMaker) needs(c *fieldsens.Constraint, ask Ask) bool {
	if ask.Type.Is(ctype.Char) {
		return m.text.vars[c.Dst]
	}
	seenAlready := ask.To > 0 && c.Span == fieldsens.Span{} && m.Spot(c.Src) == ctype.Spot{Type: ask.Type}
	return !seenAlready || m.keyOf(ask) != m.keyOf(Ask{Type: ask.Type})
}

func (m *viewMaker) indexContainers() {
	indexed := map[ctype.Type]bool{}
	var index func(record ctype.Type)
	index = func(record ctype.Type) {
		if !record.IsRecord() || indexed[record] {
			return
		}
		indexed[record], m.records = true, append(m.records, record)
		for _, member := range record.Members {
			index(member.Type)
			m.containers[member.Type] = append(m.containers[member.Type], within{record, offsets(member, m.word)})
		}
	}
	for _, record := range m.Table.Records() {
		index(ctype.Type{Base: record})
	}
	m.instantiated = map[ctype.Type]bool{}
	for _, l := range m.byID {
		index(l.element)
		anyPart(l.element, func(part ctype.Type) bool {
			m.instantiated[part] = true
			return false
		})
	}
	for _, record := range m.records {
		m.typeID(layout{element: record}) // a part may have any record as its type
	}
}

// admitted yields the guests of an ask's type that cover what it accesses.
func (m *viewMaker) admitted(ask Ask) func(func(int, guest) bool) {
	return func(yield func(int, guest) bool) {
		i := 0
		for _, choice := range ask.Type.Choices() {
			for _, g := range m.guests[choice] {
				i++
				if (ask.To == 0 || g.size > 0 && g.offset < ask.To && ask.From < g.offset+g.size) && !yield(i, g) {
					return
				}
			}
		}
	}
}

func (m *viewMaker) keyOf(ask Ask) viewKey {
	var guests []rune
	for i := range m.admitted(ask) {
		guests = append(guests, rune(i))
	}
	return viewKey{ask.Kind, ask.Bytes, ask.Type, string(guests)}
}

func (m *viewMaker) answer(ask Ask) fieldsens.ViewID {
	key := m.keyOf(ask)
	if id, ok := m.made[key]; ok {
		return id
	}
	size := clamp(max(key.typ.Bytes(m.word), 1))
	view := fieldsens.View{Name: key.typ.String(), Size: size, Align: min(size&-size, int32(m.word))}
	switch {
	case key.kind != fieldsens.RecordView:
		view = fieldsens.View{Name: key.kind.String(), Kind: key.kind, Bytes: key.bytes}
	case key.typ.IsPointer():
		m.pointerView(&view, key.typ)
	case key.typ.Is(ctype.Char):
		view.Kind = fieldsens.TextView
		m.addPlaces(&view, m.locate(key.typ), 0, fieldsens.Guest)
	default:
		m.recordView(&view, ask)
	}
	slices.SortFunc(view.Places, func(a, b fieldsens.Place) int {
		if a.In != b.In {
			return cmp.Compare(a.In, b.In)
		}
		return cmp.Or(a.Span.Compare(b.Span), cmp.Compare(a.Role, b.Role))
	})
	view.Places = slices.Clone(slices.Compact(view.Places))
	m.made[key] = fieldsens.ViewID(len(m.Views))
	m.Views = append(m.Views, view)
	return m.made[key]
}

func (m *viewMaker) recordView(view *fieldsens.View, ask Ask) {
	for _, choice := range ask.Type.Choices() {
		record := &m.Types[m.typeID(layout{element: choice})]
		switch {
		case m.isSealed(choice) && m.isOwn(choice):
			record.Habitat = fieldsens.Nowhere
		case !m.inText[choice] && m.isOwn(choice):
			record.Habitat = fieldsens.InStorage
		case !m.inText[choice]:
			record.Habitat = fieldsens.InLibrary
		case m.hasPointer(choice) && !m.untraced[choice]:
			record.Habitat = fieldsens.InBytes
		case m.hasPointer(choice):
			record.Habitat = fieldsens.InText
		default:
			record.Habitat = fieldsens.InLiterals
		}
		locations := m.locate(choice)
		m.addPlaces(view, locations, 0, fieldsens.Host)
		view.InText = view.InText || slices.ContainsFunc(locations, func(l location) bool { return m.inText[l.outer] })
		view.Header = view.Header || m.SteppedBack[choice] && m.tails[choice].open
		m.addGrown(view, choice)
	}
	added := map[guest]bool{}
	for _, g := range m.admitted(ask) {
		g.size = 0 // which does not change its places
		if !added[g] {
			added[g] = true
			m.addPlaces(view, m.locate(g.header), -g.offset, fieldsens.Guest)
		}
	}
}

// isOwn reports whether a record is evidently no library's: the program has objects
// of it, and its header is not among installed ones.
func (m *viewMaker) isOwn(record ctype.Type) bool {
	file := record.Node.Ref("file")
	return m.instantiated[record] && !strings.Contains(file.String("directory")+"/"+file.String("filename"), "/include/")
}

// pointerView finds the places of a pointer: those of its own type, those that point
// to anything or to a related record, and words.
func (m *viewMaker) pointerView(view *fieldsens.View, pointer ctype.Type) {
	view.Kind, view.InText = fieldsens.ShapeView, m.inText[pointer]
	cells := []ctype.Type{pointer, m.Table.Void.Pointer()}
	if pointee := pointer.Pointee(); pointee.IsRecord() {
		for _, l := range m.locate(pointee) {
			if l.span.Offset == 0 && l.outer != pointee {
				cells = append(cells, l.outer.Pointer())
			}
		}
		for header := range (ctype.Spot{Type: pointee}).Starting(m.word) {
			if header != pointee && header.IsRecord() {
				cells = append(cells, header.Pointer())
			}
		}
	}
	for _, cell := range cells {
		m.addPlaces(view, m.locate(cell), 0, fieldsens.Guest)
	}
}

// addGrown adds the blocks that were typed by a header, and may be large enough for whole.
func (m *viewMaker) addGrown(view *fieldsens.View, whole ctype.Type) {
	for id, l := range m.byID {
		if (l.open || l.count == ctype.Endless) && l.element != whole && l.element.IsRecord() && m.startsWith(whole, l.element) {
			view.Places = append(view.Places, fieldsens.Place{In: fieldsens.TypeID(id)})
		}
	}
}

// addPlaces adds each location, moved by offset, in every layout that has it.
func (m *viewMaker) addPlaces(view *fieldsens.View, locations []location, offset int64, role fieldsens.PlaceRole) {
	for _, l := range locations {
		for _, id := range m.holders[l.outer] {
			place := fieldsens.Place{In: id, Span: m.byID[id].elements(m.word).Plus(l.span)}
			place.Span.Offset += int32(offset)
			if role == fieldsens.Host {
				place.Role = l.role
			}
			view.Places = append(view.Places, place)
		}
	}
}

// mostPuns is how many puns in a row are followed. Some that shift a type would
// otherwise lead on for ever.
const mostPuns = 2

// locate returns every type that can be used as t, and where.
func (m *viewMaker) locate(t ctype.Type) []location {
	if found, ok := m.found[t]; ok {
		return found
	}
	var found []location
	seen := map[within]int{}
	add := func(w within, role fieldsens.PlaceRole, puns int) {
		if size := w.outer.Bytes(m.word); role == fieldsens.Host && (w.span.Offset < 0 || int64(w.span.Offset)+t.Bytes(m.word) > size && !endless(w.outer)) {
			role = fieldsens.Outgrown
		}
		if least, known := seen[w]; puns <= mostPuns && (!known || puns < least) {
			seen[w], found = puns, append(found, location{w, role, puns})
		}
	}
	add(within{outer: t}, fieldsens.Host, 0)
	if leaves := m.leavesOf(t); len(leaves) > 0 {
		for _, record := range m.records {
			if alikeLeaves(record, t, m.leavesOf(record), leaves) == len(leaves) {
				add(within{outer: record}, fieldsens.Host, 0)
			}
		}
	}
	if t.Is(ctype.Union) {
		for _, member := range t.Members {
			if member.Type.IsRecord() {
				add(within{outer: member.Type}, fieldsens.Guest, 0)
			}
		}
	}
	for i := 0; i < len(found); i++ {
		inner := found[i]
		if inner.role == fieldsens.Outgrown {
			inner.role = fieldsens.Host // it may fit in what lies around
		}
		for _, c := range m.containers[inner.outer] {
			add(within{c.outer, c.span.Plus(inner.span)}, inner.role, inner.puns)
		}
		for _, under := range m.puns[inner.outer] {
			if span := under.span(m.word).Plus(inner.span); int64(span.Offset) < max(under.Bytes(m.word), 1) && int64(span.Offset) > -t.Bytes(m.word) {
				add(within{under.Type, span}, inner.role, inner.puns+1)
			}
		}
	}
	found = append(found, m.scalarsFor(t)...)
	m.found[t] = found
	return found
}

// scalarsFor returns the variables of no record's type that may be used as t: one
// of the only member that t has, or a number that the program casts to it.
func (m *viewMaker) scalarsFor(t ctype.Type) (found []location) {
	if !t.IsRecord() {
		return nil
	}
	members := t.Members
	if leaves := m.leavesOf(t); t.Is(ctype.Struct) && len(leaves) != 1 {
		members = nil
	} else if len(leaves) == 1 {
		members = []ctype.Member{{Type: leaves[0].Type}}
	}
	if m.inText[t] {
		for _, l := range m.byID {
			if l.element.IsNumber() && l.element.Size >= t.Size {
				members = append(slices.Clip(members), ctype.Member{Type: l.element})
			}
		}
	}
	for _, member := range members {
		if !member.Type.IsRecord() {
			found = append(found, location{within: within{outer: member.Type}})
		}
	}
	return found
}
