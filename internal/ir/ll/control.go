package ll

import "strings"

func (r *Reader) branch(opcode string) {
	succs := len(r.succs)
	if !strings.HasPrefix(opcode, "c") && r.peekWord() != "label" {
		r.firstOperand()
		r.emit(OpNumber, r.m.layout.void, nil, 0)
	}
	if r.labels(); len(r.succs) == succs && (opcode == "br" || opcode == "switch") {
		r.failAt(int(r.start), "%s names no label", opcode)
	}
}

// labels reads every "label %name" up to the end of the instruction, which
// continues on the next lines while a square bracket is open.
func (r *Reader) labels() {
	for open := false; ; {
		c := r.peekInLine()
		if open {
			c = r.peek()
		}
		switch {
		case c == '\n' || c == '!':
			return
		case c == '[' || c == ']':
			r.at, open = r.at+1, c == '['
		case c == 'l' && r.acceptWord("label"):
			r.successor()
		default:
			r.skipToken()
		}
	}
}

func (r *Reader) call() {
	result := r.typeAfterAttributes()
	var signature *Type
	if result.Kind == Func {
		signature, result = result, result.Elem
	}
	op := OpCall
	switch r.peek(); {
	case strings.HasPrefix(r.text[r.at:], "@llvm.dbg."):
		r.debugInfo(strings.TrimPrefix(r.name(), "llvm.dbg."))
		return
	case r.acceptWord("asm"):
		op = OpAsm
		r.push(r.assembly())
	default:
		r.push(r.value(r.m.layout.pointer))
	}
	r.list('(', ')', r.argument)
	r.emit(op, result, signature, 0)
}

func (r *Reader) argument() {
	switch {
	case r.acceptWord("..."):
	case r.acceptWord("metadata"):
		for c := r.peek(); c != ',' && c != ')'; c = r.peek() {
			r.skipToken()
		}
	case r.acceptWord("label"):
		r.value(r.m.layout.void)
	default:
		t := r.typ()
		byValue := r.paramAttributes()
		v := r.value(t)
		if byValue != nil && v.Kind > Integer {
			v.Int = byValue.Size
		}
		r.push(v)
	}
}

// assembly reads a template and its constraints, and returns their index in the body.
func (r *Reader) assembly() Value {
	for isLetter(r.peek()) {
		r.word()
	}
	template := unescape(r.quoted())
	r.expect(',')
	r.body.Assembly = append(r.body.Assembly, Assembly{template, r.quoted()})
	return Value{Kind: Integer, Int: int64(len(r.body.Assembly) - 1), Type: r.m.layout.i32}
}

func (r *Reader) debugRecord() {
	r.debugInfo(strings.TrimPrefix(r.name(), "dbg_"))
	r.finishLine()
}

// debugInfo reads the arguments of a debug record or intrinsic. It keeps those
// that give a whole variable's address or value, as they stand.
func (r *Reader) debugInfo(kind string) {
	r.expect('(')
	operand := func() (v Value) {
		if r.acceptWord("metadata"); r.peek() != '!' {
			return r.typedValue()
		}
		return v
	}
	v := operand()
	if v.Kind <= Integer && kind != "assign" || !r.accept(',') {
		return
	}
	r.acceptWord("metadata")
	r.expect('!')
	node := Value{Kind: Integer, Int: r.count(), Type: r.m.layout.i32}
	r.expect(',')
	if r.acceptWord("metadata"); r.peek() != '!' || !strings.HasPrefix(r.text[r.at:], "!DIExpression()") {
		return
	}
	op := OpDeclare
	switch kind {
	case "value":
		op = OpDebugValue
	case "assign": // the address follows the expression and an ID
		for commas := 0; commas < 2; r.skipToken() {
			if r.peek() == ',' {
				commas++
			}
		}
		v = operand()
	}
	r.push(v)
	r.push(node)
	r.emit(op, r.m.layout.void, nil, 0)
}

// unknown reads an instruction from a later LLVM, by finding what it mentions.
func (r *Reader) unknown(opcode string) {
	if opcode == "" || !isLetter(opcode[0]) || opcode == "define" || opcode == "declare" || r.peekInLine() == ':' {
		r.at -= len(opcode)
		r.expected("an instruction")
	}
	pointer, typed := r.m.layout.pointer, r.peekInLine() == '\n'
	for c := r.peekInLine(); c != '\n' && c != '!'; c = r.peekInLine() {
		start := r.at
		switch {
		case r.acceptWord("label"):
			r.successor()
			typed = true
		case c == '%' && r.m.types[r.name()] != nil:
			typed = true
		case c == '%' || c == '@':
			r.at = start
			r.push(r.value(pointer))
		case isWordByte(c):
			typed = r.m.layout.scalar(r.word()) != nil || typed
		case c == '"':
			r.quoted()
		default:
			r.at++
		}
	}
	if !typed {
		r.at = int(r.start)
		r.expected("an instruction")
	}
	r.emit(OpUnknown, pointer, nil, 0)
}
