package typing

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file lets a lone pointer pass for a struct that starts with one of its type,
// where a callback takes its void * for that struct. A key does so in
//
//	bsearch(&name, table, n, sizeof *table, compare_entries);

// A key is the address of a pointer, as an argument of a call by pointer.
type key struct {
	pointer      ctype.Type
	index, arity int
	callee       fieldsens.ObjectID // Unknown if it is not named there
}

func (t *typer) admitKeys() {
	keys := t.findKeys()
	for _, object := range t.addressedFunctions() {
		f := &t.Funcs[t.Program.Objects[object].Func]
		for v := f.FirstVar; v < f.EndVar; v++ {
			record := t.Spot(v).Type
			leaves := t.leavesOf(record)
			for _, o := range t.origins[v] {
				if len(leaves) < 2 || o.kind != fromParam || !t.declaredSpot(fieldsens.Var(o.id)).Untyped() {
					continue
				}
				anyCallee := key{pointer: leaves[0].Type, index: slices.Index(f.Params, fieldsens.Var(o.id)), arity: len(f.Params)}
				thisCallee := anyCallee
				thisCallee.callee = object
				if keys[anyCallee] || keys[thisCallee] {
					t.addGuest(record, guest{header: leaves[0].Type, size: t.word})
				}
			}
		}
	}
}

func (t *typer) findKeys() map[key]bool {
	keys := map[key]bool{}
	for _, call := range t.Program.Calls {
		if call.Kind == fieldsens.Direct {
			continue
		}
		callee := t.namedFunction(call.Pointer)
		for i, arg := range call.Args {
			for _, pointer := range t.pointersBehind(arg) {
				keys[key{pointer, i, len(call.Args), callee}] = true
			}
		}
	}
	return keys
}

// namedFunction returns the function that v is the address of, or else Unknown.
func (t *typer) namedFunction(v fieldsens.Var) fieldsens.ObjectID {
	if v == fieldsens.NoVar {
		return fieldsens.Unknown
	}
	return t.addresses[copied(&t.Funcs[t.owner[v]], v)]
}
