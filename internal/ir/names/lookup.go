package names

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/suggest"
)

// An Error says why a name means nothing, or more than one thing.
type Error struct {
	Problem    string
	Candidates []string // names that would be understood
}

func (e *Error) Error() string {
	const most = 20
	lines := append([]string{e.Problem}, e.Candidates[:min(len(e.Candidates), most)]...)
	if len(e.Candidates) > most {
		lines = append(lines, fmt.Sprintf("and %d more", len(e.Candidates)-most))
	}
	return strings.Join(lines, "\n  ")
}

// Unknown returns the error for a name that means nothing.
func Unknown(problem string, nearest []string) *Error {
	if len(nearest) > 0 {
		problem += "; did you mean"
	}
	return &Error{problem, nearest}
}

// Ambiguous returns the error for a name that means several things.
func Ambiguous(name string, candidates []string) *Error {
	return &Error{fmt.Sprintf("%q is ambiguous; choose one of", name), candidates}
}

// A Meaning is an object or a variable, and a way on from it. A name has several
// when its function was inlined, or included, in several places.
type Meaning struct {
	Name     string // as it is printed
	Object   fieldsens.ObjectID
	Part     fieldsens.Part // of Object, if the way starts at a record in its untyped memory
	Variable *Variable      // in place of Object
	Address  bool           // the name began with &
	Route
}

// Lookup resolves a name such as "cfg.name", "parse:*node->next" or "&a.c:table".
func (n *Namer) Lookup(name string) ([]Meaning, error) {
	bare, prefix := cutPrefixOperators(name)
	for end := len(bare); end > 0; end-- {
		if end < len(bare) && !startsStep(bare[end:]) {
			continue
		}
		found := n.roots(bare[:end])
		if len(found) == 0 {
			continue
		}
		var candidates []string
		for i := range found {
			m := &found[i]
			if err := n.follow(m, prefix, bare[end:]); err != nil && len(found) == 1 {
				return nil, err
			} else if err == nil {
				candidates = append(candidates, m.Name)
			} else {
				m.Name = ""
			}
		}
		slices.Sort(candidates)
		candidates = slices.Compact(candidates)
		if len(candidates) > 1 {
			return nil, Ambiguous(name, candidates)
		}
		if len(candidates) == 1 {
			return slices.DeleteFunc(found, func(m Meaning) bool { return m.Name == "" }), nil
		}
	}
	return nil, Unknown(fmt.Sprintf("nothing is named %q", name), n.nearest(bare))
}

// cutPrefixOperators takes out the * and & before or after a name's qualifier.
func cutPrefixOperators(name string) (bare, prefix string) {
	bare = strings.TrimLeft(name, "&*")
	prefix = name[:len(name)-len(bare)]
	start := root(bare, Type{}).start
	rest := strings.TrimLeft(bare[start:], "&*")
	return bare[:start] + rest, prefix + bare[start:len(bare)-len(rest)]
}

// roots returns what has exactly this name, or else all that answers to it.
func (n *Namer) roots(name string) []Meaning {
	var exact, loose []Meaning
	consider := func(entry *named, m Meaning) {
		m.Name = entry.name
		if entry.name == name {
			exact = append(exact, m)
		} else if entry.answersTo(name) {
			loose = append(loose, m)
		}
	}
	n.Object(fieldsens.Unknown)
	for id := range n.objects {
		if n.objects[id].name != "" && !n.p.Objects[id].Internal {
			consider(&n.objects[id], Meaning{Object: fieldsens.ObjectID(id)})
		}
	}
	if strings.Contains(name, ":") {
		for v := range n.allVariables {
			consider(&v.spelling, Meaning{Variable: v})
		}
	}
	switch {
	case exact != nil:
		return exact
	case loose != nil:
		return loose
	}
	return n.parts(name)
}

func (n *Namer) allVariables(yield func(*Variable) bool) {
	for f := range fieldsens.FuncID(len(n.p.Info)) {
		variables := n.Variables(f)
		for i := range variables {
			if !yield(&variables[i]) {
				return
			}
		}
	}
}

func (n *Namer) nearest(name string) []string {
	all := func(yield func(string) bool) {
		for i := range n.objects {
			if name := n.objects[i].name; name != "" && !n.p.Objects[i].Internal && !yield(name) {
				return
			}
		}
		for v := range n.allVariables {
			if !yield(v.Name) {
				return
			}
		}
	}
	if nearest := suggest.Nearest(name, all); nearest != nil {
		return nearest
	}
	for end := root(name, Type{}).start + 1; end < len(name); end++ {
		if startsStep(name[end:]) {
			return suggest.Nearest(name[:end], all)
		}
	}
	return nil
}

// LookupFuncs resolves the name of a function, to all its copies.
func (n *Namer) LookupFuncs(name string) ([]fieldsens.FuncID, error) {
	var exact, loose []fieldsens.FuncID
	var all, candidates []string
	for f, entry := range n.allFuncs() {
		all = append(all, entry.name)
		switch {
		case entry.name == name:
			exact = append(exact, fieldsens.FuncID(f))
		case entry.answersTo(name) || n.p.Funcs[f].Name == name:
			loose, candidates = append(loose, fieldsens.FuncID(f)), append(candidates, entry.name)
		}
	}
	slices.Sort(candidates)
	switch candidates = slices.Compact(candidates); {
	case exact != nil:
		return exact, nil
	case len(candidates) == 0:
		slices.Sort(all)
		return nil, Unknown(fmt.Sprintf("no function is named %q", name), suggest.Nearest(name, slices.Values(slices.Compact(all))))
	case len(candidates) > 1:
		return nil, Ambiguous(name, candidates)
	}
	return loose, nil
}
