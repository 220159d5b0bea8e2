package contexts

import (
	"context"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
)

// invocations is the invocation graph, and the program that spells it out. Its
// nodes are that program's functions. The first context to reach a function gets
// the original, so only the others cost anything.
type invocations struct {
	input  *survey
	cloned fieldsens.Program
	nodes  []node // by FuncID
	chains *chains

	copies  map[key]fieldsens.FuncID
	objects map[ownedObject]fieldsens.ObjectID

	unexpanded []fieldsens.FuncID // nodes whose calls are still to be followed
	unresolved []edge             // indirect calls that no solution has made yet
	rounds     int                // solutions so far
	budget     budget
}

// A node is one function in one context.
type node struct {
	template fieldsens.FuncID // the function in the input
	// host is the clone that the node is part of: itself, or the caller that it
	// is inlined in. An original has none.
	host    fieldsens.FuncID
	chain   chain
	depth   int32 // how many clones lead to it from the nearest original
	reached bool
	shared  bool // calls past the budget run it too
}

// noHost can stand for no clone, since Start is never one.
const noHost = fieldsens.Start

// A key names a node: by its chain or, if it is inlined, by its host.
type key struct {
	template, host fieldsens.FuncID
	chain          chain
}

// An edge is a call in one context, with one of the functions that it may name.
type edge struct {
	call  fieldsens.CallID // in the cloned program
	site  fieldsens.CallID // in the input
	named fieldsens.FuncID
}

type ownedObject struct {
	owner  fieldsens.FuncID
	object fieldsens.ObjectID
}

func newInvocations(input *survey, options Options) *invocations {
	g := &invocations{
		input:   input,
		cloned:  *input.Program,
		nodes:   make([]node, len(input.Funcs)),
		chains:  newChains(options.Depth),
		copies:  map[key]fieldsens.FuncID{},
		objects: map[ownedObject]fieldsens.ObjectID{},
		budget:  newBudget(options.Budget),
	}
	p := &g.cloned
	p.Objects, p.Funcs, p.Calls = slices.Clip(p.Objects), slices.Clip(p.Funcs), slices.Clone(p.Calls)
	for _, f := range input.callersFirst {
		if !input.called[f] && !input.inlined(f) {
			g.enter(node{template: f})
		}
	}
	return g
}

// program returns the graph so far. A function outside it has no constraints,
// or its calls would mix with those of its callees' first contexts.
func (g *invocations) program() *fieldsens.Program {
	p := g.cloned
	p.Funcs = slices.Clone(p.Funcs)
	for f := range g.input.Funcs {
		if !g.nodes[f].reached {
			p.Funcs[f].Constraints, p.Funcs[f].Blocks = nil, nil
		}
	}
	return &p
}

// grow follows calls until only unresolved ones are left.
func (g *invocations) grow(ctx context.Context) error {
	for ctx.Err() == nil {
		switch {
		case len(g.unexpanded) > 0:
			f := g.unexpanded[0]
			g.unexpanded = g.unexpanded[1:]
			g.expand(f)
		case g.budget.requests.Len() > 0:
			g.decide(g.budget.next())
		case !g.budget.spent && g.rounds < maxRounds:
			g.connectKnown()
			return nil
		case !g.followUnresolved() && !g.enterUncalled():
			return nil
		}
	}
	return ctx.Err()
}

func (g *invocations) expand(f fieldsens.FuncID) {
	template := g.input.Funcs[g.nodes[f].template].Constraints
	for i, c := range g.cloned.Funcs[f].Constraints {
		if c.Kind != fieldsens.Invoke {
			continue
		}
		g.cloned.Calls[c.Call].Clones = nil
		site := template[i].Call
		for _, named := range g.input.targets[site] {
			if e := (edge{c.Call, site, named}); g.input.Calls[site].Kind == fieldsens.Direct {
				g.follow(e)
			} else {
				g.unresolved = append(g.unresolved, e)
			}
		}
	}
}

// follow connects e if that takes no new clone, and otherwise asks for one.
func (g *invocations) follow(e edge) {
	callee := g.callee(e)
	if f, ok := g.copies[g.key(callee)]; ok {
		g.connect(e, f)
	} else if !g.nodes[callee.template].reached && callee.host == noHost {
		g.connect(e, g.enter(callee))
	} else {
		g.request(e, callee)
	}
}

// callee returns the node that e leads to, as it would be if it were a new clone,
// except that only an inlined one has its host yet.
func (g *invocations) callee(e edge) node {
	site := &g.input.Calls[e.site]
	caller := g.nodes[g.cloned.Calls[e.call].Caller]
	n := node{template: site.Runs(e.named), chain: caller.chain, depth: caller.depth}
	if g.chains.depth != Full || g.input.cycles[n.template] != g.input.cycles[caller.template] {
		n.chain = g.chains.extend(n.chain, site.Origin)
		n.depth++
	}
	if g.input.inlined(n.template) {
		n.host, n.depth = caller.host, caller.depth
	}
	return n
}

func (g *invocations) key(n node) key {
	if g.input.inlined(n.template) {
		return key{template: n.template, host: n.host}
	}
	return key{template: n.template, chain: n.chain}
}

// enter makes n of its template's original.
func (g *invocations) enter(n node) fieldsens.FuncID {
	n.host, n.depth = noHost, 0
	return g.add(n.template, n)
}

// enterUncalled adds the outermost functions that no context calls, since they
// are analyzed all the same. It reports whether there were any.
func (g *invocations) enterUncalled() bool {
	var callees []fieldsens.FuncID
	covered := make([]bool, len(g.input.Funcs))
	for _, f := range g.input.callersFirst {
		if g.nodes[f].reached || g.input.inlined(f) && !covered[f] {
			continue
		}
		if !covered[f] {
			g.enter(node{template: f})
		}
		callees = g.input.appendCallees(callees[:0], f)
		for _, callee := range callees {
			covered[callee] = true
		}
	}
	return len(g.unexpanded) > 0
}

// clone makes n of a new copy of its template.
func (g *invocations) clone(n node) fieldsens.FuncID {
	self := fieldsens.FuncID(len(g.cloned.Funcs))
	if !g.input.inlined(n.template) {
		n.host = self
	}
	g.nodes = append(g.nodes, n)
	return g.add(clone.Function(&g.cloned, n.template, func(id fieldsens.ObjectID) fieldsens.ObjectID {
		switch o := &g.input.Objects[id]; {
		case !hasContext(o):
			return id
		case o.Func == n.template:
			return g.object(ownedObject{self, id})
		default: // the block that an inlined wrapper allocates for its host
			return g.object(ownedObject{n.host, id})
		}
	}), n)
}

func (g *invocations) object(o ownedObject) fieldsens.ObjectID {
	id, ok := g.objects[o]
	if !ok {
		id = clone.Object(&g.cloned, o.object, o.owner)
		g.objects[o] = id
	}
	return id
}

func (g *invocations) add(f fieldsens.FuncID, n node) fieldsens.FuncID {
	n.reached = true
	g.nodes[f], g.copies[g.key(n)] = n, f
	g.unexpanded = append(g.unexpanded, f)
	return f
}

// connect makes e run f.
func (g *invocations) connect(e edge, f fieldsens.FuncID) {
	g.budget.remember(e, f)
	g.redirect(e, f)
}

func (g *invocations) redirect(e edge, f fieldsens.FuncID) {
	switch call := &g.cloned.Calls[e.call]; {
	case f == e.named:
		delete(call.Clones, f)
	case call.Clones == nil:
		call.Clones = map[fieldsens.FuncID]fieldsens.FuncID{e.named: f}
	default:
		call.Clones[e.named] = f
	}
}
