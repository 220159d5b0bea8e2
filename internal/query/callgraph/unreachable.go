package callgraph

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/names"
)

// A Definition is a function of the source. It stands for all its copies.
type Definition struct {
	Func fieldsens.FuncID // the first copy
	Name string
	At   names.Position
}

// Unreachable lists the program's functions that no chain of calls from roots leads
// to, by file and line. It also counts all the program's functions.
func (g *Graph) Unreachable(roots []fieldsens.FuncID) (dead []Definition, all int) {
	r, paths := g.Result, g.PathsFrom(roots)
	reached := map[string]bool{}
	for _, f := range roots {
		reached[r.Names.Func(f)] = true
	}
	for _, e := range paths.Arrivals() {
		reached[r.Names.Func(e.Callee)] = true
	}
	counted := map[string]bool{}
	for f := range fieldsens.FuncID(len(r.Source.Info)) {
		name := r.Names.Func(f)
		if !g.isOwn(f) || counted[name] {
			continue
		}
		counted[name] = true
		if !reached[name] {
			dead = append(dead, Definition{f, name, r.Names.Position(r.Source.Funcs[f].Pos)})
		}
	}
	slices.SortFunc(dead, func(a, b Definition) int { return cmp.Or(a.At.Compare(b.At), cmp.Compare(a.Name, b.Name)) })
	return dead, len(counted)
}

// isOwn leaves out the bodies that a library's header offers for inlining.
func (g *Graph) isOwn(f fieldsens.FuncID) bool {
	fn := &g.Result.Source.Funcs[f]
	if fn.Kind != fieldsens.Defined {
		return false
	}
	m, at := g.Result.Source.Files.Find(fn.Pos)
	global := m.Enclosing(at)
	return global == nil || global.Linkage != ll.Inlinable
}
