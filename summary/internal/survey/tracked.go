package survey

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/summary/internal/objset"
)

// maxStoreTargets is the most objects that a narrow store may reach. An object
// that only wider ones write would never have a value of its own.
const maxStoreTargets = 64

// maxLasting is the most objects other than locals that are tracked. Each may be
// in the effects of every function, so their cost grows with the program's square.
const maxLasting = 4096

// stores says which objects the program writes, by the kind of store.
type stores struct {
	narrow     pts.Objects
	concurrent pts.Objects // during an asynchronous call
}

// chooseTracked tracks each object that the program writes and that holds a
// pointer, unless order cannot be known for it or would gain nothing.
func (s *Survey) chooseTracked() {
	t := s.sets
	concurrent := s.concurrent()
	written, shared, owners := s.findStores(concurrent), s.findShared(), s.findOwners()
	escaped := t.Merge(t.ObjectsOf(s.Insensitive[s.Program.Escaped]), t.One(fieldsens.Unknown))

	locals, lasting := map[fieldsens.FuncID][]fieldsens.ObjectID{}, 0
	for id := range t.All(t.Minus(written.narrow, escaped)) {
		object := &s.Program.Objects[id]
		if object.ReadOnly || len(s.solution.Contents(id)) == 0 || t.Has(written.concurrent, id) && t.Has(shared, id) {
			continue
		}
		if object.Kind == fieldsens.LibraryObject {
			continue // another process may write it, as one does a pipe
		}
		if object.Pooled {
			continue // its allocator writes it under another name
		}
		if isLocal(object) {
			// Only one frame of its owner may be in sight at a time.
			if len(owners[id]) != 1 {
				continue
			}
			owner := owners[id][0]
			if in := s.Funcs[owner].Component; s.Components[in].Recursive || concurrent[in] && t.Has(shared, id) {
				continue
			}
			locals[owner] = append(locals[owner], id)
		} else if lasting++; lasting > maxLasting {
			continue
		}
		s.tracked = t.Merge(s.tracked, t.One(id))
	}
	for f, ids := range locals {
		s.Funcs[f].Locals = objset.Of(ids...)
	}
}

func isLocal(o *fieldsens.Object) bool {
	return o.Kind == fieldsens.StackObject || o.Kind == fieldsens.VarargsObject
}

// singular reports whether a tracked object stands for exactly one block of
// memory, so that a store to it can kill.
func singular(o *fieldsens.Object) bool {
	return !o.Many && (o.Kind == fieldsens.GlobalObject || o.Kind == fieldsens.StackObject)
}

func (s *Survey) findStores(concurrent []bool) stores {
	t := s.sets
	var written stores
	objectsOf := map[pts.Set]pts.Objects{}
	for f := range s.Funcs {
		for _, c := range s.Program.Funcs[f].Constraints {
			if c.Kind != fieldsens.Store {
				continue
			}
			objects, ok := objectsOf[s.Insensitive[c.Dst]]
			if !ok {
				objects = t.ObjectsOf(s.Insensitive[c.Dst])
				objectsOf[s.Insensitive[c.Dst]] = objects
			}
			if t.Len(objects) <= maxStoreTargets {
				written.narrow = t.Merge(written.narrow, objects)
			}
			if concurrent[s.Funcs[f].Component] {
				written.concurrent = t.Merge(written.concurrent, objects)
			}
		}
	}
	return written
}

// findShared returns the objects that more than one thread may reach: all but
// the locals whose address stays in the frames of one call stack.
func (s *Survey) findShared() pts.Objects {
	t := s.sets
	var fresh pts.Objects
	for id := range s.Program.Objects {
		if !isLocal(&s.Program.Objects[id]) {
			fresh = t.Merge(fresh, t.One(fieldsens.ObjectID(id)))
		}
	}
	for i := range s.Program.Calls {
		if call := &s.Program.Calls[i]; IsAsync(call) {
			for _, v := range slices.Concat(call.Args, call.Results, []fieldsens.Var{call.Rest}) {
				fresh = t.Merge(fresh, t.ObjectsOf(s.Insensitive[v]))
			}
		}
	}
	var shared pts.Objects
	seen := map[pts.Set]bool{}
	for fresh != 0 {
		shared = t.Merge(shared, fresh)
		var next pts.Objects
		for id := range t.All(fresh) {
			for _, stored := range s.solution.Contents(id) {
				if !seen[stored.Value] {
					seen[stored.Value] = true
					next = t.Merge(next, t.ObjectsOf(stored.Value))
				}
			}
		}
		fresh = t.Minus(next, shared)
	}
	return shared
}

// findOwners returns the functions that take the address of each local. There
// are several if clones share it.
func (s *Survey) findOwners() map[fieldsens.ObjectID][]fieldsens.FuncID {
	owners := map[fieldsens.ObjectID][]fieldsens.FuncID{}
	for f := range fieldsens.FuncID(len(s.Funcs)) {
		for _, c := range s.Program.Funcs[f].Constraints {
			if c.Kind != fieldsens.Address || !isLocal(&s.Program.Objects[c.Object]) {
				continue
			}
			if known := owners[c.Object]; len(known) == 0 || known[len(known)-1] != f {
				owners[c.Object] = append(known, f)
			}
		}
	}
	return owners
}
