package fieldsens

import "slices"

// A FuncID indexes [Program.Funcs].
type FuncID int32

// The functions that every program has.
const (
	// Start initialises the globals, then calls the constructors, main and the
	// destructors, or hands a library's exports to UnknownCode.
	Start FuncID = iota
	// UnknownCode does all that code without a body or a model might do with
	// its arguments. It is the code of the [Unknown] object, and is never cloned.
	UnknownCode
)

// A FuncKind says where a function's constraints come from.
type FuncKind uint8

// The kinds of function.
const (
	Synthetic  FuncKind = iota // Start, UnknownCode and the code of a plug-in
	Defined                    // a body in the input
	Modelled                   // a library model; direct calls expand it in place instead
	Unmodelled                 // neither: it passes its arguments to UnknownCode
)

// A Function is a control-flow graph of constraints.
type Function struct {
	Name   string
	Kind   FuncKind
	Pos    Pos
	Object ObjectID
	Origin FuncID // the function that this one is a clone of, or itself

	FirstVar, EndVar Var   // its variables are FirstVar <= v < EndVar
	Params, Results  []Var // one for each scalar: aggregates are flattened
	Varargs          Var   // receives the arguments beyond Params
	Signature        Signature

	Constraints []Constraint
	Blocks      []Block // the first is the entry
}

// A BlockID indexes [Function.Blocks].
type BlockID int32

// A Block is a run of constraints that execute in order.
type Block struct {
	First, End int32 // its constraints are Constraints[First:End]
	Succs      []BlockID
	Returns    bool
}

// Remove takes out the constraints for which unwanted is true. It is asked about
// each while that is still in its old place.
func (f *Function) Remove(unwanted func(*Constraint) bool) {
	var kept int32
	f.Blocks = slices.Clone(f.Blocks) // a clone shares them with its original
	for i := range f.Blocks {
		block := &f.Blocks[i]
		first := kept
		for j := block.First; j < block.End; j++ {
			if !unwanted(&f.Constraints[j]) {
				f.Constraints[kept] = f.Constraints[j]
				kept++
			}
		}
		block.First, block.End = first, kept
	}
	f.Constraints = f.Constraints[:kept]
}
