package ll

// A Body is a function, or the code that computes a global's initialiser.
// Parameters and constant expressions are instructions too, so every value but
// a plain constant or a symbol is the result of one.
type Body struct {
	Instrs   []Instr
	Blocks   []Block
	Result   *Type
	Variadic bool
	Assembly []Assembly

	TypedPointers bool // it is written as before LLVM 15
}

// An Assembly is the text of a piece of inline assembly.
type Assembly struct{ Template, Constraints string }

// An InstrID indexes [Body.Instrs].
type InstrID int32

// A BlockID indexes [Body.Blocks].
type BlockID int32

// A Block is the instructions from First up to End.
type Block struct {
	First, End InstrID
	Succs      []BlockID
}

// An Instr is an instruction. Each [Op] says what its Args and Aux are.
type Instr struct {
	Op          Op
	ZeroExtends bool // it is a zext, so its result is not negative
	At          Offset
	Type        *Type // of the result
	Aux         *Type
	Args        []Value
}

// An Op is what an instruction does, as far as pointers care.
type Op uint8

// The operations. Args are in the order of the text unless noted.
const (
	OpNumber     Op = iota // reads its Args and gives no pointer: comparisons, conditions, floating point
	OpParam                // Aux is the type passed by value, if any
	OpAlloca               // Aux is the element type; Args is the count, if any
	OpLoad                 // pointer
	OpStore                // value, pointer
	OpExchange             // pointer, new value: atomicrmw xchg and cmpxchg
	OpModify               // pointer, operand: any other atomicrmw
	OpGEP                  // base, indices; Aux is the source element type
	OpCast                 // keeps the bits: bitcast, addrspacecast, freeze, inttoptr
	OpPtrToInt             // keeps the bits too
	OpResize               // keeps the value if it fits: trunc, zext, sext, and to or from floating point
	OpAdd                  // two operands, as have the next four
	OpSub                  //
	OpMultiply             //
	OpDivide               // or take a remainder
	OpBitwise              // and, or, xor, and shifts to the right
	OpShiftLeft            // value, distance
	OpMix                  // holds any of its Args: phi, select's arms, and lanes of vectors
	OpExtract              // aggregate, indices
	OpInsert               // aggregate, element, indices
	OpAggregate            // the elements that are not plain constants, each with its index in Int
	OpCall                 // callee, arguments; Aux is the function type, if it is spelled out
	OpAsm                  // a call of inline assembly: Int of the first Arg indexes [Body.Assembly]
	OpVAArg                // the list
	OpReturn               // the value, if any
	OpDeclare              // a variable's address, and its metadata node as an integer
	OpDebugValue           // a variable's value, and its metadata node as an integer
	OpUnwind               // landingpad and resume: an exception from or to unknown code
	OpUnknown              // every value that the line mentions
)

// A ValueKind says what an operand is.
type ValueKind uint8

// The kinds of value.
const (
	Plain   ValueKind = iota // a constant that is no integer and holds no address
	Integer                  // Int
	Result                   // of Instr()
	Symbol                   // the address of Global()
)

// A Value is an operand.
type Value struct {
	Kind ValueKind
	id   int32
	Int  int64 // also the size of an argument that is passed by value, or of assembly's operand in memory
	Type *Type
}

// Instr returns the instruction that gives a Result.
func (v Value) Instr() InstrID { return InstrID(v.id) }

// Global returns the global that a Symbol names.
func (v Value) Global() GlobalID { return GlobalID(v.id) }

// ResultOf returns the value that instruction id gives.
func (b *Body) ResultOf(id InstrID) Value {
	return Value{Kind: Result, id: int32(id), Type: b.Instrs[id].Type}
}

// Def returns the instruction that gives v, or nil.
func (b *Body) Def(v Value) *Instr {
	if v.Kind != Result {
		return nil
	}
	return &b.Instrs[v.id]
}

// Append adds an instruction that is in no block, and returns its result.
func (b *Body) Append(in Instr) Value {
	b.Instrs = append(b.Instrs, in)
	return b.ResultOf(InstrID(len(b.Instrs) - 1))
}
