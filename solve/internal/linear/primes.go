package linear

// primes lists the first primes. Small ones keep the products short.
type primes []int64

// next appends the next prime, and returns it.
func (p *primes) next() int64 {
	candidate := int64(2)
	if n := len(*p); n > 0 {
		candidate = (*p)[n-1] + 1
	}
	for p.divide(candidate) {
		candidate++
	}
	*p = append(*p, candidate)
	return candidate
}

// divide reports whether n is composite. p must reach its square root.
func (p *primes) divide(n int64) bool {
	for _, prime := range *p {
		if prime*prime > n {
			break
		}
		if n%prime == 0 {
			return true
		}
	}
	return false
}
