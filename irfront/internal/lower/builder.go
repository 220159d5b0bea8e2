package lower

import (
	"cmp"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/ctype"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// A fragment is one lowered function. Its variables and calls are numbered from
// the start, and its own objects from program.fixedObjects.
type fragment struct {
	fieldsens.Function
	info        source.FuncInfo
	objects     []fieldsens.Object
	calls       []fieldsens.Call
	amounts     [][]wrappers.Amount // the arguments of each call, as sizes
	allocations []allocation
	declared    []declaration
	warnings    []string
	typed       typedFacts
}

type allocation struct {
	object fieldsens.ObjectID
	size   wrappers.Amount
}

type declaration struct {
	object   fieldsens.ObjectID
	variable ll.NodeID
	scalars  int32
	typ      ctype.Member
}

// eachVar visits every mention of a variable.
func (f *fragment) eachVar(visit func(*fieldsens.Var)) {
	for i := range f.Constraints {
		visitSet(visit, &f.Constraints[i].Dst)
		visitSet(visit, &f.Constraints[i].Src)
	}
	f.eachInput(visit)
	f.eachOutput(visit)
	f.typed.eachVar(visit)
}

// eachInput visits the variables that get their value from other functions.
func (f *fragment) eachInput(visit func(*fieldsens.Var)) {
	visitAll(visit, f.Params)
	visitSet(visit, &f.Varargs)
	for i := range f.calls {
		visitAll(visit, f.calls[i].Results)
	}
}

// eachOutput visits the variables that other functions or the user may look at.
func (f *fragment) eachOutput(visit func(*fieldsens.Var)) {
	visitAll(visit, f.Results)
	for i := range f.calls {
		visitSet(visit, &f.calls[i].Pointer)
		visitSet(visit, &f.calls[i].Rest)
		visitAll(visit, f.calls[i].Args)
	}
	for i := range f.info.Derefs {
		visitSet(visit, &f.info.Derefs[i].Pointer)
	}
	for i := range f.info.Values {
		visitSet(visit, &f.info.Values[i].Var)
	}
	for i := range f.info.Arguments {
		visitSet(visit, &f.info.Arguments[i].Var)
	}
	for i := range f.info.Markers {
		visitSet(visit, &f.info.Markers[i].A)
		visitSet(visit, &f.info.Markers[i].B)
	}
}

func visitSet(visit func(*fieldsens.Var), v *fieldsens.Var) {
	if *v != fieldsens.NoVar {
		visit(v)
	}
}

func visitAll(visit func(*fieldsens.Var), vars []fieldsens.Var) {
	for i := range vars {
		visitSet(visit, &vars[i])
	}
}

// A builder writes constraints into a fragment. It knows nothing of instructions.
type builder struct {
	p *program
	fragment
	pos    fieldsens.Pos // of the constraints being written
	pruner pruner
}

// begin starts on function id, in its entry block.
func (b *builder) begin(id fieldsens.FuncID) {
	old := b.fragment
	b.fragment = fragment{Function: b.p.Funcs[id], calls: old.calls[:0], objects: old.objects[:0], amounts: old.amounts[:0]}
	b.Constraints, b.Blocks = old.Constraints[:0], cleared(old.Blocks, 1)
	b.info.Derefs, b.info.Values = old.info.Derefs[:0], old.info.Values[:0]
	b.typed = old.typed.emptied()
	b.EndVar, b.pos = 1, b.Pos
}

// finish returns the fragment, in memory of its own.
func (b *builder) finish() *fragment {
	b.block().End = int32(len(b.Constraints))
	b.pruner.prune(&b.fragment)
	f := b.fragment
	f.Constraints, f.Blocks = slices.Clone(f.Constraints), slices.Clone(f.Blocks)
	f.calls, f.objects, f.amounts = slices.Clone(f.calls), slices.Clone(f.objects), slices.Clone(f.amounts)
	f.info.Derefs, f.info.Values = slices.Clone(f.info.Derefs), slices.Clone(f.info.Values)
	slices.SortStableFunc(f.info.Arguments, func(a, b source.Argument) int { return cmp.Compare(a.Pos, b.Pos) })
	f.typed = f.typed.surviving()
	return &f
}

func (b *builder) block() *fieldsens.Block { return &b.Blocks[len(b.Blocks)-1] }

// nextBlock starts a block, with no edge to it.
func (b *builder) nextBlock() {
	end := int32(len(b.Constraints))
	b.block().End = end
	b.Blocks = append(b.Blocks, fieldsens.Block{First: end})
}

// repeatedly writes constraints that may run any number of times.
func (b *builder) repeatedly(write func()) {
	loop := fieldsens.BlockID(len(b.Blocks))
	b.block().Succs = []fieldsens.BlockID{loop}
	b.nextBlock()
	write()
	b.block().Succs = []fieldsens.BlockID{loop, fieldsens.BlockID(len(b.Blocks))}
	b.nextBlock()
}

// perhaps writes constraints that control may also pass by.
func (b *builder) perhaps(write func()) {
	before := fieldsens.BlockID(len(b.Blocks) - 1)
	b.nextBlock()
	write()
	after := fieldsens.BlockID(len(b.Blocks))
	b.block().Succs, b.Blocks[before].Succs = []fieldsens.BlockID{after}, []fieldsens.BlockID{before + 1, after}
	b.nextBlock()
}

func (b *builder) newVar() fieldsens.Var {
	b.EndVar++
	return b.EndVar - 1
}

func (b *builder) newObject(object fieldsens.Object) place {
	if object.Kind != fieldsens.LibraryObject {
		object.Func, object.Pos = b.Origin, b.pos
	}
	b.objects = append(b.objects, object)
	return addressOf(b.p.fixedObjects + fieldsens.ObjectID(len(b.objects)-1))
}

func (b *builder) emit(c fieldsens.Constraint) {
	c.Pos = b.pos
	b.Constraints = append(b.Constraints, c)
}

// assign writes dst ⊇ from.
func (b *builder) assign(dst fieldsens.Var, from place) {
	switch cell := (fieldsens.Cell{Span: from.span}); {
	case dst == fieldsens.NoVar:
	case from.named:
		b.emit(fieldsens.Constraint{Kind: fieldsens.Address, Dst: dst, Object: from.object, Cell: cell})
	case from.base != fieldsens.NoVar:
		b.emit(fieldsens.Constraint{Kind: fieldsens.Copy, Dst: dst, Src: from.base, Cell: cell})
	}
}

// variable returns a variable that holds the pointer at.
func (b *builder) variable(at place) fieldsens.Var {
	if at.nowhere() || !at.named && at.span == (fieldsens.Span{}) {
		return at.base
	}
	v := b.newVar()
	b.assign(v, at)
	return v
}

// An access is a cell, and the variable that it is relative to.
type access struct {
	pointer fieldsens.Var
	cell    fieldsens.Cell
}

// access folds at's offset into the cell, so that no set has to hold it.
func (b *builder) access(at place, size int64) access {
	a := access{at.base, fieldsens.Cell{Span: at.span, Size: certainSize(size)}}
	if a.cell.Size == 0 {
		a.cell = fieldsens.Cell{Span: at.span.Plus(onward()), Size: 1}
	}
	if at.named {
		a.pointer = b.variable(addressOf(at.object))
	}
	return a
}

// part returns size bytes of a, at the given offsets.
func (a access) part(offsets fieldsens.Span, size int64) access {
	return access{a.pointer, fieldsens.Cell{Span: a.cell.Plus(offsets), Size: int32(max(min(size, 1<<30), 1))}}
}

func (b *builder) load(dst fieldsens.Var, from access) {
	if dst != fieldsens.NoVar && from.pointer != fieldsens.NoVar {
		b.emit(fieldsens.Constraint{Kind: fieldsens.Load, Dst: dst, Src: from.pointer, Cell: from.cell})
	}
}

// loaded returns a variable that holds what is at from.
func (b *builder) loaded(from access) fieldsens.Var {
	v := b.newVar()
	b.load(v, from)
	return v
}

// A certainty says whether a store replaces what was there.
type certainty bool

const always, maybe certainty = true, false

func (b *builder) store(to access, value fieldsens.Var, when certainty) {
	if to.pointer != fieldsens.NoVar {
		b.emit(fieldsens.Constraint{Kind: fieldsens.Store, Dst: to.pointer, Src: value, Cell: to.cell, Weak: when == maybe})
	}
}

// touch records an access for mod/ref, the statistics and checks against real runs.
func (b *builder) touch(at place, size int64, write bool, via source.Via) access {
	a := b.access(at, size)
	if at.named && via == source.ByPointer {
		via = source.ByName
	}
	if a.pointer != fieldsens.NoVar {
		b.info.Derefs = append(b.info.Derefs, source.Deref{Pointer: a.pointer, Cell: a.cell, Pos: b.pos, Write: write, Via: via})
	}
	return a
}

func (b *builder) invoke(call fieldsens.Call, amounts []wrappers.Amount) {
	call.Caller, call.Pos = b.Origin, b.pos
	b.emit(fieldsens.Constraint{Kind: fieldsens.Invoke, Call: fieldsens.CallID(len(b.calls))})
	b.calls, b.amounts = append(b.calls, call), append(b.amounts, amounts)
}

// escape hands values to unknown code, which may return any of what it has.
func (b *builder) escape(args []fieldsens.Var, results ...fieldsens.Var) {
	b.invoke(fieldsens.Call{Target: fieldsens.UnknownCode, Args: args, Results: results}, nil)
}

func (b *builder) word() int64 { return int64(b.p.PointerSize) }
