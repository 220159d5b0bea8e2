package analysis

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/clone"
	"github.com/ptana/ptana/internal/pts"
	"github.com/ptana/ptana/internal/source"
)

// A Pointer is something that the user has a name for, and its set in [Result.Merged].
type Pointer struct {
	Name string
	Set  pts.Set
}

// Pointers lists all that points anywhere: the cells of globals, each function's
// variables and the paths that it reaches memory by, then the other cells.
func (r *Result) Pointers() []Pointer {
	var list pointerList
	r.listCells(&list, func(kind fieldsens.ObjectKind) bool { return kind == fieldsens.GlobalObject })
	for id := range r.Source.Info {
		if r.Source.Funcs[id].Kind == fieldsens.Defined {
			r.listScope(&list, r.Merged(), fieldsens.FuncID(id))
		}
	}
	r.listCells(&list, func(kind fieldsens.ObjectKind) bool {
		return kind == fieldsens.StackObject || kind == fieldsens.HeapObject
	})
	return list.pointers
}

// A pointerList unites the sets that are added under one name.
type pointerList struct {
	pointers []Pointer
	indices  map[string]int
}

func (l *pointerList) add(sets *pts.Table, name string, set pts.Set) {
	if i, ok := l.indices[name]; ok {
		l.pointers[i].Set = sets.Union(l.pointers[i].Set, set)
	} else if set != 0 {
		if l.indices == nil {
			l.indices = map[string]int{}
		}
		l.indices[name], l.pointers = len(l.pointers), append(l.pointers, Pointer{name, set})
	}
}

// listScope adds the pointers of f, which may be a clone, with their sets in s.
func (r *Result) listScope(list *pointerList, s *pts.Solution, f fieldsens.FuncID) {
	scope := r.Names.Scope(r.Source.Funcs[f].Origin)
	set := func(v fieldsens.Var) pts.Set { return s.Vars[clone.Var(s.Program, f, v)] }
	for _, variable := range scope.Variables {
		for _, v := range variable.Values {
			if v.Role != source.Read {
				list.add(s.Sets, variable.Name, set(v.Var))
			}
		}
	}
	for _, access := range scope.Accesses {
		switch {
		case access.Direct:
		case access.Kind == fieldsens.Load:
			list.add(s.Sets, access.Name, set(access.Dst))
		default:
			list.add(s.Sets, access.Name, s.Load(set(access.Dst), access.Cell))
		}
	}
}

func (r *Result) listCells(list *pointerList, wanted func(fieldsens.ObjectKind) bool) {
	s := r.Merged()
	for id := range fieldsens.ObjectID(len(r.Source.Objects)) {
		if !wanted(r.Source.Objects[id].Kind) {
			continue
		}
		for _, stored := range s.Contents(id) {
			name, typ := r.Names.Cell(id, stored.Cell.Span)
			// A cell too small for a pointer holds a piece of one, or more likely nothing.
			size := typ.Size()
			if size == 0 && stored.Cell.Stride != 1 {
				size = int64(stored.Cell.Size)
			}
			if size != 0 && size < int64(r.Source.PointerSize) {
				continue
			}
			set := stored.Value
			if stored.Cell.Stride != 1 { // with what wider stores may have put there
				set = s.Sets.Union(set, s.Load(s.Sets.Single(fieldsens.Target{Object: id}), stored.Cell))
			}
			list.add(s.Sets, name, set)
		}
	}
}
