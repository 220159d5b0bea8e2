package names

import (
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/text"
)

// This file names the records that a program keeps in untyped memory. Those of one
// type in one object share a name, and a path goes on from it as from any struct:
//
//	heap@arena.c:12 as struct item.next

const asRecord = " as "

// container returns the name and the type of what the offsets of t count from: the
// record of its part, or else its object. The span is the offsets in that.
func (n *Namer) container(t fieldsens.Target) (string, Type, fieldsens.Span) {
	switch name := n.Object(t.Object); {
	case t.Span.IsMark():
		return name, Type{}, fieldsens.Span{}
	case t.Span.InPart():
		record := t.Span.Part.Type
		return name + asRecord + n.TypeName(record), n.recordType(record), t.Span.InRecord()
	default:
		return name, n.ObjectType(t.Object), t.Span
	}
}

// TypeName spells one of the program's types.
func (n *Namer) TypeName(id fieldsens.TypeID) string { return text.Printable(n.p.Types[id].Name) }

// ViewName spells what a view takes a pointer's target for.
func (n *Namer) ViewName(id fieldsens.ViewID) string { return text.Printable(n.p.Views[id].Name) }

func (n *Namer) recordType(id fieldsens.TypeID) Type {
	if int(id) >= len(n.p.Records) {
		return Type{}
	}
	return n.types.of(n.p.Records[id])
}

// parts returns the meanings of a name such as "arena as struct item". There are
// several if types share their name.
func (n *Namer) parts(name string) (found []Meaning) {
	at := strings.LastIndex(name, asRecord)
	if at < 0 || n.Flat {
		return nil
	}
	for _, m := range n.roots(name[:at]) {
		if m.Variable != nil || m.Part.Type != fieldsens.UnknownType {
			continue
		}
		m.Name += name[at:]
		for id := range fieldsens.TypeID(len(n.p.Types)) {
			if n.isRecord(id) && n.TypeName(id) == name[at+len(asRecord):] {
				m.Part = fieldsens.Part{Type: id}
				found = append(found, m)
			}
		}
	}
	return found
}

// isRecord reports whether a type is one record, as that of a part is.
func (n *Namer) isRecord(id fieldsens.TypeID) bool {
	t := &n.p.Types[id]
	return t.Size > 0 && !t.Open && !strings.HasSuffix(t.Name, "[]")
}
