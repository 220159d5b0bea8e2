package blur

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
)

// flows has the ways by which a value gets from one variable to another, in a solution
// with its clones apart.
type flows struct {
	*pts.Solution
	result   *analysis.Result
	folder   *clone.Folder
	literals pts.Objects

	next      [][]step // by variable
	arguments []binding
	stores    []*fieldsens.Constraint
	loads     []*fieldsens.Constraint

	pointerOf []fieldsens.Var // by variable: its original, if that is a pointer of the source
	groups    []group         // the largest sets first
}

// A step leads from a variable to another, or to the memory that another points to.
type step struct {
	to      fieldsens.Var
	returns bool
	stores  bool
}

type binding struct {
	callee              fieldsens.FuncID
	parameter, argument fieldsens.Var
}

// A group counts the pointers that have the same objects.
type group struct {
	objects  pts.Objects
	pointers int
}

func newFlows(r *analysis.Result) *flows {
	s := r.Insensitive // whose sets, unlike flow-sensitive ones, follow every constraint
	f := &flows{Solution: s, result: r, folder: clone.NewFolder(s), next: make([][]step, len(s.Vars))}
	f.literals = s.Sets.Where(len(s.Program.Objects), r.Names.IsLiteral)
	for id := range s.Program.Funcs {
		// What unknown code does is one place of its own.
		if fn := &s.Program.Funcs[id]; fn.Kind != fieldsens.Synthetic {
			for i := range fn.Constraints {
				f.add(&fn.Constraints[i])
			}
		}
	}
	f.findPointers()
	return f
}

func (f *flows) add(c *fieldsens.Constraint) {
	switch c.Kind {
	case fieldsens.Address, fieldsens.Init:
	case fieldsens.Load:
		f.loads = append(f.loads, c)
	case fieldsens.Store:
		f.stores = append(f.stores, c)
		f.link(c.Src, step{to: c.Dst, stores: true})
	case fieldsens.Invoke:
		f.addCall(&f.Program.Calls[c.Call])
	default:
		f.link(c.Src, step{to: c.Dst})
	}
}

func (f *flows) addCall(call *fieldsens.Call) {
	for _, callee := range f.Callees(call) {
		for dst, src := range f.Program.Bind(call, callee) {
			returns := slices.Contains(call.Results, dst)
			f.link(src, step{to: dst, returns: returns})
			if !returns && f.Program.Funcs[callee].Kind == fieldsens.Defined {
				f.arguments = append(f.arguments, binding{callee, dst, src})
			}
		}
	}
}

func (f *flows) link(from fieldsens.Var, s step) {
	if f.Vars[from] != 0 {
		f.next[from] = append(f.next[from], s)
	}
}

func (f *flows) findPointers() {
	f.pointerOf = make([]fieldsens.Var, len(f.Vars))
	for id := range fieldsens.FuncID(len(f.Program.Funcs)) {
		for _, v := range f.result.Source.Info[f.Program.Funcs[id].Origin].Values {
			f.pointerOf[clone.Var(f.Program, id, v.Var)] = v.Var
		}
	}
	indices := map[pts.Objects]int{}
	for v := range fieldsens.Var(len(f.Vars)) {
		if f.pointerOf[v] == fieldsens.NoVar {
			continue
		}
		objects := f.objectsOf(v)
		if _, known := indices[objects]; !known {
			indices[objects] = len(f.groups)
			f.groups = append(f.groups, group{objects: objects})
		}
		f.groups[indices[objects]].pointers++
	}
	slices.SortStableFunc(f.groups, func(a, b group) int { return cmp.Compare(f.Sets.Len(b.objects), f.Sets.Len(a.objects)) })
}
