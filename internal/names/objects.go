package names

import (
	"fmt"
	gopath "path"
	"strconv"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ll"
)

// named is an object's name, and the longer forms that tell it from a namesake.
type named struct {
	name   string
	longer []string
	typ    Type
	typed  bool // typ has been looked for
}

// Object returns a name that no other object has. A clone takes its origin's.
func (n *Namer) Object(id fieldsens.ObjectID) string {
	if n.objects == nil {
		n.nameObjects()
	}
	return n.objects[n.p.Objects[id].Origin].name
}

// Target names a place in an object, as in "root.left" or "table[].run".
func (n *Namer) Target(t fieldsens.Target) string {
	switch object := &n.p.Objects[t.Object]; {
	case t.Span == fieldsens.Span{}, object.IsCode(), object.Kind == fieldsens.VarargsObject:
		return n.Object(t.Object)
	case strings.HasPrefix(n.Object(t.Object), `"`):
		return n.Object(t.Object) + "[]"
	}
	suffix, _ := pathTo(n.ObjectType(t.Object), t.Span, false)
	return n.Object(t.Object) + suffix
}

// Cell names the scalar at some offsets of an object, and returns its type.
func (n *Namer) Cell(id fieldsens.ObjectID, span fieldsens.Span) (string, Type) {
	suffix, typ := pathTo(n.ObjectType(id), span, true)
	return n.Object(id) + suffix, typ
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

// Func returns a name that no other function has. A clone takes its origin's.
func (n *Namer) Func(id fieldsens.FuncID) string {
	if n.funcs == nil {
		all := make([]named, len(n.p.Info))
		for f := range all {
			all[f] = n.symbol(n.p.Funcs[f].Name, n.p.Funcs[f].Pos)
		}
		disambiguate(all)
		for _, f := range all {
			n.funcs = append(n.funcs, f.name)
		}
	}
	return n.funcs[n.p.Funcs[id].Origin]
}

func (n *Namer) nameObjects() {
	n.objects = make([]named, len(n.p.Objects))
	for id := range fieldsens.ObjectID(len(n.p.Objects)) {
		if n.p.Objects[id].Origin == id {
			n.objects[id] = n.describe(id)
		}
	}
	disambiguate(n.objects)
}

func (n *Namer) describe(id fieldsens.ObjectID) named {
	switch object := &n.p.Objects[id]; object.Kind {
	case fieldsens.FunctionObject:
		return named{name: n.Func(object.Func)}
	case fieldsens.GlobalObject:
		return n.symbol(object.Name, object.Pos)
	case fieldsens.HeapObject:
		at := n.Position(object.Pos)
		short := fmt.Sprintf("heap@%s:%d", gopath.Base(at.File), at.Line)
		return named{name: short, longer: []string{fmt.Sprintf("%s:%d", short, at.Column), fmt.Sprintf("heap@%s:%d", at, at.Column)}}
	case fieldsens.StackObject, fieldsens.VarargsObject:
		if node, ok := n.p.Declared[id]; ok {
			m, _ := n.p.Files.Find(object.Pos)
			return n.local(object.Func, m.Node(node), object.Name)
		}
		return named{name: n.Func(object.Func) + ":" + object.Name}
	case fieldsens.LibraryObject:
		return named{name: "<" + strings.TrimPrefix(object.Name, "@") + ">"}
	default:
		return named{name: object.Name}
	}
}

// symbol names a function or a global variable.
func (n *Namer) symbol(irName string, pos fieldsens.Pos) named {
	if pos == 0 {
		return named{name: irName}
	}
	m, at := n.p.Files.Find(pos)
	node := debugNode(m, at)
	result := named{name: node.String("name"), typ: typeOf(node.Ref("type"))}
	if result.name == "" || node.String("linkageName") != "" && node.Is("DISubprogram") {
		result.name = irName
		if text, ok := m.Literal(m.Enclosing(at)); ok && strings.Contains(irName, ".") || strings.HasPrefix(irName, "??_C@") {
			result.name = quote(text)
		}
	}
	where := n.Position(pos)
	if owner := subprogram(node.Ref("scope")); owner.Exists() && !node.Is("DISubprogram") {
		result.name = owner.String("name") + ":" + result.name
	}
	result.longer = []string{gopath.Base(where.File) + ":" + result.name, where.File + ":" + result.name}
	if strings.HasPrefix(result.name, `"`) {
		result.longer = []string{fmt.Sprintf("%s@%s:%d", result.name, gopath.Base(where.File), where.Line)}
	}
	return result
}

// local names a variable of function f, or of one that was inlined into it.
func (n *Namer) local(f fieldsens.FuncID, variable ll.Node, register string) named {
	name, owner := variable.String("name"), n.Func(f)
	if name == "" {
		name = register
	}
	if declarer := subprogram(variable.Ref("scope")).String("name"); declarer != "" && !strings.HasSuffix(":"+owner, ":"+declarer) {
		owner = declarer
	}
	name = owner + ":" + name
	return named{name: name, longer: []string{fmt.Sprintf("%s@%d", name, variable.Int("line"))}, typ: typeOf(variable.Ref("type"))}
}

func quote(text string) string {
	const most = 24
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "..."
	}
	return strconv.Quote(text)
}

// disambiguate lengthens the names that several entries share, and numbers those
// that are still alike.
func disambiguate(all []named) {
	for level := 0; ; level++ {
		count := make(map[string]int, len(all))
		for _, entry := range all {
			count[entry.name]++
		}
		lengthened := false
		for i := range all {
			if entry := &all[i]; count[entry.name] > 1 && level < len(entry.longer) {
				entry.name, lengthened = entry.longer[level], true
			}
		}
		if lengthened {
			continue
		}
		seen := map[string]int{}
		for i := range all {
			if name := all[i].name; name != "" && count[name] > 1 {
				seen[name]++
				all[i].name = fmt.Sprintf("%s#%d", name, seen[name])
			}
		}
		return
	}
}
