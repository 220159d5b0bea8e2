package analysis

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/source"
)

// noted returns the arguments of a direct call of a function without a body. Its
// constraints do not have them, or not in their places.
func (r *Result) noted(call *fieldsens.Call) (arguments []source.Argument, ok bool) {
	if call.Kind != fieldsens.Direct || r.Source.Funcs[call.Target].Kind == fieldsens.Defined {
		return nil, false
	}
	all := r.Source.Info[call.Caller].Arguments
	first, _ := slices.BinarySearchFunc(all, call.Pos, func(a source.Argument, pos fieldsens.Pos) int { return cmp.Compare(a.Pos, pos) })
	end := first
	for end < len(all) && all[end].Pos == call.Pos {
		end++
	}
	return all[first:end], true
}

// NumArguments counts those of an original call, at least up to its last pointer.
func (r *Result) NumArguments(call *fieldsens.Call) int {
	noted, ok := r.noted(call)
	if !ok || len(noted) == 0 {
		return len(call.Args)
	}
	return int(noted[len(noted)-1].Index) + 1
}

// Argument returns the set in [Result.Merged] of one argument of an original call.
func (r *Result) Argument(call *fieldsens.Call, index int) pts.Set {
	s := r.Merged()
	noted, ok := r.noted(call)
	if !ok && index >= 0 && index < len(call.Args) {
		return s.Vars[call.Args[index]]
	}
	for _, argument := range noted {
		if int(argument.Index) != index {
			continue
		}
		address := argument.Address
		if r.Names.Flat {
			address.Span = fieldsens.Anywhere()
		}
		if argument.Var != fieldsens.NoVar {
			return s.Sets.Step(s.Vars[argument.Var], s.Sets.SpanID(address.Span))
		}
		if argument.Named {
			return s.Sets.Single(address)
		}
	}
	return 0
}
