package lower

import (
	"github.com/ptana/ptana/internal/ll"
)

func (l *lowerer) indexedLayout(base place, gep *ll.Instr) place { return base }

// address returns the place that a load or a store accesses.
func (l *lowerer) address(access *ll.Instr, v ll.Value) place {
	t := access.Type
	if access.Op == ll.OpStore {
		t = access.Args[0].Type
	}
	if t.Stored == 1 {
		return l.bytesAt(v)
	}
	return l.place(v)
}
