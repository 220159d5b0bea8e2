// Package promote turns locals whose address is not taken into SSA values, so
// that unoptimised input is analyzed as precisely as optimised input.
package promote

import (
	"github.com/ptana/ptana/internal/core/graph"
	"github.com/ptana/ptana/internal/ir/ll"
)

// A Promoter rewrites bodies, one at a time, and reuses its memory.
type Promoter struct {
	// Accesses lists the loads and stores that were removed, in order.
	Accesses []Access
	// Phis lists the new instructions that belong at the head of each block.
	Phis [][]ll.InstrID

	body     *ll.Body
	locals   []local    // by instruction
	replaced []ll.Value // by instruction: what a removed load reads
	preds    [][]ll.BlockID
	blocks   []blockState
	live     []ll.BlockID
	finder   graph.Finder[liveID]
}

// An Access is a load or a store of a promoted local.
type Access struct {
	Local, Instr ll.InstrID
	Value        ll.Value // read or written
	Store        bool

	block ll.BlockID
	next  int32 // the local's next access; 0 after the last
}

type local struct {
	promotable  bool
	removed     bool  // this instruction is a load that has a replacement
	first, last int32 // accesses, counted from 1
	stores      int32
}

// Promote rewrites body. A store of a pointer becomes an OpCast, which keeps the
// assignment's line. Other accesses become an OpNumber that nothing uses.
// ignores says which calls do nothing with the address of a local.
func (p *Promoter) Promote(body *ll.Body, ignores func(call *ll.Instr) bool) {
	p.Reset(body)
	p.locals = append(p.locals[:0], make([]local, len(body.Instrs))...)
	p.replaced = append(p.replaced[:0], make([]ll.Value, len(body.Instrs))...)
	p.findPromotable(ignores)
	p.collectAccesses()
	p.findPredecessors()
	for id := range p.locals {
		if p.locals[id].first != 0 {
			p.connect(ll.InstrID(id))
		}
	}
	for i := range body.Instrs {
		for j := range body.Instrs[i].Args {
			p.resolve(&body.Instrs[i].Args[j])
		}
	}
	for i := range p.Accesses {
		p.resolve(&p.Accesses[i].Value)
	}
}

// Reset leaves body as it is, with nothing promoted.
func (p *Promoter) Reset(body *ll.Body) {
	p.body, p.Accesses, p.locals = body, p.Accesses[:0], p.locals[:0]
	p.Phis = emptied(p.Phis, len(body.Blocks))
}

// Promoted reports whether an instruction is the alloca of a promoted local.
func (p *Promoter) Promoted(id ll.InstrID) bool {
	return int(id) < len(p.locals) && p.locals[id].promotable
}

// emptied returns n empty lists, which reuse the memory of the old ones.
func emptied[T any](lists [][]T, n int) [][]T {
	lists = lists[:cap(lists)]
	lists = append(lists, make([][]T, max(n-len(lists), 0))...)[:n]
	for i := range lists {
		lists[i] = lists[i][:0]
	}
	return lists
}

func (p *Promoter) findPromotable(ignores func(*ll.Instr) bool) {
	instrs := p.body.Instrs
	for i := range instrs {
		in := &instrs[i]
		p.locals[i].promotable = in.Op == ll.OpAlloca && len(in.Args) == 0 && in.Aux.Kind <= ll.Vector
	}
	for i := range instrs {
		in := &instrs[i]
		for j, arg := range in.Args {
			if arg.Kind != ll.Result || !p.locals[arg.Instr()].promotable {
				continue
			}
			whole := func(t *ll.Type) bool { return t.Kind <= ll.Vector && t.Stored == instrs[arg.Instr()].Aux.Stored }
			p.locals[arg.Instr()].promotable = in.Op == ll.OpLoad && whole(in.Type) ||
				in.Op == ll.OpStore && j == 1 && whole(in.Args[0].Type) ||
				in.Op == ll.OpDeclare || in.Op == ll.OpCall && ignores(in)
		}
	}
}

func (p *Promoter) collectAccesses() {
	for b, block := range p.body.Blocks {
		for id := block.First; id < block.End; id++ {
			in := &p.body.Instrs[id]
			if in.Op != ll.OpLoad && in.Op != ll.OpStore {
				continue
			}
			if address := in.Args[len(in.Args)-1]; address.Kind == ll.Result && p.Promoted(address.Instr()) {
				p.remove(Access{Local: address.Instr(), Instr: id, Store: in.Op == ll.OpStore, block: ll.BlockID(b)})
			}
		}
	}
}

func (p *Promoter) remove(a Access) {
	in, l := &p.body.Instrs[a.Instr], &p.locals[a.Local]
	switch stored := in.Args[0]; {
	case !a.Store:
		a.Value, p.locals[a.Instr].removed = p.body.ResultOf(a.Instr), true
		in.Op, in.Args = ll.OpNumber, nil
	case stored.Type.Kind == ll.Pointer && stored.Kind > ll.Integer:
		in.Op, in.Type, in.Args = ll.OpCast, stored.Type, in.Args[:1]
		a.Value = p.body.ResultOf(a.Instr)
	default:
		a.Value, in.Op, in.Args = stored, ll.OpNumber, nil
	}
	if a.Store {
		l.stores++
	}
	p.Accesses = append(p.Accesses, a)
	if l.first == 0 {
		l.first = int32(len(p.Accesses))
	} else {
		p.Accesses[l.last-1].next = int32(len(p.Accesses))
	}
	l.last = int32(len(p.Accesses))
}

// resolve replaces a removed load by what it reads, which may be another such
// load. A cycle of them reads nothing that was ever written.
func (p *Promoter) resolve(v *ll.Value) {
	removed := func(v ll.Value) bool {
		return v.Kind == ll.Result && int(v.Instr()) < len(p.locals) && p.locals[v.Instr()].removed
	}
	if !removed(*v) {
		return
	}
	end := *v
	for steps := 0; removed(end); steps++ {
		end = p.replaced[end.Instr()]
		if steps > len(p.locals) {
			end = ll.Value{}
		}
	}
	for on := *v; removed(on); {
		on, p.replaced[on.Instr()] = p.replaced[on.Instr()], end
	}
	end.Type = v.Type
	if end.Kind != ll.Integer {
		end.Int = v.Int
	}
	*v = end
}
