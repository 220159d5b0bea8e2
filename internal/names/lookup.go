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
	return strings.Join(append([]string{e.Problem}, e.Candidates...), "\n  ")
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
// when its function was inlined in several places.
type Meaning struct {
	Name     string // as it is printed
	Object   fieldsens.ObjectID
	Variable *Variable // in place of Object
	Address  bool      // the name began with &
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
		if candidates = slices.Compact(candidates); len(candidates) > 1 {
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
		if m.Name = entry.name; entry.name == name {
			exact = append(exact, m)
		} else if entry.answersTo(name) {
			loose = append(loose, m)
		}
	}
	n.Object(fieldsens.Unknown)
	for id := range n.objects {
		if n.objects[id].name != "" {
			consider(&n.objects[id], Meaning{Object: fieldsens.ObjectID(id)})
		}
	}
	if strings.Contains(name, ":") {
		for v := range n.allVariables {
			consider(&v.spelling, Meaning{Variable: v})
		}
	}
	if exact != nil {
		return exact
	}
	return loose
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
			if name := n.objects[i].name; name != "" && !yield(name) {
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

// LookupFunc resolves the name of a function.
func (n *Namer) LookupFunc(name string) (fieldsens.FuncID, error) {
	var found []fieldsens.FuncID
	var all, candidates []string
	for f, entry := range n.allFuncs() {
		if entry.name == name {
			return fieldsens.FuncID(f), nil
		}
		if all = append(all, entry.name); entry.answersTo(name) || n.p.Funcs[f].Name == name {
			found, candidates = append(found, fieldsens.FuncID(f)), append(candidates, entry.name)
		}
	}
	switch len(found) {
	case 0:
		return 0, Unknown(fmt.Sprintf("no function is named %q", name), suggest.Nearest(name, slices.Values(all)))
	case 1:
		return found[0], nil
	}
	return 0, Ambiguous(name, candidates)
}
