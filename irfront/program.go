package irfront

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
)

// A Program is a lowered program, and its ties to the input.
type Program struct {
	*fieldsens.Program
	Files Modules

	// Info is indexed by function. A clone has none; see its Origin.
	Info []FuncInfo
	// Declared gives the debug variable of a stack object, in the module of its Pos.
	Declared map[fieldsens.ObjectID]NodeID
	// Records gives the debug info of each type that is a record, by TypeID.
	Records []Node

	// Scalars counts the members of each global and stack object, with an array's
	// element once. It is 0, or missing, for other objects.
	Scalars []int32
	// MostScalars is that count for the largest struct.
	MostScalars int32

	Library     bool // unknown code reaches every exported symbol
	UsesPlugins bool // it calls dlsym, or the like
	Warnings    []string
}

// Unmodelled returns the functions that are treated as unknown code, by name.
func (p *Program) Unmodelled() []fieldsens.FuncID { return (*source.Program)(p).Unmodelled() }

type (
	// Modules is a slice with an element for each [File]: its Name and Text, and the
	// Base that is the [fieldsens.Pos] of its first byte. The method Find(Pos) returns
	// the module of a position, and the offset in its text.
	Modules = source.Files
	// A Node is a node of a module's debug info. Its methods String, Int and Ref each
	// read a field by its name.
	Node = ll.Node
	// A NodeID is the number of a [Node], as in "!7", or -1 for none.
	NodeID = ll.NodeID
)

// FuncInfo is what a function does that its constraints do not show.
type FuncInfo = struct {
	Derefs  []Deref
	Values  []Value
	Markers []Marker
	// Arguments are the pointers that it passes to functions without a body, in order.
	Arguments []Argument

	// Arity and Variadic are as the function is declared.
	Arity    int
	Variadic bool
}

// A Deref is an access to memory, whether or not it moves a pointer. Locals that
// became SSA values have none.
type Deref = struct {
	Pointer fieldsens.Var
	Cell    fieldsens.Cell
	Pos     fieldsens.Pos
	Write   bool
	Via     Via
}

// Via says how the code reaches the memory of a [Deref].
type Via = source.Via

// The ways to reach memory.
const (
	ByPointer Via = source.ByPointer // an instruction, through a pointer
	ByName    Via = source.ByName    // an instruction, at an address that is known
	ByLibrary Via = source.ByLibrary // a modelled function; memcpy and memset are instructions
)

// A Value says that a pointer, or a source variable, is Var at some place.
type Value = struct {
	Var  fieldsens.Var
	Pos  fieldsens.Pos
	Role Role
	// Variable is the debug variable, in the module of Pos.
	Variable NodeID
	// Register is the instruction whose register names the value in the IR.
	Register fieldsens.Pos
}

// A Role says what happens to a [Value] at its place.
type Role = source.Role

// The roles.
const (
	Computed Role = source.Computed // an instruction or a parameter gives this pointer
	Assigned Role = source.Assigned // a local variable takes it
	Read     Role = source.Read     // a local variable is read, and holds it
)

// A Marker is a call such as MAYALIAS(a, b).
type Marker = struct {
	Name string
	A, B fieldsens.Var
	Pos  fieldsens.Pos
}

// An Argument is a pointer that the call at Pos passes: a Named address, or else Var moved
// by the address's span.
type Argument = struct {
	Pos     fieldsens.Pos
	Index   int32
	Var     fieldsens.Var
	Address fieldsens.Target
	Named   bool
}
