package fieldsens

import "slices"

// A Class is as much of a value's type as decides whether a call can work.
type Class uint8

// The classes of value.
const (
	Unused  Class = iota // never read, or of a type that fits anything
	Void                 // no value
	Narrow               // an integer narrower than a pointer
	Word                 // an integer as wide as a pointer
	Pointer              // a pointer
	Float                // a floating-point number
)

// A Signature describes one side of a call. A function's lists the parameters
// that it reads and the result that it gives. A call's lists the arguments that
// it gives and the result that it reads. The zero Signature fits everything.
type Signature struct {
	Known  bool
	Params []Class
	Result Class
	Type   PrototypeID // its C type, if that is known
}

// A PrototypeID stands for the C type of a function or of a call. Zero is unknown.
type PrototypeID int32

// A Prototypes says which C types of function each C type of call may reach.
type Prototypes [][]PrototypeID // by the call's type, in order

// Admit reports whether a call of one C type may reach a function of another.
func (p Prototypes) Admit(call, callee PrototypeID) bool {
	if call == 0 || callee == 0 {
		return true
	}
	_, admitted := slices.BinarySearch(p[call], callee)
	return admitted
}

// Fits reports whether a call with signature s could work on callee. It could
// not if either side reads a value that the other does not give. Spare
// arguments and ignored results are harmless, and real programs rely on that.
func (s Signature) Fits(callee Signature) bool {
	if !s.Known || !callee.Known {
		return true
	}
	for i, read := range callee.Params {
		given := Void
		if i < len(s.Params) {
			given = s.Params[i]
		}
		if !given.serves(read) {
			return false
		}
	}
	return callee.Result.serves(s.Result)
}

// serves reports whether a value given as class c can be read as another.
func (c Class) serves(read Class) bool {
	switch {
	case read == Unused || c == Unused || c == read:
		return true
	case c == Void || c == Float || read == Float:
		return false
	}
	return c != Narrow || read != Pointer
}
