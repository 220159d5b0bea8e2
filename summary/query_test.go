package summary_test

import (
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/summary"
)

func TestBefore(t *testing.T) {
	e := parse(`
		global g; global h
		init g = &a; init h = &d
		func early; x = &x0
		func leaf; x = &x0
		func middle; leaf(); if; g = &c; end; x = &x0
		func reader; x = g
		func main; early(); g = &b; middle(); g = &d; reader(); g = &e`)
	_, flow := analyze(t, e.Program, summary.Options{})
	for _, c := range []struct{ function, global, want string }{
		{"early", "g", "{a}"},
		{"leaf", "g", "{b}"}, // it bypasses two functions
		{"middle", "g", "{b, c}"},
		{"reader", "g", "{d}"},
		{"main", "g", "{d}"},
		{"leaf", "h", "{d}"}, // it is never written
	} {
		f := function(e.Program, c.function)
		last := len(e.Funcs[f].Constraints) - 1
		set, err := flow.Before(t.Context(), f, last, e.Object(c.global), fieldsens.Cell{Size: e.PointerSize})
		if got := progtest.Format(refine.Adopt(flow.Solution), set); err != nil || got != c.want {
			t.Errorf("before the last statement of %s, %s = %s (error %v), want %s", c.function, c.global, got, err, c.want)
		}
	}
}
