package model

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// expr reads an operand and the offsets that follow it.
func (p *parser) expr() Expr {
	outer := p.depth
	e := p.operand()
	for p.tok.text == "+" || p.tok.text == "-" {
		p.deepen()
		e = p.offset(e)
	}
	p.depth = outer
	return e
}

func (p *parser) deepen() {
	if p.depth++; p.depth > maxDepth {
		p.fail(p.tok, fmt.Sprintf("the expression is nested more than %d deep", maxDepth),
			`keep a part of it in named storage: "*&part = ..."`)
	}
}

func (p *parser) offset(base Expr) Offset {
	const form = `an offset is "+ 2w" or "- 2w" (in pointer sizes), "+ ...", "+ ?" or "+ ? * $3"`
	if p.accept("-") {
		return Offset{Base: base, Words: -p.number("w", "a number of words", form)}
	}
	switch p.advance(); {
	case p.accept("..."):
		return Offset{Base: base, Onward: true}
	case !p.accept("?"):
		return Offset{Base: base, Words: p.number("w", "an offset", form)}
	case p.accept("*"):
		return Offset{Base: base, Any: true, Unit: p.amount()}
	}
	return Offset{Base: base, Any: true}
}

func (p *parser) operand() Expr {
	p.deepen()
	defer func() { p.depth-- }()
	if p.inGlobal && slices.Contains([]string{"$", "new", "fresh", "second", "call", "async", "bytes", "gathered", "keyed"}, p.tok.text) {
		p.fail(p.tok, fmt.Sprintf("%v has a meaning only in a function's model", p.tok), `use "&storage" or "unknown"`)
	}
	switch {
	case p.tok.text == "$":
		arg := p.arg()
		if p.accept("...") {
			return Rest(arg)
		}
		return arg
	case p.accept("*"):
		return Load{p.operand()}
	case p.accept("&"):
		return Static(p.name("a name for the storage", `write "&name"`).text)
	case p.accept("@"):
		name := p.name("a variable's name", `write "@name"`)
		p.symbols = append(p.symbols, name)
		return Symbol(name.text)
	case p.accept("("):
		e := p.expr()
		p.expect(")", `close the "("`)
		return e
	case p.accept("new"):
		return p.allocation(false)
	case p.acceptNew("fresh"):
		return p.allocation(true)
	case p.acceptNew("second"):
		return Second{}
	case p.acceptNew("bytes"):
		return p.bytes()
	case p.acceptNew("gathered"):
		p.expect("(", `write "gathered($2)"`)
		address := p.expr()
		p.expect(")", `close the "("`)
		return Gathered{address}
	case p.acceptNew("keyed"):
		return p.keyed()
	case p.accept("_"):
		return Null{}
	case p.accept("unknown"):
		return Outside{}
	case p.accept("plugin"):
		return p.plugin()
	case p.tok.text == "call", p.tok.text == "async":
		return p.call()
	}
	p.unexpected("a pointer", suggest(p.tok.text, slices.Values([]string{"new", "unknown", "plugin", "call", "async"}),
		`use "$1", "new", "&storage", "@variable", "*E", "unknown" or "_"`))
	return Null{}
}

// allocation reads what follows "new". Each mention gets the size of the first,
// since all are one block.
func (p *parser) allocation(fresh bool) New {
	block := New{Fresh: fresh}
	if start := p.tok; p.accept("(") {
		block.Size = p.amount()
		p.expect(")", `a size looks like "new($1)" or "new($1 * $2)"`)
		if p.block != nil && !slices.Equal(block.Size, p.block.Size) {
			p.fail(start, `"new" has two sizes`, `a model allocates one block: give its size at the first "new"`)
		}
	}
	if p.block == nil {
		p.block = &block
	}
	return *p.block
}

func (p *parser) call() Call {
	const form = `a call looks like "call $1($2, _)"`
	c := Call{Async: p.tok.text == "async"}
	p.advance()
	c.Callee = p.operand()
	p.expect("(", form)
	if p.tok.text != ")" {
		p.list(func() { p.callArgument(&c) })
	}
	p.expect(")", form)
	return c
}

func (p *parser) callArgument(c *Call) {
	switch {
	case c.Each != 0:
		p.fail(p.tok, `an argument follows "each"`, `put "each" last`)
	case p.acceptNew("each"):
		c.Each = p.arg()
		p.expect("...", `write "each $4..."`)
	default:
		c.Args = append(c.Args, p.expr())
	}
}

func (p *parser) bytes() Bytes {
	const form = `a run of bytes looks like "bytes($2, $3)": address, length`
	var b Bytes
	p.expect("(", form)
	b.Address = p.expr()
	p.expect(",", form)
	b.Length = p.amount()
	p.expect(")", form)
	return b
}

func (p *parser) keyed() Keyed {
	const form = `write "keyed(&name, $1)", or "keyed(&name, *$1)" where the key is made`
	var k Keyed
	p.expect("(", form)
	p.expect("&", form)
	k.Storage = Static(p.name("a name for the storage", form).text)
	p.expect(",", form)
	k.Creates = p.accept("*")
	k.Key = p.arg()
	p.expect(")", form)
	return k
}

// plugin reads what follows "plugin". In version 1, a bracket there opens the arguments of a call.
func (p *parser) plugin() Expr {
	const form = `write "plugin($1, $2)": handle, name`
	if p.version < 2 || p.inGlobal || !p.accept("(") {
		return Outside{Plugin: true}
	}
	var l Lookup
	l.Handle = p.arg()
	p.expect(",", form)
	l.Name = p.arg()
	p.expect(")", form)
	return l
}

func (p *parser) amount() Amount {
	if p.accept("?") {
		return nil
	}
	product := Amount{p.arg()}
	for p.accept("*") {
		product = append(product, p.arg())
	}
	return product
}

func (p *parser) arg() Arg {
	p.expect("$", `a number of bytes is "$1", "$1 * $2" or "?"`)
	start := p.tok
	n := p.number("", "an argument's position", `write "$1" for the first argument`)
	if n == 0 {
		p.fail(start, "there is no argument 0", `write "$1" for the first argument`)
	}
	return Arg(n)
}

func (p *parser) number(suffix, what, suggestion string) int {
	digits, ok := strings.CutSuffix(p.tok.text, suffix)
	n, err := strconv.Atoi(digits)
	if !ok || err != nil {
		p.unexpected(what, suggestion)
	} else if n > maxNumber {
		p.fail(p.tok, fmt.Sprintf("%v is too large", p.tok), fmt.Sprintf("the limit is %d", maxNumber))
	}
	p.advance()
	return n
}
