package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A Route is one way by which objects get to unknown code. Every escaped object
// is counted under at least one.
type Route struct {
	Kind    RouteKind
	Name    string // the function that is called, or that has the statement
	File    string
	Line    int
	Escaped int
}

// A RouteKind is a sort of [Route]. Its values are in JSON.
type RouteKind string

// The sorts of route. The last three only widen an escape that another began, so
// each is one route for the whole program.
const (
	ByFunction    RouteKind = "function"    // an argument of a function without a body or a model
	ByModel       RouteKind = "model"       // a model says that it escapes
	ByAssembly    RouteKind = "assembly"    // an operand of inline assembly
	ByInstruction RouteKind = "instruction" // an operand of an unknown instruction, or an exception
	BySymbol      RouteKind = "symbols"     // code outside can name it
	ByCall        RouteKind = "calls"       // an argument of a call through a pointer to unknown code
	ByResult      RouteKind = "results"     // the result of a function that unknown code calls
	ByStore       RouteKind = "stores"      // a store through a pointer to unknown memory
)

// Routes lists those by which anything escapes, the widest first.
func (r *Result) Routes() []Route {
	routes := []Route{}
	counts := map[pts.Set]int{}
	// What lies in unknown memory has a route of its own, and is not counted in the others.
	unknown := r.Solved.Sets.One(fieldsens.Unknown)
	for route, set := range r.handedOver() {
		if _, counted := counts[set]; !counted {
			counts[set] = r.countReached(set, unknown)
		}
		route.Escaped = counts[set]
		if route.Escaped > 0 {
			routes = append(routes, route)
		}
	}
	slices.SortFunc(routes, func(a, b Route) int {
		return cmp.Or(cmp.Compare(b.Escaped, a.Escaped), cmp.Compare(a.Kind, b.Kind),
			cmp.Compare(a.Name, b.Name), cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line))
	})
	return routes
}

// handedOver returns what each route gives to unknown code directly.
func (r *Result) handedOver() map[Route]pts.Set {
	p, s := r.Source, r.Merged()
	given := map[Route]pts.Set{}
	give := func(route Route, vars ...fieldsens.Var) {
		for _, v := range vars {
			given[route] = s.Sets.Union(given[route], s.Unmerged[v])
		}
	}
	isUnknown := func(v fieldsens.Var) bool { return s.Sets.Has(s.Sets.ObjectsOf(s.Unmerged[v]), fieldsens.Unknown) }
	for f := range p.Funcs {
		if fieldsens.FuncID(f) == fieldsens.UnknownCode {
			continue
		}
		for _, c := range p.Funcs[f].Constraints {
			if c.Kind == fieldsens.Store && isUnknown(c.Dst) {
				give(Route{Kind: ByStore}, c.Src)
			}
			if c.Kind != fieldsens.Invoke {
				continue
			}
			switch call := &p.Calls[c.Call]; {
			case call.Kind == fieldsens.Direct && call.Target == fieldsens.UnknownCode:
				give(r.routeOf(call), call.Args...)
			case call.Kind != fieldsens.Direct && isUnknown(call.Pointer):
				give(Route{Kind: ByCall}, call.Args...)
				give(Route{Kind: ByCall}, call.Rest)
			}
		}
	}
	for _, f := range r.EscapedFuncs() {
		for _, instance := range r.Instances(f) {
			give(Route{Kind: ByResult}, p.Funcs[instance].Results...)
		}
	}
	return given
}

// routeOf says what a direct call of unknown code stands for.
func (r *Result) routeOf(call *fieldsens.Call) Route {
	name := r.Names.Func(call.Caller)
	switch r.Source.Funcs[call.Caller].Kind {
	case fieldsens.Synthetic:
		return Route{Kind: BySymbol}
	case fieldsens.Unmodelled:
		return Route{Kind: ByFunction, Name: name}
	case fieldsens.Modelled:
		return Route{Kind: ByModel, Name: name}
	}
	if model := r.ModelAt(call.Pos); model != "" {
		return Route{Kind: ByModel, Name: model}
	}
	at := r.Names.Position(call.Pos)
	route := Route{Kind: ByInstruction, Name: name, File: at.File, Line: at.Line}
	if r.isAssembly(call.Pos) {
		route.Kind = ByAssembly
	}
	return route
}

func (r *Result) isAssembly(pos fieldsens.Pos) bool {
	if pos == 0 {
		return false
	}
	m, at := r.Source.Files.Find(pos)
	line, _, _ := strings.Cut(m.Text[at:], "\n")
	return strings.Contains(line, " asm ")
}

// Reachable counts the program's objects that can be reached from a variable.
func (r *Result) Reachable(v fieldsens.Var) int { return r.countReached(r.Merged().Vars[v], 0) }

// countReached is Reachable for ways that lead through none of the barred objects.
func (r *Result) countReached(set pts.Set, barred pts.Objects) int {
	s := r.Merged()
	var reached pts.Objects
	for {
		more := s.Sets.Merge(reached, s.Sets.Minus(s.Sets.ObjectsOf(set), barred))
		if more == reached {
			return s.Sets.Len(s.Sets.Minus(reached, s.Sets.One(fieldsens.Unknown)))
		}
		reached = more
		set = s.Load(s.Sets.Spread(reached, pts.Anywhere), fieldsens.Whole())
	}
}
