// Package naive applies the rules of [fieldsens] until nothing changes. It is
// slow, and short enough to check by eye: the referee for the other solvers. It
// shares no set representation with them.
package naive

import (
	"context"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

type set map[fieldsens.Target]struct{}

type solver struct {
	*fieldsens.Program
	vars    []set
	memory  []map[fieldsens.Cell]set
	changed bool
}

// Solve returns the least solution of p.
func Solve(ctx context.Context, p *fieldsens.Program) (*pts.Solution, error) {
	s := &solver{p, make([]set, p.NumVars), make([]map[fieldsens.Cell]set, len(p.Objects)), true}
	for v := range s.vars {
		s.vars[v] = set{}
	}
	for id := range s.memory {
		s.memory[id] = map[fieldsens.Cell]set{}
	}
	for s.changed {
		s.changed = false
		for f := range p.Funcs {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			for _, c := range p.Funcs[f].Constraints {
				s.apply(c)
			}
		}
	}
	solution := pts.NewSolution(p, pts.NewTable(p.Limit))
	for v, targets := range s.vars {
		for target := range targets {
			solution.Vars[v] = solution.Sets.Union(solution.Vars[v], solution.Sets.Single(target))
		}
	}
	return solution, nil
}

func (s *solver) apply(c fieldsens.Constraint) {
	dst, src := s.vars[c.Dst], s.vars[c.Src]
	switch c.Kind {
	case fieldsens.Address:
		s.add(dst, fieldsens.Target{Object: c.Object, Span: c.Span})
	case fieldsens.Copy:
		for t := range src {
			for _, span := range s.Seen(nil, c.View, s.Objects[t.Object].Type, t.Span.Step(c.Span, s.Limit)) {
				s.add(dst, fieldsens.Target{Object: t.Object, Span: span})
			}
		}
	case fieldsens.Load:
		for t := range src {
			read := c.From(t.Span)
			for written, value := range s.memory[t.Object] {
				if s.Objects[t.Object].Holds(read) && written.Overlaps(read) {
					s.addAll(dst, value)
				}
			}
		}
	case fieldsens.Store:
		for t := range dst {
			if cell := c.From(t.Span); s.Objects[t.Object].Accepts(cell) {
				s.write(t.Object, cell, src)
			}
		}
	case fieldsens.Init:
		if cell := c.From(fieldsens.Span{}); s.Objects[c.Object].Holds(cell) {
			s.write(c.Object, cell, src)
		}
	case fieldsens.Invoke:
		s.invoke(&s.Calls[c.Call])
	}
}

func (s *solver) invoke(call *fieldsens.Call) {
	s.bindAll(call.Unpaired())
	if call.Pairing != nil {
		s.invokePaired(call)
	}
}

func (s *solver) bindAll(call *fieldsens.Call) {
	bind := func(callee fieldsens.FuncID) {
		for dst, src := range s.Bind(call, callee) {
			s.addAll(s.vars[dst], s.vars[src])
		}
	}
	if call.Kind == fieldsens.Direct {
		bind(call.Runs(call.Target))
		return
	}
	for t := range s.vars[call.Pointer] {
		if callee, ok := s.Callee(call, t.Object); ok {
			bind(callee)
		}
	}
}

func (s *solver) write(id fieldsens.ObjectID, cell fieldsens.Cell, value set) {
	if s.memory[id][cell] == nil {
		s.memory[id][cell] = set{}
	}
	s.addAll(s.memory[id][cell], value)
}

func (s *solver) addAll(dst, src set) {
	for t := range src {
		s.add(dst, t)
	}
}

// add keeps one invariant: a target that is anywhere in its object absorbs the
// object's other targets.
func (s *solver) add(dst set, t fieldsens.Target) {
	anywhere := fieldsens.Target{Object: t.Object, Span: fieldsens.Anywhere()}
	_, has := dst[t]
	if _, absorbed := dst[anywhere]; has || absorbed {
		return
	}
	if t == anywhere {
		for old := range dst {
			if old.Object == t.Object {
				delete(dst, old)
			}
		}
	}
	dst[t], s.changed = struct{}{}, true
}
