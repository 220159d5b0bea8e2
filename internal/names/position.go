// Package names speaks of a lowered program in the user's terms: C's names,
// field paths and lines where there is debug info, and the IR's where not.
package names

import (
	"cmp"
	"fmt"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ll"
	"github.com/ptana/ptana/internal/source"
)

// A Namer names the parts of one program. It works names out as they are asked
// for and keeps them, so it is not safe for concurrent use.
type Namer struct {
	p       *source.Program
	objects []named // by original object, once any is asked for
	funcs   []string
	scopes  map[fieldsens.FuncID]*Scope
}

// New returns a Namer for p.
func New(p *source.Program) *Namer {
	return &Namer{p: p, scopes: map[fieldsens.FuncID]*Scope{}}
}

// A Position is a place in a source file, or in the IR if there is no debug info.
type Position struct {
	File         string
	Dir          string // that File is relative to
	Line, Column int
}

func (p Position) String() string {
	if p.File == "" {
		return "-"
	}
	return fmt.Sprintf("%s:%d", p.File, p.Line)
}

// Compare orders positions by file, line and column.
func (p Position) Compare(q Position) int {
	return cmp.Or(cmp.Compare(p.File, q.File), cmp.Compare(p.Line, q.Line), cmp.Compare(p.Column, q.Column))
}

// Position returns where pos is. An instruction that has no line of its own
// takes its function's. It is safe for concurrent use.
func (n *Namer) Position(pos fieldsens.Pos) Position {
	if pos == 0 {
		return Position{}
	}
	m, at := n.p.Files.Find(pos)
	if p := positionOf(debugNode(m, at)); p.Line != 0 {
		return p
	}
	if g := m.Enclosing(at); g != nil {
		if p := positionOf(debugNode(m, g.At)); p.Line != 0 {
			return p
		}
	}
	return Position{File: m.Name, Line: m.Line(at)}
}

// debugNode returns the location, the subprogram or the variable attached at a place.
func debugNode(m *ll.Module, at ll.Offset) ll.Node {
	node := m.Attached(at)
	if node.Is("DIGlobalVariableExpression") {
		return node.Ref("var")
	}
	return node
}

func positionOf(node ll.Node) Position {
	file := node.Ref("file")
	if node.Is("DILocation") {
		file = node.Ref("scope").Ref("file")
	}
	return Position{file.String("filename"), file.String("directory"), int(node.Int("line")), int(node.Int("column"))}
}

// maxHops ends walks through metadata that is malformed into a cycle.
const maxHops = 1000

// subprogram returns the function that a scope is in.
func subprogram(scope ll.Node) ll.Node {
	for hops := 0; scope.Exists() && hops < maxHops; hops++ {
		if scope.Is("DISubprogram") {
			return scope
		}
		scope = scope.Ref("scope")
	}
	return ll.Node{}
}
