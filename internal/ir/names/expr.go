package names

import (
	"strings"

	"github.com/ptana/ptana/fieldsens"
)

// An expr is a C expression for a value. Its operators are all postfix until it
// is printed, so it never needs parentheses.
type expr struct {
	text    string
	start   int  // where text goes on after the function or file that qualifies it
	typ     Type // of the value; or of the object, if address is set
	address bool // the value is &text
	exact   bool // a source variable
	named   bool // text is part of an object, with no pointer on the way
}

func root(name string, typ Type) expr {
	e := expr{text: name, typ: typ}
	if !strings.Contains(name, `"`) {
		e.start = strings.LastIndexByte(name, ':') + 1
	}
	return e
}

func (e expr) String() string {
	if e.text == "" {
		return ""
	}
	var prefix string
	if e.address {
		prefix = "&"
	}
	rest := e.text[e.start:]
	for strings.HasSuffix(rest, "[0]") {
		prefix, rest = prefix+"*", strings.TrimSuffix(rest, "[0]")
	}
	if prefix == "" {
		return e.text
	}
	return e.text[:e.start] + strings.TrimPrefix(prefix, "&*") + rest
}

// member returns the expression for what is at some offsets from pointer e.
func (e expr) member(span fieldsens.Span, innermost bool) expr {
	if e.text == "" {
		return expr{}
	}
	if e.address {
		suffix, typ := pathTo(e.typ, span, innermost)
		return expr{text: furtherIn(e.text, suffix), start: e.start, typ: typ, named: e.named}
	}
	var pointee Type
	if e.typ.IsPointer() {
		pointee = e.typ.Elem()
	}
	suffix, typ := pathTo(pointee, span, innermost)
	switch {
	case strings.HasPrefix(suffix, "."):
		suffix = "->" + suffix[1:]
	case !strings.HasPrefix(suffix, "[]"):
		suffix = "[0]" + suffix
	}
	return expr{text: e.text + suffix, start: e.start, typ: typ}
}

// furtherIn adds a step inside one object to a path. Anywhere in the object, and then
// some more, is still anywhere.
func furtherIn(path, step string) string {
	isOffset := strings.HasPrefix(step, "+") || strings.HasPrefix(step, "-")
	if isOffset && strings.HasSuffix(path, "+?") {
		return path
	}
	return path + step
}
