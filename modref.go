package ptana

import "github.com/ptana/ptana/internal/query/modref"

// ModRef returns the memory that a function and its callees may write and read.
// An object that has many parts among them is named whole.
func (r *Result) ModRef(function string) (writes, reads []string, err error) {
	a := r.lock()
	defer a.Unlock()
	copies, err := a.Names.LookupFuncs(function)
	if err != nil {
		return nil, nil, nameError(err)
	}
	var effects modref.Effects
	for _, e := range modref.Of(a, copies...) {
		effects.Writes = a.Solved.Sets.Union(effects.Writes, e.Writes)
		effects.Reads = a.Solved.Sets.Union(effects.Reads, e.Reads)
	}
	return a.Spell(effects.Writes, a.Names.Region), a.Spell(effects.Reads, a.Names.Region), nil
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
	defer a.Unlock()
	place, err := a.LookupPlace(name)
	if err == nil && place.Register {
		err = &NameError{Problem: place.Name + " is not in memory, since its address is never taken: only its own function touches it"}
	}
	if err != nil {
		return nil, nameError(err)
	}
	var accesses []Access
	for _, use := range modref.Uses(a, place) {
		accesses = append(accesses, Access{position(use.At), use.Function, use.Write, use.Through, use.Objects})
	}
	return accesses, nil
}
