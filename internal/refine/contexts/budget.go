package contexts

import (
	"cmp"
	"container/heap"
	"math"

	"github.com/ptana/ptana/fieldsens"
)

// A budget limits the size of all clones together.
type budget struct {
	left     int
	spent    bool // a request has been refused, and all later ones will be
	requests requests
	refused  []edge
	// first is what a call site ran first. Its refused contexts run that too, so
	// they stay apart from other sites' if they can.
	first map[siteCallee]fieldsens.FuncID
}

type siteCallee struct {
	site  fieldsens.CallID
	named fieldsens.FuncID
}

func newBudget(constraints int) budget {
	return budget{left: constraints, first: map[siteCallee]fieldsens.FuncID{}}
}

func (b *budget) remember(e edge, f fieldsens.FuncID) {
	if _, ok := b.first[siteCallee{e.site, e.named}]; !ok {
		b.first[siteCallee{e.site, e.named}] = f
	}
}

func (b *budget) next() edge { return heap.Pop(&b.requests).(request).edge }

func (b *budget) pay(size int) bool {
	b.spent = b.spent || size > b.left
	if !b.spent {
		b.left -= size
	}
	return !b.spent
}

// request asks for a clone. Those that separate the most for their size are served
// first: small functions, short chains, and calls that are mixed with much else.
func (g *invocations) request(e edge, callee node) {
	size := g.input.size(callee.template)
	if g.chains.depth == Full && !g.input.inlined(callee.template) {
		size = g.input.cycles[callee.template].size
	}
	depth := float64(callee.depth)
	gain := math.Sqrt(float64(1 + g.input.spared[siteCallee{e.site, e.named}])) // many a mixture never gets out
	heap.Push(&g.budget.requests, request{e, float64(size) * depth * depth / gain})
}

// decide answers a request.
func (g *invocations) decide(e edge) {
	callee := g.callee(e)
	if f, ok := g.copies[g.key(callee)]; ok {
		g.connect(e, f)
	} else if g.budget.pay(g.input.size(callee.template)) {
		g.connect(e, g.clone(callee))
	} else {
		g.refuse(e, callee)
	}
}

func (g *invocations) refuse(e edge, callee node) {
	f, ok := g.budget.first[siteCallee{e.site, e.named}]
	if !ok {
		f = callee.template
	}
	if !g.nodes[f].reached {
		g.enter(callee)
	}
	g.budget.refused = append(g.budget.refused, e)
	g.redirect(e, f)
}

type request struct {
	edge
	rank float64
}

// requests is a [heap.Interface].
type requests []request

func (r requests) Len() int      { return len(r) }
func (r requests) Swap(i, j int) { r[i], r[j] = r[j], r[i] }
func (r requests) Less(i, j int) bool {
	return cmp.Or(cmp.Compare(r[i].rank, r[j].rank), cmp.Compare(r[i].call, r[j].call), cmp.Compare(r[i].named, r[j].named)) < 0
}

func (r *requests) Push(x any) { *r = append(*r, x.(request)) }
func (r *requests) Pop() any {
	last := (*r)[len(*r)-1]
	*r = (*r)[:len(*r)-1]
	return last
}
