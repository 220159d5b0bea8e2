package linear

import (
	"cmp"
	"maps"
	"math/big"
	"slices"

	"github.com/ptana/ptana/fieldsens"
)

// A product is a set of objects: the product of their primes, each once. A table
// has one product for each number, so equal sets are equal pointers.
type product struct {
	number  *big.Int
	factors []fieldsens.ObjectID // in order; kept because factoring is slow
	seen    uint64               // the table's last pass that met it
}

// A table is the paper's prime-factor table.
type table struct {
	products  map[string]*product // by the bytes of their numbers
	one       *product            // the empty set, the paper's χ
	addresses []*product          // the prime of each object that has one
	primes    primes

	pairs map[[2]*product]*product // the results of times, since keepOnly
	pass  uint64
}

func newTable(objects int) *table {
	t := &table{products: map[string]*product{}, addresses: make([]*product, objects), pairs: map[[2]*product]*product{}}
	t.one = t.insert(big.NewInt(1), nil)
	return t
}

func (t *table) insert(number *big.Int, factors []fieldsens.ObjectID) *product {
	p := &product{number: number, factors: factors}
	t.products[string(number.Bytes())] = p
	return p
}

func (t *table) lookup(number *big.Int) *product { return t.products[string(number.Bytes())] }

// address returns the prime of an object. It gets the next one when first asked.
func (t *table) address(id fieldsens.ObjectID) *product {
	if t.addresses[id] == nil {
		t.addresses[id] = t.insert(big.NewInt(t.primes.next()), []fieldsens.ObjectID{id})
	}
	return t.addresses[id]
}

// multiply returns the product of the operands with its powers pruned, which is
// their union. It reorders and overwrites the slice.
func (t *table) multiply(operands []*product) *product {
	operands = t.distinct(operands)
	// Many unknowns have the same large operands. With those first, they share
	// their partial products too.
	slices.SortFunc(operands, func(a, b *product) int {
		return cmp.Or(cmp.Compare(len(b.factors), len(a.factors)), b.number.Cmp(a.number))
	})
	return t.reduce(operands)
}

func (t *table) reduce(operands []*product) *product {
	// The partial products of a long run would take quadratic space.
	const longRun = 256
	if half := len(operands) / 2; len(operands) > longRun {
		return t.times(t.reduce(operands[:half]), t.reduce(operands[half:]))
	}
	result := t.one
	for _, p := range operands {
		result = t.times(result, p)
	}
	return result
}

// times returns a × b with its powers pruned.
func (t *table) times(a, b *product) *product {
	if a == t.one {
		return b
	}
	pair := [2]*product{a, b}
	result := t.pairs[pair]
	if result == nil {
		result = t.leastMultiple(a, b)
		t.pairs[pair] = result
	}
	return result
}

func (t *table) leastMultiple(a, b *product) *product {
	// Mostly b divides a, which its factors show much sooner than a long division.
	if includes(a.factors, b.factors) {
		return a
	}
	// The primes that both have would be squared, so divide them out first.
	squared := new(big.Int).GCD(nil, nil, a.number, b.number)
	number := new(big.Int).Mul(a.number, new(big.Int).Quo(b.number, squared))
	if known := t.lookup(number); known != nil {
		return known
	}
	return t.insert(number, union(a.factors, b.factors))
}

// distinct drops, in place, the operands that are 1 or repeat another.
func (t *table) distinct(operands []*product) []*product {
	t.pass++
	t.one.seen = t.pass
	kept := operands[:0]
	for _, p := range operands {
		if p.seen != t.pass {
			p.seen = t.pass
			kept = append(kept, p)
		}
	}
	return kept
}

// keepOnly forgets the composite products that are not among values.
func (t *table) keepOnly(values []*product) {
	clear(t.pairs)
	t.pass++
	for _, p := range values {
		p.seen = t.pass
	}
	maps.DeleteFunc(t.products, func(_ string, p *product) bool { return p.seen != t.pass && len(p.factors) > 1 })
}
