package pw

// A pairTable is the PEPTable of Samrit and Nasre's EagerMerge: the ends of the
// active edges whose sets are equal, in a ring of buckets by the round in which
// they became so.
type pairTable struct {
	k, round int
	buckets  map[int][]pair // by round; at most k
	since    map[pair]int   // a pair in another round's bucket was removed from it
}

type pair struct{ from, to nodeID }

func newPairTable(k int) *pairTable {
	return &pairTable{k: k, buckets: map[int][]pair{}, since: map[pair]int{}}
}

// observe notes an edge along which something new has just passed.
func (t *pairTable) observe(from, to nodeID, equal bool) {
	p := pair{from, to}
	if _, listed := t.since[p]; !equal {
		delete(t.since, p)
	} else if !listed {
		t.since[p], t.buckets[t.round] = t.round, append(t.buckets[t.round], p)
	}
}

// mergeEqualPairs ends a round: it merges the pairs that have lasted k of them.
func (s *solver) mergeEqualPairs() {
	t := s.pairs
	t.round++
	due := t.round - t.k
	for _, p := range t.buckets[due] {
		if since, listed := t.since[p]; !listed || since != due {
			continue
		}
		delete(t.since, p)
		if from, to := s.find(p.from), s.find(p.to); from != to && s.nodes[from].set == s.nodes[to].set {
			s.merge([]nodeID{from, to}, false)
			s.solution.Stats.Merged++
		}
	}
	delete(t.buckets, due)
}
