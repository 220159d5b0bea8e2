// Package model reads library models: short descriptions of what functions
// without a body do with pointers. docs/models.md describes the format.
package model

// A Library holds models by symbol name.
type Library struct {
	Funcs map[string]*Func
	// Globals describes variables that a library defines, such as environ. Each
	// value is what the variable holds; nil means that it holds no pointer.
	Globals map[string]Expr
}

// A Func is the model of one function. Its effects may happen in any order, any
// number of times, or not at all.
type Func struct {
	Effects      []Effect
	ReturnsTwice bool
}

// An Effect is a [Return], [Store], [Copy], [Touch], [Escape] or [Call].
type Effect interface{ effect() }

type (
	// Return gives Value as the result: "return E".
	Return struct{ Value Expr }

	// Store writes the pointer Value at Address: "*A = E".
	Store struct{ Address, Value Expr }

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
)

// An Expr is a pointer value: an [Arg], [Rest], [New], [Static], [Symbol],
// [Outside], [Null], [Load], [Offset] or [Call].
type Expr interface{ expr() }

type (
	// Arg is an argument, counted from 1: "$1".
	Arg int

	// Rest is any argument from this one on: "$3...".
	Rest int

	// New is the block that this call allocates: "new" or "new(SIZE)". Every New
	// in a model is the same block.
	New struct{ Size Amount }

	// Static is the address of named storage that all models share: "&name".
	Static string

	// Symbol is the address of a variable in [Library.Globals]: "@environ".
	Symbol string

	// Outside is a pointer from outside the program: "unknown" or "plugin".
	Outside struct{ Plugin bool }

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
	// function returns, and "async F(ARGS)" at any later time.
	Call struct {
		Callee Expr
		Args   []Expr
		Async  bool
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

func (Arg) expr()     {}
func (Rest) expr()    {}
func (New) expr()     {}
func (Static) expr()  {}
func (Symbol) expr()  {}
func (Outside) expr() {}
func (Null) expr()    {}
func (Load) expr()    {}
func (Offset) expr()  {}
func (Call) expr()    {}
