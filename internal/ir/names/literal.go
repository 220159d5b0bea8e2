package names

import (
	"strconv"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
)

// IsLiteral reports whether an object is a string literal.
func (n *Namer) IsLiteral(id fieldsens.ObjectID) bool {
	n.Object(id)
	return n.objects[n.p.Objects[id].Origin].literal
}

// literal spells a global that has no name in the source, if it is a string literal.
func literal(m *ll.Module, g *ll.Global) (quoted string, ok bool) {
	if g == nil || g.Kind != ll.Variable {
		return "", false
	}
	namedAsString := strings.HasPrefix(g.Name, ".str") || strings.HasPrefix(g.Name, "??_C@")
	if content, ok := m.Literal(g); ok {
		return quote(content), namedAsString || strings.Contains(g.Name, ".")
	}
	if !namedAsString || g.Type.Kind != ll.Array {
		return "", false
	}
	// LLVM writes an empty string as zeroinitializer, and a wide one as numbers.
	if g.Type.Elem.Size == 1 {
		return quote(""), true
	}
	line, _, _ := strings.Cut(m.Text[g.At:], "\n")
	return "L" + quote(wideText(line)), true
}

// wideText decodes the "[i32 104, i32 105, i32 0]" in the definition of a wide string.
func wideText(definition string) string {
	_, elements, _ := strings.Cut(definition, "] [")
	elements, _, _ = strings.Cut(elements, "]")
	var text []rune
	for element := range strings.SplitSeq(elements, ", ") {
		_, number, _ := strings.Cut(element, " ")
		if code, err := strconv.ParseInt(number, 10, 32); err == nil {
			text = append(text, rune(code))
		}
	}
	return strings.TrimSuffix(string(text), "\x00")
}

func quote(content string) string {
	const most = 24
	if runes := []rune(content); len(runes) > most {
		content = string(runes[:most]) + "..."
	}
	return strconv.Quote(content)
}
