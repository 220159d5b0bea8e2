package reach

import (
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
)

// Kept returns what the program keeps for hardware, assembly or a linker script to
// use: symbols that are marked used, variables in a named section, and the
// functions that those variables hold. A table of interrupt handlers is one.
func Kept(p *source.Program, s *pts.Solution) (roots Roots) {
	kept := keptSymbols(p)
	if len(kept) == 0 {
		return roots
	}
	isKept := map[fieldsens.ObjectID]bool{}
	for id := range fieldsens.ObjectID(len(p.Objects)) {
		object := &p.Objects[id]
		isSymbol := object.Kind == fieldsens.GlobalObject || object.Kind == fieldsens.FunctionObject
		if isSymbol && kept[object.Pos] {
			isKept[id] = true
			roots.Objects = append(roots.Objects, id)
		}
	}
	addFunc := func(id fieldsens.ObjectID) {
		if object := &p.Objects[id]; object.Kind == fieldsens.FunctionObject {
			roots.Funcs = append(roots.Funcs, object.Func)
		}
	}
	for _, id := range roots.Objects {
		addFunc(id)
	}
	for _, c := range p.Funcs[fieldsens.Start].Constraints {
		if c.Kind == fieldsens.Init && isKept[c.Object] {
			for id := range s.Sets.All(s.Sets.ObjectsOf(s.Vars[c.Src])) {
				addFunc(id)
			}
		}
	}
	slices.Sort(roots.Funcs)
	roots.Funcs = slices.Compact(roots.Funcs)
	return roots
}

// keptSymbols returns where the kept symbols are defined.
func keptSymbols(p *source.Program) map[fieldsens.Pos]bool {
	kept := map[fieldsens.Pos]bool{}
	for _, file := range p.Files {
		for id := range file.Globals {
			switch g := &file.Globals[id]; {
			case g.Name == "llvm.used" || g.Name == "llvm.compiler.used":
				for _, listed := range symbolsIn(file.Module, ll.GlobalID(id)) {
					kept[file.Pos(file.Globals[listed].At)] = true
				}
			case g.Section != "" && g.Linkage != ll.Declared && !strings.HasPrefix(g.Section, "llvm."):
				kept[file.Pos(g.At)] = true
			}
		}
	}
	return kept
}

// symbolsIn lists the symbols in a variable's initialiser.
func symbolsIn(m *ll.Module, id ll.GlobalID) (symbols []ll.GlobalID) {
	if m.Globals[id].Linkage == ll.Declared {
		return nil
	}
	body, err := new(ll.Reader).Read(m, id)
	if err != nil {
		return nil // the lowering has read it, and would have refused the program
	}
	for _, in := range body.Instrs {
		for _, arg := range in.Args {
			if arg.Kind == ll.Symbol {
				symbols = append(symbols, arg.Global())
			}
		}
	}
	return symbols
}
