package survey

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/summary/internal/objset"
)

// gatherEffects finds what each function reads and writes, and what the globals
// hold at the start.
func (s *Survey) gatherEffects() {
	known := map[pts.Set]objset.Set{}
	trackedIn := func(v fieldsens.Var) objset.Set {
		objects, ok := known[s.Insensitive[v]]
		if !ok {
			objects = s.detach(s.sets.Intersect(s.sets.ObjectsOf(s.Insensitive[v]), s.tracked))
			known[s.Insensitive[v]] = objects
		}
		return objects
	}
	for _, component := range s.Components {
		var reads, writes objset.Set
		for _, f := range component.Funcs {
			for _, c := range s.Program.Funcs[f].Constraints {
				switch {
				case c.Kind == fieldsens.Load && s.Insensitive[c.Dst] != 0:
					reads = reads.Union(trackedIn(c.Src))
				case c.Kind == fieldsens.Store && s.Insensitive[c.Src] != 0:
					writes = writes.Union(trackedIn(c.Dst))
				case c.Kind == fieldsens.Init && s.sets.Has(s.tracked, c.Object):
					s.inits[c.Object] = append(s.inits[c.Object], pts.Stored{Cell: c.From(fieldsens.Span{}), Value: s.Insensitive[c.Src]})
				}
			}
			for _, id := range s.Funcs[f].Callees {
				callee := &s.Funcs[id]
				reads, writes = reads.Union(callee.Reads), writes.Union(callee.Writes.Minus(callee.Locals))
			}
		}
		for _, f := range component.Funcs {
			s.Funcs[f].Reads, s.Funcs[f].Writes = reads.Minus(s.Funcs[f].Locals), writes
		}
	}
}

func (s *Survey) detach(objects pts.Objects) objset.Set {
	return objset.Of(slices.Collect(s.sets.All(objects))...)
}
