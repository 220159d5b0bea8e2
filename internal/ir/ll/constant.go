package ll

import (
	"strconv"
	"strings"
)

func (r *Reader) typedValue() Value { return r.value(r.typ()) }

// value reads an operand of type t.
func (r *Reader) value(t *Type) Value {
	switch c := r.peek(); {
	case c == '%':
		return r.use(t)
	case c == '@':
		return r.symbol(t)
	case isDigit(c) || c == '-' || c == '+':
		return r.number(t)
	}
	r.enter()
	defer r.leave()
	switch r.peek() {
	case '[':
		return r.aggregate(t, '[', ']')
	case '{':
		return r.aggregate(t, '{', '}')
	case '<':
		if !strings.HasPrefix(r.text[r.at:], "<{") {
			return r.aggregate(t, '<', '>')
		}
		r.at++
		v := r.aggregate(t, '{', '}')
		r.expect('>')
		return v
	}
	return r.keywordConstant(t)
}

func (r *Reader) symbol(t *Type) Value {
	start := r.at
	name := r.name()
	id, ok := r.m.globalIDs[name]
	if !ok {
		r.failAt(start, "@%s is not defined or declared; is the file cut short?", name)
	}
	return Value{Kind: Symbol, id: int32(id), Type: t}
}

func (r *Reader) number(t *Type) Value {
	r.accept('+')
	digits := r.word()
	if r.at < len(r.text) && r.text[r.at] == '+' { // 1.0e+00
		r.at++
		r.word()
	}
	if t.Kind != Int {
		return Value{Type: t}
	}
	n, ok := parseCount(digits)
	if !ok {
		var err error
		if n, err = strconv.ParseInt(digits, 10, 64); err != nil {
			return Value{Type: t}
		}
	}
	return Value{Kind: Integer, Int: n, Type: t}
}

// aggregate keeps only the elements that may hold an address. A vector of one
// integer in every lane is that integer, as a GEP's index into a struct must be.
func (r *Reader) aggregate(t *Type, opening, closing byte) Value {
	from, index := len(r.pending), int64(0)
	plain := Value{Type: t}
	r.list(opening, closing, func() {
		if t.Kind < Vector || t.Kind == Func || t.Kind == Struct && index >= int64(len(t.Fields)) {
			r.failAt(r.at, "the constant does not match its type")
		}
		v := r.typedValue()
		if index == 0 && t.Kind == Vector && v.Kind == Integer {
			plain.Kind, plain.Int = Integer, v.Int
		} else if v.Kind != Integer || v.Int != plain.Int {
			plain.Kind, plain.Int = Plain, 0
		}
		if v.Kind > Integer {
			v.Int = index
			r.push(v)
		}
		index++
	})
	if len(r.pending) == from {
		return plain
	}
	return r.emit(OpAggregate, t, nil, from)
}

// startsConstant reports whether the next word is a value and not an attribute.
func (r *Reader) startsConstant(word string) bool {
	switch word {
	case "null", "true", "false", "undef", "poison", "zeroinitializer", "none", "c",
		"blockaddress", "dso_local_equivalent", "no_cfi", "splat", "ptrauth":
		return true
	case "noundef", "nonnull", "signext", "zeroext", "align":
		return false
	}
	_, isOperator := operator(word)
	return isOperator
}

func (r *Reader) keywordConstant(t *Type) Value {
	start := r.at
	switch word := r.word(); word {
	case "null", "undef", "poison", "none", "true", "false", "inf", "qnan":
	case "zeroinitializer":
		if t.Kind == Vector && t.Elem.Kind == Int {
			return Value{Kind: Integer, Type: t}
		}
	case "c":
		r.quoted()
	case "blockaddress", "nan", "snan":
		r.skipToken()
	case "dso_local_equivalent", "no_cfi":
		return r.value(t)
	case "splat", "ptrauth":
		r.expect('(')
		v := r.typedValue()
		for r.accept(',') {
			r.typedValue()
		}
		r.expect(')')
		v.Type = t
		return v
	default:
		op, ok := operator(word)
		if strings.HasPrefix(word, "u0x") || strings.HasPrefix(word, "s0x") || strings.HasPrefix(word, "f0x") {
			break
		}
		if !ok {
			r.at = start
			r.expected("a value")
		}
		return r.expression(op, t)
	}
	return Value{Type: t}
}

// expression reads a constant expression, as an instruction of its own.
func (r *Reader) expression(op Op, t *Type) Value {
	for isLetter(r.peek()) {
		r.skipAttribute()
	}
	from := len(r.pending)
	var source *Type
	r.list('(', ')', func() {
		r.acceptWord("inrange")
		switch {
		case op == OpGEP && source == nil:
			source = r.typ()
		case isDigit(r.peek()):
			r.push(r.number(r.m.layout.i32))
		default:
			if r.push(r.typedValue()); r.acceptWord("to") {
				r.typ()
			}
		}
	})
	switch operands := len(r.pending) - from; {
	case operands == 0, operands < 2 && (op == OpInsert || op >= OpAdd && op <= OpShiftLeft):
		r.failAt(r.at, "the constant expression lacks an operand")
	case op == OpNumber:
		r.pending = r.pending[:from]
	case op == OpExtract || op == OpInsert:
		r.member(op, r.pending[from:])
	case op == OpGEP:
		r.checkIndices(source, r.pending[from+1:])
		source = r.unscale(source, from)
	}
	return r.emit(op, t, source, from)
}
