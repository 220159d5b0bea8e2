package ptana

import "github.com/ptana/ptana/internal/query/modref"

// Effects are the memory that a function and its callees may touch. A target stands for
// the scalar there, or with a stride of 1 for that run of bytes; [Target.Region] names it.
type Effects struct{ Writes, Reads Set }

// Effects returns those of each of some functions. Asking for many at once is much
// faster than asking for each.
func (r *Result) Effects(functions ...Function) []Effects {
	ids := r.idsOf(functions)
	a := r.lock()
	defer r.unlock()
	return each(modref.Of(a, ids...), func(e modref.Effects) Effects { return Effects{r.set(e.Writes), r.set(e.Reads)} })
}

// Unwritten returns the globals that could be written, but keep their initial value in every run.
func (r *Result) Unwritten() []Object {
	a := r.lock()
	defer r.unlock()
	return each(modref.Unwritten(a), r.object)
}

// ModRef returns the memory that a function and its callees may write and read.
// An object that has many parts among them is named whole.
func (r *Result) ModRef(function string) (writes, reads []string, err error) {
	copies, err := r.FunctionsNamed(function)
	if err != nil {
		return nil, nil, err
	}
	var all Effects
	for _, e := range r.Effects(copies...) {
		all = Effects{all.Writes.Union(e.Writes), all.Reads.Union(e.Reads)}
	}
	a := r.lock()
	defer r.unlock()
	return a.Spell(all.Writes.id, a.Names.Region), a.Spell(all.Reads.id, a.Names.Region), nil
}

// An Access is a statement that may write or read some memory.
type Access struct {
	At       Position // zero for unknown code
	Function string
	Write    bool
	// Through is the access as the code has it, or the library function that makes
	// it. It is empty where the code names the memory.
	Through string
	// Objects counts all that the statement may touch. The fewer, the surer it is.
	Objects int
}

// Accesses returns the statements that may touch name: the writes and then the
// reads, each with the surest first.
func (r *Result) Accesses(name string) ([]Access, error) {
	a := r.lock()
	defer r.unlock()
	place, err := a.LookupPlace(name)
	if err == nil && place.Register {
		err = &NameError{Problem: place.Name + " is not in memory, since its address is never taken: only its own function touches it"}
	}
	if err != nil {
		return nil, nameError(err)
	}
	return each(modref.Uses(a, place), func(use modref.Use) Access {
		return Access{position(use.At), use.Function, use.Write, use.Through, use.Objects}
	}), nil
}
