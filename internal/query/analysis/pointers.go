package analysis

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/ir/source"
)

// A Pointer is something that the user has a name for, and its set in [Result.Merged].
type Pointer struct {
	Name string
	Set  pts.Set
	// At is the line where it has this set. It is zero if the set is for all lines.
	At       names.Position
	Assigned bool // it gets the set there, rather than is read
	Called   bool // it is the callee of an indirect call there
	Site     Site // that call
	// Among is set where a question picks pointers out. It is the size of the whole
	// set, so the lower, the surer the answer.
	Among int

	Owner   fieldsens.ObjectID // that it is a cell of; Unknown if it is no cell
	Holders []Holder           // whose sets make up Set

	number bool // declared as one, though it may carry pointers
}

// A Holder is a variable of an original function, or else some memory.
type Holder struct {
	Func fieldsens.FuncID
	Var  fieldsens.Var

	Base pts.Set
	Cell fieldsens.Cell // from each target of Base
}

// SmallSet is the most targets that a person takes in at a glance.
const SmallSet = 12

// Pointers lists all that points anywhere: the cells of globals, each function's
// variables and the paths that it reaches memory by, then the other cells. With
// flow-sensitivity, a function's pointers are listed for each line.
//
// A number is left out unless its set is small. One with a large set has shared
// memory with pointers, and the set says nothing.
func (r *Result) Pointers() []Pointer {
	if r.pointers != nil {
		return r.pointers
	}
	all := r.cellsOf(fieldsens.GlobalObject)
	for f := range fieldsens.FuncID(len(r.Source.Info)) {
		all = append(all, r.FuncPointers(f)...)
	}
	r.pointers = slices.DeleteFunc(append(all, r.cellsOf(fieldsens.StackObject, fieldsens.HeapObject)...), r.Noise)
	if r.Flow == nil { // a path from a global, or an inlined variable, comes up in many functions
		list := pointerList{sets: r.Solved.Sets}
		for _, p := range r.pointers {
			list.add(p)
		}
		r.pointers = list.pointers
	}
	return r.pointers
}

// Noise reports whether p is not worth listing.
func (r *Result) Noise(p Pointer) bool {
	return p.Set == 0 || p.number && r.Size(p.Set) > SmallSet
}

// Size counts the targets of a set.
func (r *Result) Size(set pts.Set) (size int) {
	for _, column := range r.Solved.Sets.Columns(set) {
		size += r.Solved.Sets.Len(column.Objects)
	}
	return size
}

// Some returns at most so many targets of a set, and whether those are all.
func (r *Result) Some(set pts.Set, most int) (targets []fieldsens.Target, all bool) {
	sets := r.Solved.Sets
	for _, column := range sets.Columns(set) {
		for id := range sets.All(column.Objects) {
			if len(targets) == most {
				return pts.Tidy(targets), false
			}
			targets = append(targets, fieldsens.Target{Object: id, Span: sets.Span(column.Span)})
		}
	}
	return pts.Tidy(targets), true
}

// FuncPointers lists the variables of an original function, and its paths
// through pointers. Some may point nowhere.
func (r *Result) FuncPointers(f fieldsens.FuncID) []Pointer {
	switch {
	case r.Source.Funcs[f].Kind != fieldsens.Defined:
		return nil
	case r.Flow != nil:
		return r.ByLine(f)
	}
	return r.inScope(r.Merged(), f)
}

// A pointerList unites the pointers that are added under one name and line.
type pointerList struct {
	sets     *pts.Table
	pointers []Pointer
	indices  map[pointerKey]int
}

type pointerKey struct {
	name, file string
	line       int
	assigned   bool
}

func (l *pointerList) add(p Pointer) {
	key := pointerKey{p.Name, p.At.File, p.At.Line, p.Assigned}
	if i, ok := l.indices[key]; ok {
		known := &l.pointers[i]
		known.Set, known.Holders = l.sets.Union(known.Set, p.Set), append(known.Holders, p.Holders...)
		if p.Called { // a macro or a header has put several calls on one line
			known.Site.Targets = slices.Concat(known.Site.Targets, p.Site.Targets)
		}
		return
	}
	if l.indices == nil {
		l.indices = map[pointerKey]int{}
	}
	l.indices[key], l.pointers = len(l.pointers), append(l.pointers, p)
}

// held returns the pointer that is variable v of f, which may be a clone.
func held(s *pts.Solution, name string, f fieldsens.FuncID, v fieldsens.Var) Pointer {
	holder := Holder{Func: s.Program.Funcs[f].Origin, Var: v}
	return Pointer{Name: name, Set: s.Vars[clone.Var(s.Program, f, v)], Holders: []Holder{holder}}
}

// stored returns the pointer that is in memory, at a cell from each target of base.
func stored(s *pts.Solution, name string, base pts.Set, cell fieldsens.Cell) Pointer {
	return Pointer{Name: name, Set: s.Load(base, cell), Holders: []Holder{{Base: base, Cell: cell}}}
}

// inScope lists the pointers of f, which may be a clone, with their sets in s.
func (r *Result) inScope(s *pts.Solution, f fieldsens.FuncID) []Pointer {
	list, scope := pointerList{sets: s.Sets}, r.Names.Scope(f)
	for _, variable := range scope.Variables {
		number := variable.Type.IsNumber()
		for _, v := range variable.Values {
			if v.Role != source.Read {
				p := held(s, variable.Name, f, v.Var)
				p.number = number
				list.add(p)
			}
		}
	}
	for _, access := range scope.Accesses {
		switch {
		case access.Direct:
		case access.Kind == fieldsens.Load:
			list.add(held(s, access.Name, f, access.Dst))
		default:
			p := stored(s, access.Name, s.Vars[clone.Var(s.Program, f, access.Dst)], access.Cell)
			p.Set = r.seenThrough(access.View, p.Set)
			list.add(p)
		}
	}
	return list.pointers
}

func (r *Result) cellsOf(kinds ...fieldsens.ObjectKind) (cells []Pointer) {
	for id := range fieldsens.ObjectID(len(r.Source.Objects)) {
		if slices.Contains(kinds, r.Source.Objects[id].Kind) {
			cells = append(cells, r.Cells(id)...)
		}
	}
	return cells
}

// Cells lists the pointers that an original object holds.
func (r *Result) Cells(id fieldsens.ObjectID) []Pointer {
	s := r.Merged()
	if size := r.Source.Objects[id].Size; size != 0 && size < r.Source.PointerSize {
		return nil
	}
	list := pointerList{sets: s.Sets}
	for _, content := range s.Contents(id) {
		if content.Cell.IsMark() {
			continue
		}
		name, typ := r.Names.Cell(id, content.Cell.Span)
		// A cell too small for a pointer holds a piece of one, or more likely nothing.
		size := typ.Size()
		if size == 0 && content.Cell.Stride != 1 {
			size = int64(content.Cell.Size)
		}
		if size != 0 && size < int64(r.Source.PointerSize) && !r.Names.Flat {
			continue
		}
		base := s.Sets.Single(fieldsens.Target{Object: id})
		p := Pointer{Name: name, Set: content.Value, Holders: []Holder{{Base: base, Cell: content.Cell}}}
		if content.Cell.Stride != 1 { // with what wider stores may have put there
			p.Set = s.Sets.Union(p.Set, s.Load(base, content.Cell))
		}
		if typ.IsScalar() && r.Source.Objects[id].Kind != fieldsens.HeapObject {
			p.Set = r.seenThrough(r.Names.ReadAs(id, cellStart(content.Cell, r.Names.ObjectType(id))), p.Set)
		}
		p.Owner, p.number = id, typ.IsNumber()
		list.add(p)
	}
	return list.pointers
}

// cellStart returns where a cell starts. All cells of a scalar are that one.
func cellStart(cell fieldsens.Cell, object names.Type) fieldsens.Span {
	if object.IsScalar() {
		return fieldsens.Span{}
	}
	return cell.Span
}

// seenThrough returns what is left of the contents of memory when they are read as their type.
func (r *Result) seenThrough(view fieldsens.ViewID, set pts.Set) pts.Set {
	if r.Names.Flat {
		return set
	}
	return r.Solved.View(set, view)
}
