package ptana

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/query/analysis"
)

// An Object is memory that pointers can point into: a variable, a function's code, a
// string literal, or all the blocks from one allocating call. Two are == if they are the
// same one, in the same [Result].
type Object struct {
	r  *Result
	id fieldsens.ObjectID
}

// An ObjectKind says where an object is.
type ObjectKind uint8

// The kinds of object.
const (
	Outside = ObjectKind(analysis.Outside)  // unknown memory, a plug-in's, or a library's storage
	Code    = ObjectKind(analysis.Function) // a function
	Global  = ObjectKind(analysis.Global)   // a global or a static variable
	Local   = ObjectKind(analysis.Local)    // a local whose address is taken
	Heap    = ObjectKind(analysis.Heap)     // the blocks from one call
	Literal = ObjectKind(analysis.Literal)  // a string literal
)

func (k ObjectKind) String() string {
	return [...]string{Outside: "outside", Code: "code", Global: "global", Local: "local", Heap: "heap", Literal: "literal"}[k]
}

func (r *Result) object(id fieldsens.ObjectID) Object { return Object{r, id} }

// Objects returns all the program's objects.
func (r *Result) Objects() (all []Object) {
	for id := range fieldsens.ObjectID(len(r.analysis.Source.Objects)) {
		if o := r.object(id); o == o.Original() && !o.lowered().Internal {
			all = append(all, o)
		}
	}
	return all
}

func (o Object) lowered() *fieldsens.Object { return &o.r.analysis.Source.Objects[o.id] }

// Name returns a name such as "count", "insert:node" or "heap@tree.c:19".
func (o Object) Name() string {
	if o.r == nil {
		return ""
	}
	a := o.r.lock()
	defer o.r.unlock()
	return a.Names.Object(o.id)
}

func (o Object) String() string { return o.Name() }

// Kind says where o is.
func (o Object) Kind() ObjectKind {
	a := o.r.lock()
	defer o.r.unlock()
	return ObjectKind(a.KindOf(o.id))
}

// IsUnknown reports whether o stands for all memory outside the program, and for all of
// [Result.EscapedObjects].
func (o Object) IsUnknown() bool { return o.r != nil && o.id == fieldsens.Unknown }

// Type returns what the program keeps in o, such as "struct node" or "char *[]". It is
// empty if that is not known.
func (o Object) Type() string {
	if o.lowered().Type == fieldsens.UnknownType {
		return ""
	}
	return o.r.analysis.Names.TypeName(o.lowered().Type)
}

// Size returns how many bytes of o may be used, or 0 if that is not certain. For a heap
// block it includes what malloc rounds up to.
func (o Object) Size() int64 { return int64(o.lowered().Size) }

// At returns where o is defined or allocated.
func (o Object) At() Location {
	a := o.r.lock()
	defer o.r.unlock()
	return location(a.Names.Declaration(o.id))
}

// Site returns the call that allocates a heap object.
func (o Object) Site() (Site, bool) {
	o.r.lock()
	defer o.r.unlock()
	if o.lowered().Kind != fieldsens.HeapObject {
		return Site{}, false
	}
	return o.r.siteAt(o.lowered().Pos)
}

// Function returns the function that o is the code of, or a local of, or that allocates it.
func (o Object) Function() (Function, bool) {
	object := o.lowered()
	if object.Kind == fieldsens.GlobalObject || object.Kind == fieldsens.LibraryObject {
		return Function{}, false
	}
	return o.r.function(object.Func), true
}

// Static reports whether only one file can name o, or the function that it belongs to.
func (o Object) Static() bool {
	pos := o.lowered().Pos
	if pos == 0 {
		return false
	}
	module, at := o.r.analysis.Source.Files.Find(pos)
	symbol := module.Enclosing(at)
	return symbol != nil && symbol.Linkage == ll.Local
}

// Original returns o, unless that is what one [Context] has of a local or a heap object.
// Then it returns the object that stands for it in all contexts.
func (o Object) Original() Object { return Object{o.r, o.lowered().Origin} }

// Values returns the pointers that o holds.
func (o Object) Values() []Value {
	a := o.r.lock()
	defer o.r.unlock()
	return o.r.valuesOf(a.Cells(o.lowered().Origin))
}

// A Target is a place in an object.
type Target struct {
	Object Object
	// Span is the byte offsets that it may be at. The zero Span is the object's start.
	Span fieldsens.Span
}

func (r *Result) target(t fieldsens.Target) Target { return Target{r.object(t.Object), t.Span} }

func (t Target) lowered() fieldsens.Target {
	return fieldsens.Target{Object: t.Object.id, Span: t.Span}
}

// String names the outermost member that starts at t, as in "root.left" or "table[].run".
func (t Target) String() string {
	r := t.Object.r
	if r == nil {
		return ""
	}
	a := r.lock()
	defer r.unlock()
	return a.Names.Target(t.lowered())
}

// Region names the smallest member that holds all the bytes of a target in [Effects].
func (t Target) Region() string {
	a := t.Object.r.lock()
	defer t.Object.r.unlock()
	return a.Names.Region(t.lowered())
}
