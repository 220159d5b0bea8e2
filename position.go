package ptana

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/names"
)

// A Position is a line of a source file, or of the IR if there is no debug info.
// The zero Position is no line.
type Position struct {
	File string
	Line int
}

func (p Position) String() string { return names.Position{File: p.File, Line: p.Line}.String() }

func position(at names.Position) Position { return Position{at.File, at.Line} }

// A Location is a [Position] with all else that debug info says of it.
type Location struct {
	Position
	Column int    // from 1; 0 if it is not known
	Dir    string // where the compiler ran, which File may be relative to

	checksum string
}

func location(at names.Position) Location {
	return Location{position(at), at.Column, at.Dir, at.Checksum}
}

func (r *Result) locate(pos fieldsens.Pos) Location { return location(r.analysis.Names.Position(pos)) }

// Source returns the lines of the file that a location is in, or nil if that is not at
// hand as it was compiled. See [LoadOptions.SourceDirs].
func (r *Result) Source(at Location) []string {
	a := r.lock()
	defer r.unlock()
	return slices.Clone(a.Listing.File(names.Position{File: at.File, Dir: at.Dir, Checksum: at.checksum}))
}

// A Module is a file of IR, given or compiled.
type Module struct {
	Name      string
	DebugInfo bool
}

// Modules returns the program's modules, in the order in which they were linked.
func (r *Result) Modules() (modules []Module) {
	for _, file := range r.analysis.Source.Files {
		modules = append(modules, Module{file.Name, file.HasDebugInfo()})
	}
	return modules
}
