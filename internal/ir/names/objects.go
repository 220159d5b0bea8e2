package names

import (
	"cmp"
	"fmt"
	gopath "path"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
)

// Object returns a name that no other object has, but for the copies of one
// definition. A clone takes its origin's.
func (n *Namer) Object(id fieldsens.ObjectID) string {
	if n.objects == nil {
		n.nameObjects()
	}
	return n.objects[n.p.Objects[id].Origin].name
}

// Target names a place in an object, as in "root.left" or "table[].run".
func (n *Namer) Target(t fieldsens.Target) string {
	name, known := n.targets[t]
	if !known {
		name = n.spellTarget(t)
		n.targets[t] = name
	}
	return name
}

func (n *Namer) spellTarget(t fieldsens.Target) string {
	if t.Span == (fieldsens.Span{}) || !n.hasMembers(t.Object) {
		return n.Object(t.Object)
	}
	name, typ, span := n.container(t)
	suffix, _ := pathTo(typ, span, false)
	// Of a pointer variable, "p[]" would read as what it points to.
	if suffix == "[]" && typ.IsPointer() && n.p.Objects[t.Object].Kind != fieldsens.HeapObject {
		return name
	}
	return name + suffix
}

func (n *Namer) hasMembers(id fieldsens.ObjectID) bool {
	object := &n.p.Objects[id]
	return !n.Flat && !object.IsCode() && object.Kind != fieldsens.VarargsObject
}

// Cell names the scalar at some offsets of an object, and returns its type.
func (n *Namer) Cell(id fieldsens.ObjectID, span fieldsens.Span) (string, Type) {
	if !n.hasMembers(id) {
		return n.Object(id), n.ObjectType(id)
	}
	name, typ, span := n.container(fieldsens.Target{Object: id, Span: span})
	if n.p.Objects[id].Kind != fieldsens.HeapObject && typ.IsScalar() {
		return name, typ
	}
	if typ.IsScalar() && span == fieldsens.Anywhere() {
		return name + "[]", typ
	}
	suffix, typ := pathTo(typ, span, true)
	return name + suffix, typ
}

// Region names the smallest member that holds all the bytes of a span.
func (n *Namer) Region(t fieldsens.Target) string {
	if t.Span.Stride != 1 {
		name, _ := n.Cell(t.Object, t.Span)
		return name
	}
	if !n.hasMembers(t.Object) {
		return n.Object(t.Object)
	}
	name, typ, span := n.container(t)
	if span.Count == fieldsens.BothWays {
		return name
	}
	return name + pathAround(typ, span)
}

// ObjectType returns an object's declared type. A heap object has the type of
// the first pointer that its function keeps it in.
func (n *Namer) ObjectType(id fieldsens.ObjectID) Type {
	n.Object(id)
	object := &n.p.Objects[n.p.Objects[id].Origin]
	entry := &n.objects[object.Origin]
	if !entry.typed && object.Kind == fieldsens.HeapObject {
		entry.typ, entry.typed = n.Scope(object.Func).allocated[object.Pos], true
	}
	return entry.typ
}

// Func is [Namer.Object] for a function.
func (n *Namer) Func(id fieldsens.FuncID) string { return n.allFuncs()[n.p.Funcs[id].Origin].name }

// Written returns a function's name as the source has it, and where. Without debug
// info the name is its symbol, and the position is zero. Unlike [Namer.Func], it
// need not look at any other function.
func (n *Namer) Written(id fieldsens.FuncID) (name string, at Position) {
	entry := n.symbol(n.p.Funcs[id].Name, n.p.Funcs[id].Pos)
	if entry.written == (definition{}) {
		return entry.plain, Position{}
	}
	return entry.plain, entry.at
}

func (n *Namer) allFuncs() []named {
	if n.funcs == nil {
		n.funcs = make([]named, len(n.p.Info))
		for f := range n.funcs {
			n.funcs[f] = n.symbol(n.p.Funcs[f].Name, n.p.Funcs[f].Pos)
		}
		disambiguate(n.funcs)
	}
	return n.funcs
}

func (n *Namer) nameObjects() {
	n.objects = make([]named, len(n.p.Objects))
	earlier := map[macroUse]int{}
	for id := range fieldsens.ObjectID(len(n.p.Objects)) {
		object := &n.p.Objects[id]
		if object.Origin != id {
			continue
		}
		entry := n.describe(id)
		if use, ok := n.macroUseOf(id, entry); ok {
			entry.written.nth = earlier[use]
			earlier[use]++
		}
		n.objects[id] = entry
	}
	disambiguate(n.objects)
}

func (n *Namer) describe(id fieldsens.ObjectID) named {
	switch object := &n.p.Objects[id]; object.Kind {
	case fieldsens.FunctionObject:
		return n.allFuncs()[object.Func]
	case fieldsens.GlobalObject:
		return n.symbol(object.Name, object.Pos)
	case fieldsens.HeapObject:
		return n.heap(object)
	case fieldsens.StackObject, fieldsens.VarargsObject:
		return n.stack(id)
	case fieldsens.LibraryObject:
		return spelled("<" + strings.TrimPrefix(object.Name, "@") + ">")
	default:
		return spelled(object.Name)
	}
}

// symbol names a function or a global variable.
func (n *Namer) symbol(irName string, pos fieldsens.Pos) named {
	if pos == 0 {
		return spelled(irName)
	}
	m, at := n.p.Files.Find(pos)
	node, where := debugNode(m, at), n.Position(pos)
	name, file := node.String("name"), gopath.Base(where.File)
	if name == "" || node.Is("DISubprogram") && node.String("linkageName") != "" {
		name = irName
		if quoted, ok := literal(m, m.Enclosing(at)); ok {
			entry := spelled(quoted, fmt.Sprintf("%s@%s:%d", quoted, file, where.Line))
			entry.typ, entry.literal = n.types.of(node.Ref("type")), true
			if where.Line == 0 { // nothing tells it from others of the same text
				content, _ := m.Literal(m.Enclosing(at))
				entry.forms, entry.written = entry.forms[:1], definition{file: quoted + content}
			} else {
				entry.written = writtenAt(where)
			}
			return entry
		}
		if initial, ok := initialiserOf(irName); ok {
			return spelled(initial)
		}
	}
	if owner := subprogram(node.Ref("scope")); owner.Exists() && !node.Is("DISubprogram") {
		name = owner.String("name") + ":" + name
	}
	entry := spelled(name, file+":"+name, gopath.Clean(where.File)+":"+name, fmt.Sprintf("%s@%d", name, where.Line))
	entry.typ, entry.at = n.types.of(node.Ref("type")), where
	if node.Exists() {
		entry.written = writtenAt(where)
	}
	return entry
}

// local names a variable of function f, or of one that was inlined into it.
func (n *Namer) local(f fieldsens.FuncID, variable ll.Node, register string) named {
	name, function := cmp.Or(variable.String("name"), register), n.allFuncs()[n.p.Funcs[f].Origin]
	owner, plain := function.name, function.forms[0]
	if declarer := subprogram(variable.Ref("scope")).String("name"); declarer != "" && declarer != plain {
		owner, plain = declarer, declarer
	}
	at := positionOf(variable)
	entry := spelled(owner+":"+name, fmt.Sprintf("%s:%s@%d", owner, name, at.Line))
	entry.plain, entry.typ, entry.at = plain+":"+name, n.types.of(variable.Ref("type")), at
	if owner == function.name {
		entry.written = function.written
	}
	if variable.Exists() {
		entry.written = writtenAt(at)
	}
	return entry
}

// Declaration returns where an object is declared or allocated.
func (n *Namer) Declaration(id fieldsens.ObjectID) Position {
	n.Object(id)
	if at := n.objects[n.p.Objects[id].Origin].at; at.Line != 0 {
		return at
	}
	return n.Position(n.p.Objects[id].Pos)
}
