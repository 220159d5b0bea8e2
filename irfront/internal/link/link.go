// Package link resolves the symbols of several modules as a linker and a loader would.
package link

import (
	"strings"

	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
)

// A SymbolID indexes [Table.Symbols].
type SymbolID int32

// A Symbol is the definition that won, or the first declaration if there is none.
type Symbol struct {
	*ll.Global
	File   int
	ID     ll.GlobalID
	Plugin bool // a plug-in defines it

	// Choices is set in a symbol that stands for any of several others, where the input
	// does not say how a name is bound. The first is what the name means in its own file.
	Choices []SymbolID
}

// Defined reports whether the input defines the symbol.
func (s Symbol) Defined() bool { return s.Linkage > ll.Inlinable }

// A Table is the symbols of a whole program.
type Table struct {
	Files   source.Files
	Symbols []Symbol
	ByFile  [][]SymbolID // what each module's GlobalID means
	Exports []SymbolID   // what the plug-ins export
	shared  map[string]SymbolID
}

// Link resolves every global of files to a symbol. The files that isPlugin picks are loaded at run time.
func Link(files source.Files, isPlugin func(file int) bool) (*Table, error) {
	t := &Table{Files: files, ByFile: make([][]SymbolID, len(files)), shared: map[string]SymbolID{}}
	wraps := findWraps(files)
	var linked, plugins []int
	for i, file := range files {
		if file.PointerSize != files[0].PointerSize {
			return nil, file.Errorf(0, "pointers have %d bytes here, but %d in %s; compile all files for one target",
				file.PointerSize, files[0].PointerSize, files[0].Name)
		}
		t.ByFile[i] = make([]SymbolID, len(file.Globals))
		if isPlugin(i) {
			plugins = append(plugins, i)
		} else {
			linked = append(linked, i)
		}
	}
	for _, i := range linked {
		for j := range files[i].Globals {
			id, err := t.add(wraps.real(t.global(i, j)))
			if err != nil {
				return nil, err
			}
			t.ByFile[i][j] = id
		}
	}
	t.wrap(wraps, linked)
	return t, t.load(plugins)
}

func (t *Table) global(file, index int) Symbol {
	return Symbol{Global: &t.Files[file].Globals[index], File: file, ID: ll.GlobalID(index)}
}

// linkName drops the mark of a name that asm("...") gave.
func linkName(g *ll.Global) string { return strings.TrimPrefix(g.Name, "\x01") }

func (t *Table) append(s Symbol) SymbolID {
	t.Symbols = append(t.Symbols, s)
	return SymbolID(len(t.Symbols) - 1)
}

// oneOf returns a symbol that stands for any of some others.
func (t *Table) oneOf(choices ...SymbolID) SymbolID {
	if len(choices) == 1 {
		return choices[0]
	}
	s := t.Symbols[choices[0]]
	s.Global = &ll.Global{Name: s.Name, Kind: ll.Alias, Linkage: ll.Local, At: s.At}
	s.Choices = choices
	return t.append(s)
}

// Lookup finds a symbol that is neither local to its file nor a plug-in's.
func (t *Table) Lookup(name string) (SymbolID, bool) {
	id, ok := t.shared[name]
	return id, ok
}

func (t *Table) add(s Symbol) (SymbolID, error) {
	name := linkName(s.Global)
	id, met := t.shared[name]
	if s.Linkage == ll.Local || !met {
		id = t.append(s)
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
