package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/asm"
)

// assembly lowers inline assembly. Any input may go to any output, be it a register
// or memory. What its text does not make plain is left to unknown code.
func (l *lowerer) assembly(id ll.InstrID, instr *ll.Instr) {
	text, args := l.body.Assembly[instr.Args[0].Int], instr.Args[1:]
	code := asm.Read(text.Template, text.Constraints, l.file.Triple, len(args))

	// Unknown code takes and gives only what is as wide as a pointer.
	narrow, wide := l.newVar(), l.newVar()
	bySize := func(size int64) fieldsens.Var {
		if size > 0 && size < l.word() {
			return narrow
		}
		return wide
	}
	for i, arg := range args {
		if code.Operands[i].Reads {
			l.load(bySize(arg.Int), l.operandMemory(arg, code.Operands[i], false))
		}
		if code.Operands[i].Value {
			for part, s := range l.slots(arg.Type) {
				l.assign(bySize(s.size), l.operand(arg, part))
			}
		}
	}

	var change fieldsens.Span
	if !code.OnlyMoves {
		change = fieldsens.Anywhere()
	}
	output, foreign := l.newVar(), l.newVar()
	l.assign(output, in(narrow).plus(change))
	l.assign(output, in(wide).plus(change))
	switch {
	case code.Opaque && l.p.Models.PlainAssembly:
		l.callMentioned(args, code.Names, wide, foreign)
	case code.Opaque:
		l.escape([]fieldsens.Var{l.variable(l.oneOf(l.symbolsNamed(code.Names))), wide}, foreign)
	}

	for i, arg := range args {
		if code.Operands[i].Writes {
			memory := l.operandMemory(arg, code.Operands[i], true)
			l.store(memory, output, maybe)
			if bySize(arg.Int) == wide {
				l.store(memory, foreign, maybe)
			}
		}
	}
	for part, s := range l.slots(instr.Type) {
		l.assign(l.result(id, part), in(output))
		if bySize(s.size) == wide {
			l.assign(l.result(id, part), in(foreign))
		}
	}
}

// callMentioned lets assembly call the functions that it names or is given by name, with any of its inputs.
func (l *lowerer) callMentioned(args []ll.Value, names []string, inputs, result fieldsens.Var) {
	mentioned := l.symbolsNamed(names)
	for _, arg := range args {
		if arg.Kind == ll.Symbol {
			mentioned = append(mentioned, l.p.symbols[l.globals[arg.Global()]])
		}
	}
	for _, s := range mentioned {
		if s.role == function {
			l.invoke(fieldsens.Call{Target: s.fn, Rest: inputs, Results: []fieldsens.Var{result}}, nil)
		}
	}
}

// operandMemory returns what assembly may touch at the address that arg gives.
func (l *lowerer) operandMemory(arg ll.Value, operand asm.Operand, write bool) access {
	if operand.InMemory {
		return l.touch(l.place(arg), arg.Int, write, source.ByLibrary)
	}
	return l.touch(l.place(arg).anywhere(), 1, write, source.ByLibrary)
}

// symbolsNamed returns those names that are the program's symbols.
func (l *lowerer) symbolsNamed(names []string) (symbols []symbol) {
	for _, name := range names {
		id, found := l.p.table.Lookup(name)
		if global, inFile := l.file.Lookup(name); inFile {
			id, found = l.globals[global], true
		}
		if found {
			symbols = append(symbols, l.p.symbols[id])
		}
	}
	return symbols
}
