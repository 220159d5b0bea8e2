package ll

import "strconv"

// A Reader parses bodies, one at a time. It reuses its memory, so a Body is
// valid until the next is read. The zero Reader is ready.
type Reader struct {
	scanner
	body    Body
	values  []Value // the Args of all instructions
	pending []Value // operands of the instructions being read
	succs   []BlockID
	start   Offset // of the instruction being read
	locals  locals

	instructions int // of the text, in all bodies so far; tests compare it with LLVM's count
}

// forward marks an operand that names a local which is defined further on.
const forward = Symbol + 1

// Read parses a function, or the initialiser of any other global. A function
// without a body has its parameters and no blocks. An initialiser has one block,
// which returns the value.
func (r *Reader) Read(m *Module, id GlobalID) (_ *Body, err error) {
	defer catch(&err)
	g := &m.Globals[id]
	r.scanner = scanner{m: m, text: m.Text[:g.end], at: int(min(g.value, g.end))}
	r.body = Body{Instrs: r.body.Instrs[:0], Blocks: r.body.Blocks[:0]}
	r.values, r.pending, r.succs, r.start = r.values[:0], r.pending[:0], r.succs[:0], g.At
	r.locals.reset(int(g.end - g.At))
	if g.Kind == Function {
		r.function(g)
	} else {
		r.initialiser(g)
	}
	r.resolve()
	r.body.TypedPointers = r.typedPointers
	return &r.body, nil
}

func (r *Reader) initialiser(g *Global) {
	r.body.Result = g.Type
	switch {
	case g.Linkage == Declared:
	case g.Kind == Variable:
		r.push(r.value(g.Type))
	default:
		if r.expect(','); r.atType() {
			r.push(r.typedValue())
		} else {
			r.push(r.value(r.m.layout.pointer))
		}
	}
	r.emit(OpReturn, r.m.layout.void, nil, 0)
	r.body.Blocks = append(r.body.Blocks, Block{End: InstrID(len(r.body.Instrs))})
}

func (r *Reader) function(g *Global) {
	for r.accept('!') { // a declaration's attachments come first: !dbg !7
		r.word()
		r.expect('!')
		r.skipToken()
	}
	r.body.Result = r.typeAfterAttributes()
	if r.peek() != '@' {
		r.expected("a function name")
	}
	r.name()
	r.list('(', ')', r.param)
	if g.Linkage == Declared {
		return
	}
	for !r.accept('{') || r.peekInLine() != '\n' && r.atType() { // prefix data is in braces too
		r.skipToken()
	}
	r.text = r.text[:len(r.text)-1] // the closing brace
	for first := InstrID(0); first == 0 || r.peek() != 0; first = InstrID(len(r.body.Instrs)) {
		r.block(first)
	}
}

// list reads items between brackets, with commas between them.
func (r *Reader) list(opening, closing byte, item func()) {
	r.expect(opening)
	for first := true; !r.accept(closing); first = false {
		if !first {
			r.expect(',')
		}
		item()
	}
}

func (r *Reader) param() {
	if r.acceptWord("...") {
		r.body.Variadic = true
		return
	}
	t := r.typ()
	byValue := r.paramAttributes()
	r.start = Offset(r.at)
	id := r.emit(OpParam, t, byValue, 0).Instr()
	if r.peek() == '%' {
		r.define(r.name(), int32(id), false)
	} else {
		r.define(strconv.Itoa(int(id)), int32(id), false)
	}
}

// paramAttributes passes over attributes, and returns the type in byval(...) or elementtype(...).
func (r *Reader) paramAttributes() (byValue *Type) {
	for c := r.peek(); isLetter(c) || c == '"'; c = r.peek() {
		switch word := r.peekWord(); {
		case word == "byval" || word == "elementtype":
			r.word()
			r.expect('(')
			byValue = r.typ()
			r.expect(')')
		case r.startsConstant(word):
			return byValue
		default:
			r.skipAttribute()
		}
	}
	return byValue
}

func (r *Reader) block(first InstrID) {
	r.peek()
	r.start = Offset(r.at)
	if name, ok := r.label(); ok {
		r.define(name, int32(len(r.body.Blocks)), true)
	}
	firstSucc := len(r.succs)
	for !r.instruction() {
		continue
	}
	r.body.Blocks = append(r.body.Blocks, Block{first, InstrID(len(r.body.Instrs)), r.succs[firstSucc:]})
}

// label reads "name:" if it is next.
func (r *Reader) label() (name string, ok bool) {
	start := r.at
	if r.peek() == '"' {
		name = unescape(r.quoted())
	} else {
		name = r.word()
	}
	if r.at < len(r.text) && r.text[r.at] == ':' {
		r.at++
		return name, true
	}
	r.at = start
	return "", false
}

func (r *Reader) push(v Value) { r.pending = append(r.pending, v) }

// emit adds an instruction whose operands were pushed since pending had length from.
func (r *Reader) emit(op Op, result, aux *Type, from int) Value {
	args := r.pending[from:]
	if cap(r.values)-len(r.values) < len(args) { // earlier Args stay where they are
		r.values = make([]Value, 0, 2*cap(r.values)+len(args))
	}
	r.values = append(r.values, args...)
	r.pending = r.pending[:from]
	end := len(r.values)
	return r.body.Append(Instr{Op: op, At: r.start, Type: result, Aux: aux, Args: r.values[end-len(args) : end : end]})
}
