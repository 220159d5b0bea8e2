package names

import (
	"testing"

	"github.com/ptana/ptana/fieldsens"
)

func TestAnywhereAndSomeMoreIsAnywhere(t *testing.T) {
	anywhere := Expr{root("p", Type{})}.Move(fieldsens.Anywhere())
	for _, step := range []fieldsens.Span{fieldsens.Anywhere(), fieldsens.At(8), fieldsens.At(-8)} {
		if got := anywhere.Move(step).String(); got != "&p[0]+?" {
			t.Errorf("moving by %v gives %s", step, got)
		}
	}
}
