package model

import (
	"fmt"
	"maps"
	"strings"
)

// directive reads what follows a "%" in the first column.
func (p *parser) directive() {
	const form = `use "%library", "%needs", "%always", "%text", "%entry", "%jump", "%table", "%markers" or "%assembly"`
	switch start := p.tok; {
	case p.accept("library"):
		p.family = &Family{Patterns: p.patterns()}
	case p.accept("needs"):
		if p.family == nil {
			p.fail(start, `"%needs" is about a library`, `put a "%library" line above it`)
			return
		}
		for more := true; more; more = p.tok.kind == word {
			p.family.Needs = append(p.family.Needs, p.name("a symbol's name", `write "%needs lib_init"`).text)
			p.skipLineBreak()
		}
	case p.accept("always"):
		var common Func
		p.effects(&common)
		p.always = common.Effects
	case p.accept("text"):
		for more := true; more; more = p.tok.text == "&" {
			p.expect("&", `write "%text &name"`)
			p.defined.Text[p.name("a name for the storage", `write "%text &name"`).text] = true
			p.skipLineBreak()
		}
	case p.accept("entry"):
		p.entry()
	case p.accept("jump"):
		p.jump()
	case p.accept("table"):
		p.table()
	case p.accept("assembly"):
		p.expect("plain", `write "%assembly plain"`)
		p.defined.PlainAssembly = true
	case p.accept("markers"):
		p.defined.Markers = append(p.defined.Markers, p.patterns()...)
	default:
		p.unexpected("a directive", form)
	}
	p.endEntry("start each entry in the first column of a line")
}

// entry reads "NAME..." or "NAME...: POINTER".
func (p *parser) entry() {
	entry := Entry{Names: p.patterns()}
	if p.accept(":") {
		entry.Argument = p.constant()
	}
	p.defined.Entries = append(p.defined.Entries, entry)
}

// table reads "SECTION..." or "SECTION...: SYMBOL...".
func (p *parser) table() {
	table := Table{Sections: p.patterns()}
	if p.accept(":") {
		p.skipLineBreak()
		table.Bounds = p.patterns()
	}
	p.defined.Tables = append(p.defined.Tables, table)
}

// jump reads "PREFIX* through PREFIX*".
func (p *parser) jump() {
	const form = `write "%jump stub_* through slot_*"`
	var jump Jump
	jump.Function = p.name("the start of the functions' names", form).text
	p.expect("*", form)
	p.expect("through", form)
	jump.Variable = p.name("the start of the variables' names", form).text
	p.expect("*", form)
	p.defined.Jumps = append(p.defined.Jumps, jump)
}

func (p *parser) patterns() (patterns Patterns) {
	for more := true; more; more = p.tok.kind == word || p.tok.kind == quoted {
		patterns = append(patterns, p.pattern())
		p.skipLineBreak()
	}
	return patterns
}

func (p *parser) pattern() string {
	if text := p.tok.text; p.tok.kind == quoted {
		p.advance()
		return strings.Trim(text, `"`)
	}
	pattern := p.name("a function's name", `write "%library pool_* loop_*"`).text
	if p.accept("*") {
		pattern += "*"
	}
	return pattern
}

// conditions reads each "if NAME" after some effects.
func (p *parser) conditions(effects []Effect) {
	outer := p.depth
	for p.acceptNew("if") {
		p.deepen()
		name := p.name("a condition's name", `write "EFFECT if NAME"`)
		p.asked = append(p.asked, name)
		for i, effect := range effects {
			effects[i] = When{effect, name.text}
		}
	}
	p.depth = outer
}

// checkConditions refuses a condition that is misspelt, and so would never hold.
func (p *parser) checkConditions() {
	for _, name := range p.asked {
		if !p.defined.knowsCondition(name.text) && !p.known.knowsCondition(name.text) {
			p.fail(name, fmt.Sprintf("%v is no condition, and no symbol with a model", name),
				suggest(name.text, maps.Keys(p.defined.conditions), fmt.Sprintf(`give some model the effect "enables %s"`, name.text)))
			return
		}
	}
}

func (l *Library) knowsCondition(name string) bool {
	_, isVariable := l.Globals[name]
	_, isFunc := l.Lookup(name)
	return l.conditions[name] || isVariable || isFunc
}
