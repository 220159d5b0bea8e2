package progtest

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/ptana/ptana/fieldsens"
)

// exampleLimit is the [fieldsens.Program.Limit] of a parsed program.
const exampleLimit = 64

// An Example is a program whose variables and objects have names.
type Example struct {
	*fieldsens.Program
	vars    map[string]fieldsens.Var // by "function:name"
	objects map[string]fieldsens.ObjectID
}

// Parse reads a program, and panics if it cannot. Statements end at a newline or
// a semicolon. Those before the first func belong to Start.
//
//	global g 16          an object, of 16 bytes or with no size; also const,
//	                     and stack and heap, which belong to the open function
//	func f(a, b, ...c) r opens a function with its parameters and results
//	p = &g+8             g is a global unless declared, or a function
//	p = q+8              spans are written as fieldsens.Span prints them
//	p = *q; p = *(q+8)
//	*p = q; *(p+8) = &g  any expression may be stored or passed; _ is null
//	init g+8 = q
//	p = f(q); (*p)(&g)   a call to "unknown" runs UnknownCode
//
// As in the papers, a name whose address is taken anywhere can still be used as
// a variable: it stands for the first word of its object. Other names are local
// to their function. Start calls main, if there is one.
func Parse(source string) *Example {
	b := newBuilder(exampleLimit)
	p := parser{b, &Example{b.Program, map[string]fieldsens.Var{}, map[string]fieldsens.ObjectID{}}}
	var statements []string
	for s := range strings.FieldsFuncSeq(source, func(r rune) bool { return r == '\n' || r == ';' }) {
		s = strings.TrimSpace(s)
		if s != "" {
			statements = append(statements, s)
		}
	}
	p.declareAll(statements)
	p.begin(fieldsens.Start)
	if _, ok := p.names.objects["main"]; ok {
		p.statement("main()")
	}
	for _, s := range statements {
		p.statement(s)
	}
	return p.names
}

type parser struct {
	*builder
	names *Example
}

var (
	funcSyntax    = regexp.MustCompile(`^func (\w+)(?:\((.*)\))?(.*)$`)
	objectSyntax  = regexp.MustCompile(`^(global|const|stack|heap) (\w+)(?: (\d+))?$`)
	addressSyntax = regexp.MustCompile(`(?:&|^init )(\w+)`)
	callSyntax    = regexp.MustCompile(`^(?:(\w+)|\(\*(\w+)\))\((.*)\)$`)
	placeSyntax   = regexp.MustCompile(`^\(?(\w+)([^)]*)\)?$`)
	spanSyntax    = regexp.MustCompile(`^([+-]\d+)?(?:\+(\d+)(i|\[0\.\.(\d*)\]))?$`)
)

// declareAll makes every function and object, so that a use may come first.
func (p parser) declareAll(statements []string) {
	objects := p.names.objects
	objects["unknown"] = fieldsens.Unknown
	owner := fieldsens.Start
	for _, s := range statements {
		if m := funcSyntax.FindStringSubmatch(s); m != nil {
			owner = p.declare(m[1])
			objects[m[1]] = p.Funcs[owner].Object
		} else if m := objectSyntax.FindStringSubmatch(s); m != nil {
			o := fieldsens.Object{Name: m[2], Kind: fieldsens.GlobalObject, ReadOnly: m[1] == "const", Size: int32(number(m[3]))}
			switch m[1] {
			case "stack":
				o.Kind, o.Func = fieldsens.StackObject, owner
			case "heap":
				o.Kind, o.Func = fieldsens.HeapObject, owner
			}
			objects[m[2]] = p.object(o)
		}
	}
	for _, s := range statements {
		for _, m := range addressSyntax.FindAllStringSubmatch(s, -1) {
			if _, ok := objects[m[1]]; !ok {
				objects[m[1]] = p.object(fieldsens.Object{Name: m[1], Kind: fieldsens.GlobalObject})
			}
		}
	}
}

func (p parser) statement(s string) {
	if m := funcSyntax.FindStringSubmatch(s); m != nil {
		p.header(m[1], list(m[2]), list(m[3]))
		return
	}
	left, right, assigns := strings.Cut(s, " = ")
	_, inMemory := p.names.objects[left]
	switch {
	case objectSyntax.MatchString(s):
	case !assigns:
		p.invoke(s, nil)
	case strings.HasPrefix(left, "init "):
		name, span := place(strings.TrimPrefix(left, "init "))
		p.emit(fieldsens.Constraint{Kind: fieldsens.Init, Object: p.names.objects[name], Cell: word(span), Src: p.value(right)})
	case strings.HasPrefix(left, "*"):
		name, span := place(left[1:])
		p.emit(fieldsens.Constraint{Kind: fieldsens.Store, Dst: p.value(name), Cell: word(span), Src: p.value(right)})
	case inMemory:
		p.emit(fieldsens.Constraint{Kind: fieldsens.Store, Dst: p.value("&" + left), Cell: word(fieldsens.Span{}), Src: p.value(right)})
	default:
		p.assign(p.local(left), right)
	}
}

func (p parser) header(name string, params, results []string) {
	f := p.begin(p.Objects[p.names.objects[name]].Func)
	for _, param := range params {
		if rest, ok := strings.CutPrefix(param, "..."); ok {
			f.Varargs = p.local(rest)
		} else {
			f.Params = append(f.Params, p.local(param))
		}
	}
	for _, result := range results {
		f.Results = append(f.Results, p.local(result))
	}
}

func (p parser) assign(dst fieldsens.Var, expr string) {
	switch {
	case callSyntax.MatchString(expr):
		p.invoke(expr, []fieldsens.Var{dst})
	case strings.HasPrefix(expr, "&"):
		name, span := place(expr[1:])
		p.emit(fieldsens.Constraint{Kind: fieldsens.Address, Dst: dst, Object: p.names.objects[name], Cell: fieldsens.Cell{Span: span}})
	case strings.HasPrefix(expr, "*"):
		name, span := place(expr[1:])
		p.emit(fieldsens.Constraint{Kind: fieldsens.Load, Dst: dst, Src: p.value(name), Cell: word(span)})
	default:
		name, span := place(expr)
		p.emit(fieldsens.Constraint{Kind: fieldsens.Copy, Dst: dst, Src: p.value(name), Cell: fieldsens.Cell{Span: span}})
	}
}

func (p parser) invoke(expr string, results []fieldsens.Var) {
	m := match(callSyntax, expr)
	call := fieldsens.Call{Results: results}
	if m[2] != "" {
		call.Kind, call.Pointer = fieldsens.Indirect, p.value(m[2])
	} else if code, ok := p.names.objects[m[1]]; ok && p.Objects[code].IsCode() {
		call.Target = p.Objects[code].Func
	} else {
		panic(fmt.Sprintf("progtest: no function %q", m[1]))
	}
	for _, arg := range list(m[3]) {
		call.Args = append(call.Args, p.value(arg))
	}
	p.call(call)
}

// value returns a variable that holds expr.
func (p parser) value(expr string) fieldsens.Var {
	_, inMemory := p.names.objects[expr]
	switch {
	case expr == "_":
		return fieldsens.NoVar
	case inMemory:
		v := p.variable()
		p.emit(fieldsens.Constraint{Kind: fieldsens.Load, Dst: v, Src: p.value("&" + expr), Cell: word(fieldsens.Span{})})
		return v
	case strings.ContainsAny(expr, "&*(+-"):
		v := p.variable()
		p.assign(v, expr)
		return v
	}
	return p.local(expr)
}

func (p parser) local(name string) fieldsens.Var {
	if _, inMemory := p.names.objects[name]; inMemory || strings.ContainsAny(name, " &*(),=") {
		panic(fmt.Sprintf("progtest: %q cannot name a variable", name))
	}
	key := p.Funcs[p.open].Name + ":" + name
	if p.names.vars[key] == fieldsens.NoVar {
		p.names.vars[key] = p.variable()
	}
	return p.names.vars[key]
}

// place reads "name+span", perhaps in parentheses.
func place(text string) (string, fieldsens.Span) {
	m := match(placeSyntax, text)
	if m[2] == "+?" {
		return m[1], fieldsens.Anywhere()
	}
	span := match(spanSyntax, m[2])
	count := number(span[4]) + 1
	switch span[3] {
	case "i":
		count = fieldsens.BothWays
	case "[0..]":
		count = fieldsens.Upward
	}
	return m[1], fieldsens.Strided(number(span[1]), number(span[2]), count)
}

func match(syntax *regexp.Regexp, text string) []string {
	m := syntax.FindStringSubmatch(text)
	if m == nil {
		panic(fmt.Sprintf("progtest: cannot read %q", text))
	}
	return m
}

func list(text string) []string { return strings.Fields(strings.ReplaceAll(text, ",", " ")) }

// number reads digits that a pattern has matched. No digits are 0.
func number(digits string) int64 {
	n, _ := strconv.ParseInt(digits, 10, 64)
	return n
}
