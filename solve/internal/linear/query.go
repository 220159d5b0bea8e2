package linear

import (
	"iter"
	"math/big"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// An Arithmetic answers questions about the sets of one solution from their products.
type Arithmetic struct {
	table    *table
	sets     *pts.Table
	products map[pts.Set]*product
}

// solution is the paper's Algorithm 2, for every variable.
func (s *solver) solution() (*pts.Solution, *Arithmetic) {
	solution := pts.NewSolution(s.Program, pts.NewTable(s.Limit))
	arithmetic := &Arithmetic{s.table, solution.Sets, map[pts.Set]*product{}}
	known := map[*product]pts.Set{}
	for v, value := range s.system.values[:s.NumVars] {
		set, ok := known[value]
		if !ok {
			set = arithmetic.set(value.factors)
			known[value], arithmetic.products[set] = set, value
		}
		solution.Vars[v] = set
	}
	return solution, arithmetic
}

// Common returns the factors of the greatest common divisor of a and b.
func (r *Arithmetic) Common(a, b pts.Set) pts.Set {
	x, y := r.product(a), r.product(b)
	gcd := new(big.Int).GCD(nil, nil, x.number, y.number)
	if known := r.table.lookup(gcd); known != nil {
		return r.set(known.factors)
	}
	return r.divisors(gcd, slices.Values(x.factors))
}

// Within returns the objects whose primes divide set.
func (r *Arithmetic) Within(set pts.Set, objects pts.Objects) pts.Set {
	return r.divisors(r.product(set).number, r.sets.All(objects))
}

func (r *Arithmetic) divisors(number *big.Int, candidates iter.Seq[fieldsens.ObjectID]) pts.Set {
	var factors []fieldsens.ObjectID
	var remainder big.Int
	for id := range candidates {
		if remainder.Rem(number, r.table.address(id).number).Sign() == 0 {
			factors = append(factors, id)
		}
	}
	return r.set(factors)
}

// product returns the value of a set. One that the solver never had, such as
// the union of two variables, is multiplied out.
func (r *Arithmetic) product(set pts.Set) *product {
	if r.products[set] == nil {
		var primes []*product
		for id := range r.sets.All(r.sets.ObjectsOf(set)) {
			primes = append(primes, r.table.address(id))
		}
		r.products[set] = r.table.multiply(primes)
	}
	return r.products[set]
}

func (r *Arithmetic) set(factors []fieldsens.ObjectID) pts.Set {
	return r.sets.Spread(r.objects(factors), pts.Anywhere)
}

// objects merges by halves, which leaves the fewest partial sets in the table.
func (r *Arithmetic) objects(factors []fieldsens.ObjectID) pts.Objects {
	switch len(factors) {
	case 0:
		return 0
	case 1:
		return r.sets.One(factors[0])
	}
	half := len(factors) / 2
	return r.sets.Merge(r.objects(factors[:half]), r.objects(factors[half:]))
}
