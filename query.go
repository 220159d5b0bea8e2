package ptana

import "slices"

// This file asks and answers in names alone, for programs that only print.

// A Pointer is a name and what it may point to.
type Pointer struct {
	Name    string
	Targets []string // sorted
	// At is the line where it has these targets. It is zero if they are for all lines.
	At Position
	// Assigned says that it gets them there, rather than is read.
	Assigned bool
}

// PointsTo returns the pointers that name stands for: one, or those of a struct, a
// function or a line. With [Options.Flow] a local comes once for each line that uses it.
func (r *Result) PointsTo(name string) ([]Pointer, error) {
	values, err := r.Lookup(name)
	return spell(values), err
}

// PointedBy returns the pointers that may point into name, each with only those targets.
func (r *Result) PointedBy(name string) ([]Pointer, error) {
	place, err := r.LookupPlace(name)
	if err != nil {
		return nil, err
	}
	return spell(place.PointedBy()), nil
}

func spell(values []Value) []Pointer {
	known := map[Set][]string{}
	return each(values, func(v Value) Pointer {
		set := v.PointsTo()
		if known[set] == nil {
			known[set] = set.Names()
		}
		return Pointer{v.Name(), slices.Clone(known[set]), v.At().Position, v.Assigned()}
	})
}

// Alias returns the places that two pointers may both point to. If there are
// none, the two never alias.
func (r *Result) Alias(first, second string) (common []string, err error) {
	var values [2][]Value
	for i, name := range [...]string{first, second} {
		if values[i], err = r.LookupPointer(name); err != nil {
			return nil, err
		}
	}
	return r.Common(values[0], values[1]).Names(), nil
}

// Escaped returns the objects that unknown code can reach. A pointer that may point
// to "<unknown>" may point into any of them.
func (r *Result) Escaped() []string { return r.EscapedObjects().Names() }

// A Call is a call site in the program's own code.
type Call struct {
	Caller   string
	At       Position
	Indirect bool // through a pointer
	// Via is the library function that calls back from here, such as qsort, or "".
	Via string
	// Callees are all that the site may call, by way of unknown code too.
	Callees []string
}

// Calls returns the call graph, in the order of the input.
func (r *Result) Calls() []Call {
	return each(r.Sites(), func(s Site) Call {
		return Call{s.Caller().Name(), s.At().Position, s.Kind() == Indirect, s.Via().Name(), Names(s.Callees())}
	})
}

// Names returns the names of some functions, in their order. Copies of one come once.
func Names(functions []Function) (names []string) {
	seen := make(map[string]bool, len(functions))
	for _, f := range functions {
		if name := f.Name(); !seen[name] {
			seen[name] = true
			names = append(names, name)
		}
	}
	return names
}
