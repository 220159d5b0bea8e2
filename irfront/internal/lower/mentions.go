package lower

import (
	"slices"

	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/link"
)

// usersOf returns the globals of a file that mention any of some symbols.
func (p *program) usersOf(file int, symbols map[link.SymbolID]bool) (users []ll.GlobalID) {
	for global, id := range p.table.ByFile[file] {
		if symbols[id] {
			users = append(users, p.Files[file].Users(ll.GlobalID(global))...)
		}
	}
	slices.Sort(users)
	return slices.Compact(users)
}

// eachInstruction visits the instructions of the globals that mention any of some
// symbols, with the meaning of their file's names. It reads no other body.
func (p *program) eachInstruction(mentioned map[link.SymbolID]bool, visit func(instr *ll.Instr, globals []link.SymbolID)) error {
	var r ll.Reader
	for i, file := range p.Files {
		for _, user := range p.usersOf(i, mentioned) {
			body, err := r.Read(file.Module, user)
			if err != nil {
				return err
			}
			for j := range body.Instrs {
				visit(&body.Instrs[j], p.table.ByFile[i])
			}
		}
	}
	return nil
}
