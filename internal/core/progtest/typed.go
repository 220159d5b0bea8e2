package progtest

import "github.com/ptana/ptana/fieldsens"

// The types of a typed random program. Each record comes with the C that it stands for.
const (
	linkType    fieldsens.TypeID = iota + 1 // struct link { struct link *next; }
	itemType                                // struct item { void *data; struct link link; }
	lineType                                // struct line { void *owner; char text[16]; }
	tailType                                // struct tail { struct link link; void *rest[]; }
	itemsType                               // struct item[2]
	headerType                              // a struct link, and untyped memory after it
	storageType                             // char[32], for anything
	numberType                              // long
	untypedType
	textType
	numTypes
)

// Typed is [Random] with types. Its objects are records, arrays, storage and untyped
// memory, and many of its copies have a view, of every kind.
func Typed(seed uint64) *fieldsens.Program {
	g := newGenerator(seed)
	g.Types, g.Views = g.types(), g.views()
	g.program()
	for id := range g.Objects {
		if object := &g.Objects[id]; !object.IsCode() {
			object.Type = pick(g, fieldsens.TypeID(g.IntN(int(numTypes))), untypedType, itemType)
		}
	}
	return g.Program
}

// markView is the first view. As in a lowered program, what it gives is only accessed.
const markView fieldsens.ViewID = 1

// view returns the view of a copy.
func (g *generator) view() fieldsens.ViewID {
	if g.Views == nil || g.oneIn(3) {
		return fieldsens.NoView
	}
	return markView + 1 + fieldsens.ViewID(g.IntN(len(g.Views)-2))
}

// accessed returns the pointer for a load or a store: v, or now and then its marks.
func (g *generator) accessed(v fieldsens.Var) fieldsens.Var {
	if g.Views == nil || !g.oneIn(6) {
		return v
	}
	marks := g.variable()
	g.emit(fieldsens.Constraint{Kind: fieldsens.Copy, Dst: marks, Src: v, View: markView})
	return marks
}

func (g *generator) types() []fieldsens.Type {
	habitat := func() fieldsens.Habitat { return pick(g, fieldsens.InText, fieldsens.InLibrary, fieldsens.InStorage) }
	text := fieldsens.Array{Start: fieldsens.At(8), Length: 16, Admits: fieldsens.InText, Text: true}
	storage := fieldsens.Array{Length: 32, Admits: fieldsens.InStorage}
	return []fieldsens.Type{
		linkType:    {Name: "link", Size: 8, Habitat: habitat()},
		itemType:    {Name: "item", Size: 16, Habitat: habitat(), Bytes: g.oneIn(3)},
		lineType:    {Name: "line", Size: 24, Habitat: habitat(), Arrays: []fieldsens.Array{text}},
		tailType:    {Name: "tail", Size: 8, Habitat: habitat(), Endless: true},
		itemsType:   {Name: "item[]", Size: 16},
		headerType:  {Name: "link and more", Size: 8, Open: true, Admits: habitat()},
		storageType: {Name: "char[]", Size: 1, Bytes: true, Arrays: []fieldsens.Array{storage}},
		numberType:  {Name: "long", Size: 8, Bytes: true, Numbers: []fieldsens.Cell{{Size: 8}}},
		untypedType: {Name: "untyped memory", Open: true, Admits: fieldsens.InStorage},
		textType:    {Name: "text", Open: true, Text: true, Admits: fieldsens.InText},
	}
}

func (g *generator) views() []fieldsens.View {
	at := func(in fieldsens.TypeID, offset int64, role fieldsens.PlaceRole) fieldsens.Place {
		return fieldsens.Place{In: in, Span: fieldsens.At(offset), Role: role}
	}
	inEachItem := func(offset int64) fieldsens.Place {
		return fieldsens.Place{In: itemsType, Span: fieldsens.Strided(offset, 16, 2), Role: fieldsens.Host}
	}
	record := func(name string, size int32, places ...fieldsens.Place) fieldsens.View {
		return fieldsens.View{Name: name, Size: size, Align: pointerSize, InText: g.oneIn(3), Places: places}
	}
	bytes := func(kind fieldsens.ViewKind) fieldsens.View {
		return fieldsens.View{Name: kind.String(), Kind: kind, Bytes: pick(g, fieldsens.Unseen, fieldsens.Buffer, fieldsens.Mover)}
	}
	const host, guest = fieldsens.Host, fieldsens.Guest
	link := record("link", 8, at(linkType, 0, host), at(itemType, 8, host), at(tailType, 0, host), inEachItem(8), at(headerType, 0, host))
	link.Header = g.oneIn(2)
	pointer := record("void *", 8, at(itemType, 0, guest), at(lineType, 0, guest),
		fieldsens.Place{In: tailType, Span: fieldsens.Strided(8, 8, fieldsens.Upward)}, inEachItem(0))
	pointer.Kind = fieldsens.ShapeView
	return []fieldsens.View{
		fieldsens.NoView: {},
		markView:         bytes(fieldsens.MarkView),
		link,
		pointer,
		record("item", 16, at(itemType, 0, host), inEachItem(0)),
		record("line", 24, at(itemType, 0, pick(g, guest, fieldsens.Outgrown)), at(lineType, 0, host)),
		record("tail", 8, at(tailType, 0, host)),
		{Name: "char", Kind: fieldsens.TextView, Size: 1, Align: 1},
		bytes(pick(g, fieldsens.CarrierView, fieldsens.RunView, fieldsens.ScanCarrierView)),
		bytes(pick(g, fieldsens.ScanView, fieldsens.OnwardView)),
	}
}
