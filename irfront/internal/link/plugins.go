package link

import (
	"slices"

	"github.com/ptana/ptana/internal/ir/ll"
)

// load adds the files of plug-ins. Their definitions never clash, since each may be
// in a library of its own. The input does not say which files make up one library.
func (t *Table) load(files []int) error {
	offered := map[string][]SymbolID{}
	for _, i := range files {
		for j := range t.Files[i].Globals {
			s := t.global(i, j)
			if !s.Defined() {
				continue
			}
			s.Plugin = true
			id := t.append(s)
			t.ByFile[i][j] = id
			if s.Linkage == ll.Local {
				continue
			}
			offered[linkName(s.Global)] = append(offered[linkName(s.Global)], id)
			if !s.Hidden {
				t.Exports = append(t.Exports, id)
			}
		}
	}
	for _, i := range files {
		for j := range t.Files[i].Globals {
			s := t.global(i, j)
			if s.Linkage == ll.Local {
				continue
			}
			if choices := t.bindings(s, offered[linkName(s.Global)]); choices != nil {
				t.ByFile[i][j] = t.oneOf(choices...)
				continue
			}
			id, err := t.add(s)
			if err != nil {
				return err
			}
			t.ByFile[i][j] = id
		}
	}
	return nil
}

// bindings returns the definitions that a plug-in's use of a name may reach, given those in plug-ins.
func (t *Table) bindings(s Symbol, offered []SymbolID) (choices []SymbolID) {
	if s.Defined() {
		choices = append(choices, t.ByFile[s.File][s.ID])
	}
	// The loader looks in the program first, and so may pass over the plug-in's own definition.
	if id, ok := t.shared[linkName(s.Global)]; ok && t.Symbols[id].Defined() && !s.Hidden && !t.Symbols[id].Hidden {
		choices = append(choices, id)
	}
	if s.Linkage == ll.Strong {
		return choices
	}
	for _, id := range offered {
		if !slices.Contains(choices, id) {
			choices = append(choices, id)
		}
	}
	return choices
}
