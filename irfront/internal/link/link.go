// Package link resolves the symbols of several modules as a static linker would.
package link

import (
	"strings"

	"github.com/ptana/ptana/internal/ll"
	"github.com/ptana/ptana/internal/source"
)

// A SymbolID indexes [Table.Symbols].
type SymbolID int32

// A Symbol is the definition that won, or the first declaration if there is none.
type Symbol struct {
	*ll.Global
	File int
	ID   ll.GlobalID
}

// A Table is the symbols of a whole program.
type Table struct {
	Files   source.Files
	Symbols []Symbol
	ByFile  [][]SymbolID // what each module's GlobalID means
	shared  map[string]SymbolID
}

// Link resolves every global of files to a symbol.
func Link(files source.Files) (*Table, error) {
	t := &Table{Files: files, ByFile: make([][]SymbolID, len(files)), shared: map[string]SymbolID{}}
	for i, file := range files {
		if file.PointerSize != files[0].PointerSize {
			return nil, file.Errorf(0, "pointers have %d bytes here, but %d in %s; compile all files for one target",
				file.PointerSize, files[0].PointerSize, files[0].Name)
		}
		t.ByFile[i] = make([]SymbolID, len(file.Globals))
		for j := range file.Globals {
			id, err := t.add(Symbol{&file.Globals[j], i, ll.GlobalID(j)})
			if err != nil {
				return nil, err
			}
			t.ByFile[i][j] = id
		}
	}
	return t, nil
}

// Lookup finds a symbol that is not local to its file.
func (t *Table) Lookup(name string) (SymbolID, bool) {
	id, ok := t.shared[name]
	return id, ok
}

func (t *Table) add(s Symbol) (SymbolID, error) {
	name := strings.TrimPrefix(s.Name, "\x01") // marks a name that asm("...") gave
	id, met := t.shared[name]
	if s.Linkage == ll.Local || !met {
		id = SymbolID(len(t.Symbols))
		t.Symbols = append(t.Symbols, s)
		if s.Linkage != ll.Local {
			t.shared[name] = id
		}
		return id, nil
	}
	switch old := &t.Symbols[id]; {
	case s.Linkage == ll.Strong && old.Linkage == ll.Strong:
		first := t.Files[old.File]
		return 0, t.Files[s.File].Errorf(s.At, "%s is defined here and in %s:%d", name, first.Name, first.Line(old.At))
	case s.Linkage > old.Linkage, s.Linkage == ll.Common && old.Linkage == ll.Common && larger(s, *old):
		*old = s
	}
	return id, nil
}

func larger(a, b Symbol) bool { return a.Type != nil && b.Type != nil && a.Type.Size > b.Type.Size }
