package lower

import (
	"fmt"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
)

func (l *lowerer) instruction(id ll.InstrID) {
	switch in := &l.body.Instrs[id]; in.Op {
	case ll.OpParam:
		l.param(id, in)
	case ll.OpAlloca:
		l.alloca(id, in)
	case ll.OpLoad:
		l.loadResult(id, l.carrier(l.touch(l.address(in, in.Args[0]), in.Type.Stored, false, source.ByPointer), in.Type))
	case ll.OpStore:
		l.storeValue(l.address(in, in.Args[1]), in.Args[1], in.Args[0], always)
	case ll.OpExchange, ll.OpModify:
		l.atomic(id, in)
	case ll.OpGEP:
		l.gep(id, in)
	case ll.OpCast, ll.OpPtrToInt, ll.OpResize:
		l.cast(id, in)
	case ll.OpAdd, ll.OpSub, ll.OpMultiply, ll.OpDivide, ll.OpBitwise, ll.OpShiftLeft:
		l.arithmetic(id, in)
	case ll.OpMix:
		for slot := range l.slots(in.Type) {
			for _, arg := range in.Args {
				l.assign(l.result(id, slot), l.operand(arg, slot))
			}
		}
	case ll.OpExtract:
		l.overlay(id, in.Args[0], -memberAt(in.Args[0].Type, in.Args[1:]))
	case ll.OpInsert:
		l.insert(id, in)
	case ll.OpAggregate:
		for _, element := range in.Args {
			offset, _ := member(in.Type, element.Int)
			l.overlay(id, element, offset)
		}
	case ll.OpCall:
		l.call(id, in)
	case ll.OpAsm:
		l.assembly(id, in)
	case ll.OpVAArg:
		l.vaArg(id, in)
	case ll.OpReturn:
		l.ret(in)
	case ll.OpDebugValue:
		l.debugValue(in)
	case ll.OpUnknown:
		l.warnings = append(l.warnings, fmt.Sprint(l.file.Errorf(in.At, "unknown instruction, treated as unknown code")))
		l.unknown(id, in.Args)
	case ll.OpUnwind:
		l.unknown(id, in.Args)
		l.calls[len(l.calls)-1].ReturnsTwice = true // control arrives from deep in a callee, as after longjmp
	}
}

func (l *lowerer) alloca(id ll.InstrID, in *ll.Instr) {
	if l.promoter.Promoted(id) {
		return
	}
	size := extent{bytes: in.Aux.Size, constant: true}
	if len(in.Args) > 0 {
		size = size.times(l.extent(in.Args[0]))
	}
	if !size.constant {
		size.bytes = 0
	}
	l.local(id, certainSize(size.bytes), l.inLoop || !size.constant)
}

func (l *lowerer) loadResult(id ll.InstrID, from access) {
	if l.loadTyped(id, from) {
		return
	}
	for i, s := range l.slots(l.body.Instrs[id].Type) {
		l.load(l.result(id, i), from.part(fieldsens.At(s.offset), s.size))
	}
}

func (l *lowerer) storeValue(at place, address, v ll.Value, when certainty) {
	to := l.carrier(l.touch(at, v.Type.Stored, true, source.ByPointer), v.Type)
	held := l.heldAt(address).Pointee()
	for i, s := range l.slots(v.Type) {
		// A null pointer is worth a constraint: with --flow it replaces the old value.
		if value := l.variable(l.converted(v, i, held)); value != fieldsens.NoVar || v.Type.Kind == ll.Pointer {
			l.store(to.part(fieldsens.At(s.offset), s.size), value, when)
		}
	}
}

func (l *lowerer) atomic(id ll.InstrID, instr *ll.Instr) {
	operand := instr.Args[1]
	at := l.place(instr.Args[0])
	cell := l.touch(at, operand.Type.Stored, false, source.ByPointer)
	old := l.result(id, 0)
	l.load(old, cell)
	if instr.Op == ll.OpExchange {
		l.storeValue(at, instr.Args[0], operand, maybe)
		return
	}
	cell = l.touch(at, operand.Type.Stored, true, source.ByPointer)
	if !l.narrow(operand.Type) {
		changed := l.newVar()
		l.assign(changed, in(old).anywhere())
		l.assign(changed, l.operand(operand, 0).anywhere())
		l.store(cell, changed, maybe)
	}
}

func (l *lowerer) gep(id ll.InstrID, gep *ll.Instr) {
	base := l.indexed(gep)
	at := l.stepped(id, base, index(base, gep, l.body))
	smuggled := false
	if len(gep.Args) == 2 { // the index may be the real pointer
		from := l.rebased(base, gep.Args[1])
		if base.nowhere() {
			from = l.operand(gep.Args[1], 0)
		}
		l.view(l.result(id, 0), from.anywhere(), l.elementAsk(gep))
		smuggled = !from.nowhere()
	}
	if smuggled && l.values[id].step != nil && l.elementAsk(gep).Filters() {
		at = l.viewOf(l.values[id].element, l.elementAsk(gep))
	}
	l.define(id, at)
	l.values[id].placed = !smuggled
}

func (l *lowerer) cast(id ll.InstrID, in *ll.Instr) {
	v := in.Args[0]
	if l.assignTyped(id, v) {
		return
	}
	for slot := range l.slots(in.Type) {
		l.assign(l.result(id, slot), l.operand(v, slot))
	}
	l.noteNumberCast(id, in)
	if in.Type.Kind != ll.Pointer {
		return
	}
	if v.Type.Kind == ll.Int {
		l.castSum(id, v)
	} else if at := l.place(v); at.named || at.span != (fieldsens.Span{}) || at.length > 0 {
		l.values[id].place, l.values[id].placed = at, true
	}
}

func (l *lowerer) ret(in *ll.Instr) {
	l.block().Returns = true
	for _, v := range in.Args {
		for slot, result := range l.Results {
			l.assign(result, l.converted(v, slot, l.prototype.Result.Pointee()))
		}
	}
}

// vaArg reads a va_list, which holds pointers to the area where the arguments are.
func (l *lowerer) vaArg(id ll.InstrID, instr *ll.Instr) {
	area := in(l.loaded(l.access(l.place(instr.Args[0]), l.vaListSize())))
	for slot := range l.slots(instr.Type) {
		l.load(l.result(id, slot), l.access(area, 1))
	}
}

func (l *lowerer) debugValue(in *ll.Instr) {
	if v := in.Args[0]; v.Type != nil && v.Type.Kind == ll.Pointer {
		l.info.Values = append(l.info.Values, source.Value{
			Var: l.operandVar(v, 0), Pos: l.pos, Role: source.Assigned, Variable: ll.NodeID(in.Args[1].Int), Register: l.pos,
		})
	}
}

// mixInto lets any part of result id be any of args, changed.
func (l *lowerer) mixInto(id ll.InstrID, args []ll.Value) {
	for slot := range l.slots(l.body.Instrs[id].Type) {
		for _, arg := range args {
			for part := range l.slots(arg.Type) {
				l.assign(l.result(id, slot), l.operand(arg, part).anywhere())
			}
		}
	}
}

func (l *lowerer) unknown(id ll.InstrID, args []ll.Value) {
	call := fieldsens.Call{Target: fieldsens.UnknownCode}
	l.passWide(&call, id, args)
	l.invoke(call, nil)
}
