package summary

import (
	"errors"
	"fmt"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/solve"
)

// check reports misuse. A flow-insensitive solver needs no blocks, and does not ask
// whose a variable is, so a program that it has solved may still lack both.
func check(s *solve.Solution, options Options) error {
	switch {
	case s == nil || s.Program == nil || s.Sets == nil || len(s.Vars) != s.Program.NumVars:
		return errors.New("summaries start from a solution that solve.Solve returned")
	case options.MaxEdges < 0 || options.MaxWork < 0:
		return errors.New("a summary's budget cannot be negative")
	case len(s.Program.Funcs) <= int(fieldsens.UnknownCode) || len(s.Program.Objects) == 0:
		return errors.New("malformed program: it lacks Start, UnknownCode or the Unknown object")
	}
	for id := range s.Program.Funcs {
		f := &s.Program.Funcs[id]
		if err := checkBody(s.Program, f); err != nil {
			return fmt.Errorf("malformed program: function %d (%s): %w", id, f.Name, err)
		}
	}
	return nil
}

func checkBody(p *fieldsens.Program, f *fieldsens.Function) (err error) {
	if len(f.Blocks) == 0 && len(f.Constraints) > 0 {
		return errors.New("its constraints are in no block")
	}
	own := func(vars ...fieldsens.Var) {
		for _, v := range vars {
			if v != fieldsens.NoVar && (v < f.FirstVar || v >= f.EndVar) {
				err = fmt.Errorf("variable %d is not its own", v)
			}
		}
	}
	own(f.Params...)
	own(f.Results...)
	own(f.Varargs)
	for i := range f.Constraints {
		c := &f.Constraints[i]
		own(c.Dst, c.Src)
		if c.Kind == fieldsens.Invoke {
			call := &p.Calls[c.Call]
			own(call.Pointer, call.Rest)
			own(call.Args...)
			own(call.Results...)
		}
	}
	return err
}

func checkPoint(p *fieldsens.Program, f fieldsens.FuncID, index int, object fieldsens.ObjectID) error {
	switch {
	case f < 0 || int(f) >= len(p.Funcs):
		return fmt.Errorf("there is no function %d", f)
	case index < 0 || index > len(p.Funcs[f].Constraints):
		return fmt.Errorf("%s has no constraint %d", p.Funcs[f].Name, index)
	case object < 0 || int(object) >= len(p.Objects):
		return fmt.Errorf("there is no object %d", object)
	}
	return nil
}
