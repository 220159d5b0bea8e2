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

	pass            uint64
	common, missing big.Int // scratch
}

func newTable(objects int) *table {
	t := &table{products: map[string]*product{}, addresses: make([]*product, objects)}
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
	if len(operands) == 0 {
		return t.one
	}
	// With the largest first, most of the others have nothing to add.
	slices.SortFunc(operands, func(a, b *product) int { return cmp.Compare(len(b.factors), len(a.factors)) })
	number, needed := operands[0].number, operands[:1]
	for _, p := range operands[1:] {
		// The primes that both have would be squared, so divide them out first.
		if t.common.GCD(nil, nil, number, p.number).Cmp(p.number) != 0 {
			number = new(big.Int).Mul(number, t.missing.Quo(p.number, &t.common))
			needed = append(needed, p)
		}
	}
	if len(needed) == 1 {
		return needed[0]
	}
	if known := t.lookup(number); known != nil {
		return known
	}
	return t.insert(number, factorsOf(needed))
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

func factorsOf(products []*product) []fieldsens.ObjectID {
	var factors []fieldsens.ObjectID
	for _, p := range products {
		factors = append(factors, p.factors...)
	}
	slices.Sort(factors)
	return slices.Clone(slices.Compact(factors))
}

// keepOnly forgets the composite products that are not among values.
func (t *table) keepOnly(values []*product) {
	t.pass++
	for _, p := range values {
		p.seen = t.pass
	}
	maps.DeleteFunc(t.products, func(_ string, p *product) bool { return p.seen != t.pass && len(p.factors) > 1 })
}
