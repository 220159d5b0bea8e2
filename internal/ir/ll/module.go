// Package ll reads LLVM's textual IR, as clang 13 to 22 write it.
//
// It reads only what a pointer analysis uses. [Parse] finds the top-level
// entities in one pass; a [Reader] parses a function or an initialiser on
// request, in parallel with other Readers; metadata is decoded when someone asks
// for it. Names are slices of the input.
package ll

import (
	"fmt"
	"sort"
	"strings"
	"sync"
)

// An Offset is a position in a module's text, in bytes.
type Offset uint32

// A Module is one IR file. It does not change after [Parse].
type Module struct {
	Name, Text string
	Triple     string
	Source     string // the file that it was compiled from, or the linker's name for it
	Globals    []Global
	Entries    []Entry

	PointerSize   int64
	MostScalars   int32 // of any named type
	LargestStruct int64 // the size of the largest named type

	layout    *layout
	types     map[string]*Type
	typesRead bool
	globalIDs map[string]GlobalID
	nodes     []Offset // where each numbered metadata node's value starts
	newlines  func() []Offset
}

// A GlobalID indexes [Module.Globals].
type GlobalID int32

// A GlobalKind says what a symbol names.
type GlobalKind uint8

// The kinds of global.
const (
	Variable GlobalKind = iota
	Function
	Alias
	IFunc
)

// A Linkage says how a symbol meets others of its name. Of two that meet, the
// greater wins.
type Linkage uint8

// The linkages.
const (
	Declared  Linkage = iota // no definition here
	Inlinable                // available_externally: a copy of a definition elsewhere
	Weak                     // weak and linkonce
	Common
	Strong
	Local // internal, private and appending: meets no other
)

// A Global is a symbol that a module declares or defines.
type Global struct {
	Name         string
	Kind         GlobalKind
	Linkage      Linkage
	Constant     bool
	ThreadLocal  bool
	Hidden       bool
	ReturnsTwice bool
	Allocates    bool   // a Function that is declared malloc or alloc_size
	Type         *Type  // of a Variable
	Section      string // of a Variable
	At           Offset // the start of its line

	ResultInMemory bool // a Function whose first parameter is a hidden pointer to its result

	value, end Offset // its type and initialiser, or its header and body
}

// Lookup finds a global by name.
func (m *Module) Lookup(name string) (GlobalID, bool) {
	id, ok := m.globalIDs[name]
	return id, ok
}

// Enclosing returns the global whose definition holds at, or nil.
func (m *Module) Enclosing(at Offset) *Global {
	i := sort.Search(len(m.Globals), func(i int) bool { return m.Globals[i].end > at })
	if i == len(m.Globals) || m.Globals[i].At > at {
		return nil
	}
	return &m.Globals[i]
}

// Literal returns the text of a global that is initialised with a string.
func (m *Module) Literal(g *Global) (text string, ok bool) {
	if text, ok = strings.CutPrefix(strings.TrimLeft(m.Text[min(g.value, g.end):g.end], " "), `c"`); ok {
		text, _, _ = strings.Cut(text, `"`)
	}
	return strings.TrimSuffix(unescape(text), "\x00"), ok
}

// Boolean returns the type i1.
func (m *Module) Boolean() *Type { return m.layout.i1 }

// Line returns the number of the line that holds at, from 1.
func (m *Module) Line(at Offset) int {
	newlines := m.newlines()
	return 1 + sort.Search(len(newlines), func(i int) bool { return newlines[i] >= at })
}

// Errorf returns an error for the line that holds at.
func (m *Module) Errorf(at Offset, format string, args ...any) error {
	return &Error{m.Name, m.Line(at), fmt.Sprintf(format, args...)}
}

// Register returns the name that the parameter or instruction at defines, with
// its sigil, or "".
func (m *Module) Register(at Offset) (name string) {
	defer catch(new(error))
	if s := m.scannerAt(at); s.peek() == '%' {
		return "%" + s.name()
	}
	return ""
}

func (m *Module) scannerAt(at Offset) scanner { return scanner{m: m, text: m.Text, at: int(at)} }

func newModule(name, text string) *Module {
	m := &Module{Name: name, Text: text, types: map[string]*Type{}, globalIDs: map[string]GlobalID{}}
	m.newlines = sync.OnceValue(func() (newlines []Offset) {
		for at := 0; ; at++ {
			n := strings.IndexByte(text[at:], '\n')
			if n < 0 {
				return newlines
			}
			at += n
			newlines = append(newlines, Offset(at))
		}
	})
	return m
}
