package lower

import (
	"cmp"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/irfront/internal/ctype"
)

// This file gives each pointer the C type that the source gave it. The IR has
// none, but debug info has those of variables and functions, and the rest follows:
// if p is a struct item *, then a load at p+8 has the type of that member.

// A typer is the lowerer's state for types.
type typer struct {
	types     *ctype.Reader // nil if nothing is assumed about types
	trust     trust
	prototype ctype.Base // of the current function, if it is trusted
	seen      map[sighting]fieldsens.Var
	depth     int
}

// A trust says how much the code of a function shows of its C types.
type trust uint8

const (
	noTypes trust = iota
	// Without debug info, or after optimisation, casts cannot be seen, so pointers
	// get no types. Only what the code does with bytes can be relied on.
	bytesOnly
	// Unoptimised code with debug info shows every type and every cast.
	declarations
)

// A typedValue is what the typer knows about an instruction's result.
type typedValue struct {
	spot    ctype.Spot
	spotted bool
	local   bool // it is what a promoted local holds
	tested  bool // it is compared with a constant
	merged  bool // it is an arm of a phi

	// step is the GEP that makes it, if that steps through an array, and element is
	// where that leads inside the array; see [lowerer.stepped].
	step    *ll.Instr
	element place
}

// surveyTypes finds the types that must be known before the first instruction is lowered.
func (l *lowerer) surveyTypes() {
	l.trust, l.prototype = noTypes, ctype.Base{}
	if l.types == nil {
		return
	}
	l.trust, l.seen = bytesOnly, map[sighting]fieldsens.Var{}
	l.findTested()
	subprogram := l.file.Attached(l.p.table.Symbols[l.p.funcs[l.Origin]].At)
	if !describesTypes(subprogram) {
		l.typed.blind = true
		return
	}
	l.trust = declarations
	if t := l.p.facts.Objects[l.Object].Type; t.Is(ctype.Function) {
		l.prototype = *t.Base
	}
	for _, phis := range l.promoter.Phis {
		for _, phi := range phis {
			for _, arm := range l.body.Instrs[phi].Args {
				if arm.Kind == ll.Result {
					l.values[arm.Instr()].merged = true
				}
			}
		}
	}
	for _, a := range l.promoter.Accesses {
		if a.Value.Kind != ll.Result || a.Value.Type.Kind != ll.Pointer {
			continue
		}
		if v := &l.values[a.Value.Instr()]; !v.spotted && l.values[a.Local].variable != 0 {
			v.spot, v.spotted, v.local = ctype.Spot{Type: l.localType(a.Local).Type.Pointee()}, true, true
		}
	}
}

// describesTypes reports whether a function is unoptimised, and has more debug
// info than its lines.
func describesTypes(subprogram ll.Node) bool {
	if !subprogram.Exists() || strings.Contains(subprogram.Word("spFlags"), "DISPFlagOptimized") {
		return false
	}
	for range subprogram.Ref("type").Ref("types").Items() {
		return true
	}
	return false
}

// localType returns the type of an alloca, or of a parameter in memory.
func (l *lowerer) localType(id ll.InstrID) ctype.Member {
	if l.trust == noTypes {
		return ctype.Member{}
	}
	v, in := &l.values[id], &l.body.Instrs[id]
	if v.variable != 0 {
		return l.types.Declared(l.file.Node(v.variable - 1))
	}
	if in.Aux == nil || in.Aux.Size == 1 && len(in.Args) > 0 && in.Args[0].Kind == ll.Integer {
		return ctype.Member{} // a sanitizer keeps a whole frame in such bytes
	}
	m := l.types.Undeclared(l.file.Module, in.Aux)
	if len(in.Args) > 0 {
		m.Count = ctype.Endless
	}
	return m
}

// spot returns what v points to by its C type, which may be unknown.
func (l *lowerer) spot(v ll.Value) ctype.Spot {
	const maxDepth = 100
	switch {
	case l.trust != declarations || v.Type == nil || v.Type.Kind != ll.Pointer:
		return ctype.Spot{}
	case v.Kind == ll.Symbol:
		return l.symbolSpot(&l.p.symbols[l.globals[v.Global()]])
	case v.Kind != ll.Result:
		return ctype.Spot{}
	}
	value := &l.values[v.Instr()]
	if !value.spotted && l.depth < maxDepth {
		value.spotted = true // as unknown, for a cycle
		l.depth++
		value.spot = l.derive(v.Instr())
		l.depth--
	}
	return value.spot
}

func (l *lowerer) symbolSpot(s *symbol) ctype.Spot {
	if s.role == intrinsic || s.role == resolved || !s.span.Exact() {
		return ctype.Spot{}
	}
	return ctype.Spot{Type: l.p.facts.Objects[s.object].Type, Offset: int64(s.span.Offset)}
}

func (l *lowerer) derive(id ll.InstrID) ctype.Spot {
	switch in := &l.body.Instrs[id]; in.Op {
	case ll.OpAlloca, ll.OpParam:
		return ctype.Spot{Type: l.localType(id).Type}
	case ll.OpLoad:
		return ctype.Spot{Type: l.heldAt(in.Args[0]).Pointee()}
	case ll.OpGEP:
		return l.gepSpot(in)
	case ll.OpCast:
		return l.spot(in.Args[0])
	case ll.OpMix:
		return l.commonSpot(in.Args)
	case ll.OpCall:
		if callee := l.spot(in.Args[0]); callee.Is(ctype.Function) {
			return ctype.Spot{Type: callee.Result.Pointee()}
		}
		if callee := l.directCallee(in); callee != nil && strings.HasPrefix(callee.name, "llvm.threadlocal.") && len(in.Args) == 2 {
			return l.spot(in.Args[1])
		}
	}
	return ctype.Spot{}
}

// heldAt returns the type of the pointer that address points to.
func (l *lowerer) heldAt(address ll.Value) ctype.Type {
	if l.trust != declarations {
		return ctype.Type{}
	}
	return l.spot(address).Held(l.word(), l.types.Void)
}

// commonSpot is that of the arms of a condition, if they agree.
func (l *lowerer) commonSpot(arms []ll.Value) (common ctype.Spot) {
	for _, arm := range arms {
		if arm.Kind <= ll.Integer {
			continue
		}
		spot := l.spot(arm)
		if !spot.Known() || common.Known() && spot != common || l.step(arm) != nil {
			return ctype.Spot{}
		}
		common = spot
	}
	return common
}

func (l *lowerer) gepSpot(gep *ll.Instr) ctype.Spot {
	spot := l.spot(gep.Args[0])
	if len(gep.Args) < 2 {
		return spot
	}
	if by := gep.Args[1]; len(gep.Args) == 2 && gep.Aux.Size == 1 && by.Kind == ll.Integer {
		spot.Offset += by.Int
		return spot
	}
	if as, cast := l.indexedAs(gep); cast || as.IsRecord() && spot.InUnion(l.word()) {
		spot = ctype.Spot{Type: as} // of a union's members, this is the one
	}
	t := gep.Aux
	for _, i := range gep.Args[2:] {
		if t.Kind == ll.Struct {
			spot.Offset, t = spot.Offset+t.Fields[i.Int].Offset, t.Fields[i.Int].Type
		} else {
			t = t.Elem
		}
	}
	return spot
}

// indexedAs returns the C type that a GEP takes its base to point to, and whether
// that takes a cast.
func (l *lowerer) indexedAs(gep *ll.Instr) (t ctype.Type, cast bool) {
	element := gep.Aux
	for element.Kind == ll.Array {
		element = element.Elem
	}
	selects := gep.Aux.Kind == ll.Struct && len(gep.Args) > 2
	var union ctype.Type
	var members []ctype.Type // of a union, that have the layout
	spot := l.spot(gep.Args[0])
	for t := range spot.Starting(l.word()) {
		switch {
		case selects && t.Is(ctype.Union) && l.types.Matches(element, t):
			union = cmp.Or(union, t) // unless a member fits, it is being passed in a register
		case l.types.Matches(element, t) && spot.InUnion(l.word()):
			members = append(members, t)
		case l.types.Matches(element, t),
			element.Kind == ll.Pointer && t.IsPointer(),
			element.Kind != ll.Struct && element.Kind != ll.Pointer && t.IsNumber() && t.Size == element.Size:
			return t, false
		}
	}
	if members != nil {
		return l.types.OneOf(l.file.Module, element, members), false
	}
	if union.Known() && len(element.Fields) == 1 {
		return union, false
	}
	switch element.Kind {
	case ll.Struct:
		return l.types.Cast(l.file.Module, element, selects), true
	case ll.Int:
		return l.types.Number(ctype.Integer, element.Size), true
	}
	return ctype.Type{}, true
}

// paramTypes returns the C types of a call's arguments, if they are known and the
// IR passes each as one value.
func (l *lowerer) paramTypes(call *ll.Instr) []ctype.Type {
	callee := l.spot(call.Args[0])
	if !callee.Is(ctype.Function) || callee.Result.IsRecord() {
		return nil
	}
	for _, t := range callee.Params {
		if t.IsRecord() || !t.IsPointer() && t.Bytes(l.word()) > l.word() {
			return nil
		}
	}
	return callee.Params
}

func pointeeOf(types []ctype.Type, i int) ctype.Type {
	if i >= len(types) {
		return ctype.Type{}
	}
	return types[i].Pointee()
}

// recordSpots notes the type of each variable that has one.
func (l *lowerer) recordSpots() {
	if l.trust != declarations {
		return
	}
	for id := range ll.InstrID(len(l.values)) {
		if v := l.values[id].first; v != fieldsens.NoVar {
			l.noteSpot(v, l.ownSpot(id))
		}
	}
	if len(l.Results) == 1 {
		l.noteSpot(l.Results[0], ctype.Spot{Type: l.prototype.Result.Pointee()})
	}
}

// ownSpot is the spot of an instruction's variable. That of a step past an element
// is no longer in the element.
func (l *lowerer) ownSpot(id ll.InstrID) ctype.Spot {
	v := l.body.ResultOf(id)
	if step := l.step(v); step != nil && leaves(step) && step.Aux.Kind == ll.Struct {
		return ctype.Spot{}
	}
	return l.spot(v)
}
