package fieldsens

import (
	"cmp"
	"errors"
	"fmt"
)

// Validate reports the first thing in p that no rule gives a meaning to, such as an
// ID that is out of range. A front end's programs pass; it is for those built by hand.
func (p *Program) Validate() error {
	if p == nil {
		return errors.New("there is no program")
	}
	if err := cmp.Or(p.checkSizes(), p.checkTypes(), p.checkObjects(), p.checkFuncs(), p.checkCalls()); err != nil {
		return fmt.Errorf("malformed program: %w", err)
	}
	return nil
}

// checkID reports an ID that does not index a table of some length.
func checkID[ID ~int32](what string, id ID, length int) error {
	if id < 0 || int(id) >= length {
		return fmt.Errorf("there is no %s %d", what, id)
	}
	return nil
}

// checkOptionalID is checkID for a table that may be empty, where 0 stands for none.
func checkOptionalID[ID ~int32](what string, id ID, length int) error {
	return checkID(what, id, max(length, 1))
}

func (p *Program) checkVars(vars ...Var) error {
	for _, v := range vars {
		if v < 0 || int(v) >= p.NumVars {
			return fmt.Errorf("there is no variable %d, since NumVars is %d", v, p.NumVars)
		}
	}
	return nil
}

func (p *Program) checkSizes() error {
	switch {
	case p.NumVars < 1:
		return errors.New("NumVars must count NoVar too")
	case p.Limit < 0 || p.PointerSize < 0 || p.Budget < 0:
		return errors.New("the Limit, the PointerSize and the Budget cannot be negative")
	}
	return cmp.Or(p.checkVars(p.Escaped), checkOptionalID("object", p.Pool, len(p.Objects)))
}

func (p *Program) checkTypes() error {
	for id, view := range p.Views {
		if view.Kind > MarkView {
			return fmt.Errorf("view %d: unknown kind %d", id, uint8(view.Kind))
		}
		for _, place := range view.Places {
			if err := cmp.Or(checkID("type", place.In, len(p.Types)), p.checkSpan(place.Span)); err != nil {
				return fmt.Errorf("view %d: %w", id, err)
			}
		}
	}
	return nil
}

func (p *Program) checkObjects() error {
	for id := range p.Objects {
		o := &p.Objects[id]
		err := cmp.Or(
			checkID("object", o.Origin, len(p.Objects)),
			checkID("function", o.Func, len(p.Funcs)),
			checkOptionalID("type", o.Type, len(p.Types)))
		if err != nil {
			return fmt.Errorf("object %d: %w", id, err)
		}
	}
	return nil
}

func (p *Program) checkFuncs() error {
	for id := range p.Funcs {
		if err := p.checkFunc(&p.Funcs[id]); err != nil {
			return fmt.Errorf("function %d (%s): %w", id, p.Funcs[id].Name, err)
		}
	}
	return nil
}

func (p *Program) checkFunc(f *Function) error {
	if f.FirstVar < 0 || f.FirstVar > f.EndVar || int(f.EndVar) > p.NumVars {
		return fmt.Errorf("its variables cannot run from %d to %d", f.FirstVar, f.EndVar)
	}
	err := cmp.Or(
		checkID("function", f.Origin, len(p.Funcs)),
		checkOptionalID("object", f.Object, len(p.Objects)),
		p.checkVars(f.Params...), p.checkVars(f.Results...), p.checkVars(f.Varargs),
		f.checkBlocks())
	if err != nil {
		return err
	}
	for i := range f.Constraints {
		if err := p.checkConstraint(&f.Constraints[i]); err != nil {
			return fmt.Errorf("constraint %d, %v: %w", i, f.Constraints[i], err)
		}
	}
	return nil
}

func (f *Function) checkBlocks() error {
	for id, block := range f.Blocks {
		if block.First < 0 || block.First > block.End || int(block.End) > len(f.Constraints) {
			return fmt.Errorf("block %d: its constraints cannot run from %d to %d", id, block.First, block.End)
		}
		for _, succ := range block.Succs {
			if err := checkID("block", succ, len(f.Blocks)); err != nil {
				return fmt.Errorf("block %d: %w", id, err)
			}
		}
	}
	return nil
}

func (p *Program) checkConstraint(c *Constraint) error {
	if c.Kind <= Load && c.Dst == NoVar {
		return errors.New("NoVar cannot be given targets")
	}
	return p.checkOperands(c)
}

func (p *Program) checkOperands(c *Constraint) error {
	if err := p.checkVars(c.Dst, c.Src); err != nil {
		return err
	}
	if err := p.checkSpan(c.Span); err != nil {
		return err
	}
	if err := checkOptionalID("view", c.View, len(p.Views)); err != nil {
		return err
	}
	switch c.Kind {
	case Address, Init:
		return checkID("object", c.Object, len(p.Objects))
	case Invoke:
		return checkID("call", c.Call, len(p.Calls))
	case Copy, Load, Store:
		return nil
	}
	return errors.New("unknown kind")
}

func (p *Program) checkSpan(s Span) error {
	if s.Stride < 0 || s.Count < BothWays || (s.Stride == 0) != (s.Count == 0) {
		return fmt.Errorf("a span cannot have a stride of %d and a count of %d", s.Stride, s.Count)
	}
	if s.IsMark() {
		return nil
	}
	return checkOptionalID("type", s.Part.Type, len(p.Types))
}

func (p *Program) checkCalls() error {
	for id := range p.Calls {
		if err := p.checkCall(&p.Calls[id]); err != nil {
			return fmt.Errorf("call %d: %w", id, err)
		}
	}
	return nil
}

func (p *Program) checkCall(call *Call) error {
	if call.Kind > Async {
		return fmt.Errorf("unknown kind %d", call.Kind)
	}
	for _, f := range [...]FuncID{call.Caller, call.Target, call.Via} {
		if err := checkID("function", f, len(p.Funcs)); err != nil {
			return err
		}
	}
	for _, clone := range call.Clones {
		if checkID("function", clone, len(p.Funcs)) != nil {
			return errors.New("one of its Clones is no function")
		}
	}
	return cmp.Or(
		checkID("call", call.Origin, len(p.Calls)),
		checkOptionalID("shortlist", call.Shortlist, len(p.Shortlists)),
		checkOptionalID("prototype", call.Signature.Type, len(p.Prototypes)),
		p.checkVars(call.Pointer, call.Rest, call.Base), p.checkVars(call.Args...), p.checkVars(call.Results...),
		p.checkPairing(call))
}

func (p *Program) checkPairing(call *Call) error {
	if call.Pairing == nil {
		return nil
	}
	for _, arg := range call.Pairing.Args {
		if arg.Index < 0 || arg.Index >= len(call.Args) {
			return fmt.Errorf("it has no argument %d to pair", arg.Index)
		}
		if err := p.checkRoute(arg.Route); err != nil {
			return err
		}
	}
	return p.checkRoute(call.Pairing.Callee)
}

func (p *Program) checkRoute(route Route) error {
	for i := range route {
		step := &route[i]
		if step.Kind != Copy && step.Kind != Load {
			return errors.New("a route has only copies and loads")
		}
		if err := p.checkOperands(step); err != nil {
			return err
		}
	}
	return nil
}
