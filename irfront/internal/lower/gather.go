package lower

import (
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/model"
)

// gathered returns the pointers in the buffers that some iovecs list.
func (x *expansion) gathered(e model.Gathered) place {
	if x.caller != nil && drainsByteQueue(x.caller) {
		return place{}
	}
	buffers := model.Load{Address: model.Offset{Base: e.Address, Onward: true}}
	return x.value(model.Bytes{Address: buffers})
}

// drainsByteQueue reports whether a body fills in iovecs, and gives each the difference
// of two numbers for a length: what is left of a buffer, and not the size of a record.
func drainsByteQueue(body *ll.Body) bool {
	drains := false
	for i := range body.Instrs {
		store := &body.Instrs[i]
		if store.Op != ll.OpStore || !isIovecLength(body.Def(store.Args[1])) {
			continue
		}
		if length := body.Def(store.Args[0]); length == nil || length.Op != ll.OpSub {
			return false
		}
		drains = true
	}
	return drains
}

// isIovecLength reports whether an instruction selects the integer of a struct { pointer, integer }.
func isIovecLength(gep *ll.Instr) bool {
	if gep == nil || gep.Op != ll.OpGEP || len(gep.Args) < 3 || gep.Args[len(gep.Args)-1].Int != 1 {
		return false
	}
	t := gep.Aux
	for t.Kind == ll.Array {
		t = t.Elem
	}
	return len(t.Fields) == 2 && t.Fields[0].Type.Kind == ll.Pointer && t.Fields[1].Type.Kind == ll.Int
}
