package contexts

import (
	"slices"

	"github.com/ptana/ptana/internal/pts"
)

// postpone makes e run nothing until a solution resolves it. Every solution on
// the way is then part of the final one, and so is every call that it makes.
func (g *invocations) postpone(e edge) {
	g.redirect(e, g.nowhere)
	g.unresolved = append(g.unresolved, e)
}

// followResolved follows the postponed calls that s makes, and reports whether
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

// connectKnown hands the solver the postponed calls whose callees are in the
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

// followUnresolved hands the solver all postponed calls, for when there can be no
// more clones to wait for. It reports whether there were any.
func (g *invocations) followUnresolved() bool {
	edges := g.unresolved
	g.unresolved = nil
	for _, e := range edges {
		g.follow(e)
	}
	return len(edges) > 0
}
