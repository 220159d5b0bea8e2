package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/link"
	"github.com/ptana/ptana/irfront/internal/promote"
)

// A lowerer turns instructions into constraints, one body at a time.
type lowerer struct {
	builder
	reader   ll.Reader
	promoter promote.Promoter
	typer

	file    source.File
	globals []link.SymbolID // by ll.GlobalID
	body    *ll.Body
	values  []value // by ll.InstrID
	varargs place   // the area that va_start points to
	inLoop  bool    // the current block may run more than once

	initialiser   bool // the body is a global's, where a difference of pointers is a relative pointer
	differences   bool // the body subtracts two pointers somewhere
	addsDistances bool // and adds the difference to a pointer
	starts        []fieldsens.BlockID
	work          []ll.InstrID
}

// A value is what the lowerer knows about an instruction's result.
type value struct {
	first    fieldsens.Var // the first of its variables, one for each slot
	distance bool          // it is computed from a difference of pointers
	place    place
	placed   bool
	read     bool      // something computes with it
	variable ll.NodeID // 1 + the debug variable that an alloca holds
	typedValue
}

func (l *lowerer) open(id link.SymbolID) (err error) {
	s := l.p.table.Symbols[id]
	l.file, l.globals = l.p.Files[s.File], l.p.table.ByFile[s.File]
	l.pos = l.file.Pos(s.At)
	l.body, err = l.p.read(&l.reader, s)
	return err
}

func (l *lowerer) function(id fieldsens.FuncID) (*fragment, error) {
	l.begin(id)
	if err := l.open(l.p.funcs[id]); err != nil {
		return nil, err
	}
	// After a longjmp, a local has the value that it had then, by no edge that we can see.
	if l.promoter.Reset(l.body); !l.callsSetjmp() {
		l.promoter.Promote(l.body, l.isLifetimeMark)
	}
	l.survey()
	l.findDistances()
	l.surveyTypes()
	l.prologue()
	l.fixedAddresses()
	l.blocks()
	l.recordLocals()
	l.recordSpots()
	return l.finish(), nil
}

func (l *lowerer) callsSetjmp() bool {
	for i := range l.body.Instrs {
		if in := &l.body.Instrs[i]; in.Op == ll.OpCall {
			if callee := l.directCallee(in); callee != nil && callee.returnsTwice {
				return true
			}
		}
	}
	return false
}

// survey finds what must be known before the first instruction is lowered.
func (l *lowerer) survey() {
	l.values, l.differences = cleared(l.values, len(l.body.Instrs)), false
	read := func(args []ll.Value) {
		for _, arg := range args {
			if arg.Kind == ll.Result && !l.values[arg.Instr()].read {
				l.values[arg.Instr()].read, l.work = true, append(l.work, arg.Instr())
			}
		}
	}
	passesOn := func(op ll.Op) bool { return op == ll.OpMix || op == ll.OpCast || op == ll.OpResize }
	for i := range l.body.Instrs {
		switch in := &l.body.Instrs[i]; {
		case in.Op == ll.OpDeclare && in.Args[0].Kind == ll.Result:
			l.values[in.Args[0].Instr()].variable = ll.NodeID(in.Args[1].Int) + 1
		case in.Op == ll.OpReturn && l.body.Result.Kind == ll.Int:
			// Old C returns an int for nothing, so one may be passed up that nobody reads.
		case in.Op != ll.OpDebugValue && !passesOn(in.Op):
			l.differences = l.differences || in.Op == ll.OpPtrToInt
			read(in.Args)
		}
	}
	for len(l.work) > 0 {
		in := &l.body.Instrs[l.work[len(l.work)-1]]
		l.work = l.work[:len(l.work)-1]
		if passesOn(in.Op) {
			read(in.Args)
		}
	}
}

func (l *lowerer) prologue() {
	l.Signature = fieldsens.Signature{Known: true, Result: l.class(l.body.Result)}
	l.info.Variadic = l.body.Variadic
	for range l.slots(l.body.Result) {
		l.Results = append(l.Results, l.newVar())
	}
	l.fillPool()
	l.varargs = place{}
	if l.body.Variadic {
		l.Varargs = l.newVar()
		l.varargs = l.newObject(fieldsens.Object{Name: "...", Kind: fieldsens.VarargsObject, Many: true}).anywhere()
		l.store(l.access(l.varargs, 1), l.Varargs, maybe)
	}
}

func (l *lowerer) param(id ll.InstrID, param *ll.Instr) {
	l.info.Arity++
	class := fieldsens.Unused
	if l.values[id].read {
		class = l.class(param.Type)
	}
	if param.Aux != nil { // passed by value: the callee works on a copy
		incoming := l.newVar()
		l.Params, l.Signature.Params = append(l.Params, incoming), append(l.Signature.Params, fieldsens.Unused)
		own := l.local(id, certainSize(param.Aux.Size), false)
		l.pos = l.Pos
		l.copyMemory(own, in(incoming), extent{bytes: param.Aux.Size, constant: true}, always, source.ByLibrary)
		return
	}
	if l.recycles(l.info.Arity) && !isAggregate(param.Type) {
		l.Params, l.Signature.Params = append(l.Params, fieldsens.NoVar), append(l.Signature.Params, class)
		l.load(l.result(id, 0), l.pool())
		return
	}
	for slot := range l.slots(param.Type) {
		l.Params, l.Signature.Params = append(l.Params, l.result(id, slot)), append(l.Signature.Params, class)
	}
}

// local makes the stack object that instruction id gives the address of.
func (l *lowerer) local(id ll.InstrID, size int32, many bool) place {
	at := l.newObject(fieldsens.Object{Name: l.file.Register(l.body.Instrs[id].At), Kind: fieldsens.StackObject, Size: size, Many: many})
	l.declared = append(l.declared, declaration{at.object, l.values[id].variable - 1, l.body.Instrs[id].Aux.Scalars, l.localType(id)})
	l.define(id, at)
	return at
}

// blocks lowers the body. A model may split a block, so edges are added last.
func (l *lowerer) blocks() {
	l.starts = l.starts[:0]
	for i, block := range l.body.Blocks {
		l.inLoop = i > 0
		if i > 0 {
			l.nextBlock()
		}
		l.starts = append(l.starts, fieldsens.BlockID(len(l.Blocks)-1))
		for _, phi := range l.promoter.Phis[i] {
			l.pos = 0 // no statement of the user's
			l.instruction(phi)
		}
		for id := block.First; id < block.End; id++ {
			l.pos = l.file.Pos(l.body.Instrs[id].At)
			if id == block.End-1 && l.body.Instrs[id].Op == ll.OpCall && len(block.Succs) > 1 {
				l.perhaps(func() { l.instruction(id) }) // an invoke unwinds even if its callee never returns
			} else {
				l.instruction(id)
			}
			l.recordPointer(id)
		}
	}
	l.starts = append(l.starts, fieldsens.BlockID(len(l.Blocks)))
	edges := 0
	for _, block := range l.body.Blocks {
		edges += len(block.Succs)
	}
	succs := make([]fieldsens.BlockID, 0, edges)
	for i, block := range l.body.Blocks {
		first := len(succs)
		for _, succ := range block.Succs {
			succs = append(succs, l.starts[succ])
		}
		l.Blocks[l.starts[i+1]-1].Succs = succs[first:len(succs):len(succs)]
	}
}

// recordPointer notes a pointer that the user may ask about. A GEP is left out:
// it is usually folded into an access, and then needs no set of its own.
func (l *lowerer) recordPointer(id ll.InstrID) {
	switch in := &l.body.Instrs[id]; in.Op {
	case ll.OpParam, ll.OpLoad, ll.OpCall, ll.OpMix, ll.OpVAArg, ll.OpExtract, ll.OpExchange, ll.OpAsm, ll.OpUnknown:
		if in.Type.Kind == ll.Pointer && !l.values[id].placed {
			l.info.Values = append(l.info.Values, source.Value{Var: l.result(id, 0), Pos: l.pos, Variable: source.NoNode, Register: l.pos})
		}
	}
}

// recordLocals notes which value each promoted local has where it is used.
func (l *lowerer) recordLocals() {
	for _, a := range l.promoter.Accesses {
		v := source.Value{
			Pos:      l.file.Pos(l.body.Instrs[a.Instr].At),
			Role:     source.Read,
			Variable: l.values[a.Local].variable - 1,
			Register: l.file.Pos(l.body.Instrs[a.Local].At),
		}
		if a.Store {
			v.Role = source.Assigned
		}
		if a.Value.Kind == ll.Result && !l.isNumber(a.Value) {
			v.Var = l.result(a.Value.Instr(), 0)
		}
		// Of integers, only those that the function visibly makes of pointers.
		t := l.body.Instrs[a.Local].Aux
		if t.Kind == ll.Pointer || l.differences && l.class(t) == fieldsens.Word && v.Var != fieldsens.NoVar {
			l.info.Values = append(l.info.Values, v)
		}
	}
}
