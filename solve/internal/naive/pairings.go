package naive

import "github.com/ptana/ptana/fieldsens"

// invokePaired binds the arguments of a call's [fieldsens.Pairing].
func (s *solver) invokePaired(call *fieldsens.Call) {
	byObject := map[fieldsens.ObjectID]set{}
	for t := range s.vars[call.Base] {
		if byObject[t.Object] == nil {
			byObject[t.Object] = set{}
		}
		byObject[t.Object][t] = struct{}{}
	}
	if len(byObject) > fieldsens.MaxPaired {
		s.bindAll(call)
		return
	}
	newVar := func() fieldsens.Var {
		s.vars = append(s.vars, set{})
		return fieldsens.Var(len(s.vars) - 1)
	}
	for _, targets := range byObject {
		changed, base := s.changed, newVar()
		s.vars[base] = targets
		pair, routes := call.Pair(base, newVar)
		for _, c := range routes {
			s.apply(c)
		}
		s.changed = changed // the new variables are dropped again
		s.bindAll(pair)
		s.vars = s.vars[:base]
	}
}
