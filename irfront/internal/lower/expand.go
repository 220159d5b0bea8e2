package lower

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/model"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// An expansion writes the constraints of a model for one call.
type expansion struct {
	*builder
	callee  fieldsens.FuncID
	args    []argument
	rest    place // every argument beyond args
	results []fieldsens.Var
	block   place // what the call allocates, once it is mentioned
	second  place // and its other block

	caller         *ll.Body // of a direct call
	resultInMemory bool     // the first argument says where a struct result goes
}

// modelled expands the model of a direct call in place.
func (l *lowerer) modelled(id ll.InstrID, callee *symbol, m *model.Func, args []ll.Value) {
	if len(m.Effects) == 0 {
		return
	}
	x := expansion{builder: &l.builder, callee: callee.fn, args: make([]argument, len(args)), resultInMemory: callee.resultInMemory}
	x.caller = l.body
	for slot := range l.slots(l.body.Instrs[id].Type) {
		x.results = append(x.results, l.result(id, slot))
	}
	for i, arg := range args {
		x.args[i] = l.argument(arg)
	}
	x.expand(m)
}

func (x *expansion) expand(m *model.Func) {
	write := func() {
		for _, effect := range m.Effects {
			x.effect(effect)
		}
	}
	if ordered(m) {
		x.repeatedly(write)
	} else {
		write()
	}
}

// ordered reports whether one effect of m could see another.
func ordered(m *model.Func) bool {
	changes, count := false, len(m.Effects)
	for _, effect := range m.Effects {
		switch e := effect.(type) {
		case model.Store, model.Fill, model.Copy, model.Call:
			changes = true
		case model.Touch:
			if _, named := e.Address.(model.Symbol); named {
				count--
			}
		}
	}
	return changes && count > 1
}

func (x *expansion) effect(effect model.Effect) {
	switch e := effect.(type) {
	case model.Return:
		x.give(e.Value)
	case model.Fill:
		if to, wide := x.run(e.To); wide {
			x.store(to, x.variable(x.value(e.Value)), maybe)
		}
	case model.Store:
		value := x.variable(x.value(e.Value))
		x.store(x.touch(x.value(e.Address), x.word(), true, source.ByLibrary), value, maybe)
	case model.Copy:
		x.copyMemory(x.value(e.To), x.value(e.From), x.extent(e.Length), maybe, source.ByLibrary)
	case model.Touch:
		x.touchRun(x.value(e.Address), extent{}, e.Write, source.ByLibrary)
	case model.Escape:
		x.escape([]fieldsens.Var{x.variable(x.value(e.Value))})
	case model.Call:
		x.value(e)
	}
}

// give makes a value the result. Any part of a struct may be it.
func (x *expansion) give(expr model.Expr) {
	value := x.value(expr)
	for _, result := range x.results {
		x.assign(result, value)
	}
	if arg, _ := expr.(model.Arg); x.resultInMemory && arg != 1 {
		x.store(x.touchRun(x.arg(1).pointer, extent{}, true, source.ByLibrary), x.variable(value), maybe)
	}
}

// run returns the access to a run of bytes, and whether a pointer can be among them.
func (x *expansion) run(e model.Bytes) (access, bool) {
	n := x.extent(e.Length)
	isText := slices.ContainsFunc(e.Length, func(arg model.Arg) bool { return x.arg(arg).countsText })
	if isText || n.constant && n.bytes < x.word() {
		return access{}, false
	}
	at, size := x.value(e.Address), n.bytes
	if !n.constant {
		at, size = at.room()
		return x.notText(x.access(at, size)), true
	}
	return x.access(at, size), true
}

func (x *expansion) value(expr model.Expr) place {
	switch e := expr.(type) {
	case model.Arg:
		return x.arg(e).pointer
	case model.Rest:
		all := x.newVar()
		for _, arg := range x.args[min(int(e)-1, len(x.args)):] {
			x.assign(all, arg.pointer)
		}
		x.assign(all, x.rest)
		return in(all)
	case model.New:
		return x.allocate(e)
	case model.Second:
		if x.second.nowhere() {
			x.second = x.orFromOwnAllocator(x.newObject(fieldsens.Object{Kind: fieldsens.HeapObject, Many: true}))
		}
		return x.second
	case model.Static:
		return x.static(string(e))
	case model.Symbol:
		return x.libraryVariable(string(e))
	case model.Outside:
		if e.Plugin {
			return x.orOutside(x.p.loader.pluginExports)
		}
		return addressOf(fieldsens.Unknown).anywhere()
	case model.Lookup:
		return x.lookUp(x.arg(e.Handle), x.arg(e.Name))
	case model.Gathered:
		return x.gathered(e)
	case model.Keyed:
		return x.keyed(e)
	case model.Bytes:
		if from, wide := x.run(e); wide {
			return in(x.loaded(from))
		}
	case model.Load:
		return in(x.loaded(x.touch(x.value(e.Address), x.word(), false, source.ByLibrary)))
	case model.Offset:
		return x.offset(e)
	case model.Call:
		return x.callBack(e)
	}
	return place{}
}

func (x *expansion) arg(n model.Arg) argument {
	if int(n) > len(x.args) {
		return argument{pointer: x.rest}
	}
	return x.args[n-1]
}

func (x *expansion) extent(amount model.Amount) extent {
	product := extent{bytes: 1, constant: len(amount) > 0}
	for _, n := range amount {
		product = product.times(x.arg(n).extent)
	}
	return product
}

func (x *expansion) allocate(e model.New) place {
	if !x.block.nowhere() {
		return x.block
	}
	pooled := x.p.Funcs[x.callee].Kind == fieldsens.Defined
	x.block = x.newObject(fieldsens.Object{Kind: fieldsens.HeapObject, Many: true, Pooled: pooled})
	amount := wrappers.Constant(int64(min(len(e.Size), 1)))
	for _, n := range e.Size {
		amount = amount.Times(x.arg(n).amount)
	}
	x.allocations = append(x.allocations, allocation{x.block.object, amount})
	// What the program gets from the library's malloc does not come from its own.
	if !e.Fresh && !pooled && !isAllocator(x.p.Funcs[x.callee].Name) {
		x.block = x.orFromOwnAllocator(x.block)
	}
	return x.block
}

// static returns a library's named storage. No store changes one that holds only text.
func (b *builder) static(name string) place {
	return b.newObject(fieldsens.Object{Name: name, Kind: fieldsens.LibraryObject, Many: true, ReadOnly: b.p.Models.Text[name]})
}

// notes is storage, one for each name, that only the lowering knows of.
func (b *builder) notes(name string) place {
	return b.newObject(fieldsens.Object{Name: name, Kind: fieldsens.LibraryObject, Many: true, Internal: true})
}

// libraryVariable is the program's own symbol where it mentions the variable.
func (b *builder) libraryVariable(name string) place {
	if id, ok := b.p.table.Lookup(name); ok && b.p.table.Symbols[id].Kind == ll.Variable {
		return addressOf(b.p.symbols[id].object)
	}
	return b.static("@" + name)
}

func (x *expansion) offset(e model.Offset) place {
	base := x.value(e.Base)
	switch {
	case e.Onward && base.length > 0:
		base.span = base.array
		return base
	case e.Onward:
		return base.plus(onward())
	case e.Any:
		return base.plus(fieldsens.Strided(0, max(x.extent(e.Unit).bytes, 1), fieldsens.BothWays))
	}
	return base.plus(fieldsens.At(int64(e.Words) * x.word()))
}

func (x *expansion) callBack(e model.Call) place {
	call := fieldsens.Call{Kind: fieldsens.Callback, Via: x.callee, Pointer: x.variable(x.value(e.Callee))}
	if e.Async {
		call.Kind = fieldsens.Async
	}
	for _, arg := range e.Args {
		call.Args = append(call.Args, x.variable(x.value(arg)))
	}
	if e.Each != 0 {
		for _, arg := range x.args[min(int(e.Each)-1, len(x.args)):] {
			call.Args = append(call.Args, x.variable(arg.pointer))
		}
		call.Rest = x.variable(x.rest)
	}
	// A library passes as many arguments as its model lists, of any class.
	if call.Rest == fieldsens.NoVar {
		call.Signature = fieldsens.Signature{Known: true, Params: make([]fieldsens.Class, len(call.Args))}
	}
	result := x.newVar()
	call.Results = []fieldsens.Var{result}
	x.invoke(call, nil)
	return in(result)
}

// times multiplies two extents. What divides a factor divides the product.
func (e extent) times(f extent) extent {
	const tooLarge = 1 << 30
	if e.bytes >= tooLarge || f.bytes >= tooLarge || e.bytes < 0 || f.bytes < 0 {
		return extent{}
	}
	if e.constant && f.constant {
		return extent{bytes: e.bytes * f.bytes, constant: true}
	}
	return extent{bytes: max(e.bytes, 1) * max(f.bytes, 1)}
}
