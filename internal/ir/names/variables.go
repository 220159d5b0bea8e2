package names

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
)

// A Variable is a source variable that became SSA values, or without debug info
// a register.
type Variable struct {
	Name   string
	Type   Type
	Func   fieldsens.FuncID
	Values []source.Value

	spelling named
}

// Declaration returns where the variable is declared, if there is debug info.
func (v *Variable) Declaration() Position { return v.spelling.at }

// Variables returns those of an original function, in order of appearance.
func (n *Namer) Variables(id fieldsens.FuncID) []Variable {
	variables, known := n.locals[id]
	if known || n.p.Funcs[id].Kind != fieldsens.Defined {
		return variables
	}
	m, at := n.p.Files.Find(n.p.Funcs[id].Pos)
	debug := m.Attached(at).Exists()
	type key struct {
		variable ll.NodeID
		register fieldsens.Pos
	}
	indices := map[key]int{}
	var entries []named
	for _, v := range n.p.Info[id].Values {
		if debug && v.Variable == source.NoNode {
			continue
		}
		k := key{variable: v.Variable}
		if !debug {
			k.register = v.Register
		}
		i, seen := indices[k]
		if !seen {
			_, register := n.p.Files.Find(v.Register)
			i, indices[k] = len(entries), len(entries)
			entry := n.local(id, m.Node(v.Variable), m.Register(register))
			entry.written = definition{} // in one function, namesakes are different variables
			entries = append(entries, entry)
			variables = append(variables, Variable{Func: id})
		}
		variables[i].Values = append(variables[i].Values, v)
	}
	disambiguate(entries)
	for i, entry := range entries {
		variables[i].Name, variables[i].Type, variables[i].spelling = entry.name, entry.typ, entry
	}
	n.locals[id] = variables
	return variables
}
