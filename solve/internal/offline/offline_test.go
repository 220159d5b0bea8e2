package offline_test

import (
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/solve/internal/offline"
)

func TestEquivalents(t *testing.T) {
	p := progtest.Parse(`
		global s 32
		func callback(param); twin = param
		func main()
		known = &s; copy = known; field = known+8; direct = &s+8
		viaBase = *(known+8); viaField = *field; otherField = *(known+16)
		left = viaBase; left = otherField; right = otherField; right = viaField
		number = nothing; moved = number+8; loaded = *number
		hook = &callback; callback(known); result = (*hook)(field)`)
	labels := offline.Equivalents(p.Program)
	label := func(name string) fieldsens.Var { return labels[p.Var(name)] }

	for _, pair := range [][2]string{{"known", "copy"}, {"field", "direct"}, {"viaBase", "viaField"}, {"left", "right"}, {"callback:param", "callback:twin"}} {
		if label(pair[0]) != label(pair[1]) || label(pair[0]) == fieldsens.NoVar {
			t.Errorf("%s and %s are not found equivalent", pair[0], pair[1])
		}
	}
	for _, pair := range [][2]string{{"known", "field"}, {"viaBase", "otherField"}, {"known", "callback:param"}, {"number", "result"}} {
		if label(pair[0]) == label(pair[1]) {
			t.Errorf("%s and %s are taken to be equivalent", pair[0], pair[1])
		}
	}
	for _, name := range []string{"number", "moved", "loaded"} {
		if label(name) != fieldsens.NoVar {
			t.Errorf("%s is not found to be a non-pointer", name)
		}
	}
}
