package linear

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// generateFromStores gives each store *p = q the equation o = q for every factor
// o of p. Stores through equal pointers go by way of one auxiliary unknown, so
// that their equations add up and do not multiply.
func (s *solver) generateFromStores() {
	written := map[*product]unknown{}
	for _, store := range s.stores {
		pointer := s.system.values[store.pointer]
		via, ok := written[pointer]
		if !ok {
			via = s.system.auxiliary()
			written[pointer] = via
			for _, id := range pointer.factors {
				if !s.Objects[id].ReadOnly {
					s.system.equate(s.contents(id), via)
				}
			}
		}
		s.system.equate(via, store.value)
	}
}

// An indirectCall is a generative constraint too.
type indirectCall struct {
	*fieldsens.Call
	bound *product // the value of its pointer that has its equations already
}

// generateFromCalls binds each indirect call to its pointer's new factors.
func (s *solver) generateFromCalls() {
	for i := range s.calls {
		call := &s.calls[i]
		pointer := s.system.values[call.Pointer]
		if pointer == call.bound {
			continue
		}
		for _, id := range pointer.factors {
			if callee, ok := s.Callee(call.Call, id); ok {
				if _, old := slices.BinarySearch(call.bound.factors, id); !old {
					s.bind(call.Call, callee)
				}
			}
		}
		call.bound = pointer
	}
}

func (s *solver) bind(call *fieldsens.Call, callee fieldsens.FuncID) {
	for dst, src := range s.Bind(call, callee) {
		s.system.equate(unknown(dst), unknown(src))
	}
}
