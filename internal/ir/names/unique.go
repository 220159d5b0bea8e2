package names

import (
	"fmt"
	gopath "path"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/text"
)

// named is the name of an object, a function or a variable.
type named struct {
	name  string   // the one to print
	forms []string // what it is chosen from, shortest first
	plain string   // as the source has it, which namesakes share
	at    Position // the declaration, if it may qualify the name
	typ   Type
	typed bool // typ has been looked for

	literal bool // it is a string literal
	// written is set where copies are possible. Namesakes that agree in it keep one name.
	written definition
}

// A definition is a place in the source. Each file that includes a header gets its own
// copy of a static inline function there, with its locals and allocation sites.
type definition struct {
	file         string
	line, column int
	nth          int // among the objects that a macro makes there
}

func writtenAt(at Position) definition {
	file := gopath.Join(at.Dir, at.File)
	if gopath.IsAbs(at.File) {
		file = gopath.Clean(at.File)
	}
	return definition{file: file, line: at.Line, column: at.Column}
}

func spelled(forms ...string) named {
	for i, form := range forms {
		forms[i] = text.Printable(form)
	}
	return named{name: forms[0], forms: forms, plain: forms[0]}
}

func (e *named) form(level int) string { return e.forms[min(level, len(e.forms)-1)] }

// answersTo reports whether a user who types name may mean e.
func (e *named) answersTo(name string) bool {
	if name == e.plain || slices.Contains(e.forms, name) {
		return true
	}
	file, ok := strings.CutSuffix(name, e.plain)
	return ok && e.at.File != "" && strings.HasSuffix(file, ":") && e.at.In(file[:len(file)-1])
}

// disambiguate gives namesakes the shortest form that tells the most of them
// apart, and numbers those that are still alike.
func disambiguate(all []named) {
	copies := setCopiesAside(all)
	for _, group := range namesakes(all) {
		best, most := 0, 1
		for level := 1; level < maxForms && most < len(group); level++ {
			distinct := map[string]bool{}
			for _, entry := range group {
				distinct[entry.form(level)] = true
			}
			if len(distinct) > most {
				best, most = level, len(distinct)
			}
		}
		for _, entry := range group {
			entry.name = entry.form(best)
		}
	}
	for name, group := range namesakes(all) {
		for i, entry := range group {
			entry.name = fmt.Sprintf("%s#%d", name, i+1)
		}
	}
	for entry, first := range copies {
		entry.name = first.name
	}
}

// setCopiesAside takes the name from each later copy of a definition, and maps it
// to the first.
func setCopiesAside(all []named) map[*named]*named {
	copies := map[*named]*named{}
	for _, group := range namesakes(all) {
		firsts := map[definition]*named{}
		for _, entry := range group {
			switch first := firsts[entry.written]; {
			case entry.written == definition{}:
			case first == nil:
				firsts[entry.written] = entry
			default:
				copies[entry], entry.name = first, ""
			}
		}
	}
	return copies
}

const maxForms = 4

// namesakes groups the entries that share a name.
func namesakes(all []named) map[string][]*named {
	first, groups := make(map[string]*named, len(all)), map[string][]*named{}
	for i := range all {
		entry := &all[i]
		switch other := first[entry.name]; {
		case entry.name == "":
		case other == nil:
			first[entry.name] = entry
		case groups[entry.name] == nil:
			groups[entry.name] = []*named{other, entry}
		default:
			groups[entry.name] = append(groups[entry.name], entry)
		}
	}
	return groups
}
