package ll

// operator classifies the opcodes that constant expressions share with instructions.
func operator(word string) (Op, bool) {
	switch word {
	case "getelementptr":
		return OpGEP, true
	case "bitcast", "addrspacecast", "inttoptr", "freeze":
		return OpCast, true
	case "ptrtoint", "ptrtoaddr":
		return OpPtrToInt, true
	case "trunc", "zext", "sext", "fptoui", "fptosi", "uitofp", "sitofp":
		return OpResize, true
	case "add":
		return OpAdd, true
	case "sub":
		return OpSub, true
	case "mul":
		return OpMultiply, true
	case "udiv", "sdiv", "urem", "srem":
		return OpDivide, true
	case "and", "or", "xor", "lshr", "ashr":
		return OpBitwise, true
	case "shl":
		return OpShiftLeft, true
	case "select", "extractelement", "insertelement", "shufflevector":
		return OpMix, true
	case "extractvalue":
		return OpExtract, true
	case "insertvalue":
		return OpInsert, true
	case "icmp", "fcmp", "fneg", "fadd", "fsub", "fmul", "fdiv", "frem",
		"fptrunc", "fpext":
		return OpNumber, true
	}
	return 0, false
}

// instruction reads one instruction, and reports whether it ends its block.
func (r *Reader) instruction() (terminator bool) {
	c := r.peek()
	r.start = Offset(r.at)
	if c == '#' {
		r.debugRecord()
		return false
	}
	var name string
	if c == '%' {
		name = r.name()
		r.expect('=')
	}
	r.instructions++
	succs, before := len(r.succs), len(r.body.Instrs)
	terminator = r.operation(r.word())
	if c == '%' {
		if len(r.body.Instrs) == before {
			r.emit(OpNumber, r.m.layout.void, nil, 0)
		}
		r.define(name, int32(len(r.body.Instrs)-1), false)
	}
	r.finishLine()
	return terminator || len(r.succs) > succs
}

func (r *Reader) operation(opcode string) (terminator bool) {
	void := r.m.layout.void
	switch opcode {
	case "load":
		t := r.typeAfterAttributes()
		r.nextOperand()
		r.emit(OpLoad, t, nil, 0)
	case "store":
		r.firstOperand()
		r.nextOperand()
		r.emit(OpStore, void, nil, 0)
	case "br", "switch", "indirectbr", "catchret", "cleanupret", "catchswitch":
		r.branch(opcode)
		return true
	case "tail", "musttail", "notail":
		r.expectWord("call")
		r.call()
	case "call":
		r.call()
	case "invoke", "callbr":
		succs := len(r.succs)
		r.call()
		if r.labels(); len(r.succs) == succs {
			r.expectWord("to")
			r.labels()
		}
		return true
	case "alloca":
		r.alloca()
	case "phi":
		r.phi()
	case "ret":
		if t := r.typ(); t.Kind != Void {
			r.push(r.value(t))
		}
		r.emit(OpReturn, void, nil, 0)
		return true
	case "unreachable":
		return true
	default:
		return r.rareOperation(opcode)
	}
	return false
}

func (r *Reader) rareOperation(opcode string) (terminator bool) {
	if op, ok := operator(opcode); ok {
		r.compute(op, opcode)
		return false
	}
	switch opcode {
	case "cmpxchg":
		r.firstOperand()
		r.expect(',')
		r.typedValue() // the expected value goes nowhere
		pair := &Type{Kind: Struct, Fields: []Field{{Type: r.nextOperand().Type}, {Type: r.m.layout.i1}}}
		r.emit(OpExchange, r.laidOut(pair), nil, 0)
	case "atomicrmw":
		op := OpModify
		if r.acceptWord("volatile"); r.acceptWord("xchg") {
			op = OpExchange
		}
		r.firstOperand()
		r.emit(op, r.nextOperand().Type, nil, 0)
	case "va_arg":
		r.firstOperand()
		r.expect(',')
		r.emit(OpVAArg, r.typ(), nil, 0)
	case "landingpad": // an exception comes from unknown code, and resume hands it back
		r.emit(OpUnwind, r.typ(), nil, 0)
		end := r.at
		for r.acceptWord("cleanup") || r.acceptWord("catch") || r.acceptWord("filter") {
			r.skipLine()
			end = r.at
		}
		r.at = end
	case "resume":
		r.firstOperand()
		r.emit(OpUnwind, r.m.layout.void, nil, 0)
		return true
	case "fence", "catchpad", "cleanuppad", "uselistorder":
	default:
		r.unknown(opcode)
	}
	return false
}

func (r *Reader) firstOperand() Value {
	v := r.value(r.typeAfterAttributes())
	r.push(v)
	return v
}

func (r *Reader) nextOperand() Value {
	r.expect(',')
	v := r.typedValue()
	r.push(v)
	return v
}

// moreOperands reports whether a comma is next, and an operand after it.
func (r *Reader) moreOperands() bool {
	if r.peekInLine() != ',' {
		return false
	}
	comma := r.at
	r.at++
	more := r.atType() || isDigit(r.peek())
	r.at = comma
	return more
}

func (r *Reader) compute(op Op, opcode string) {
	var source *Type
	if op == OpGEP {
		source = r.typeAfterAttributes()
		r.expect(',')
	}
	result := r.firstOperand().Type
	switch {
	case op == OpGEP:
		for r.moreOperands() {
			r.nextOperand()
		}
		r.checkIndices(source, r.pending[1:])
		source = r.unscale(source, 0)
	case op == OpMix:
		result = r.lanes(opcode, result)
	case op == OpExtract || op == OpInsert:
		if op == OpInsert {
			r.nextOperand()
		}
		for r.moreOperands() {
			r.at++
			r.push(Value{Kind: Integer, Int: r.count(), Type: r.m.layout.i32})
		}
		result = r.member(op, r.pending)
	case op >= OpAdd && op <= OpShiftLeft, op == OpNumber && r.peekInLine() == ',' && opcode != "fneg":
		r.expect(',')
		r.push(r.value(result))
	case opcode != "freeze" && opcode != "fneg":
		r.expectWord("to")
		result = r.typ()
	}
	r.body.Def(r.emit(op, result, source, 0)).ZeroExtends = opcode == "zext"
}

// lanes reads the rest of a select or a vector instruction, and returns its type.
func (r *Reader) lanes(opcode string, first *Type) *Type {
	if opcode == "select" {
		r.emit(OpNumber, r.m.layout.void, nil, 0) // the condition is read, but not passed on
		r.nextOperand()
		return r.nextOperand().Type
	}
	if first.Kind != Vector {
		r.failAt(r.at, "%s needs a vector", opcode)
	}
	if opcode != "extractelement" {
		r.nextOperand()
	}
	selector := r.nextOperand().Type
	r.emit(OpNumber, r.m.layout.void, nil, len(r.pending)-1)
	switch opcode {
	case "extractelement":
		return first.Elem
	case "shufflevector":
		return r.laidOut(&Type{Kind: Vector, Len: selector.Len, Elem: first.Elem, scalable: selector.scalable})
	}
	return first
}

// member checks the indices of an extractvalue or insertvalue, and returns its type.
func (r *Reader) member(op Op, args []Value) *Type {
	if op == OpExtract {
		return r.descend(args[0].Type, args[1:])
	}
	r.descend(args[0].Type, args[2:])
	return args[0].Type
}

func (r *Reader) checkIndices(source *Type, indices []Value) {
	if len(indices) > 0 {
		r.descend(source, indices[1:])
	}
}

// unscale turns a GEP over a scalable type, whose operands are pending from the
// given index on, into a step by an unknown number of its lanes or bytes.
func (r *Reader) unscale(source *Type, from int) *Type {
	if source == nil || !source.scalable {
		return source
	}
	r.pending = append(r.pending[:from+1], Value{Type: r.m.layout.i64})
	if source.Kind == Vector && source.Elem.bits == 8*source.Elem.Size {
		return source.Elem
	}
	return r.m.layout.i8
}

func (r *Reader) descend(t *Type, indices []Value) *Type {
	for _, index := range indices {
		switch {
		case t.Kind == Array || t.Kind == Vector:
			t = t.Elem
		case t.Kind == Struct && index.Kind <= Integer && index.Int >= 0 && index.Int < int64(len(t.Fields)):
			t = t.Fields[index.Int].Type
		default:
			r.failAt(int(r.start), "an index is outside its type")
		}
	}
	return t
}

func (r *Reader) alloca() {
	t := r.typeAfterAttributes()
	if r.moreOperands() {
		r.nextOperand()
	}
	r.emit(OpAlloca, r.m.layout.pointer, t, 0)
}

func (r *Reader) phi() {
	t := r.typeAfterAttributes()
	for r.accept('[') {
		r.push(r.value(t))
		r.expect(',')
		if r.peek() == '%' {
			r.name()
		}
		if r.expect(']'); !r.moreOperands() {
			break
		}
		r.at++
	}
	r.emit(OpMix, t, nil, 0)
}
