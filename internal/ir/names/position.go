// Package names speaks of a lowered program in the user's terms: C's names,
// field paths and lines where there is debug info, and the IR's where not.
package names

import (
	"cmp"
	gopath "path"
	"path/filepath"
	"strconv"
	"strings"
	"sync"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/text"
)

// A Namer names the parts of one program. It works names out as they are asked
// for and keeps them, so it is not safe for concurrent use.
type Namer struct {
	// Flat says that fields were not kept apart, so a place is named by its object.
	Flat bool

	p       *source.Program
	lowered *fieldsens.Program
	objects []named // by original object, once any is asked for
	funcs   []named
	locals  map[fieldsens.FuncID][]Variable
	scopes  map[fieldsens.FuncID]*Scope
	types   typeTable
	targets map[fieldsens.Target]string
	readAs  map[fieldsens.Target]fieldsens.ViewID

	firstUses firstUses
	withDebug func() map[*ll.Module]bool
}

// New returns a Namer for p, which was made from lowered by cloning functions or
// dropping fields.
func New(p *source.Program, lowered *fieldsens.Program) *Namer {
	return &Namer{
		p: p, lowered: lowered,
		locals:  map[fieldsens.FuncID][]Variable{},
		scopes:  map[fieldsens.FuncID]*Scope{},
		types:   typeTable{},
		targets: map[fieldsens.Target]string{},
		withDebug: sync.OnceValue(func() map[*ll.Module]bool {
			modules := map[*ll.Module]bool{}
			for _, file := range p.Files {
				modules[file.Module] = file.HasDebugInfo()
			}
			return modules
		}),
	}
}

// A Position is a place in a source file, or in the IR if there is no debug info.
type Position struct {
	File         string
	Dir          string // that File is relative to
	Checksum     string // of the file as it was compiled, in hexadecimal, if known
	Line, Column int
}

func (p Position) String() string {
	if p.File == "" {
		return "-"
	}
	return text.Printable(p.File) + ":" + strconv.Itoa(p.Line)
}

// In reports whether file is p's path, or its last elements.
func (p Position) In(file string) bool {
	file = gopath.Clean(filepath.ToSlash(file))
	own := filepath.ToSlash(p.File)
	return strings.HasSuffix("/"+gopath.Clean(own), "/"+file) || strings.HasSuffix("/"+gopath.Join(filepath.ToSlash(p.Dir), own), "/"+strings.TrimPrefix(file, "/"))
}

// Compare orders positions by file, line and column.
func (p Position) Compare(q Position) int {
	return cmp.Or(cmp.Compare(p.File, q.File), cmp.Compare(p.Line, q.Line), cmp.Compare(p.Column, q.Column))
}

// Position returns where pos is. An instruction that has no line of its own
// takes its function's. In a module with debug info, a declaration or a variable
// that the compiler made is nowhere. It is safe for concurrent use.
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
		isCode := g.Kind == ll.Function && g.Linkage != ll.Declared
		if !isCode && n.withDebug()[m] {
			return Position{}
		}
	}
	return Position{File: m.Name, Line: m.Line(at)}
}

// Line is the Line of [Namer.Position], found faster.
func (n *Namer) Line(pos fieldsens.Pos) int {
	if pos != 0 {
		if line := debugNode(n.p.Files.Find(pos)).Int("line"); line != 0 {
			return int(line)
		}
	}
	return n.Position(pos).Line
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
	return Position{file.String("filename"), file.String("directory"), file.String("checksum"), int(node.Int("line")), int(node.Int("column"))}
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
