package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ll"
)

// environmentAfterArgv returns argv as a pointer into the environment, which follows
// the null that ends it. The word before the start is out of reach, so argv[0] stays apart.
func (s *starter) environmentAfterArgv() place {
	return s.libraryVariable("environ.array").plus(fieldsens.At(-s.word()))
}

type parameter struct {
	of       fieldsens.FuncID
	position ll.InstrID
}

// mayPassArgv reports whether main, or a function that it hands argv to, may step over argv's end.
func (s *starter) mayPassArgv(main fieldsens.FuncID) (bool, error) {
	seen := map[parameter]bool{}
	for work := []parameter{{main, 1}}; len(work) > 0; work = work[1:] {
		if seen[work[0]] {
			continue
		}
		seen[work[0]] = true
		if err := s.open(s.p.funcs[work[0].of]); err != nil {
			return false, err
		}
		s.promoter.Reset(s.body)
		s.promoter.Promote(s.body, s.isLifetimeMark)
		steps, passedTo := s.followArray(work[0].position)
		if steps {
			return true, nil
		}
		work = append(work, passedTo...)
	}
	return false, nil
}

// followArray looks in the open body for the step that leaves an array which a null
// ends: to one past a position that is itself computed, as in argv + argc + 1.
// A step that only takes a loop round is no such thing.
func (s *starter) followArray(param ll.InstrID) (stepsOver bool, passedTo []parameter) {
	instrs := s.body.Instrs
	if int(param) >= len(instrs) || instrs[param].Op != ll.OpParam {
		return false, nil
	}
	users := s.users()
	type position struct {
		id       ll.InstrID
		computed bool
	}
	seen := map[position]bool{}
	for work := []position{{param, false}}; len(work) > 0; work = work[1:] {
		at := work[0]
		if seen[at] {
			continue
		}
		seen[at] = true
		for _, id := range users[at.id] {
			switch user := &instrs[id]; {
			case user.Op == ll.OpCast || user.Op == ll.OpMix:
				work = append(work, position{id, at.computed || user.Op == ll.OpMix})
			case user.Op == ll.OpGEP && len(user.Args) == 2:
				by := user.Args[1]
				if s.isOnePast(by) || at.computed && by.Kind == ll.Integer && by.Int > 0 && !s.onlyLoops(id, users) {
					return true, nil
				}
				work = append(work, position{id, at.computed || by.Kind != ll.Integer})
			case user.Op == ll.OpCall:
				passedTo = append(passedTo, s.parametersFor(user, at.id)...)
			}
		}
	}
	return false, passedTo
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
	for _, id := range users[step] {
		if s.body.Instrs[id].Op != ll.OpMix {
			return false
		}
	}
	return true
}

// parametersFor returns the parameters of a defined function that a call passes a result to.
func (s *starter) parametersFor(call *ll.Instr, result ll.InstrID) (parameters []parameter) {
	callee := s.directCallee(call)
	if callee == nil || callee.role != function || s.p.Funcs[callee.fn].Kind != fieldsens.Defined {
		return nil
	}
	for i, arg := range call.Args[1:] {
		if arg.Kind == ll.Result && arg.Instr() == result {
			parameters = append(parameters, parameter{callee.fn, ll.InstrID(i)})
		}
	}
	return parameters
}
