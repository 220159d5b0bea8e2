package pw

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// fewCallees is the most that are cheaper to bind one by one than through a hub.
const fewCallees = 8

// A dispatch is calls of one shape to any of a set of functions. All such calls
// bind alike, so one call of the solver's own, their hub, does it for them.
type dispatch struct {
	known         bool
	params        string
	result        fieldsens.Class
	prototype     fieldsens.PrototypeID
	shortlist     fieldsens.ShortlistID
	args, results int
	code          pts.Objects
}

// resolve binds an indirect call to the functions in code.
func (s *solver) resolve(call *fieldsens.Call, code pts.Objects) {
	if s.sets.Len(code) <= fewCallees || len(call.Clones) > 0 {
		s.bindEach(call, code)
		return
	}
	hub := s.callHub(call, code)
	for i, arg := range call.Args {
		s.connect(s.nodeOf[arg], s.nodeOf[hub.Args[i]])
	}
	s.connect(s.nodeOf[call.Rest], s.nodeOf[hub.Rest])
	for i, result := range call.Results {
		s.connect(s.nodeOf[hub.Results[i]], s.nodeOf[result])
	}
}

func (s *solver) bindEach(call *fieldsens.Call, code pts.Objects) {
	for object := range s.sets.All(code) {
		if callee, ok := s.Callee(call, object); ok {
			for dst, src := range s.Bind(call, callee) {
				s.connect(s.nodeOf[src], s.nodeOf[dst])
			}
		}
	}
}

// callHub returns a call of like's shape that is bound to the functions in code.
func (s *solver) callHub(like *fieldsens.Call, code pts.Objects) *fieldsens.Call {
	signature := like.Signature
	key := dispatch{signature.Known, string(signature.Params), signature.Result, signature.Type, like.Shortlist, len(like.Args), len(like.Results), code}
	if hub, known := s.callHubs[key]; known {
		return hub
	}
	hub := &fieldsens.Call{Signature: signature, Shortlist: like.Shortlist, Args: s.newVars(key.args), Rest: s.newVars(1)[0], Results: s.newVars(key.results)}
	s.callHubs[key] = hub
	if left, right, ok := s.sets.Halves(code); ok {
		s.resolve(hub, left)
		s.resolve(hub, right)
	} else {
		s.bindEach(hub, code)
	}
	return hub
}

// newVars returns n variables beyond the program's.
func (s *solver) newVars(n int) []fieldsens.Var {
	vars := make([]fieldsens.Var, n)
	for i := range vars {
		vars[i] = fieldsens.Var(len(s.nodeOf))
		s.nodeOf = append(s.nodeOf, s.newNode())
	}
	return vars
}
