package lower

import "github.com/ptana/ptana/internal/ll"

// assembly may give back any operand, changed. If it has instructions to run, it
// is unknown code too.
func (l *lowerer) assembly(id ll.InstrID, in *ll.Instr) {
	l.mixInto(id, in.Args[1:])
	if in.Args[0].Int != 0 {
		l.unknown(id, in.Args[1:])
	}
}
