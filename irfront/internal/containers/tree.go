package containers

import (
	"maps"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
)

// A tree is the copies that are made for one call.
type tree struct {
	*separator
	funcs   map[fieldsens.FuncID]fieldsens.FuncID
	objects map[fieldsens.ObjectID]fieldsens.ObjectID
}

// copyOf returns the tree's copy of f, which it makes with all that goes along.
func (t tree) copyOf(f fieldsens.FuncID) fieldsens.FuncID {
	if copied, ok := t.funcs[f]; ok {
		return copied
	}
	self := fieldsens.FuncID(len(t.Funcs))
	t.funcs[f] = self
	clone.Function(t.Program, f, func(id fieldsens.ObjectID) fieldsens.ObjectID { return t.object(id, self) })
	for i, c := range t.Funcs[f].Constraints {
		if c.Kind != fieldsens.Invoke || !t.along[c.Call] {
			continue
		}
		call, clones := t.Calls[c.Call], map[fieldsens.FuncID]fieldsens.FuncID{}
		for _, named := range namedBy(&call) {
			clones[named] = t.copyOf(call.Runs(named))
		}
		copied := t.Funcs[self].Constraints[i].Call
		t.Calls[copied].Clones, t.along[copied] = clones, true
	}
	return self
}

// object returns what the copy user has in place of an object.
func (t tree) object(id fieldsens.ObjectID, user fieldsens.FuncID) fieldsens.ObjectID {
	if kindOf(&t.Objects[id]) == none {
		return id
	}
	if _, ok := t.objects[id]; !ok {
		owner, ok := t.funcs[t.Objects[id].Func] // a wrapper allocates its caller's block
		if !ok {
			owner = user
		}
		t.objects[id] = clone.Object(t.Program, id, owner)
	}
	return t.objects[id]
}

// namedBy returns the functions that a call is known to name: its target, or the
// allocation wrappers that it has copies of.
func namedBy(call *fieldsens.Call) []fieldsens.FuncID {
	if call.Kind == fieldsens.Direct {
		return []fieldsens.FuncID{call.Target}
	}
	return slices.Sorted(maps.Keys(call.Clones))
}
