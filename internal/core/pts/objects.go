package pts

import (
	"iter"
	"math/bits"

	"github.com/ptana/ptana/fieldsens"
)

// Objects is an interned set of objects. The zero value is empty.
//
// It is a Patricia trie with 64 objects in each leaf.
type Objects int32

// A trieNode's key is its place in an in-order numbering of the complete binary
// tree: leaves are odd, and a key's lowest set bit is its node's reach to
// either side.
type trieNode struct {
	key     uint32
	size    int32
	payload uint64 // a leaf's bits, or a branch's two children
}

func (n trieNode) leaf() bool { return n.key&1 != 0 }
func (n trieNode) children() (left, right Objects) {
	return Objects(n.payload >> 32), Objects(n.payload)
}

// above reports whether m lies in one of n's subtrees.
func (n trieNode) above(m trieNode) bool {
	reach := n.key & -n.key
	return n.key-reach < m.key && m.key < n.key+reach
}

// toward returns the child of n on m's side.
func (n trieNode) toward(m trieNode) Objects {
	left, right := n.children()
	if m.key < n.key {
		return left
	}
	return right
}

func (t *Table) intern(key uint32, payload uint64) Objects {
	hash := uint32(mix(mix(payload)+uint64(key)) >> 32)
	slot, at := t.nodeIndex.probe(hash, hash)
	for ; slot.id != 0; slot, at = t.nodeIndex.probe(hash, at) {
		if n := &t.nodes[slot.id]; n.key == key && n.payload == payload {
			return Objects(slot.id)
		}
	}
	n := trieNode{key, int32(bits.OnesCount64(payload)), payload}
	if !n.leaf() {
		left, right := n.children()
		n.size = t.nodes[left].size + t.nodes[right].size
	}
	id := len(t.nodes)
	t.nodes = append(t.nodes, n)
	t.nodeIndex.fill(slot, hash, int32(id))
	t.memo.fit(id)
	return Objects(id)
}

// withPayload returns the node that has like's key and the given payload.
func (t *Table) withPayload(like Objects, payload uint64) Objects {
	switch n := t.nodes[like]; payload {
	case 0:
		return 0
	case n.payload:
		return like
	default:
		return t.intern(n.key, payload)
	}
}

func (t *Table) withChildren(like, left, right Objects) Objects {
	if left == 0 || right == 0 {
		return left | right
	}
	return t.withPayload(like, pack(left, right))
}

// One returns the set that holds only id.
func (t *Table) One(id fieldsens.ObjectID) Objects {
	return t.intern(uint32(id>>6)<<1|1, 1<<(id&63))
}

// Merge returns a ∪ b.
func (t *Table) Merge(a, b Objects) Objects {
	if a == b || a == 0 || b == 0 {
		return a | b
	}
	a, b = min(a, b), max(a, b)
	if known, ok := t.memo.get(opMerge, pack(a, b)); ok {
		return Objects(known)
	}
	merged := t.merge(a, b)
	t.memo.put(opMerge, pack(a, b), int32(merged))
	return merged
}

func (t *Table) merge(a, b Objects) Objects {
	m, n := t.nodes[a], t.nodes[b]
	if n.key&-n.key > m.key&-m.key || n.key == m.key && n.size > m.size {
		a, b, m, n = b, a, n, m // now a is the higher or the larger
	}
	left, right := m.children()
	switch {
	case m.key == n.key && m.leaf():
		return t.withPayload(a, m.payload|n.payload)
	case m.key == n.key:
		otherLeft, otherRight := n.children()
		return t.withChildren(a, t.Merge(left, otherLeft), t.Merge(right, otherRight))
	case m.above(n) && n.key < m.key:
		return t.withChildren(a, t.Merge(left, b), right)
	case m.above(n):
		return t.withChildren(a, left, t.Merge(right, b))
	}
	if m.key > n.key {
		a, b = b, a
	}
	reach := uint32(1) << (bits.Len32(m.key^n.key) - 1)
	return t.intern(m.key&-reach|reach, pack(a, b))
}

// Minus returns the objects of a that are not in b.
func (t *Table) Minus(a, b Objects) Objects {
	if a == b || a == 0 {
		return 0
	}
	if b == 0 {
		return a
	}
	return t.filter(opMinus, a, b)
}

// Intersect returns a ∩ b.
func (t *Table) Intersect(a, b Objects) Objects {
	if a == b || a == 0 || b == 0 {
		return min(a, b)
	}
	return t.filter(opIntersect, a, b)
}

// filter keeps the objects of a that are in b for opIntersect, and the others
// for opMinus.
func (t *Table) filter(op operation, a, b Objects) Objects {
	m, n := t.nodes[a], t.nodes[b]
	for m.key != n.key && n.above(m) {
		b = n.toward(m)
		n = t.nodes[b]
	}
	switch {
	case a == b && op == opMinus, !m.above(n) && op == opIntersect:
		return 0
	case a == b, !m.above(n):
		return a
	case m.leaf() && op == opMinus:
		return t.withPayload(a, m.payload&^n.payload)
	case m.leaf():
		return t.withPayload(a, m.payload&n.payload)
	}
	if known, ok := t.memo.get(op, pack(a, b)); ok {
		return Objects(known)
	}
	left, right := m.children()
	otherLeft, otherRight := b, b
	if m.key == n.key {
		otherLeft, otherRight = n.children()
	}
	kept := t.withChildren(a, t.filter(op, left, otherLeft), t.filter(op, right, otherRight))
	t.memo.put(op, pack(a, b), int32(kept))
	return kept
}

// Len returns the number of objects in a.
func (t *Table) Len(a Objects) int { return int(t.nodes[a].size) }

// Halves returns two smaller sets that make up a. They are shared with other
// sets, so work done on them can be shared too. A leaf has no halves.
func (t *Table) Halves(a Objects) (left, right Objects, ok bool) {
	n := t.nodes[a]
	left, right = n.children()
	return left, right, a != 0 && !n.leaf()
}

// Parts yields the halves of a, or each object of a leaf as a set of its own.
func (t *Table) Parts(a Objects) iter.Seq[Objects] {
	return func(yield func(Objects) bool) {
		if left, right, ok := t.Halves(a); ok {
			_ = yield(left) && yield(right)
			return
		}
		n := t.nodes[a]
		for word := n.payload; word != 0 && yield(t.intern(n.key, word&-word)); {
			word &= word - 1
		}
	}
}

// First returns the least object of a, which must not be empty.
func (t *Table) First(a Objects) (first fieldsens.ObjectID) {
	for first = range t.All(a) {
		break
	}
	return first
}

// Where returns the objects below n that satisfy keep.
func (t *Table) Where(n int, keep func(fieldsens.ObjectID) bool) Objects {
	var all Objects
	for base := 0; base < n; base += 64 {
		var word uint64
		for i := range min(64, n-base) {
			if keep(fieldsens.ObjectID(base + i)) {
				word |= 1 << i
			}
		}
		if word != 0 {
			all = t.Merge(all, t.intern(uint32(base>>6)<<1|1, word))
		}
	}
	return all
}

// Has reports whether id is in a.
func (t *Table) Has(a Objects, id fieldsens.ObjectID) bool {
	want := trieNode{key: uint32(id>>6)<<1 | 1}
	n := t.nodes[a]
	for a != 0 && !n.leaf() {
		n = t.nodes[n.toward(want)]
	}
	return n.key == want.key && n.payload>>(id&63)&1 != 0
}

// All yields the objects of a in increasing order.
func (t *Table) All(a Objects) iter.Seq[fieldsens.ObjectID] {
	return func(yield func(fieldsens.ObjectID) bool) { t.walk(a, yield) }
}

func (t *Table) walk(a Objects, yield func(fieldsens.ObjectID) bool) bool {
	if left, right, ok := t.Halves(a); ok {
		return t.walk(left, yield) && t.walk(right, yield)
	}
	n := t.nodes[a]
	for word := n.payload; word != 0; word &= word - 1 {
		if !yield(fieldsens.ObjectID(n.key>>1<<6) + fieldsens.ObjectID(bits.TrailingZeros64(word))) {
			return false
		}
	}
	return true
}
