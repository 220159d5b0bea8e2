package ptana

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A Function is a function of the program or of a library. Two are == if they are the
// same one, in the same [Result]. The zero Function is none, and has only an empty name.
//
// Each file that uses a static function of a header has a copy of its own. The copies
// are different Functions with one name.
type Function struct {
	r  *Result
	id fieldsens.FuncID
}

// A FunctionKind says how ptana knows what a function does.
type FunctionKind uint8

// The kinds of function.
const (
	// Synthetic stands for code that is not in the input: "<unknown>", "<plugin>" and "<start>".
	Synthetic  = FunctionKind(fieldsens.Synthetic)
	Defined    = FunctionKind(fieldsens.Defined)    // it has a body
	Modelled   = FunctionKind(fieldsens.Modelled)   // it has a library model
	Unmodelled = FunctionKind(fieldsens.Unmodelled) // it has neither, so it is unknown code
)

func (r *Result) function(id fieldsens.FuncID) Function {
	return Function{r, r.analysis.Source.Funcs[id].Origin}
}

func (r *Result) functions(ids []fieldsens.FuncID) []Function { return each(ids, r.function) }

// idsOf panics if a function belongs to another result, as an index out of range would.
func (r *Result) idsOf(functions []Function) []fieldsens.FuncID {
	return each(functions, func(f Function) fieldsens.FuncID {
		r.mustOwn(f.r)
		return f.id
	})
}

func (r *Result) mustOwn(other *Result) {
	if other == nil || other.mu != r.mu {
		panic("ptana: a value is used with a Result that it does not come from")
	}
}

// Functions returns all that the program defines or declares.
func (r *Result) Functions() (all []Function) {
	for id := range fieldsens.FuncID(len(r.analysis.Source.Info)) {
		if f := r.function(id); f.Kind() != Synthetic {
			all = append(all, f)
		}
	}
	return all
}

// FunctionsNamed returns the function that has a name, or all its copies.
func (r *Result) FunctionsNamed(name string) ([]Function, error) {
	a := r.lock()
	defer r.unlock()
	copies, err := a.Names.LookupFuncs(name)
	return r.functions(copies), nameError(err)
}

// Start returns the function that stands for all that happens around main.
func (r *Result) Start() Function { return r.function(fieldsens.Start) }

// UnknownCode returns the function that stands for all code without a body or a model.
func (r *Result) UnknownCode() Function { return r.function(fieldsens.UnknownCode) }

// EscapedFunctions returns those that unknown code may call, by symbol.
func (r *Result) EscapedFunctions() []Function {
	a := r.lock()
	defer r.unlock()
	return r.functions(a.EscapedFuncs())
}

func (f Function) lowered() *fieldsens.Function { return &f.r.analysis.Source.Funcs[f.id] }

// Name returns f's name in the source, with its file if another function has the same.
func (f Function) Name() string {
	if f.r == nil {
		return ""
	}
	a := f.r.lock()
	defer f.r.unlock()
	return a.Names.Func(f.id)
}

func (f Function) String() string { return f.Name() }

// Symbol returns f's name in the IR.
func (f Function) Symbol() string { return f.lowered().Name }

// Kind says how ptana knows what f does.
func (f Function) Kind() FunctionKind { return FunctionKind(f.lowered().Kind) }

// At returns where f is defined.
func (f Function) At() Location { return f.r.locate(f.lowered().Pos) }

// Object returns f's code, which a pointer to f points to.
func (f Function) Object() Object { return Object{f.r, f.lowered().Object} }

// Dead reports whether no run enters f. [Graph.Unreachable] takes longer, and finds a few more.
func (f Function) Dead() bool {
	a := f.r.lock()
	defer f.r.unlock()
	return a.Dead(f.id)
}

// Variables returns the names of f's parameters and locals, pointers or not.
func (f Function) Variables() []string {
	a := f.r.lock()
	defer f.r.unlock()
	return each(a.Names.Variables(f.id), func(v names.Variable) string { return v.Name })
}

// Values returns f's variables, and the paths by which it reaches pointers in memory.
// Some may point nowhere.
func (f Function) Values() []Value {
	a := f.r.lock()
	defer f.r.unlock()
	return f.r.valuesOf(a.FuncPointers(f.id))
}

// Uses returns f's pointers once for each line that assigns or reads them.
func (f Function) Uses() []Value {
	a := f.r.lock()
	defer f.r.unlock()
	var uses []analysis.Pointer
	if f.Kind() == Defined {
		uses = slices.DeleteFunc(a.ByLine(f.id), a.Noise)
	}
	return f.r.valuesOf(uses)
}
