package pw

import "math/bits"

// A worklist is a set of ranks that is swept in order. A second level of bits
// marks the words in use, so a sweep over a few ranks of many is cheap.
type worklist struct {
	words, summary []uint64
	size           int
}

// grow makes room for the ranks below n.
func (w *worklist) grow(n int) {
	for len(w.words)*64 <= n {
		w.words = append(w.words, 0)
	}
	for len(w.summary)*64 <= len(w.words) {
		w.summary = append(w.summary, 0)
	}
}

func (w *worklist) has(rank int32) bool { return w.words[rank>>6]>>(rank&63)&1 != 0 }

func (w *worklist) add(rank int32) {
	if !w.has(rank) {
		w.words[rank>>6] |= 1 << (rank & 63)
		w.summary[rank>>12] |= 1 << (rank >> 6 & 63)
		w.size++
	}
}

// take removes and returns the least rank that is at least from.
func (w *worklist) take(from int32) (rank int32, ok bool) {
	word := from >> 6
	rest := w.words[word] >> (from & 63) << (from & 63)
	if rest == 0 {
		word++
		used := w.summary[word>>6] >> (word & 63) << (word & 63)
		for word >>= 6; used == 0; used = w.summary[word] {
			if word++; int(word) == len(w.summary) {
				return 0, false
			}
		}
		word = word<<6 + int32(bits.TrailingZeros64(used))
		rest = w.words[word]
	}
	if w.words[word] &^= rest & -rest; w.words[word] == 0 {
		w.summary[word>>6] &^= 1 << (word & 63)
	}
	w.size--
	return word<<6 + int32(bits.TrailingZeros64(rest)), true
}
