package names

import (
	"fmt"
	gopath "path"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
)

// This file names what has no name in the source, by where the source has it.

// heap names the blocks of an allocation site.
func (n *Namer) heap(object *fieldsens.Object) named {
	at := n.Position(object.Pos)
	if f := &n.p.Funcs[object.Func]; f.Kind == fieldsens.Modelled {
		return spelled("heap@" + f.Name) // called through a pointer, so it has no one line
	}
	short := fmt.Sprintf("heap@%s:%d", gopath.Base(at.File), at.Line)
	entry := spelled(short, fmt.Sprintf("%s:%d", short, at.Column), "heap@"+at.String(), fmt.Sprintf("heap@%s:%d", at, at.Column))
	entry.written = writtenAt(at)
	return entry
}

// stack names a local whose address is taken. With debug info, one that is no
// variable is a call of alloca, or a temporary such as a compound literal.
func (n *Namer) stack(id fieldsens.ObjectID) named {
	object := &n.p.Objects[id]
	if object.Kind == fieldsens.VarargsObject || object.Pos == 0 {
		return n.local(object.Func, ll.Node{}, object.Name)
	}
	m, at := n.p.Files.Find(object.Pos)
	if node, ok := n.p.Declared[id]; ok {
		return n.local(object.Func, m.Node(node), object.Name)
	}
	if g := m.Enclosing(at); g == nil || !m.Attached(g.At).Exists() {
		return n.local(object.Func, ll.Node{}, object.Name)
	}
	what, pos := "temporary", n.firstUse(id)
	if m.Attached(at).Is("DILocation") && object.Many {
		what, pos = "alloca", object.Pos
	}
	where := n.Position(pos)
	entry := n.local(object.Func, ll.Node{}, fmt.Sprintf("%s@%d", what, where.Line))
	entry.forms, entry.at, entry.written = entry.forms[:1], where, writtenAt(where)
	return entry
}

// firstUse returns the first statement that takes the address of a local.
func (n *Namer) firstUse(id fieldsens.ObjectID) fieldsens.Pos {
	object := &n.p.Objects[id]
	if n.firstUses.of != object.Func || n.firstUses.at == nil { // a function's locals are named in a row
		n.firstUses = firstUses{object.Func, map[fieldsens.ObjectID]fieldsens.Pos{}}
		constraints, _ := n.constraintsOf(n.p.Funcs[object.Func].Origin)
		for _, c := range constraints {
			if c.Kind != fieldsens.Address || c.Pos == 0 {
				continue
			}
			if used := &n.p.Objects[c.Object]; n.firstUses.at[used.Origin] == 0 && c.Pos != used.Pos {
				n.firstUses.at[used.Origin] = c.Pos
			}
		}
	}
	if pos := n.firstUses.at[id]; pos != 0 {
		return pos
	}
	return object.Pos
}

// firstUses has the first use of each object in one function.
type firstUses struct {
	of fieldsens.FuncID
	at map[fieldsens.ObjectID]fieldsens.Pos
}

// A macroUse is one place in one copy of a function. All that a macro allocates has
// the same place, and yet is not one definition.
type macroUse struct {
	function  fieldsens.FuncID
	inlinedAt ll.NodeID
	name      string
	definition
}

func (n *Namer) macroUseOf(id fieldsens.ObjectID, entry named) (macroUse, bool) {
	object := &n.p.Objects[id]
	_, isVariable := n.p.Declared[id]
	isUnnamed := object.Kind == fieldsens.HeapObject || object.Kind == fieldsens.StackObject && !isVariable
	if !isUnnamed || object.Pos == 0 || entry.written == (definition{}) {
		return macroUse{}, false
	}
	inlinedAt := debugNode(n.p.Files.Find(object.Pos)).Ref("inlinedAt")
	return macroUse{object.Func, inlinedAt.ID, entry.name, entry.written}, true
}

// initialiserOf names the constant "__const.main.table", from which clang fills the
// local main:table.
func initialiserOf(irName string) (name string, ok bool) {
	rest, ok := strings.CutPrefix(irName, "__const.")
	parts := strings.Split(rest, ".")
	if !ok || len(parts) < 2 {
		return "", false
	}
	return parts[0] + ":" + parts[1] + "@initial", true
}
