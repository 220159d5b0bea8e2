package typing

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file gives each indirect call its shortlist. It follows the addresses of
// functions through variables and through slots, where a slot is one member of a
// struct in all objects at once. After
//
//	disk->read = disk_read;   disk->write = disk_write;
//
// the call dev->read(...) has disk_read on its list and not disk_write, however
// little the solver knows of dev. This is the idea of multi-layer type analysis (Lu
// and Hu, CCS 2019) with one layer, but with values followed from member to member.
//
// A function that is kept as anything but a pointer to a function is a stray. Generic
// code may write a stray into any slot of its own type, and a cast may make any
// pointer of it. A value that generic code reads may be any function at all, and
// leaves its calls no shortlist.

// A station is a variable, or a slot. The first NumVars are the variables.
type station int32

// anyFunction is the member of a set that says that the set may lack some function.
const anyFunction = fieldsens.Unknown

// A tracer follows functions from station to station.
type tracer struct {
	*viewMaker
	sets      *pts.Table
	functions []pts.Objects // by station
	next      map[station][]station
	pending   []station

	strays    station
	anyStray  fieldsens.ObjectID // the member of a set that stands for all strays
	bySlot    map[slot]station
	bySpot    map[ctype.Spot][]station
	carriers  []*fieldsens.Constraint
	isCopying []bool // by variable: it is a word of a record that is copied from no known type
}

func (t *typer) listCallees(views *viewMaker) {
	if t.BlindStores {
		return
	}
	r := &tracer{
		viewMaker: views, sets: pts.NewTable(t.Limit), functions: make([]pts.Objects, t.NumVars),
		next: map[station][]station{}, bySlot: map[slot]station{}, bySpot: map[ctype.Spot][]station{},
		carriers: make([]*fieldsens.Constraint, t.NumVars), isCopying: make([]bool, t.NumVars),
	}
	r.strays, r.anyStray = r.newStation(), fieldsens.ObjectID(len(t.Program.Objects))
	for _, c := range t.constraints {
		if t.Views[c.View].Kind == fieldsens.CarrierView {
			r.carriers[c.Dst] = c
		}
	}
	for _, c := range t.constraints {
		if c.Kind == fieldsens.Load {
			r.load(c)
		}
	}
	for _, c := range t.constraints {
		r.follow(c)
	}
	for _, object := range t.addressedFunctions() {
		r.enterByPointer(&t.Funcs[t.Program.Objects[object].Func])
	}
	for _, v := range t.having(ToPointer) {
		r.add(station(v), r.sets.One(r.anyStray))
	}
	r.spread()
	r.writeLists()
}

func (r *tracer) load(c *fieldsens.Constraint) {
	slots := r.slotsOf(c.Src, c.Cell)
	for _, from := range slots {
		r.connect(from, station(c.Dst))
	}
	switch {
	case slots != nil:
	case r.readsOtherMember(c):
		r.add(station(c.Dst), r.sets.One(r.anyStray))
	default:
		r.add(station(c.Dst), r.sets.One(anyFunction))
	}
	r.isCopying[c.Dst] = slots == nil && r.Roles[c.Dst]&Lane != 0
}

// readsOtherMember reports whether a load is of a member or a variable that is declared
// as something other than a pointer to a function.
func (r *tracer) readsOtherMember(load *fieldsens.Constraint) bool {
	pointer, cell := r.uncarried(load.Src, load.Cell)
	spot := r.accessed(pointer, cell)
	_, named := r.addresses[pointer]
	isDeclared := spot.IsRecord() && spot.Offset >= 0 || named && spot.Known()
	return load.Size < r.PointerSize || isDeclared && r.staysInMember(spot, cell.Span) && !r.holdsCode(spot)
}

// uncarried returns an access as the code has it, without the view that keeps it out of text.
func (r *tracer) uncarried(pointer fieldsens.Var, cell fieldsens.Cell) (fieldsens.Var, fieldsens.Cell) {
	if carrier := r.carriers[pointer]; carrier != nil {
		pointer, cell.Span = carrier.Src, carrier.Span
	}
	return pointer, cell
}

func (r *tracer) follow(c *fieldsens.Constraint) {
	switch c.Kind {
	case fieldsens.Address:
		if r.Program.Objects[c.Object].Kind == fieldsens.FunctionObject {
			r.add(station(c.Dst), r.sets.One(c.Object))
		}
	case fieldsens.Copy:
		if r.carriers[c.Dst] == nil {
			r.handOn(c.Src, c.Span, r.Spot(c.Dst))
		}
	case fieldsens.Init:
		r.store(c.Src, r.slotsIn(r.initialisedAt(c), c.Cell, c.Object))
		r.handOn(c.Src, fieldsens.Span{}, ctype.Spot{Type: r.initialised(c).Pointee()})
	case fieldsens.Store:
		r.store(c.Src, r.slotsOf(c.Dst, c.Cell))
		r.handOn(c.Src, fieldsens.Span{}, ctype.Spot{Type: r.heldBy(c).Pointee()})
	case fieldsens.Invoke:
		r.call(&r.Program.Calls[c.Call])
	}
}

func (r *tracer) store(value fieldsens.Var, slots []station) {
	switch {
	case value == fieldsens.NoVar:
	case r.isCopying[value]: // it goes from one record to the same member of another
	case slots == nil, !r.Spot(value).Untyped() && !r.Spot(value).Is(ctype.Function):
		r.connect(station(value), r.strays)
	default:
		for _, to := range slots {
			r.connect(station(value), to)
		}
	}
}

func (r *tracer) call(call *fieldsens.Call) {
	if call.Kind == fieldsens.Direct {
		for dst, src := range r.Bind(call, call.Runs(call.Target)) {
			r.handOn(src, fieldsens.Span{}, r.declaredSpot(dst))
		}
		return
	}
	r.leaveByPointer(call.Rest)
	for _, arg := range call.Args {
		r.leaveByPointer(arg)
	}
	for _, result := range call.Results {
		r.arriveByPointer(result)
	}
}

func (r *tracer) enterByPointer(f *fieldsens.Function) {
	r.arriveByPointer(f.Varargs)
	for _, param := range f.Params {
		r.arriveByPointer(param)
	}
	for _, result := range f.Results {
		r.leaveByPointer(result)
	}
}

// leaveByPointer notes a value that goes to a callee, or a caller, that is not known yet.
func (r *tracer) leaveByPointer(v fieldsens.Var) {
	if v == fieldsens.NoVar {
		return
	}
	r.handOn(v, fieldsens.Span{}, r.Spot(v))
	r.connect(station(v), r.strays)
	if spot := r.Spot(v); spot.Is(ctype.Function) {
		r.connect(station(v), r.stationOf(slot{member: spot}))
	}
}

func (r *tracer) arriveByPointer(v fieldsens.Var) {
	switch spot := r.declaredSpot(v); {
	case v == fieldsens.NoVar:
	case spot.Is(ctype.Function):
		r.connect(r.stationOf(slot{member: spot}), station(v))
	default:
		r.add(station(v), r.sets.One(r.anyStray))
	}
}

// handOn notes that a pointer, after a step, becomes one to a spot. If it is the address
// of a slot and is no longer known as such, what the slot holds may be copied anywhere.
func (r *tracer) handOn(pointer fieldsens.Var, step fieldsens.Span, as ctype.Spot) {
	from := r.pointee(pointer)
	from.Offset += int64(step.Offset)
	isWholeRecord := from.IsRecord() && from.Offset == 0 && !as.IsPointer()
	if !from.Known() || isWholeRecord || as.IsRecord() {
		return
	}
	for _, exposed := range r.slotsOf(pointer, fieldsens.Cell{Span: step, Size: r.PointerSize}) {
		r.connect(exposed, r.strays)
	}
}

// slotsOf returns the slots for functions that an access touches, or nil if it may
// touch something else.
func (r *tracer) slotsOf(pointer fieldsens.Var, cell fieldsens.Cell) []station {
	pointer, cell = r.uncarried(pointer, cell)
	return r.slotsIn(r.accessed(pointer, cell), cell, r.addresses[pointer])
}

// slotsIn is slotsOf for a cell at a spot, which lies in variable if that is known.
func (r *tracer) slotsIn(spot ctype.Spot, cell fieldsens.Cell, variable fieldsens.ObjectID) []station {
	switch {
	case cell.Size != r.PointerSize || !r.holdsCode(spot) || !r.staysInMember(spot, cell.Span):
		return nil
	case !spot.IsRecord() && variable == fieldsens.Unknown:
		return nil
	case !spot.IsRecord():
		return []station{r.stationOf(slot{variable: r.Program.Objects[variable].Origin})}
	}
	stations, known := r.bySpot[spot]
	if !known {
		for _, s := range r.slotsAt(spot) {
			stations = append(stations, r.stationOf(s))
		}
		r.bySpot[spot] = stations
	}
	return stations
}

// staysInMember reports whether every offset of a span is in the member that spot is
// in: it steps over whole records, or through an array that is declared as one.
func (r *tracer) staysInMember(spot ctype.Spot, span fieldsens.Span) bool {
	if size := spot.Bytes(r.word); span.Stride == 0 || size > 0 && int64(span.Stride)%size == 0 {
		return true
	}
	for inner := range spot.Enclosing(r.word) {
		if inner.Is(ctype.Union) {
			return false // each offset of it is a slot
		}
		if inner.Is(ctype.Struct) && span.Count != fieldsens.BothWays && slices.ContainsFunc(inner.Members, func(m ctype.Member) bool {
			return m.Offset == inner.MemberStart().Offset && m.Count != 0 && int64(span.Stride)%max(m.Type.Bytes(r.word), 1) == 0
		}) {
			return true
		}
	}
	return false
}

func (r *tracer) newStation() station {
	r.functions = append(r.functions, 0)
	return station(len(r.functions) - 1)
}

func (r *tracer) stationOf(s slot) station {
	if r.bySlot[s] == 0 {
		r.bySlot[s] = r.newStation()
	}
	return r.bySlot[s]
}

func (r *tracer) connect(from, to station) { r.next[from] = append(r.next[from], to) }

func (r *tracer) add(at station, functions pts.Objects) {
	if all := r.sets.Merge(r.functions[at], functions); all != r.functions[at] {
		r.functions[at] = all
		r.pending = append(r.pending, at)
	}
}

func (r *tracer) spread() {
	for ; len(r.pending) > 0; r.pending = r.pending[1:] {
		from := r.pending[0]
		for _, to := range r.next[from] {
			r.add(to, r.functions[from])
		}
		if int(from) >= r.NumVars {
			continue
		}
		for to := range r.successors(fieldsens.Var(from)) {
			if spot := r.Spot(to); !generic(spot) && !spot.Is(ctype.Function) {
				r.add(r.strays, r.functions[from])
				continue
			}
			r.add(station(to), r.functions[from])
		}
	}
}

func (r *tracer) writeLists() {
	// Answers merge a call with its copies, so they all get one list.
	byOrigin := make([]pts.Objects, len(r.Program.Calls))
	for _, call := range r.Program.Calls {
		byOrigin[call.Origin] = r.sets.Merge(byOrigin[call.Origin], r.functions[call.Pointer])
	}
	r.Shortlists = make([]fieldsens.Shortlist, 1)
	ids, fitting := map[pts.Objects]fieldsens.ShortlistID{}, map[ctype.Type]pts.Objects{}
	for i := range r.Program.Calls {
		call := &r.Program.Calls[i]
		functions, as := byOrigin[call.Origin], r.Facts.Calls[call.Origin]
		if call.Kind == fieldsens.Direct || r.sets.Has(functions, anyFunction) {
			continue
		}
		if r.sets.Has(functions, r.anyStray) {
			as = ctype.Type{}
		}
		if _, known := fitting[as]; !known {
			fitting[as] = r.straysThatFit(as)
		}
		functions = r.sets.Minus(r.sets.Merge(functions, fitting[as]), r.sets.One(r.anyStray))
		if ids[functions] == fieldsens.NoShortlist {
			ids[functions] = fieldsens.ShortlistID(len(r.Shortlists))
			r.Shortlists = append(r.Shortlists, slices.Collect(r.sets.All(functions)))
		}
		call.Shortlist = ids[functions]
	}
}

// straysThatFit returns the strays that need no cast to be called as a type.
func (r *tracer) straysThatFit(as ctype.Type) (fitting pts.Objects) {
	for id := range r.sets.All(r.functions[r.strays]) {
		if id == anyFunction || id == r.anyStray {
			continue
		}
		if !as.Known() || !as.Prototyped || r.isDeclaredAs(id, as) {
			fitting = r.sets.Merge(fitting, r.sets.One(id))
		}
	}
	return fitting
}

func (r *tracer) isDeclaredAs(function fieldsens.ObjectID, as ctype.Type) bool {
	if own := r.Facts.Objects[function].Type; own.Is(ctype.Function) {
		return r.fits(as, own)
	}
	// Debug info does not describe a library's function, but the IR has its parameters.
	signature := r.Funcs[r.Program.Objects[function].Func].Signature
	return !signature.Known || as.Variadic || len(signature.Params) == len(as.Params) || slices.ContainsFunc(as.Params, ctype.Type.IsRecord)
}
