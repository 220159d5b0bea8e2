package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/link"
	"github.com/ptana/ptana/irfront/internal/model"
)

// keyed returns the address of a key's word. Each key variable has a word of its
// own, and the keys that are made elsewhere share word 0. A key that comes from no
// key variable may be any.
func (x *expansion) keyed(e model.Keyed) place {
	storage, arg := x.static(string(e.Storage)), x.arg(e.Key)
	holder := arg.loadedFrom
	if e.Creates {
		holder = arg.pointer
	}
	switch word := x.p.keys[holder.object]; {
	case holder.named && word > 0:
		return storage.plus(fieldsens.At(int64(word) * x.word()))
	case e.Creates || len(x.p.keys) == 0:
		return storage
	}
	return storage.plus(fieldsens.Strided(0, x.word(), fieldsens.Upward))
}

// findKeys numbers the key variables from 1: the globals that are only read,
// but for being given to a function that makes a key, as pthread_key_create does.
// So no two of them ever hold the same key.
func (p *program) findKeys() error {
	makers := map[link.SymbolID]bool{}
	for id := range p.symbols {
		if keyArgument(&p.symbols[id]) > 0 {
			makers[link.SymbolID(id)] = true
		}
	}
	if len(makers) == 0 {
		return nil
	}
	made := map[link.SymbolID]bool{}
	var inOrder []link.SymbolID
	err := p.eachUse(makers, func(id link.SymbolID, makesKey, _ bool) {
		if makesKey && !made[id] && p.isPrivateScalar(id) {
			made[id], inOrder = true, append(inOrder, id)
		}
	})
	if err != nil {
		return err
	}
	copied := map[link.SymbolID]bool{}
	err = p.eachUse(made, func(id link.SymbolID, makesKey, reads bool) {
		copied[id] = copied[id] || !makesKey && !reads
	})
	p.keys = map[fieldsens.ObjectID]int{}
	for _, id := range inOrder {
		if !copied[id] {
			p.keys[p.symbols[id].object] = len(p.keys) + 1
		}
	}
	return err
}

// keyArgument returns the position of the argument where a function puts a new key, or 0.
func keyArgument(s *symbol) int {
	if s.model == nil {
		return 0
	}
	for expr := range s.model.Exprs() {
		if keyed, ok := expr.(model.Keyed); ok && keyed.Creates {
			return int(keyed.Key)
		}
	}
	return 0
}

// isPrivateScalar reports whether a symbol is one integer or pointer that only its name in the input can reach.
func (p *program) isPrivateScalar(id link.SymbolID) bool {
	s := p.table.Symbols[id]
	if s.Kind != ll.Variable || !s.Defined() || s.Section != "" || s.Type.Kind != ll.Int && s.Type.Kind != ll.Pointer {
		return false
	}
	_, hasMain := p.entry()
	return s.Linkage == ll.Local || hasMain && !p.Options.Library && !p.loader.used
}

// eachUse visits every operand that is a symbol, in the globals that mention one of some symbols.
func (p *program) eachUse(mentioned map[link.SymbolID]bool, visit func(id link.SymbolID, makesKey, reads bool)) error {
	return p.eachInstruction(mentioned, func(instr *ll.Instr, globals []link.SymbolID) {
		keyAt := 0
		if instr.Op == ll.OpCall && instr.Args[0].Kind == ll.Symbol {
			keyAt = keyArgument(&p.symbols[globals[instr.Args[0].Global()]])
		}
		for n, arg := range instr.Args {
			if arg.Kind == ll.Symbol {
				visit(globals[arg.Global()], keyAt > 0 && n == keyAt, instr.Op == ll.OpLoad)
			}
		}
	})
}
