package fieldsens

import "iter"

// A CallID indexes [Program.Calls].
type CallID int32

// A CallKind says how a call finds its callee, and when it runs.
type CallKind uint8

// The kinds of call. All but Direct go through [Call.Pointer].
const (
	Direct   CallKind = iota // to Target, once
	Indirect                 // once
	Callback                 // by a library, any number of times before it returns
	Async                    // by a library, at any later time: a thread, a signal handler, an exit hook
)

// A Call is a call site.
type Call struct {
	Kind         CallKind
	ReturnsTwice bool // setjmp and its kin
	Caller       FuncID
	Target       FuncID // the callee of a Direct call
	Pointer      Var    // the callee of any other
	Via          FuncID // the library function that makes a Callback or Async call
	Args         []Var
	Rest         Var // if set, the argument for every parameter beyond Args
	Results      []Var
	Signature    Signature
	Shortlist    ShortlistID
	Pos          Pos
	Origin       CallID // the call that this one is a clone of, or itself

	// Pairing, if set, says how the callee and some arguments come from Base.
	Pairing *Pairing
	Base    Var

	// Clones maps a callee to the copy of it that this site runs.
	Clones map[FuncID]FuncID
}

// Runs returns the function that the call runs when it names f.
func (c *Call) Runs(f FuncID) FuncID {
	if clone, ok := c.Clones[f]; ok {
		return clone
	}
	return f
}

// Callee returns the function that runs when call's pointer points to object
// id. There is none if the object is not code, or if the call could not work.
func (p *Program) Callee(call *Call, id ObjectID) (FuncID, bool) {
	object := &p.Objects[id]
	if !object.IsCode() || !p.Shortlisted(call, id) {
		return 0, false
	}
	callee := p.Funcs[object.Func].Signature
	if !call.Signature.Fits(callee) || !p.Prototypes.Admit(call.Signature.Type, callee.Type) {
		return 0, false
	}
	return call.Runs(object.Func), true
}

// IsCode reports whether a call can land on the object, and run its Func.
func (o *Object) IsCode() bool {
	return o.Kind == FunctionObject || o.Kind == UnknownObject || o.Kind == PluginObject
}

// Bind yields each copy dst ⊇ src that happens when call runs callee.
func (p *Program) Bind(call *Call, callee FuncID) iter.Seq2[Var, Var] {
	f := &p.Funcs[callee]
	return func(yield func(dst, src Var) bool) {
		pass := func(dst, src Var) bool { return dst == NoVar || src == NoVar || yield(dst, src) }
		for i := range max(len(call.Args), len(f.Params)+1) {
			if !pass(slot(f.Params, i, f.Varargs), slot(call.Args, i, call.Rest)) {
				return
			}
		}
		// Where the two sides disagree on the result's shape, any part may be any other.
		sameShape := len(call.Results) == len(f.Results)
		for i, dst := range call.Results {
			for j, src := range f.Results {
				if (i == j || !sameShape) && !pass(dst, src) {
					return
				}
			}
		}
	}
}

func slot(vars []Var, i int, beyond Var) Var {
	if i < len(vars) {
		return vars[i]
	}
	return beyond
}
