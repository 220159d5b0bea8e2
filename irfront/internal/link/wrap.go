package link

import (
	"strings"

	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
)

// The linker's --wrap=f sends uses of f to __wrap_f, and uses of __real_f to f.
// The input does not have the linker's flags, so the names are the evidence.
const wrapPrefix, realPrefix = "__wrap_", "__real_"

// wraps has the names that are wrapped for certain: nothing else could define their __real_ form.
type wraps map[string]bool

func findWraps(files source.Files) wraps {
	certain, defined := wraps{}, []string{}
	for _, file := range files {
		for i := range file.Globals {
			g := &file.Globals[i]
			name, isReal := strings.CutPrefix(linkName(g), realPrefix)
			switch {
			case !isReal || g.Linkage == ll.Local:
			case g.Linkage == ll.Declared:
				certain[name] = true
			default:
				defined = append(defined, name)
			}
		}
	}
	for _, name := range defined {
		delete(certain, name)
	}
	return certain
}

// real turns a declaration of __real_f into one of f.
func (w wraps) real(s Symbol) Symbol {
	if name, isReal := strings.CutPrefix(linkName(s.Global), realPrefix); isReal && w[name] && s.Linkage == ll.Declared {
		renamed := *s.Global
		renamed.Name = name
		s.Global = &renamed
	}
	return s
}

// wrap redirects each use of a name that has a wrapper. Linkers differ on a use
// in the file that defines the name, so that one may reach either.
func (t *Table) wrap(certain wraps, files []int) {
	wrappers := map[string]SymbolID{}
	for name, id := range t.shared {
		if wrapped, ok := strings.CutPrefix(name, wrapPrefix); ok {
			wrappers[wrapped] = id
		}
	}
	if len(wrappers) == 0 {
		return
	}
	for _, i := range files {
		for j := range t.Files[i].Globals {
			g := &t.Files[i].Globals[j]
			wrapper, wrapped := wrappers[linkName(g)]
			switch {
			case !wrapped || g.Linkage == ll.Local:
			case certain[linkName(g)] && g.Linkage == ll.Declared:
				t.ByFile[i][j] = wrapper
			default:
				t.ByFile[i][j] = t.oneOf(t.ByFile[i][j], wrapper)
			}
		}
	}
}
