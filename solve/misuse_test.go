package solve_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/solve"
)

func TestMisuseIsAnError(t *testing.T) {
	adding := func(c fieldsens.Constraint) func(*fieldsens.Program) {
		return func(p *fieldsens.Program) {
			i := slices.IndexFunc(p.Funcs, func(f fieldsens.Function) bool { return len(f.Constraints) > 0 })
			p.Funcs[i].Constraints[0] = c
		}
	}
	for _, c := range []struct {
		want    string
		spoil   func(*fieldsens.Program)
		options solve.Options
	}{
		{want: "no solver 9", options: solve.Options{Solver: 9}},
		{want: "WithoutFields", options: solve.Options{Solver: solve.Linear}},
		{want: "NumVars", spoil: func(p *fieldsens.Program) { *p = fieldsens.Program{} }},
		{want: "no variable 99999", spoil: adding(fieldsens.Constraint{Kind: fieldsens.Copy, Dst: 1, Src: 99999})},
		{want: "no object 99999", spoil: adding(fieldsens.Constraint{Kind: fieldsens.Address, Dst: 1, Object: 99999})},
		{want: "no call -1", spoil: adding(fieldsens.Constraint{Kind: fieldsens.Invoke, Call: -1})},
		{want: "kind", spoil: adding(fieldsens.Constraint{Kind: 99})},
	} {
		p := progtest.Random(1)
		if c.spoil != nil {
			c.spoil(p)
		}
		if _, err := solve.Solve(t.Context(), p, c.options); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("the error is %v, and should have %q", err, c.want)
		}
	}
	if _, err := solve.Solve(t.Context(), nil, solve.Options{}); err == nil {
		t.Error("a nil program is accepted")
	}
}
