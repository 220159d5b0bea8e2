package contexts

import (
	"context"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// maxRounds bounds the time taken by indirect calls that each need the last one
// resolved. Real programs need about a quarter of it.
const maxRounds = 32

// solve solves the graph so far, with the unresolved calls running nothing. The
// solution is then part of the final one, and so is every call that it makes.
func (g *invocations) solve(ctx context.Context, solver Solver) (*pts.Solution, error) {
	g.rounds++
	p := g.program()
	nothing, end := fieldsens.FuncID(len(p.Funcs)), fieldsens.Var(p.NumVars)
	p.Funcs = append(p.Funcs, fieldsens.Function{Origin: nothing, FirstVar: end, EndVar: end})
	for _, e := range g.unresolved {
		g.redirect(e, nothing)
	}
	solution, err := solver(ctx, p)
	for _, e := range g.unresolved {
		g.redirect(e, e.named)
	}
	if err != nil {
		return nil, err
	}
	p.Funcs, solution.Program.Funcs = p.Funcs[:nothing], solution.Program.Funcs[:nothing]
	return solution, nil
}

// followResolved follows the unresolved calls that s makes, and reports whether
// there were any.
func (g *invocations) followResolved(s *pts.Solution) bool {
	before := len(g.unresolved)
	g.unresolved = slices.DeleteFunc(g.unresolved, func(e edge) bool {
		if !resolves(s, e) {
			return false
		}
		g.follow(e)
		return true
	})
	return len(g.unresolved) < before
}

// resolves reports whether the indirect call of e has its function in s. The
// survey has already checked that their signatures fit.
func resolves(s *pts.Solution, e edge) bool {
	pointer := s.Vars[s.Program.Calls[e.call].Pointer]
	return s.Sets.Has(s.Sets.ObjectsOf(pointer), s.Program.Funcs[e.named].Object)
}

// connectKnown hands the solver the unresolved calls whose callees are in the
// graph anyway. It binds them as they resolve, with no need to start again.
func (g *invocations) connectKnown() {
	g.unresolved = slices.DeleteFunc(g.unresolved, func(e edge) bool {
		f, known := g.copies[g.key(g.callee(e))]
		if known {
			g.connect(e, f)
		}
		return known
	})
}

// followUnresolved hands the solver all unresolved calls, for when clones or
// rounds have run out. It reports whether there were any.
func (g *invocations) followUnresolved() bool {
	edges := g.unresolved
	g.unresolved = nil
	for _, e := range edges {
		g.follow(e)
	}
	return len(edges) > 0
}
