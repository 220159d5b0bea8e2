package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/link"
)

// environmentAfterArgv returns argv as a pointer into the environment, which follows the null that ends it.
func (s *starter) environmentAfterArgv() place {
	return s.libraryVariable("environ.array").plus(fieldsens.Strided(0, s.word(), fieldsens.BothWays))
}

// An arrival is a way for argv into a function: as a parameter, or from a global.
type arrival struct {
	function   link.SymbolID
	parameter  ll.InstrID
	global     link.SymbolID
	fromGlobal bool
}

// mayPassArgv reports whether main, or a function that argv gets to, may step over argv's end.
func (s *starter) mayPassArgv(main fieldsens.FuncID) (bool, error) {
	seen := map[arrival]bool{}
	s.argvHolders = map[link.SymbolID]bool{}
	for work := []arrival{{function: s.p.funcs[main], parameter: 1}}; len(work) > 0; work = work[1:] {
		if seen[work[0]] {
			continue
		}
		seen[work[0]] = true
		if err := s.open(work[0].function); err != nil {
			return false, err
		}
		s.promoter.Reset(s.body)
		s.promoter.Promote(s.body, s.isLifetimeMark)
		stepsOver, onward := s.followArray(s.arriving(work[0]))
		if stepsOver {
			return true, nil
		}
		work = append(work, onward...)
	}
	return false, nil
}

// A cursor is an instruction that gives a pointer into argv.
type cursor struct {
	id       ll.InstrID
	computed bool // its distance from the start is no constant
}

// arriving returns the instructions of the open body that an arrival gives argv to.
func (s *starter) arriving(a arrival) (cursors []cursor) {
	for i, instr := range s.body.Instrs {
		id := ll.InstrID(i)
		loadsGlobal := instr.Op == ll.OpLoad && instr.Args[0].Kind == ll.Symbol && s.globals[instr.Args[0].Global()] == a.global
		if a.fromGlobal && loadsGlobal || !a.fromGlobal && instr.Op == ll.OpParam && id == a.parameter {
			cursors = append(cursors, cursor{id: id})
		}
	}
	return cursors
}

// followArray looks in the open body for the step that leaves an array which a null
// ends: to one past a position that is itself computed, as in argv + argc + 1.
// A step that only takes a loop round is no such thing.
func (s *starter) followArray(work []cursor) (stepsOver bool, onward []arrival) {
	users, seen := s.users(), map[cursor]bool{}
	for ; len(work) > 0; work = work[1:] {
		at := work[0]
		if seen[at] {
			continue
		}
		seen[at] = true
		for _, id := range users[at.id] {
			switch user := &s.body.Instrs[id]; {
			case user.Op == ll.OpCast || user.Op == ll.OpMix:
				work = append(work, cursor{id, at.computed || user.Op == ll.OpMix})
			case user.Op == ll.OpGEP && len(user.Args) == 2:
				by := user.Args[1]
				if s.isOnePast(by) || at.computed && by.Kind == ll.Integer && by.Int > 0 && !s.onlyLoops(id, users) {
					return true, nil
				}
				work = append(work, cursor{id, at.computed || by.Kind != ll.Integer})
			case user.Op == ll.OpCall:
				onward = append(onward, s.parametersFor(user, at.id)...)
			case user.Op == ll.OpStore && user.Args[1].Kind == ll.Symbol:
				onward = append(onward, s.readersOf(s.globals[user.Args[1].Global()])...)
			}
		}
	}
	return false, onward
}

// users lists the instructions that use each result.
func (s *starter) users() map[ll.InstrID][]ll.InstrID {
	users := map[ll.InstrID][]ll.InstrID{}
	for id, instr := range s.body.Instrs {
		for _, arg := range instr.Args {
			if arg.Kind == ll.Result && instr.Op != ll.OpDebugValue {
				users[arg.Instr()] = append(users[arg.Instr()], ll.InstrID(id))
			}
		}
	}
	return users
}

// isOnePast reports whether an index is some number plus a positive constant.
func (s *starter) isOnePast(index ll.Value) bool {
	def := s.body.Def(index)
	if def != nil && def.Op == ll.OpResize {
		def = s.body.Def(def.Args[0])
	}
	return def != nil && def.Op == ll.OpAdd && def.Args[1].Kind == ll.Integer && def.Args[1].Int > 0
}

// onlyLoops reports whether a step's result is used for nothing but the next round of a loop.
func (s *starter) onlyLoops(step ll.InstrID, users map[ll.InstrID][]ll.InstrID) bool {
	seen := map[ll.InstrID]bool{}
	for work := users[step]; len(work) > 0; work = work[1:] {
		switch id := work[0]; {
		case seen[id] || s.body.Instrs[id].Op == ll.OpMix:
		case s.body.Instrs[id].Op == ll.OpCast: // an assignment to a local
			seen[id] = true
			work = append(work[:len(work):len(work)], users[id]...)
		default:
			return false
		}
	}
	return true
}

// parametersFor returns the parameters of a defined function that a call passes a result to.
func (s *starter) parametersFor(call *ll.Instr, result ll.InstrID) (arrivals []arrival) {
	callee := s.directCallee(call)
	if callee == nil || callee.role != function || s.p.Funcs[callee.fn].Kind != fieldsens.Defined {
		return nil
	}
	for i, arg := range call.Args[1:] {
		if arg.Kind == ll.Result && arg.Instr() == result {
			arrivals = append(arrivals, arrival{function: s.p.funcs[callee.fn], parameter: ll.InstrID(i)})
		}
	}
	return arrivals
}

// readersOf returns the functions that mention a global, the first time that it is asked.
func (s *starter) readersOf(global link.SymbolID) (arrivals []arrival) {
	if s.argvHolders[global] {
		return nil
	}
	s.argvHolders[global] = true
	for file := range s.p.Files {
		for _, user := range s.p.usersOf(file, map[link.SymbolID]bool{global: true}) {
			if id := s.p.table.ByFile[file][user]; s.p.table.Symbols[id].Kind == ll.Function {
				arrivals = append(arrivals, arrival{function: id, global: global, fromGlobal: true})
			}
		}
	}
	return arrivals
}
