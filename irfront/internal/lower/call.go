package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// directCallee returns the function that a call names, through a cast or not, or nil.
func (l *lowerer) directCallee(call *ll.Instr) *symbol {
	v := call.Args[0]
	if def := l.body.Def(v); def != nil && def.Op == ll.OpCast && def.At == call.At {
		v = def.Args[0]
	}
	if v.Kind != ll.Symbol {
		return nil
	}
	if s := &l.p.symbols[l.globals[v.Global()]]; s.role != variable && s.role != resolved {
		return s
	}
	return nil
}

func (l *lowerer) call(id ll.InstrID, in *ll.Instr) {
	args := in.Args[1:]
	callee := l.directCallee(in)
	if callee == nil {
		call := fieldsens.Call{Kind: fieldsens.Indirect, Pointer: l.operandVar(in.Args[0], 0), Signature: l.signature(id, args)}
		l.pass(&call, id, in)
		l.noteCall(in)
		l.invoke(call, l.argumentAmounts(args))
		return
	}
	l.noteStringCall(callee, args)
	call := fieldsens.Call{Target: callee.fn, ReturnsTwice: callee.returnsTwice}
	switch {
	case callee.role == intrinsic:
		l.intrinsic(id, callee.name, args)
	case callee.role == marker:
		l.marker(callee.name, args)
	case callee.model != nil:
		l.noteArguments(args)
		l.invoke(call, nil)
		l.modelled(id, callee, callee.model, args)
	case callee.amendment != nil:
		l.amendedCall(id, in, callee)
	case l.p.Funcs[callee.fn].Kind == fieldsens.Unmodelled:
		l.noteArguments(args)
		l.passWide(&call, id, args)
		l.invoke(call, nil)
	default:
		l.pass(&call, id, in)
		l.invoke(call, l.argumentAmounts(args))
	}
}

// noteArguments notes the pointers that go to a function without a body, for queries.
func (l *lowerer) noteArguments(args []ll.Value) {
	for i, arg := range args {
		if arg.Type == nil || arg.Type.Kind != ll.Pointer {
			continue
		}
		at := l.place(arg)
		l.info.Arguments = append(l.info.Arguments, source.Argument{
			Pos: l.pos, Index: int32(i), Var: at.base, Address: fieldsens.Target{Object: at.object, Span: at.span}, Named: at.named,
		})
	}
}

// pass gives call its arguments and results.
func (l *lowerer) pass(call *fieldsens.Call, id ll.InstrID, instr *ll.Instr) {
	call.Args = make([]fieldsens.Var, 0, len(instr.Args)-1)
	params := l.paramTypes(instr)
	for i, arg := range instr.Args[1:] {
		if arg.Kind > ll.Integer && arg.Int > 0 && instr.Aux != nil && i >= len(instr.Aux.Fields) {
			// A struct among the varargs: the callee finds its contents there.
			both := l.loaded(l.access(l.place(arg), arg.Int))
			l.assign(both, l.operand(arg, 0))
			call.Args = append(call.Args, both)
			continue
		}
		for slot := range l.slots(arg.Type) {
			call.Args = append(call.Args, l.variable(l.converted(arg, slot, pointeeOf(params, i))))
		}
	}
	for slot := range l.slots(instr.Type) {
		call.Results = append(call.Results, l.result(id, slot))
	}
}

// passWide is pass for unknown code, which we take not to move pointers in pieces.
func (l *lowerer) passWide(call *fieldsens.Call, id ll.InstrID, args []ll.Value) {
	for _, arg := range args {
		for i, s := range l.slots(arg.Type) {
			if s.size >= l.word() {
				call.Args = append(call.Args, l.operandVar(arg, i))
			}
		}
	}
	for i, s := range l.slots(l.body.Instrs[id].Type) {
		if s.size >= l.word() {
			call.Results = append(call.Results, l.result(id, i))
		}
	}
}

func (l *lowerer) signature(id ll.InstrID, args []ll.Value) fieldsens.Signature {
	s := fieldsens.Signature{Known: true}
	if l.values[id].read {
		s.Result = l.class(l.body.Instrs[id].Type)
	}
	for _, arg := range args {
		class := l.class(arg.Type)
		if arg.Kind == ll.Integer && arg.Int == 0 {
			class = fieldsens.Word // without a prototype, 0 is how a null pointer is passed
		}
		for range l.slots(arg.Type) {
			s.Params = append(s.Params, class)
		}
	}
	return s
}

// argumentAmounts returns the arguments as sizes, or nil if none can be one.
func (l *lowerer) argumentAmounts(args []ll.Value) (amounts []wrappers.Amount) {
	for i, arg := range args {
		if arg.Type.Kind != ll.Int {
			continue
		}
		if amount := l.amount(arg); amount.Known() {
			if amounts == nil {
				amounts = make([]wrappers.Amount, len(args))
			}
			amounts[i] = amount
		}
	}
	return amounts
}

func (l *lowerer) marker(name string, args []ll.Value) {
	if len(args) >= 2 {
		l.info.Markers = append(l.info.Markers, source.Marker{Name: name, A: l.operandVar(args[0], 0), B: l.operandVar(args[1], 0), Pos: l.pos})
	}
}
