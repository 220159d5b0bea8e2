package ll

import (
	"strings"
)

// An Entry is an address that module-level assembly puts in a section, as in
//
//	.section ".initcall6.init", "a"
//	.long init_ext2_fs - .
//	.previous
type Entry struct {
	Section string
	Symbol  GlobalID
}

func (m *Module) entriesIn(assembly []string) (entries []Entry) {
	var sections []string // the current one is last
	for _, line := range assembly {
		for statement := range strings.FieldsFuncSeq(line, func(c rune) bool { return c == ';' || c == '\n' }) {
			directive, operands := splitDirective(statement)
			switch directive {
			case ".section", ".pushsection":
				name, _, _ := strings.Cut(operands, ",")
				sections = append(sections, strings.Trim(name, "\" \t"))
			case ".text", ".data":
				sections = append(sections, directive)
			case ".previous", ".popsection":
				sections = sections[:max(len(sections)-1, 0)]
			case ".long", ".quad", ".word", ".xword", ".dword", ".4byte", ".8byte":
				for operand := range strings.SplitSeq(operands, ",") {
					name, _, _ := strings.Cut(operand, "-") // it may count from its own place
					if id, ok := m.globalIDs[strings.TrimSpace(name)]; ok && len(sections) > 0 {
						entries = append(entries, Entry{sections[len(sections)-1], id})
					}
				}
			}
		}
	}
	return entries
}

// splitDirective returns the first word of a statement after its labels, and the rest.
func splitDirective(statement string) (directive, operands string) {
	words := strings.Fields(statement)
	for len(words) > 0 && strings.HasSuffix(words[0], ":") {
		words = words[1:]
	}
	if len(words) == 0 {
		return "", ""
	}
	return words[0], strings.Join(words[1:], " ")
}
