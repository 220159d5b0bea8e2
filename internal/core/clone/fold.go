package clone

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A Folder maps the sets of a solution back to the objects that were cloned.
type Folder struct {
	solution *pts.Solution
	folded   map[pts.Objects]pts.Objects
}

// NewFolder returns a Folder for the sets of s.
func NewFolder(s *pts.Solution) *Folder {
	return &Folder{s, map[pts.Objects]pts.Objects{}}
}

// Vars returns a solution for the same program in which every object is replaced
// by its Origin, and each variable of an original function also has what its
// clones have.
func (f *Folder) Vars() *pts.Solution {
	s := f.solution
	merged := pts.NewSolution(s.Program, s.Sets)
	merged.Stats = s.Stats
	if s.Coarse != nil {
		merged.Coarse = (&Folder{s.Coarse, f.folded}).Vars()
	}
	merged.Unmerged = make([]pts.Set, len(s.Vars))
	known := map[pts.Set]pts.Set{}
	for id := range s.Program.Funcs {
		fn := &s.Program.Funcs[id]
		shift := s.Program.Funcs[fn.Origin].FirstVar - fn.FirstVar
		for v := fn.FirstVar; v < fn.EndVar; v++ {
			set, ok := known[s.Vars[v]]
			if !ok {
				set = f.Set(s.Vars[v])
				known[s.Vars[v]] = set
			}
			merged.Unmerged[v] = set
			merged.Vars[v] = s.Sets.Union(merged.Vars[v], set)
			merged.Vars[v+shift] = s.Sets.Union(merged.Vars[v+shift], set)
		}
	}
	return merged
}

// Set replaces each object of set by its Origin.
func (f *Folder) Set(set pts.Set) pts.Set {
	t := f.solution.Sets
	columns := slices.Clone(t.Columns(set))
	for i := range columns {
		columns[i].Objects = f.Objects(columns[i].Objects)
	}
	return t.Of(columns)
}

// Objects replaces each of objects by its Origin.
func (f *Folder) Objects(objects pts.Objects) pts.Objects {
	folded, known := f.folded[objects]
	if known {
		return folded
	}
	t := f.solution.Sets
	if left, right, ok := t.Halves(objects); ok {
		folded = t.Merge(f.Objects(left), f.Objects(right))
	} else {
		folded = f.leaf(objects)
	}
	f.folded[objects] = folded
	return folded
}

func (f *Folder) leaf(objects pts.Objects) pts.Objects {
	t := f.solution.Sets
	var clones, origins pts.Objects
	for id := range t.All(objects) {
		if origin := f.origin(id); origin != id {
			clones, origins = t.Merge(clones, t.One(id)), t.Merge(origins, t.One(origin))
		}
	}
	return t.Merge(t.Minus(objects, clones), origins)
}

func (f *Folder) origin(id fieldsens.ObjectID) fieldsens.ObjectID {
	return f.solution.Program.Objects[id].Origin
}
