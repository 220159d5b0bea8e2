package ll

import (
	"iter"
	"strconv"
	"strings"
)

// A NodeID is the number of a metadata node.
type NodeID int32

// A Node is a metadata node, still as text. The zero Node has no fields, so a
// chain of look-ups through missing or malformed metadata just ends in nothing.
type Node struct {
	m    *Module
	ID   NodeID
	text string
}

// Node returns the node with the given number.
func (m *Module) Node(id NodeID) Node {
	if id < 0 || int(id) >= len(m.nodes) || m.nodes[id] == 0 {
		return Node{}
	}
	return Node{m, id, strings.TrimPrefix(m.restOfLine(m.nodes[id]), "distinct ")}
}

func (m *Module) restOfLine(at Offset) string {
	line, _, _ := strings.Cut(m.Text[at:], "\n")
	return line
}

// Attached returns the !dbg node of the instruction or global at.
func (m *Module) Attached(at Offset) Node {
	line := m.restOfLine(at)
	if strings.HasPrefix(line, "#dbg_") { // a record's place is its last argument
		return m.reference(line[max(strings.LastIndexByte(line, '!'), 0):])
	}
	if !strings.Contains(line, "!dbg !") && int(at)+len(line) < len(m.Text) {
		// An invoke or a callbr goes on in a second line.
		if next := m.restOfLine(at + Offset(len(line)) + 1); strings.HasPrefix(strings.TrimLeft(next, " "), "to label ") {
			line = next
		}
	}
	i := strings.LastIndex(line, "!dbg !")
	if i < 0 {
		return Node{}
	}
	return m.reference(line[i+len("!dbg "):])
}

// reference follows the "!12" that text starts with.
func (m *Module) reference(text string) Node {
	id, ok := leadingID(text)
	if !ok {
		return Node{}
	}
	return m.Node(id)
}

func leadingID(text string) (NodeID, bool) {
	if !strings.HasPrefix(text, "!") {
		return 0, false
	}
	id, end := 0, 1
	for ; end < len(text) && end < 10 && isDigit(text[end]); end++ {
		id = id*10 + int(text[end]-'0')
	}
	return NodeID(id), end > 1
}

// HasDebugInfo reports whether the module was compiled with -g.
func (m *Module) HasDebugInfo() bool {
	for i := range m.Globals {
		if g := &m.Globals[i]; g.Linkage != Declared && m.Attached(g.At).Exists() {
			return true
		}
	}
	return false
}

// Exists reports whether n is a node at all.
func (n Node) Exists() bool { return n.m != nil }

// Is reports whether n is of a kind such as "DILocation".
func (n Node) Is(kind string) bool {
	rest, ok := strings.CutPrefix(strings.TrimPrefix(n.text, "!"), kind)
	return ok && strings.HasPrefix(rest, "(")
}

// field returns the text from the start of a field's value on.
func (n Node) field(name string) string {
	quoted := false
	for i := 0; i < len(n.text); i++ {
		if c := n.text[i]; c == '"' {
			quoted = !quoted
		} else if !quoted && (c == '(' || c == ' ') && strings.HasPrefix(n.text[i+1:], name) {
			if value, ok := strings.CutPrefix(n.text[i+1+len(name):], ": "); ok {
				return value
			}
		}
	}
	return ""
}

// Fields yields the name and the text of each field, for a reader that wants
// several. A string keeps its quotes.
func (n Node) Fields() iter.Seq2[string, string] {
	return func(yield func(name, value string) bool) {
		_, rest, more := strings.Cut(n.text, "(")
		for more {
			var name, value string
			name, rest, _ = strings.Cut(rest, ": ")
			quoted := 0
			if strings.HasPrefix(rest, `"`) {
				quoted = 1 + max(strings.IndexByte(rest[1:], '"'), 0)
			}
			if comma := strings.IndexByte(rest[quoted:], ','); comma >= 0 {
				value, rest = rest[:quoted+comma], strings.TrimPrefix(rest[quoted+comma+1:], " ")
			} else {
				value, more = strings.TrimRight(rest, ") \r"), false
			}
			if !yield(name, value) {
				return
			}
		}
	}
}

// Follow returns the node that the text of one of n's fields refers to.
func (n Node) Follow(value string) Node { return n.m.reference(value) }

// NamedType returns the type with a name such as "struct.node", or nil.
func (m *Module) NamedType(name string) *Type { return m.types[name] }

// Module returns the module that n belongs to.
func (n Node) Module() *Module { return n.m }

// Nodes yields every node whose text starts with prefix, in order.
func (m *Module) Nodes(prefix string) iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for id, at := range m.nodes {
			text := strings.TrimPrefix(m.Text[at:], "distinct ")
			if at != 0 && strings.HasPrefix(text, prefix) && !yield(m.Node(NodeID(id))) {
				return
			}
		}
	}
}

// Items yields the text of each item of a list, such as "!7", "null" or "i64 8".
func (n Node) Items() iter.Seq[string] {
	text, _ := strings.CutPrefix(n.text, "!{")
	text = strings.TrimRight(text, "} \r")
	if text == "" {
		return func(func(string) bool) {}
	}
	return strings.SplitSeq(text, ", ")
}

// Tag returns the node of an attachment such as "tbaa" on the instruction at.
func (m *Module) Tag(at Offset, name string) Node {
	_, rest, _ := strings.Cut(m.restOfLine(at), ", !"+name+" ")
	return m.reference(rest)
}

// Word returns a field that is a keyword or a number.
func (n Node) Word(name string) string {
	value := n.field(name)
	if end := strings.IndexAny(value, ",)"); end >= 0 {
		return value[:end]
	}
	return value
}

// Int returns a numeric field, or 0.
func (n Node) Int(name string) int64 {
	value, _ := strconv.ParseInt(n.Word(name), 10, 64)
	return value
}

// String returns a field in quotes, or "".
func (n Node) String(name string) string {
	value, ok := strings.CutPrefix(n.field(name), `"`)
	if !ok {
		return ""
	}
	value, _, _ = strings.Cut(value, `"`)
	return unescape(value)
}

// Ref returns the node that a field refers to.
func (n Node) Ref(name string) Node { return n.m.reference(n.field(name)) }

// Elements yields the nodes of a list.
func (n Node) Elements() iter.Seq[Node] {
	return func(yield func(Node) bool) {
		for item := range strings.SplitSeq(strings.TrimPrefix(n.text, "!{"), ", ") {
			if element := n.m.reference(item); element.Exists() && !yield(element) {
				return
			}
		}
	}
}

// CheckMetadata reports a reference to a node that is not there, which is how a
// file that was cut short between two lines shows.
func (m *Module) CheckMetadata() error {
	for at := 0; ; at++ {
		n := strings.IndexByte(m.Text[at:], '!')
		if n < 0 {
			return nil
		}
		at += n
		id, ok := leadingID(m.Text[at:])
		if !ok || int(id) < len(m.nodes) && m.nodes[id] != 0 {
			continue
		}
		before := m.Text[strings.LastIndexByte(m.Text[:at], '\n')+1 : at]
		if strings.Count(before, `"`)%2 == 0 && !strings.Contains(before, ";") {
			return m.Errorf(Offset(at), "metadata !%d is not defined; is the file cut short?", id)
		}
		at += len(m.restOfLine(Offset(at))) - 1 // the rest is a string or a comment, most likely
	}
}
