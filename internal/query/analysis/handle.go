package analysis

// A Handle lets a public type carry a value that only this module can get at.
// The type embeds it, and so gains one method, which is unexported.
type Handle[T any] struct{ value *T }

// Wrap returns a handle for value.
func Wrap[T any](value *T) Handle[T] { return Handle[T]{value} }

func (h Handle[T]) open() *T { return h.value } //nolint:unused // Open calls it

// Open returns the value inside a ptana.Program or a ptana.Result.
func Open[T any](public interface{ open() *T }) *T { return public.open() }
