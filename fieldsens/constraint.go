package fieldsens

import "fmt"

// A Var is a value that may hold pointers. Each belongs to one function. It is
// in SSA form, except that several constraints may define it, as the arms of a
// phi do: it then holds what any of them gives.
type Var int32

// NoVar stands for a value that holds no pointer. Its set is always empty.
const NoVar Var = 0

// A Pos is a place in the input. The front end that made it turns it into a
// file and a line. The zero Pos is no place.
type Pos uint32

// A Kind selects the rule of a constraint.
type Kind uint8

// The rules, where k is the constraint's Span.
const (
	Address Kind = iota // Dst ⊇ {Object+k}
	Copy                // Dst ⊇ Src+k, by [Span.Step]; and then through View, if set
	Load                // Dst ⊇ *(Src+k)
	Store               // *(Dst+k) ⊇ Src, where the object [Object.Accepts] it
	Init                // *(Object+k) ⊇ Src, where the object [Object.Holds] it, before the program starts
	Invoke              // the parameters and results of Call, by [Program.Bind]
)

// A Constraint is one statement of the lowered program.
type Constraint struct {
	Kind Kind
	// Weak marks a Store that may not happen, or may write only part of its
	// cell, so that it never replaces the old value.
	Weak     bool
	Dst, Src Var // a Store's Src is NoVar when it writes a null pointer
	Object   ObjectID
	Call     CallID
	View     ViewID
	Cell     // the span k, and the Size of a Load, Store or Init
	Pos      Pos
}

// String writes c as its rule does, with v for a variable and o for an object:
// "v3 ⊇ {o5+8}", "v4 ⊇ *(v3+16)". NoVar is "_".
func (c Constraint) String() string {
	dst, src := spellVar(c.Dst), spellVar(c.Src)
	object := fmt.Sprintf("o%d", c.Object)
	switch c.Kind {
	case Address:
		return fmt.Sprintf("%s ⊇ {%s%v}", dst, object, c.Span)
	case Copy:
		if c.View != NoView {
			return fmt.Sprintf("%s ⊇ %s%v as view %d", dst, src, c.Span, c.View)
		}
		return fmt.Sprintf("%s ⊇ %s%v", dst, src, c.Span)
	case Load:
		return dst + " ⊇ " + spellDeref(src, c.Span)
	case Store:
		return spellDeref(dst, c.Span) + " ⊇ " + src
	case Init:
		return spellDeref(object, c.Span) + " ⊇ " + src
	case Invoke:
		return fmt.Sprintf("call %d", c.Call)
	}
	return fmt.Sprintf("kind %d", c.Kind)
}

func spellVar(v Var) string {
	if v == NoVar {
		return "_"
	}
	return fmt.Sprintf("v%d", v)
}

func spellDeref(pointer string, k Span) string {
	if k == (Span{}) {
		return "*" + pointer
	}
	return fmt.Sprintf("*(%s%v)", pointer, k)
}
