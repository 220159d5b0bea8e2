package pts

// mix scrambles x so that its high bits depend on all of it.
func mix(x uint64) uint64 {
	x *= 0x9e3779b97f4a7c15
	return (x ^ x>>29) * 0xbf58476d1ce4e5b9
}

func pack[A, B ~int32](a A, b B) uint64 { return uint64(uint32(a))<<32 | uint64(uint32(b)) }

// An index is an open-addressed hash table of the positive IDs of values that
// are stored elsewhere. It keeps each hash, so most misses touch no value.
type index struct {
	slots []indexSlot
	used  int
}

type indexSlot struct {
	hash uint32
	id   int32 // 0 in a free slot
}

func newIndex() index { return index{slots: make([]indexSlot, 1<<10)} }

// probe returns the first slot from position at that is free or has the hash,
// and the position after it.
func (x *index) probe(hash, at uint32) (*indexSlot, uint32) {
	for mask := uint32(len(x.slots) - 1); ; at++ {
		if slot := &x.slots[at&mask]; slot.id == 0 || slot.hash == hash {
			return slot, at + 1
		}
	}
}

// fill puts an ID into a free slot that probe returned.
func (x *index) fill(slot *indexSlot, hash uint32, id int32) {
	*slot = indexSlot{hash, id}
	if x.used++; x.used*3 < len(x.slots)*2 {
		return
	}
	old := x.slots
	x.slots = make([]indexSlot, 2*len(old))
	mask := uint32(len(x.slots) - 1)
	for _, s := range old {
		if s.id == 0 {
			continue
		}
		at := s.hash & mask
		for x.slots[at].id != 0 {
			at = (at + 1) & mask
		}
		x.slots[at] = s
	}
}

// A memo remembers recent results. It forgets on a collision, which costs time
// but changes no result.
type memo []memoEntry

type memoEntry struct {
	operands uint64
	op       operation
	result   int32
}

type operation int32

const (
	opMerge operation = iota + 1
	opMinus
	opIntersect
	opUnion
	opStep
	opStepSpan
	opView
	opViewColumn
)

const maxMemo = 1 << 20

func (m memo) entry(op operation, operands uint64) *memoEntry {
	return &m[int(mix(operands+uint64(op)<<58)>>40)&(len(m)-1)]
}

func (m memo) get(op operation, operands uint64) (int32, bool) {
	e := m.entry(op, operands)
	return e.result, e.operands == operands && e.op == op
}

func (m memo) put(op operation, operands uint64, result int32) {
	*m.entry(op, operands) = memoEntry{operands, op, result}
}

// fit grows the memo to suit a table of n values.
func (m *memo) fit(n int) {
	if n > len(*m) && len(*m) < maxMemo {
		*m = make(memo, 4*len(*m))
	}
}
