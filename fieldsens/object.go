package fieldsens

// An ObjectID indexes [Program.Objects].
type ObjectID int32

// Unknown is the object that stands for all memory and code outside the
// program, and for every object that has escaped there.
const Unknown ObjectID = 0

// An ObjectKind says where an object comes from.
type ObjectKind uint8

// The kinds of object.
const (
	UnknownObject  ObjectKind = iota // see [Unknown]
	FunctionObject                   // the code of Func
	GlobalObject                     // a global or static variable, or a literal
	StackObject                      // a local of Func whose address is taken
	VarargsObject                    // the extra arguments of Func
	HeapObject                       // all blocks from one allocation site in Func
	LibraryObject                    // storage that a library model names
	PluginObject                     // what dlsym returns; it captures nothing
)

// An Object is a block of memory that pointers can point into.
type Object struct {
	Name     string // the symbol, register or model's name for it; empty on the heap
	Kind     ObjectKind
	ReadOnly bool // only [Init] writes it
	// Many is set where one activation of Func, or one run, has several
	// instances: an alloca in a loop or of variable size, a thread-local.
	Many bool
	// Pooled is set on a block that the program's own allocator may cut from
	// memory that it has used before; see [Program.Pool].
	Pooled bool
	// Internal is set on storage that is no memory of the program: the lowering
	// keeps its own notes there. No pointer of the program leads to it.
	Internal bool
	Size     int32    // the paper's end(), in bytes; 0 if uncertain
	Type     TypeID   // what the program keeps in it
	Func     FuncID   // see Kind
	Pos      Pos      // the definition, or the allocating call
	Origin   ObjectID // the object that this one is a clone of, or itself
}

// Holds reports whether any byte of c can lie inside the object. An access to
// other cells cannot happen in a valid run, and is dropped.
func (o *Object) Holds(c Cell) bool {
	first, last := c.InObject().Bounds()
	return c.IsMark() || last+int64(c.Size) > 0 && (o.Size == 0 || first < int64(o.Size))
}

// Accepts reports whether a [Store] to c changes the object.
func (o *Object) Accepts(c Cell) bool { return c.IsMark() || !o.ReadOnly && o.Holds(c) }

// A Target is one member of a points-to set: a place in an object.
type Target struct {
	Object ObjectID
	Span   Span
}
