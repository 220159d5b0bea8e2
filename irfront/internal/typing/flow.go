package typing

import (
	"iter"
	"maps"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file holds the direct flows: those that go through no memory, and no call by pointer.

// A flow leads from one variable to another.
type flow struct {
	to   fieldsens.Var
	by   fieldsens.Span
	next int32
}

// flows is the graph of direct flows.
type flows struct {
	firstFlow             []int32 // by variable, into all
	firstBinding          []int32 // the same for flows to parameters and from results
	all                   []flow
	owner                 []fieldsens.FuncID   // by variable
	callers               [][]fieldsens.CallID // by function: the calls that name it, or that have it as a copy
	certain, dereferenced []bool               // by variable: it is set before any branch; memory is accessed through it
	// addresses has the object of each variable that is only its address.
	addresses map[fieldsens.Var]fieldsens.ObjectID

	origins [][]origin // by variable
	pending []arrival
	// cutShort has the records that the program goes on from before their end, and where.
	cutShort   map[ctype.Type]int64
	loadedFrom map[fieldsens.Var]ctype.Spot // where each untyped pointer is loaded from
	received   map[fieldsens.Var][]origin   // by parameter; see typer.arguments
}

func (t *typer) indexFlows() {
	t.firstFlow, t.all = make([]int32, t.NumVars), make([]flow, 1, t.NumVars)
	t.owner, t.callers = make([]fieldsens.FuncID, t.NumVars), make([][]fieldsens.CallID, len(t.Funcs))
	t.firstBinding = make([]int32, t.NumVars)
	t.certain, t.dereferenced = make([]bool, t.NumVars), make([]bool, t.NumVars)
	t.addresses = map[fieldsens.Var]fieldsens.ObjectID{}
	for f := range fieldsens.FuncID(len(t.Funcs)) {
		for v := t.Funcs[f].FirstVar; v < t.Funcs[f].EndVar; v++ {
			t.owner[v] = f
		}
		for _, c := range t.Funcs[f].Constraints[:t.Funcs[f].Blocks[0].End] {
			t.certain[c.Dst] = t.certain[c.Dst] || c.Kind == fieldsens.Copy
		}
	}
	for _, c := range t.constraints {
		switch c.Kind {
		case fieldsens.Load:
			t.dereferenced[c.Src] = true
		case fieldsens.Store:
			if c.Src != fieldsens.NoVar || c.Size <= t.PointerSize { // memset says nothing of a type
				t.dereferenced[c.Dst] = true
			}
		case fieldsens.Copy:
			if t.asks.value(c.View).Kind == 0 {
				t.addFlow(c.Src, c.Dst, c.Span)
			}
		case fieldsens.Address:
			if t.Facts.Objects[c.Object].Type.Known() && c.Span == (fieldsens.Span{}) {
				t.addresses[c.Dst] = c.Object
			}
		case fieldsens.Invoke:
			for _, callee := range knownCallees(&t.Program.Calls[c.Call]) {
				t.callers[callee] = append(t.callers[callee], c.Call)
				for dst, src := range t.Bind(&t.Program.Calls[c.Call], callee) {
					t.all = append(t.all, flow{to: dst, next: t.firstBinding[src]})
					t.firstBinding[src] = int32(len(t.all) - 1)
				}
			}
		}
	}
	for f := range fieldsens.FuncID(len(t.Funcs)) {
		if t.isClone(f) {
			t.followOutlets(f)
		}
	}
}

// followOutlets lets what a wrapper stores through a parameter flow to its caller,
// where that passes the address of a local and then reads it.
func (t *typer) followOutlets(wrapper fieldsens.FuncID) {
	f := &t.Funcs[wrapper]
	for _, store := range f.Constraints {
		if store.Kind != fieldsens.Store || store.Span != (fieldsens.Span{}) || store.Src == fieldsens.NoVar {
			continue
		}
		param := copied(f, store.Dst)
		if !slices.Contains(f.Params, param) || len(t.callers[wrapper]) != 1 {
			continue
		}
		call := &t.Program.Calls[t.callers[wrapper][0]]
		caller := &t.Funcs[call.Caller]
		local, named := t.addresses[copied(caller, argument(call, f, param))]
		for _, load := range caller.Constraints {
			if named && load.Kind == fieldsens.Load && t.addresses[load.Src] == local {
				t.addFlow(store.Src, load.Dst, fieldsens.Span{})
			}
		}
	}
}

// copied returns the variable of f that v is a copy of, or else v.
func copied(f *fieldsens.Function, v fieldsens.Var) fieldsens.Var {
	for _, c := range slices.Backward(f.Constraints) {
		if c.Kind == fieldsens.Copy && c.Dst == v && c.Span == (fieldsens.Span{}) {
			v = c.Src
		}
	}
	return v
}

// isBlock reports whether an object is allocated as bytes: on the heap, or by alloca.
func (t *typer) isBlock(id fieldsens.ObjectID) bool {
	return t.Program.Objects[id].Kind == fieldsens.HeapObject || t.Facts.Objects[id] == ctype.Member{Count: ctype.Endless}
}

func knownCallees(call *fieldsens.Call) []fieldsens.FuncID {
	if call.Kind == fieldsens.Direct {
		return []fieldsens.FuncID{call.Runs(call.Target)}
	}
	return slices.Sorted(maps.Values(call.Clones))
}

func (t *typer) addFlow(from, to fieldsens.Var, by fieldsens.Span) {
	t.all = append(t.all, flow{to, by, t.firstFlow[from]})
	t.firstFlow[from] = int32(len(t.all) - 1)
}

func (t *typer) flowsFrom(v fieldsens.Var) func(func(flow) bool) {
	return func(yield func(flow) bool) {
		for i := t.firstFlow[v]; i != 0 && yield(t.all[i]); {
			i = t.all[i].next
		}
	}
}

// successors yields where v flows: in its function, and by the calls that name their callee.
func (t *typer) successors(v fieldsens.Var) iter.Seq[fieldsens.Var] {
	return func(yield func(fieldsens.Var) bool) {
		for _, first := range [...]int32{t.firstFlow[v], t.firstBinding[v]} {
			for i := first; i != 0; i = t.all[i].next {
				if !yield(t.all[i].to) {
					return
				}
			}
		}
	}
}

func argument(call *fieldsens.Call, f *fieldsens.Function, param fieldsens.Var) fieldsens.Var {
	if i := slices.Index(f.Params, param); i < len(call.Args) {
		return call.Args[i]
	}
	return fieldsens.NoVar
}
