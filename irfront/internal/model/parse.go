package model

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
)

// header is the first line of a model file of the latest version.
const header = "ptana-models 2"

// Limits that no real model comes near.
const (
	maxDepth   = 64   // nesting of expressions
	maxEffects = 1000 // in one model, which "like" could double on every line
	maxNumber  = 4096 // an argument's position, or a count of words
	maxName    = 4096 // bytes
)

// A parser reads one file. After the first error it sees only the end of the
// file, so that no rule needs to check for failure.
type parser struct {
	scanner
	file string
	tok  token
	err  *Error

	known   *Library // what may be overridden
	defined *Library // what may not
	symbols []token  // each use of an @name, which may precede its definition
	asked   []token  // each condition after an "if"

	version int
	family  *Family  // of the models that follow
	always  []Effect // that the models which follow have too

	depth    int
	inGlobal bool
	block    *New // the current model's first "new"
}

// parse puts the models in text into defined. They may refer to those in known.
func parse(file, text string, known, defined *Library) error {
	p := parser{
		scanner: scanner{rest: strings.TrimPrefix(text, "\uFEFF"), line: 1},
		file:    file,
		known:   known,
		defined: defined,
	}
	p.advance()
	p.header()
	for p.tok.kind != endOfFile {
		p.advance()
		switch {
		case p.tok.text == "@":
			p.globals()
		case p.acceptNew("%"):
			p.directive()
		default:
			p.funcs()
		}
	}
	p.checkSymbols()
	if known != defined { // a standard file may ask for a condition of a later one
		p.checkConditions()
	}
	if p.err != nil {
		return p.err
	}
	return nil
}

func (p *parser) header() {
	for p.tok.kind == endOfEntry || p.tok.kind == lineBreak {
		p.advance()
	}
	if !p.accept("ptana") || !p.accept("-") || !p.accept("models") || p.tok.kind != word {
		p.fail(p.tok, "this is not a model file", fmt.Sprintf("start it with the line %q", header))
	}
	switch {
	case p.accept("1"):
		p.version = 1
	case p.accept("2"):
		p.version = 2
	default:
		p.fail(p.tok, fmt.Sprintf("unknown format version %v", p.tok), "this ptana reads versions 1 and 2")
	}
	p.endEntry("start each model in the first column of a line")
}

// funcs reads "NAME...: EFFECT; EFFECT...".
func (p *parser) funcs() {
	const form = `a model looks like "f g: return $1", and its further lines are indented`
	f := &Func{Family: p.family}
	var prefix token
	for more := true; more; more = p.tok.kind == word {
		name := token{kind: word, line: p.tok.line} // a lone "*" has the empty prefix
		if p.tok.text != "*" {
			name = p.name("a function's name", form)
		}
		models := p.defined.Funcs
		if p.acceptNew("*") {
			models, prefix = p.defined.Prefixes, name
		}
		if models[name.text] != nil {
			p.fail(name, fmt.Sprintf("%v already has a model in this file", name), `join the two with ";"`)
		}
		models[name.text] = f
		p.skipLineBreak()
	}
	p.expect(":", form)
	p.effects(f)
	f.addMissing(p.always)
	if f.Body && prefix.kind == word {
		p.fail(prefix, "a prefix cannot stand for functions that have a body", "name each of them")
	}
}

// effects reads the rest of an entry.
func (p *parser) effects(f *Func) {
	p.skipLineBreak()
	p.block = nil
	for more := true; more; more = p.separator() {
		first := len(f.Effects)
		p.effect(f)
		p.conditions(f.Effects[first:])
		if len(f.Effects) > maxEffects {
			p.fail(p.tok, fmt.Sprintf("the model has more than %d effects", maxEffects), "remove those that repeat")
		}
	}
	p.endEntry(`separate effects with ";"`)
}

// separator reports whether another effect follows.
func (p *parser) separator() bool {
	semicolon := p.accept(";")
	return (p.skipLineBreak() || semicolon) && !p.atEndOfEntry()
}

// globals reads "@NAME... = EXPR".
func (p *parser) globals() {
	const form = `a variable looks like "@name = &storage", or "@name = _" if it holds no pointer`
	var names []token
	for p.accept("@") {
		names = append(names, p.name("a variable's name", form))
		p.skipLineBreak()
	}
	p.expect("=", form)
	value := p.constant()
	for _, name := range names {
		if _, again := p.defined.Globals[name.text]; again {
			p.fail(name, fmt.Sprintf("variable %v is already defined in this file", name), "remove one of the two")
		}
		p.defined.Globals[name.text] = value
	}
	p.endEntry("a variable has one value")
}

// constant reads a pointer that needs no call. It returns nil for "_".
func (p *parser) constant() Expr {
	p.inGlobal = true
	value := p.expr()
	p.inGlobal = false
	if _, null := value.(Null); null {
		return nil
	}
	return value
}

func (p *parser) effect(f *Func) {
	start := p.tok
	switch {
	case p.accept("nothing"):
	case p.accept("like"):
		p.include(f)
	case p.accept("returns"):
		p.expect("twice", `write "return $1" to give a result`)
		f.ReturnsTwice = true
	case p.accept("return"):
		f.add(Return{p.expr()})
	case p.accept("escape"):
		p.list(func() { f.add(Escape{p.expr()}) })
	case p.accept("reads"), p.accept("writes"):
		p.list(func() { f.add(Touch{p.expr(), start.text == "writes"}) })
	case p.acceptNew("body"):
		f.Body = true
	case p.acceptNew("recycles"):
		f.Body, f.Recycled = true, append(f.Recycled, p.arg())
	case p.acceptNew("enables"):
		name := p.name("a condition's name", `write "enables NAME"`).text
		p.defined.conditions[name] = true
		f.add(Enable(name))
	case p.acceptNew("bytes"):
		to := p.bytes()
		p.expect("=", `a store looks like "bytes($2, $3) = *&kept"`)
		f.add(Fill{to, p.expr()})
	case p.accept("copy"):
		f.add(p.copy())
	case start.text == "call", start.text == "async":
		f.add(p.call())
	case p.accept("*"):
		address := p.operand()
		p.expect("=", `a store looks like "*$1 = $2" or "*($1 + 2w) = $2"`)
		f.add(Store{address, p.expr()})
	default:
		keywords := []string{"return", "reads", "writes", "copy", "call", "async", "escape", "like", "nothing"}
		p.unexpected("an effect", suggest(start.text, slices.Values(keywords),
			`use "*A = E", "returns twice" or one of `+strings.Join(keywords, ", ")))
	}
}

func (f *Func) add(e Effect) { f.Effects = append(f.Effects, e) }

// addMissing adds the effects that f has not got from a "like" already.
func (f *Func) addMissing(effects []Effect) {
	for _, effect := range effects {
		if !slices.ContainsFunc(f.Effects, func(e Effect) bool { return reflect.DeepEqual(e, effect) }) {
			f.add(effect)
		}
	}
}

// include gives f the effects of the model that "like" names.
func (p *parser) include(f *Func) {
	name := p.name("a function's name", `write "like malloc"`)
	other := p.defined.Funcs[name.text]
	if other == nil || other == f {
		other, _ = p.known.Lookup(name.text)
	}
	if other == nil {
		p.fail(name, fmt.Sprintf("%v has no model yet", name), suggest(name.text, maps.Keys(p.defined.Funcs),
			suggest(name.text, maps.Keys(p.known.Funcs), "define it above this line")))
		return
	}
	f.Effects = append(f.Effects, other.Effects...)
	f.ReturnsTwice = f.ReturnsTwice || other.ReturnsTwice
	f.Body = f.Body || other.Body
	for _, arg := range other.Recycled {
		if !slices.Contains(f.Recycled, arg) {
			f.Recycled = append(f.Recycled, arg)
		}
	}
}

func (p *parser) copy() Copy {
	const form = `a copy looks like "copy($1, $2, $3)": to, from, length`
	var c Copy
	p.expect("(", form)
	c.To = p.expr()
	p.expect(",", form)
	c.From = p.expr()
	p.expect(",", form)
	c.Length = p.amount()
	p.expect(")", form)
	return c
}

func (p *parser) checkSymbols() {
	for _, name := range p.symbols {
		_, here := p.defined.Globals[name.text]
		if _, earlier := p.known.Globals[name.text]; !here && !earlier {
			p.fail(name, fmt.Sprintf("variable %v is not defined", name),
				suggest(name.text, maps.Keys(p.known.Globals), fmt.Sprintf(`add the line "@%s = _"`, name.text)))
			return
		}
	}
}

// list reads items separated by commas.
func (p *parser) list(item func()) {
	for item(); p.accept(","); item() {
		p.skipLineBreak()
	}
}

func (p *parser) name(what, suggestion string) token {
	name := p.tok
	if name.kind != word || isDigit(name.text[0]) || len(name.text) > maxName {
		p.unexpected(what, suggestion)
	}
	p.advance()
	return name
}

func (p *parser) advance() {
	if p.err == nil {
		p.tok = p.next()
	}
}

func (p *parser) accept(text string) bool {
	if p.tok.text != text {
		return false
	}
	p.advance()
	return true
}

// acceptNew accepts a token that has a meaning from version 2 on.
func (p *parser) acceptNew(text string) bool {
	if p.tok.text == text && p.version < 2 {
		p.fail(p.tok, fmt.Sprintf("%v has no meaning here in version 1", p.tok), fmt.Sprintf("start the file with %q", header))
	}
	return p.accept(text)
}

func (p *parser) expect(text, suggestion string) {
	if !p.accept(text) {
		p.unexpected(fmt.Sprintf("%q", text), suggestion)
	}
}

func (p *parser) skipLineBreak() bool {
	if p.tok.kind != lineBreak {
		return false
	}
	p.advance()
	return true
}

func (p *parser) atEndOfEntry() bool { return p.tok.kind == endOfEntry || p.tok.kind == endOfFile }

func (p *parser) endEntry(suggestion string) {
	if p.skipLineBreak() || !p.atEndOfEntry() {
		p.fail(p.tok, fmt.Sprintf("unexpected %v", p.tok), suggestion)
	}
}

func (p *parser) unexpected(want, suggestion string) {
	p.fail(p.tok, fmt.Sprintf("expected %s, found %v", want, p.tok), suggestion)
}

func (p *parser) fail(at token, problem, suggestion string) {
	if p.err == nil {
		p.err = &Error{p.file, at.line, problem, suggestion}
	}
	p.tok = token{kind: endOfFile}
}
