package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/model"
)

// An entry is the functions of the program that one "%entry" line names.
type entry struct {
	functions []symbol
	argument  model.Expr
}

func (p *program) modelledEntries() (entries []entry) {
	for _, line := range p.Models.Entries {
		var functions []symbol
		for id, s := range p.table.Symbols {
			if s.Defined() && p.symbols[id].role == function && line.Names.Match(s.Name) {
				functions = append(functions, p.symbols[id])
			}
		}
		if functions != nil {
			entries = append(entries, entry{functions, line.Argument})
		}
	}
	return entries
}

// callEntries lets the entries run at any time, as interrupts and system calls do.
func (s *starter) callEntries(entries []entry) {
	x := expansion{builder: &s.builder}
	for _, e := range entries {
		argument := s.variable(x.value(e.argument))
		s.invoke(fieldsens.Call{Kind: fieldsens.Async, Pointer: s.variable(s.oneOf(e.functions)), Rest: argument}, nil)
	}
}
