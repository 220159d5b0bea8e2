package lower

import "github.com/ptana/ptana/fieldsens"

// strideCycles gives a stride to each step that the function visibly repeats, as
// in p += 16. Left exact, the step would lead to every offset in the object.
func (p *pruner) strideCycles(f *fragment) {
	stepped := false
	for _, c := range f.Constraints {
		stepped = stepped || c.Kind == fieldsens.Copy && c.Offset != 0 && p.used[c.Dst]
		if c.Kind == fieldsens.Store {
			p.strideUpdate(f, c)
		}
	}
	if !stepped {
		return
	}
	p.components = cleared(p.components, int(f.EndVar))
	successors := func(buf []fieldsens.Var, v fieldsens.Var) []fieldsens.Var {
		for c := range p.copies.of(f, v) {
			buf = append(buf, c.Dst)
		}
		return buf
	}
	var steps []*fieldsens.Constraint
	for component := range p.finder.Components(int(f.EndVar), successors) {
		id := int32(component[0])
		for _, v := range component {
			p.components[v] = id
		}
		steps = steps[:0]
		var up, down bool
		for _, v := range component {
			for c := range p.copies.of(f, v) {
				if p.components[c.Dst] == id && c.Offset != 0 {
					steps, up, down = append(steps, c), up || c.Offset > 0, down || c.Offset < 0
				}
			}
		}
		if up != down { // steps both ways may cancel, as container_of's do
			for _, c := range steps {
				stride(c)
			}
		}
	}
}

// strideUpdate handles s->p += 16: a store of a step from a load of the same cell.
func (p *pruner) strideUpdate(f *fragment, store fieldsens.Constraint) {
	for step := range p.defs.of(f, store.Src) {
		if step.Kind != fieldsens.Copy || step.Offset == 0 {
			return
		}
		for load := range p.defs.of(f, step.Src) {
			if load.Kind == fieldsens.Load && load.Cell == store.Cell {
				stride(step)
			}
			break
		}
	}
}

func stride(c *fieldsens.Constraint) {
	distance := int64(max(c.Offset, -c.Offset))
	c.Offset = 0
	c.Span = c.Plus(fieldsens.Strided(0, distance, fieldsens.BothWays))
}
