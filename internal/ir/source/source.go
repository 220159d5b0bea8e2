// Package source ties a lowered program to what the user wrote: the IR behind
// each position, and through its debug info the C names, types and lines.
package source

import (
	"cmp"
	"slices"
	"sort"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
)

// A Program is a lowered program and its ties to the input. Package irfront gives it
// to other modules, and so spells out its fields, and those of the structs that
// are aliases here. The compiler holds the two to each other.
type Program struct {
	*fieldsens.Program
	Files Files

	// Info is indexed by function. A clone has none; see its Origin.
	Info []FuncInfo
	// Declared gives the debug variable of a stack object, in the module of its Pos.
	Declared map[fieldsens.ObjectID]ll.NodeID

	// Records gives the debug info of each type that is a record, by TypeID.
	Records []ll.Node

	// Scalars counts the members of each global and stack object, with an array's
	// element once. It is 0, or missing, for other objects.
	Scalars []int32
	// MostScalars is that count for the largest struct.
	MostScalars int32

	Library     bool // unknown code reaches every exported symbol
	UsesPlugins bool
	Warnings    []string
}

// Unmodelled returns the functions that are treated as unknown code, by name.
func (p *Program) Unmodelled() (ids []fieldsens.FuncID) {
	for id := range p.Info {
		if p.Funcs[id].Kind == fieldsens.Unmodelled {
			ids = append(ids, fieldsens.FuncID(id))
		}
	}
	slices.SortFunc(ids, func(a, b fieldsens.FuncID) int { return cmp.Compare(p.Funcs[a].Name, p.Funcs[b].Name) })
	return ids
}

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
type Via uint8

// The ways to reach memory.
const (
	ByPointer Via = iota // an instruction, through a pointer
	ByName               // an instruction, at an address that is known
	ByLibrary            // a modelled function; memcpy and memset are instructions
)

// A Value says that a pointer, or a source variable, is Var at some place.
type Value = struct {
	Var  fieldsens.Var
	Pos  fieldsens.Pos
	Role Role
	// Variable is the debug variable, in the module of Pos, or NoNode.
	Variable ll.NodeID
	// Register is the instruction whose register names the value in the IR.
	Register fieldsens.Pos
}

// NoNode stands for missing debug info.
const NoNode ll.NodeID = -1

// A Role says what happens to a [Value] at its place.
type Role uint8

// The roles.
const (
	Computed Role = iota // an instruction or a parameter gives this pointer
	Assigned             // a local variable takes it
	Read                 // a local variable is read, and holds it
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

// Files is the input. Positions run on from one file to the next.
type Files []File

// A File is a module and the position of its first byte.
type File struct {
	*ll.Module
	Base fieldsens.Pos
}

// Pos returns the position of an offset in f.
func (f File) Pos(at ll.Offset) fieldsens.Pos { return f.Base + fieldsens.Pos(at) }

// Find returns the module and the offset of pos, which must not be zero.
func (files Files) Find(pos fieldsens.Pos) (*ll.Module, ll.Offset) {
	f := files[sort.Search(len(files), func(i int) bool { return files[i].Base > pos })-1]
	return f.Module, ll.Offset(pos - f.Base)
}
