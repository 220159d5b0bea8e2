package analysis

import (
	"fmt"

	"github.com/ptana/ptana/fieldsens"
)

// HowItMisfits says why a call could not work on one of its [Result.Misfits].
func (r *Result) HowItMisfits(call *fieldsens.Call, f fieldsens.FuncID) string {
	name, given, taken := r.Names.Func(f), call.Signature, r.Source.Funcs[f].Signature
	// Fits has the rules, so it is asked about one part of the signatures at a time.
	arguments := fieldsens.Signature{Known: true, Params: given.Params}
	for n := 1; n <= len(taken.Params); n++ {
		switch {
		case arguments.Fits(fieldsens.Signature{Known: true, Params: taken.Params[:n]}):
		case n > len(given.Params):
			return fmt.Sprintf("%s reads its parameter %d, which the call does not pass", name, n)
		default:
			return fmt.Sprintf("%s reads its parameter %d as %s, and the call passes %s", name, n, spellClass(taken.Params[n-1]), spellClass(given.Params[n-1]))
		}
	}
	result := fieldsens.Signature{Known: true, Result: given.Result}
	if !result.Fits(fieldsens.Signature{Known: true, Result: taken.Result}) {
		return fmt.Sprintf("%s returns %s, and the call reads %s", name, spellClass(taken.Result), spellClass(given.Result))
	}
	if r.Source.Prototypes.Admit(given.Type, taken.Type) {
		return name + " is never put in the variable or the member that the call takes its function from"
	}
	return name + " has another C type than the call, and no cast of its address was seen"
}

func spellClass(c fieldsens.Class) string {
	switch c {
	case fieldsens.Void:
		return "nothing"
	case fieldsens.Narrow:
		return "a narrow integer"
	case fieldsens.Word:
		return "an integer"
	case fieldsens.Pointer:
		return "a pointer"
	case fieldsens.Float:
		return "a floating-point number"
	}
	return "a value"
}
