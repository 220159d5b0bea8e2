package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/graph"
)

// A pruner tidies a finished fragment. Lowering writes a constraint for every
// instruction that might move a pointer; most turn out to move none, or to move
// it nowhere.
type pruner struct {
	defs, copies adjacency // the constraints that define a variable; those that copy from it
	filled, used []bool
	work         []fieldsens.Var
	numbers      []fieldsens.Var
	finder       graph.Finder[fieldsens.Var]
	components   []int32
}

// An adjacency lists constraints by variable, as linked lists in two arrays.
type adjacency struct{ head, next []int32 }

func (a *adjacency) reset(f *fragment) {
	a.head, a.next = cleared(a.head, int(f.EndVar)), cleared(a.next, len(f.Constraints))
}

func (a *adjacency) add(v fieldsens.Var, i int) { a.head[v], a.next[i] = int32(i+1), a.head[v] }

func (a *adjacency) of(f *fragment, v fieldsens.Var) func(func(*fieldsens.Constraint) bool) {
	return func(yield func(*fieldsens.Constraint) bool) {
		for i := a.head[v]; i != 0 && yield(&f.Constraints[i-1]); {
			i = a.next[i-1]
		}
	}
}

func cleared[T any](s []T, n int) []T { return append(s[:0], make([]T, n)...) }

func (p *pruner) prune(f *fragment) {
	p.defs.reset(f)
	p.copies.reset(f)
	for i, c := range f.Constraints {
		if c.Kind <= fieldsens.Load {
			p.defs.add(c.Dst, i)
		}
		if c.Kind == fieldsens.Copy {
			p.copies.add(c.Src, i)
		}
	}
	p.findFilled(f)
	p.findUsed(f)
	p.strideCycles(f)
	p.dropConstraints(f)
	p.renumber(f)
}

func (p *pruner) mark(marks []bool, v fieldsens.Var) {
	if !marks[v] && v != fieldsens.NoVar {
		marks[v], p.work = true, append(p.work, v)
	}
}

func (p *pruner) drain(yield func(fieldsens.Var) bool) {
	for len(p.work) > 0 {
		v := p.work[len(p.work)-1]
		p.work = p.work[:len(p.work)-1]
		if !yield(v) {
			return
		}
	}
}

// findFilled finds the variables that anything can flow into.
func (p *pruner) findFilled(f *fragment) {
	p.filled = cleared(p.filled, int(f.EndVar))
	f.eachInput(func(v *fieldsens.Var) { p.mark(p.filled, *v) })
	for _, c := range f.Constraints {
		if c.Kind == fieldsens.Address || c.Kind == fieldsens.Load {
			p.mark(p.filled, c.Dst)
		}
	}
	for v := range p.drain {
		for c := range p.copies.of(f, v) {
			p.mark(p.filled, c.Dst)
		}
	}
}

// findUsed finds the filled variables that flow to somewhere that matters.
func (p *pruner) findUsed(f *fragment) {
	p.used = cleared(p.used, int(f.EndVar))
	use := func(v fieldsens.Var) {
		if p.filled[v] {
			p.mark(p.used, v)
		}
	}
	f.eachOutput(func(v *fieldsens.Var) { use(*v) })
	use(f.Varargs)
	for _, c := range f.Constraints {
		if (c.Kind == fieldsens.Store || c.Kind == fieldsens.Init) && (p.filled[c.Src] || c.Src == fieldsens.NoVar) {
			use(c.Dst)
			use(c.Src)
		}
	}
	for v := range p.drain {
		for c := range p.defs.of(f, v) {
			use(c.Src)
		}
	}
}

func (p *pruner) needs(c fieldsens.Constraint) bool {
	switch c.Kind {
	case fieldsens.Address:
		return p.used[c.Dst]
	case fieldsens.Copy, fieldsens.Load:
		return p.used[c.Dst] && p.used[c.Src]
	case fieldsens.Store:
		return p.used[c.Dst] && (p.used[c.Src] || !c.Weak && c.Src == fieldsens.NoVar)
	case fieldsens.Init:
		return p.used[c.Src]
	}
	return true
}

func (p *pruner) dropConstraints(f *fragment) {
	kept := f.Constraints[:0]
	for i := range f.Blocks {
		block := &f.Blocks[i]
		first := int32(len(kept))
		for _, c := range f.Constraints[block.First:block.End] {
			if p.needs(c) {
				kept = append(kept, c)
			}
		}
		block.First, block.End = first, int32(len(kept))
	}
	f.Constraints = kept
}

// renumber closes the gaps, and turns each unused variable into NoVar.
func (p *pruner) renumber(f *fragment) {
	p.numbers = cleared(p.numbers, int(f.EndVar))
	f.EndVar = 1
	for v, used := range p.used {
		if used {
			p.numbers[v] = f.EndVar
			f.EndVar++
		}
	}
	f.eachVar(func(v *fieldsens.Var) { *v = p.numbers[*v] })
}
