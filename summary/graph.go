package summary

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/summary/internal/gpg"
)

// Graph returns the GPG of f, spelled out. That of a fallback has no edges, and
// clobbers all that f may write.
func (r *Result) Graph(f fieldsens.FuncID) Graph { return r.analysis.View(f) }

type (
	// A Graph has a function's Edges, its Results, the objects that it leaves
	// Clobbered with their flow-insensitive values, and whether it Returns.
	Graph = gpg.View
	// An Edge writes its Targets to its Source, with a Status.
	Edge = gpg.Edge
	// A Target is a [Path] that counts only If some function pointers allow it.
	Target = gpg.Target
	// A Path takes Steps from a Param, or else from some Addresses.
	Path = gpg.Path
	// A Step is a load from a Cell, a move by its span or a View, as its Kind says.
	Step = gpg.Step
)

// The statuses of an [Edge].
const (
	May  = gpg.May  // the source may keep its old value
	Must = gpg.Must // its old value is gone, but another edge may have written it since
	Last = gpg.Last // it holds the edge's targets and nothing else
)

// The kinds of [Step].
const (
	Exposed   = gpg.Exposed   // loads from memory as the caller leaves it
	Postponed = gpg.Postponed // loads After some edges, which may or may not interfere
	Anytime   = gpg.Anytime   // loads all that the memory ever holds
	Moved     = gpg.Moved     // adds an offset
	Viewed    = gpg.Viewed    // keeps what its View lets pass
)
