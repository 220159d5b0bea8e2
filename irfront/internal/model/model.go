// Package model reads library models: short descriptions of what functions
// without a body do with pointers. docs/models.md describes the format.
package model

import (
	"slices"
	"strings"
)

// A Library holds models by symbol name.
type Library struct {
	Funcs map[string]*Func
	// Prefixes holds the models of names that end in "*", by what comes before that.
	Prefixes map[string]*Func
	// Globals describes variables that a library defines, such as environ. Each
	// value is what the variable holds; nil means that it holds no pointer.
	Globals map[string]Expr
	// Text has the named storage that never holds a pointer: "%text &name".
	Text map[string]bool
	// Entries are where a program without a main is entered: "%entry".
	Entries []Entry
	// Jumps describe functions that only jump through a variable: "%jump".
	Jumps []Jump
	// Tables say how the linker's script gathers sections: "%table".
	Tables []Table
	// Markers are variables that only mark an address, if nothing defines them: "%markers".
	Markers Patterns
	// PlainAssembly says that inline assembly is never unknown code: "%assembly plain".
	PlainAssembly bool

	conditions map[string]bool // those that some model enables
}

// A Func is the model of one function. Its effects may happen in any order, any
// number of times, or not at all.
type Func struct {
	Effects      []Effect
	ReturnsTwice bool
	Family       *Family // nil unless the file names one

	// Body says that the model amends a function which the program defines: "body". A
	// call runs that too, but takes its result from the model if the model has one.
	Body bool
	// Recycled are the blocks that go back to the program's allocator: "recycles $1".
	// In their place, the body gets the memory that blocks are cut from.
	Recycled []Arg
}

// An Entry is functions that something outside the program calls, at any time.
type Entry struct {
	Names    Patterns
	Argument Expr // what each parameter gets; nil for no pointer
}

// A Table is the variables of some sections, and the symbols that the program walks them
// from. Nothing reads a table that has no bounds.
type Table struct{ Sections, Bounds Patterns }

// A Jump says that the function Function+X runs what the first word of the variable
// Variable+X points to, for any X.
type Jump struct{ Function, Variable string }

// Patterns are names. One that ends in "*" stands for all that start so.
type Patterns []string

// Match reports whether name is among the patterns.
func (p Patterns) Match(name string) bool {
	return slices.ContainsFunc(p, func(pattern string) bool {
		prefix, isPrefix := strings.CutSuffix(pattern, "*")
		return name == pattern || isPrefix && strings.HasPrefix(name, prefix)
	})
}

// A Family is the functions of one library, with or without a model. They share what they keep.
type Family struct {
	Patterns Patterns // "%library"
	Needs    []string // "%needs": the models apply only to a program that uses one of these symbols
}

// An Effect is a [Return], [Store], [Fill], [Copy], [Touch], [Escape], [Call], [Enable] or [When].
type Effect interface{ effect() }

type (
	// Return gives Value as the result: "return E".
	Return struct{ Value Expr }

	// Store writes the pointer Value at Address: "*A = E".
	Store struct{ Address, Value Expr }

	// Fill writes the pointer Value somewhere in a run of bytes: "bytes(A, LENGTH) = E".
	Fill struct {
		To    Bytes
		Value Expr
	}

	// Copy moves Length bytes, as memmove does: "copy(TO, FROM, LENGTH)".
	Copy struct {
		To, From Expr
		Length   Amount
	}

	// Touch reads or writes data that holds no pointer, from Address on:
	// "reads E" and "writes E". Only mod/ref uses it.
	Touch struct {
		Address Expr
		Write   bool
	}

	// Escape hands Value to unknown code: "escape E".
	Escape struct{ Value Expr }

	// Enable makes a condition hold in a program that uses the function: "enables NAME".
	Enable string

	// When has an effect only if a condition holds: "EFFECT if NAME". [Library.Select] decides that.
	When struct {
		Effect    Effect
		Condition string
	}
)

// An Expr is a pointer value: an [Arg], [Rest], [New], [Second], [Static], [Symbol],
// [Outside], [Lookup], [Null], [Load], [Bytes], [Gathered], [Keyed], [Offset] or [Call].
type Expr interface{ expr() }

type (
	// Arg is an argument, counted from 1: "$1".
	Arg int

	// Rest is any argument from this one on: "$3...".
	Rest int

	// New is the block that this call allocates: "new" or "new(SIZE)". Every New
	// in a model is the same block. One that is Fresh does not come from malloc: "fresh".
	New struct {
		Size  Amount
		Fresh bool
	}

	// Second is another block that this call allocates, of unknown size: "second".
	Second struct{}

	// Static is the address of named storage that all models share: "&name".
	Static string

	// Symbol is the address of a variable in [Library.Globals]: "@environ".
	Symbol string

	// Outside is a pointer from outside the program: "unknown" or "plugin".
	Outside struct{ Plugin bool }

	// Lookup is the symbol that dlsym finds: "plugin($1, $2)".
	Lookup struct{ Handle, Name Arg }

	// Bytes is any pointer in the Length bytes at Address: "bytes(E, LENGTH)".
	Bytes struct {
		Address Expr
		Length  Amount
	}

	// Gathered is any pointer in the buffers that the iovecs at Address list: "gathered(E)".
	Gathered struct{ Address Expr }

	// Keyed is the address of a key's own word in named storage: "keyed(&name, $1)".
	// With Creates, the argument is where a new key goes: "keyed(&name, *$1)".
	Keyed struct {
		Storage Static
		Key     Arg
		Creates bool
	}

	// Null is an argument that holds no pointer: "_".
	Null struct{}

	// Load is the pointer stored at Address: "*E".
	Load struct{ Address Expr }

	// Offset moves Base. With Any it moves by an unknown multiple of Unit bytes,
	// either way: "E + ?" and "E + ? * $3". With Onward it moves an unknown
	// distance upward, as strchr does: "E + ...". Otherwise it moves by Words
	// pointer sizes: "E + 2w".
	Offset struct {
		Base        Expr
		Words       int
		Any, Onward bool
		Unit        Amount
	}

	// Call calls Callee, and is its result: "call F(ARGS)" before the modelled
	// function returns, and "async F(ARGS)" at any later time. If Each is set,
	// the arguments from that one on follow Args: "each $4...".
	Call struct {
		Callee Expr
		Args   []Expr
		Async  bool
		Each   Arg
	}
)

// An Amount is a number of bytes: the product of the listed arguments, as in
// "$1 * $2". The empty Amount, "?", is unknown.
type Amount []Arg

func (Return) effect() {}
func (Store) effect()  {}
func (Copy) effect()   {}
func (Touch) effect()  {}
func (Escape) effect() {}
func (Call) effect()   {}
func (Fill) effect()   {}
func (Enable) effect() {}
func (When) effect()   {}

func (Arg) expr()      {}
func (Rest) expr()     {}
func (New) expr()      {}
func (Second) expr()   {}
func (Static) expr()   {}
func (Symbol) expr()   {}
func (Outside) expr()  {}
func (Null) expr()     {}
func (Load) expr()     {}
func (Offset) expr()   {}
func (Call) expr()     {}
func (Lookup) expr()   {}
func (Bytes) expr()    {}
func (Keyed) expr()    {}
func (Gathered) expr() {}
