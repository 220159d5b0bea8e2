package ll

import (
	"strings"
)

// An outline is the first pass over a module.
type outline struct {
	assembly []string // the lines of module-level assembly
	scanner
	dataLayout   string
	dataLayoutAt int
	namedTypes   []*Type
	groups       map[string]string // the text of each attribute group
}

// Parse finds the types, symbols and metadata of a module. Function bodies and
// initialisers are checked when a [Reader] reads them, and references to
// metadata by [Module.CheckMetadata].
func Parse(name, text string) (_ *Module, err error) {
	defer catch(&err)
	m := newModule(name, text)
	o := outline{scanner: m.scannerAt(0), groups: map[string]string{}}
	last := 0
	for o.peek(); o.at < len(text); o.peek() {
		last = o.at
		o.entity()
	}
	o.checkLast(last)
	o.readLayout()
	o.readTypes()
	for i := range m.Globals {
		o.readHeader(&m.Globals[i])
	}
	m.Entries = m.entriesIn(o.assembly)
	return m, nil
}

// checkLast refuses a last line that is cut in half, though nothing else reads it.
func (o *outline) checkLast(start int) {
	if start == len(o.text) || strings.HasPrefix(o.text[start:], "define") {
		return
	}
	for o.at = start; o.peekInLine() != '\n'; {
		o.skipToken()
	}
	if line := strings.TrimRight(o.text[start:o.at], " \t\r"); line != "" && line[0] == '!' && !strings.ContainsAny(line[len(line)-1:], ")}") {
		o.expected("the rest of the metadata")
	}
}

func (o *outline) entity() {
	start := o.at
	switch o.text[start] {
	case '!':
		o.metadata()
	case '%':
		o.namedType()
	case '@':
		name := o.name()
		o.expect('=')
		value := o.at
		o.skipEntity()
		o.addGlobal(Global{Name: name, At: Offset(start), value: Offset(value), end: Offset(o.at)})
	case '$', '^':
		o.skipLine()
	default:
		o.keywordEntity()
	}
}

func (o *outline) keywordEntity() {
	start := o.at
	switch o.word() {
	case "define":
		o.function(start, true)
	case "declare":
		o.function(start, false)
	case "target":
		what := o.word()
		o.expect('=')
		if value := o.quoted(); what == "triple" {
			o.m.Triple = value
		} else {
			o.dataLayout, o.dataLayoutAt = value, start
		}
	case "attributes":
		o.expect('#')
		group := o.word()
		o.expect('=')
		o.skipLine()
		o.groups[group] = o.text[start:o.at]
	case "module":
		o.expectWord("asm")
		o.assembly = append(o.assembly, unescape(o.quoted()))
	case "source_filename":
		o.expect('=')
		o.m.Source = o.quoted()
	case "uselistorder", "uselistorder_bb":
		o.skipLine()
	default:
		o.at = start
		o.expected("LLVM IR: a type, a global, a function or metadata")
	}
}

// skipEntity moves to the end of a definition. Clang writes each on one line.
func (o *outline) skipEntity() {
	start := o.at
	if o.skipLine(); strings.IndexByte("([{,", o.text[o.at-1]) >= 0 {
		for o.at = start; o.peekInLine() != '\n'; {
			o.skipToken()
		}
	}
}

func (o *outline) metadata() {
	start := o.at
	id, numbered := parseCount(o.name())
	o.expect('=')
	if o.peekInLine() == '\n' {
		o.expected("metadata")
	}
	if numbered {
		if id > int64(len(o.text))+1<<20 {
			o.failAt(start, "metadata number !%d is out of range", id)
		}
		for int64(len(o.m.nodes)) <= id {
			o.m.nodes = append(o.m.nodes, 0)
		}
		o.m.nodes[id] = Offset(o.at)
	}
	o.skipLine()
}

func (o *outline) namedType() {
	start := o.at
	name := o.name()
	o.expect('=')
	o.expectWord("type")
	if o.m.types[name] != nil {
		o.failAt(start, "type %%%s is defined twice", name)
	}
	t := &Type{Kind: Struct, name: name, at: Offset(o.at)}
	o.m.types[name], o.namedTypes = t, append(o.namedTypes, t)
	o.skipEntity()
}

func (o *outline) function(start int, defined bool) {
	g := Global{Kind: Function, At: Offset(start), value: Offset(o.at)}
	for c := o.peekInLine(); c != '@'; c = o.peekInLine() {
		if c == '\n' {
			o.expected("a function name")
		}
		o.skipToken()
	}
	g.Name = o.name()
	if o.skipLine(); defined {
		g.Linkage = Strong
		o.skipBody(&g)
	}
	g.end = Offset(o.at)
	o.addGlobal(g)
}

// skipBody moves from the end of a function's header to its closing brace,
// which ends that line or starts another.
func (o *outline) skipBody(g *Global) {
	if o.text[o.at-1] == '}' {
		o.at--
	} else {
		for ; ; o.at++ {
			n := strings.IndexByte(o.text[o.at:], '}')
			if n < 0 {
				o.failAt(int(g.At), "the body of @%s does not end; is the file cut short?", g.Name)
			}
			o.at += n
			if strings.HasSuffix(strings.TrimRight(o.text[:o.at], " \t"), "\n") {
				break
			}
		}
	}
	o.at++
}

func (o *outline) addGlobal(g Global) {
	if _, taken := o.m.globalIDs[g.Name]; taken {
		o.failAt(int(g.At), "@%s is defined twice", g.Name)
	}
	o.m.globalIDs[g.Name] = GlobalID(len(o.m.Globals))
	o.m.Globals = append(o.m.Globals, g)
}

func (o *outline) readLayout() {
	l, ok := parseLayout(o.dataLayout)
	if !ok {
		o.failAt(o.dataLayoutAt, "malformed data layout %q", o.dataLayout)
	}
	o.m.layout, o.m.PointerSize = l, l.pointer.Size
}

func (o *outline) readTypes() {
	for _, t := range o.namedTypes {
		o.at = int(t.at)
		if o.acceptWord("opaque") {
			continue
		}
		if body := o.typ(); body.name == "" && body.state != laidOut {
			t.Kind, t.Len, t.Elem, t.Fields, t.packed = body.Kind, body.Len, body.Elem, body.Fields, body.packed
			t.scalable = body.scalable
		} else {
			t.Fields = []Field{{Type: body}} // another name for a scalar or a named type
		}
	}
	for _, t := range o.namedTypes {
		o.at = int(t.at)
		o.layOut(t)
		o.m.MostScalars = max(o.m.MostScalars, t.Scalars)
		if !t.scalable {
			o.m.LargestStruct = max(o.m.LargestStruct, t.Size)
		}
	}
	o.m.typesRead = true
}
