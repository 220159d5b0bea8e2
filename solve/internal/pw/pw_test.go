package pw_test

import (
	"errors"
	"testing"

	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/solve/internal/pw"
)

func TestBudget(t *testing.T) {
	p := progtest.Parse("p = &a; p = &b+8; q = p+16; *q = p; r = *q").Program
	want, err := pw.Solve(t.Context(), p, pw.Options{})
	if err != nil {
		t.Fatal(err)
	}
	needed := want.Sets.Size()

	got, err := pw.Solve(t.Context(), p, pw.Options{Budget: needed})
	if err != nil {
		t.Fatalf("with a budget that is just enough: %v", err)
	}
	if diff := progtest.Diff(want, got); diff != "" {
		t.Errorf("the budget changes the answer:\n%s", diff)
	}

	if got, err := pw.Solve(t.Context(), p, pw.Options{Budget: needed - 1}); got != nil || !errors.Is(err, pw.ErrBudget) {
		t.Errorf("with a budget that is one short: got error %v, want ErrBudget and no solution", err)
	}
}
