package ptana

import "github.com/ptana/ptana/internal/query/annotate"

// An Annotation is a module with LLVM's !callees on its indirect calls.
type Annotation struct {
	IR        []byte
	Annotated int // the calls that have it
	Open      int // those that may reach code outside the module, and so get no promise
	Empty     int // those without a target, which an empty list would make undefined
}

// Annotate writes the answer into the IR, for other tools. The program must be one module.
func (r *Result) Annotate() (Annotation, error) {
	a := r.lock()
	defer r.unlock()
	ir, counts, err := annotate.Module(a)
	return Annotation{ir, counts.Annotated, counts.Open, counts.Empty}, err
}
