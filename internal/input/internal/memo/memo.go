// Package memo computes a value once for each key, however many goroutines ask.
package memo

import "sync"

// A Table remembers values. Its zero value is empty and ready to use.
type Table[K comparable, V any] struct {
	values sync.Map // K to func() V
}

// Get returns what compute gave the first caller with this key.
func (t *Table[K, V]) Get(key K, compute func() V) V {
	value, ok := t.values.Load(key)
	if !ok {
		value, _ = t.values.LoadOrStore(key, sync.OnceValue(compute))
	}
	return value.(func() V)()
}
