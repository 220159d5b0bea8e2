package analysis

import (
	"math/rand/v2"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/source"
)

// A Distribution says how many objects the accesses through a pointer may touch.
type Distribution struct {
	// Median and Mean leave out the accesses that touch nothing, which would flatter them.
	Median float64
	Mean   float64

	// The shares of all accesses, in percent. They add up to 100.
	None    float64
	One     float64
	UpTo10  float64
	UpTo100 float64
	More    float64
}

// distributionOf sums up the number of objects of each access.
func distributionOf(counts []int) (d Distribution) {
	if len(counts) == 0 {
		return d
	}
	sorted := slices.Sorted(slices.Values(counts))
	atMost := func(n int) int {
		i, _ := slices.BinarySearch(sorted, n+1)
		return i
	}
	d.None = percent(atMost(0), len(sorted))
	d.One = percent(atMost(1)-atMost(0), len(sorted))
	d.UpTo10 = percent(atMost(10)-atMost(1), len(sorted))
	d.UpTo100 = percent(atMost(100)-atMost(10), len(sorted))
	d.More = percent(len(sorted)-atMost(100), len(sorted))

	touching := sorted[atMost(0):]
	if len(touching) == 0 {
		return d
	}
	var total int64
	for _, n := range touching {
		total += int64(n)
	}
	d.Mean = float64(total) / float64(len(touching))
	d.Median = float64(touching[(len(touching)-1)/2]+touching[len(touching)/2]) / 2
	return d
}

func percent(part, whole int) float64 { return 100 * float64(part) / float64(max(whole, 1)) }

// An access is a load or a store through a pointer, in an original function.
type access struct {
	source.Deref
	in fieldsens.FuncID
}

func (r *Result) accesses() (all []access) {
	for f := range fieldsens.FuncID(len(r.Source.Info)) {
		for _, d := range r.Source.Info[f].Derefs {
			if d.Via == source.ByPointer {
				all = append(all, access{d, f})
			}
		}
	}
	return all
}

// Precision is the measures of how large a result's sets are.
type Precision struct {
	Pointers, Dereferences                int
	PointsToPairs                         int64
	AverageDeref, AliasRate               float64
	AccessObjects, AccessObjectsOneString Distribution
}

// Precision measures the sets.
func (r *Result) Precision() (p Precision) {
	accesses := r.accesses()
	p.Dereferences = len(accesses)
	p.Pointers, p.PointsToPairs = r.pointsToPairs()
	p.AverageDeref = r.averageDeref(accesses)
	p.AccessObjects, p.AccessObjectsOneString = r.objectsPerAccess(accesses)
	p.AliasRate = r.aliasRate(accesses)
	return p
}

func (r *Result) pointsToPairs() (pointers int, pairs int64) {
	s := r.Merged()
	counted := make([]bool, len(s.Vars))
	for _, info := range r.Source.Info {
		for _, v := range info.Values {
			if v.Var != fieldsens.NoVar && !counted[v.Var] {
				counted[v.Var] = true
				pointers++
				pairs += int64(s.Sets.Len(s.Sets.ObjectsOf(s.Expand(s.Vars[v.Var]))))
			}
		}
	}
	return pointers, pairs
}

func (r *Result) averageDeref(accesses []access) float64 {
	cells := cellCounter{r, map[pts.Set]int64{}, map[pts.Objects]int64{}}
	var total int64
	for _, a := range accesses {
		total += cells.in(r.Merged().Vars[a.Pointer])
	}
	return float64(total) / float64(max(len(accesses), 1))
}

// objectsPerAccess counts twice: with each string literal as an object, and with
// all of them as one, as the PW paper has them.
func (r *Result) objectsPerAccess(accesses []access) (apart, oneString Distribution) {
	s := r.Merged()
	literals := s.Sets.Where(len(r.Source.Objects), r.Names.IsLiteral)
	counts, joined := make([]int, len(accesses)), make([]int, len(accesses))
	for i, a := range accesses {
		objects := s.Sets.ObjectsOf(s.Expand(s.Vars[a.Pointer]))
		strings := s.Sets.Len(s.Sets.Intersect(objects, literals))
		counts[i] = s.Sets.Len(objects)
		joined[i] = counts[i] - strings + min(strings, 1)
	}
	return distributionOf(counts), distributionOf(joined)
}

// aliasSamples keeps the standard error of the alias rate under half a point.
const aliasSamples = 10_000

// aliasRate is the percentage of pairs of accesses whose addresses may be equal.
// Unlike the size of a set, it does not rise when the heap is split more finely.
func (r *Result) aliasRate(accesses []access) float64 {
	known := map[[2]pts.Set]bool{}
	pairs, aliases := 0, 0
	for i, j := range pairsAmong(len(accesses), aliasSamples) {
		addresses := [2]pts.Set{r.address(accesses[i]), r.address(accesses[j])}
		mayAlias, asked := known[addresses]
		if !asked {
			mayAlias = r.Overlap(addresses[0], addresses[1])
			known[addresses] = mayAlias
		}
		pairs++
		if mayAlias {
			aliases++
		}
	}
	return percent(aliases, pairs)
}

// address returns where an access starts in any context, with clones of objects apart.
func (r *Result) address(a access) pts.Set {
	s := r.Solved
	return s.Sets.Step(r.inAnyInstance(s, a.in, a.Pointer), s.Sets.SpanID(a.Cell.Span))
}

// pairsAmong yields every pair of two numbers below n. If there are more than
// most, it yields that many at random, the same ones each time.
func pairsAmong(n, most int) func(func(int, int) bool) {
	return func(yield func(int, int) bool) {
		if int64(n)*int64(n-1)/2 <= int64(most) {
			for i := range n {
				for j := range i {
					if !yield(i, j) {
						return
					}
				}
			}
			return
		}
		random := rand.New(rand.NewPCG(1, 1))
		for range most {
			i := random.IntN(n)
			if !yield(i, (i+1+random.IntN(n-1))%n) {
				return
			}
		}
	}
}
