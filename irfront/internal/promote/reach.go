package promote

import (
	"slices"

	"github.com/ptana/ptana/internal/ir/ll"
)

// blockState is what a block does with the local being connected.
type blockState struct {
	storer, liveFor ll.InstrID // 1 + the local that out and live are about
	out, in         ll.Value   // at the block's end, if it stores; at its start, if live
	live            liveID
}

// A liveID indexes Promoter.live, the blocks at whose start the local is needed.
type liveID int32

func (p *Promoter) findPredecessors() {
	p.preds = emptied(p.preds, len(p.body.Blocks))
	p.blocks = append(p.blocks[:0], make([]blockState, len(p.body.Blocks))...)
	for b, block := range p.body.Blocks {
		for _, succ := range block.Succs {
			p.preds[succ] = append(p.preds[succ], ll.BlockID(b))
		}
	}
}

// connect finds the value that each load of a local reads.
func (p *Promoter) connect(id ll.InstrID) {
	accesses := func(yield func(*Access) bool) {
		for i := p.locals[id].first; i != 0 && yield(&p.Accesses[i-1]); {
			i = p.Accesses[i-1].next
		}
	}
	stamp := id + 1
	var stored ll.Value
	p.live = p.live[:0]
	for a := range accesses {
		if b := &p.blocks[a.block]; a.Store {
			b.storer, b.out, stored = stamp, a.Value, a.Value
		} else if b.storer != stamp && p.locals[id].stores > 1 {
			p.markLive(a.block, stamp)
		}
	}
	p.flowIn(stamp, p.body.Instrs[id])

	// With one store, every load reads it or something undefined.
	current := ll.BlockID(-1)
	for a := range accesses {
		if a.block != current && p.locals[id].stores > 1 {
			current, stored = a.block, p.blocks[a.block].in
		}
		if a.Store {
			stored = a.Value
		} else {
			p.replaced[a.Instr] = stored
		}
	}
}

func (p *Promoter) markLive(block ll.BlockID, stamp ll.InstrID) {
	if b := &p.blocks[block]; b.liveFor != stamp {
		b.liveFor, b.live, b.in = stamp, liveID(len(p.live)), ll.Value{}
		p.live = append(p.live, block)
	}
}

// flowIn gives each live block the value that enters it. The blocks of a loop
// that passes the value round unchanged all see the same values, so they share
// one phi, and need none if only one value enters.
func (p *Promoter) flowIn(stamp ll.InstrID, alloca ll.Instr) {
	if len(p.live) == 0 {
		return
	}
	for i := 0; i < len(p.live); i++ {
		for _, pred := range p.preds[p.live[i]] {
			if p.blocks[pred].storer != stamp {
				p.markLive(pred, stamp)
			}
		}
	}
	passers := func(buf []liveID, id liveID) []liveID {
		for _, pred := range p.preds[p.live[id]] {
			if b := &p.blocks[pred]; b.storer != stamp {
				buf = append(buf, b.live)
			}
		}
		return buf
	}
	var entering []ll.Value
	for loop := range p.finder.Components(len(p.live), passers) {
		head := p.live[loop[0]]
		entering = entering[:0]
		for _, id := range loop {
			head = min(head, p.live[id])
			for _, pred := range p.preds[p.live[id]] {
				v := p.blocks[pred].in
				if p.blocks[pred].storer == stamp {
					v = p.blocks[pred].out
				}
				const recent = 8 // a repeat that slips through costs only a spare copy
				if v.Type != nil && !slices.Contains(entering[max(len(entering)-recent, 0):], v) {
					entering = append(entering, v)
				}
			}
		}
		var in ll.Value
		if len(entering) == 1 {
			in = entering[0]
		} else if len(entering) > 1 {
			in = p.body.Append(ll.Instr{Op: ll.OpMix, At: alloca.At, Type: alloca.Aux, Args: slices.Clone(entering)})
			p.Phis[head] = append(p.Phis[head], in.Instr())
		}
		for _, id := range loop {
			p.blocks[p.live[id]].in = in
		}
	}
}
