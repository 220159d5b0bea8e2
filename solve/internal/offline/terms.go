package offline

import "github.com/ptana/ptana/fieldsens"

// collectTerms lists each variable's terms: the paper's subset graph.
func (l *labeller) collectTerms() {
	l.starts = make([]int32, l.NumVars+2)
	for v := range l.definitions {
		l.starts[v+2]++
	}
	for i := 2; i < len(l.starts); i++ {
		l.starts[i] += l.starts[i-1]
	}
	l.terms = make([]term, l.starts[len(l.starts)-1])
	for v, t := range l.definitions {
		l.terms[l.starts[v+1]] = t
		l.starts[v+1]++
	}
}

func (l *labeller) termsOf(v fieldsens.Var) []term { return l.terms[l.starts[v]:l.starts[v+1]] }

func (l *labeller) definitions(yield func(fieldsens.Var, term) bool) {
	for f := range l.Funcs {
		for _, c := range l.Funcs[f].Constraints {
			switch c.Kind {
			case fieldsens.Address:
				yield(c.Dst, term{c.Kind, c.Cell, int32(c.Object), fieldsens.NoView})
			case fieldsens.Copy, fieldsens.Load:
				yield(c.Dst, term{c.Kind, c.Cell, int32(c.Src), c.View})
			case fieldsens.Invoke:
				if call := &l.Calls[c.Call]; call.Kind == fieldsens.Direct {
					for dst, src := range l.Bind(call, call.Runs(call.Target)) {
						yield(dst, term{kind: fieldsens.Copy, of: int32(src)})
					}
				}
			}
		}
	}
}

func (l *labeller) sources(buf []fieldsens.Var, v fieldsens.Var) []fieldsens.Var {
	if l.open[v] {
		return buf
	}
	for _, t := range l.termsOf(v) {
		if t.kind != fieldsens.Address {
			buf = append(buf, fieldsens.Var(t.of))
		}
	}
	return buf
}

// findOpen marks what indirect calls define: their results, and the parameters
// of every function that one might run.
func (l *labeller) findOpen() {
	l.open = make([]bool, l.NumVars)
	called := func(id fieldsens.FuncID) {
		for _, v := range l.Funcs[id].Params {
			l.open[v] = true
		}
		l.open[l.Funcs[id].Varargs] = true
	}
	for _, t := range l.terms {
		if t.kind == fieldsens.Address && l.Objects[t.of].IsCode() {
			called(l.Objects[t.of].Func)
		}
	}
	for i := range l.Calls {
		if call := &l.Calls[i]; call.Kind != fieldsens.Direct {
			for _, v := range call.Results {
				l.open[v] = true
			}
			for _, clone := range call.Clones {
				called(clone)
			}
		}
	}
	l.open[fieldsens.NoVar] = false
}
