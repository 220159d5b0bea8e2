package ptana

import (
	"fmt"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A Context is a function as one chain of calls runs it. Two are == if they are the same
// one, in the same [Result].
type Context struct {
	r       *Result
	context analysis.Context
}

// Contexts returns those of every function with a body, in the order of the input. There
// are none without [Options.Context].
func (r *Result) Contexts() []Context {
	a := r.lock()
	defer r.unlock()
	if a.Cloned == nil {
		return nil
	}
	return each(a.Contexts(), func(c analysis.Context) Context { return Context{r, c} })
}

// Function returns the function that runs in c.
func (c Context) Function() Function { return c.r.function(c.context.Func) }

// Name returns that of its function, and a number if that has several contexts: "push#2".
func (c Context) Name() string {
	if c.context.Number == 0 {
		return c.Function().Name()
	}
	return fmt.Sprintf("%s#%d", c.Function().Name(), c.context.Number)
}

func (c Context) String() string { return c.Name() }

// Only reports whether its function has no other context.
func (c Context) Only() bool { return c.context.Number == 0 }

// Shared reports whether c also stands for chains that [Options.ContextBudget] had no room for.
func (c Context) Shared() bool { return c.context.Shared }

// A Link is one call of a chain.
type Link struct {
	Caller Function
	At     Location // zero if the caller has no body
}

// Chain returns the calls that lead to c, the outermost first. It stops short at a caller
// that has only one context.
func (c Context) Chain() (chain []Link) {
	a := c.r.lock()
	defer c.r.unlock()
	for _, id := range a.Cloned.Chain(c.context.Func) {
		if call := &a.Source.Calls[id]; call.Caller != fieldsens.Start {
			chain = append(chain, Link{c.r.function(call.Caller), c.r.locate(call.Pos)})
		}
	}
	return chain
}

// Values returns the pointers of c's function, with what they point to in c. Each
// context has locals and heap objects of its own; see [Result.Owners].
func (c Context) Values() []Value {
	a := c.r.lock()
	defer c.r.unlock()
	return c.r.valuesOf(a.PointersIn(c.context))
}

// Owners returns the context that each local and heap object belongs to.
func (r *Result) Owners() map[Object]Context {
	byFunc := map[fieldsens.FuncID]Context{}
	for _, c := range r.Contexts() {
		byFunc[c.context.Func] = c
	}
	owners := map[Object]Context{}
	for id := range fieldsens.ObjectID(len(r.analysis.Source.Objects)) {
		object := r.object(id)
		if owner, ok := byFunc[object.lowered().Func]; ok && !object.lowered().IsCode() {
			owners[object] = owner
		}
	}
	return owners
}

// ForCaller returns a result in which the function of the pointer that name stands for has
// only the contexts that one caller runs. The caller is a function, or the line of a call.
// shared says that other callers run one of those contexts too, so their targets are there as well.
func (r *Result) ForCaller(name, caller string) (narrowed *Result, shared bool, err error) {
	a := r.lock()
	defer r.unlock()
	forCaller, shared, err := a.ForCaller(name, caller)
	if err != nil {
		return nil, false, nameError(err)
	}
	return &Result{mu: r.mu, analysis: forCaller}, shared, nil
}
