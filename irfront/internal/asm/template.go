package asm

import (
	"strconv"
	"strings"
)

// A statement is an instruction or a directive.
type statement struct {
	mnemonic string
	uses     []use
	words    []word // registers, labels and symbols
	indirect bool   // it jumps through an operand
}

// A use is a mention of an operand: $1 or ${1:w}.
type use struct {
	number    int
	asAddress bool
}

type word struct {
	text       string
	inBrackets bool
}

// split returns a template's statements, and the labels that it defines.
func split(template, triple string) (statements []statement, labels []string) {
	comment := "//"
	if isX86(triple) || strings.HasPrefix(triple, "riscv") {
		comment = "#"
	}
	template = strings.NewReplacer("${:uid}", "", "$$", " ", "$(", " ", "$|", " ", "$)", " ").Replace(template)
	for line := range strings.Lines(template) {
		line, _, _ = strings.Cut(line, comment)
		for text := range strings.SplitSeq(line, ";") {
			for text = strings.TrimSpace(text); text != ""; text = strings.TrimSpace(text) {
				first := text[:wordLength(text)]
				text = text[len(first):]
				if rest, isLabel := strings.CutPrefix(text, ":"); isLabel {
					labels, text = append(labels, first), rest
					continue
				}
				s := statement{mnemonic: strings.ToLower(first)}
				if s.mnemonic != "lock" && !strings.HasPrefix(s.mnemonic, "rep") { // a prefix has no operands
					s.readOperands(text)
					text = ""
				}
				statements = append(statements, s)
			}
		}
	}
	return statements, labels
}

func (s *statement) readOperands(text string) {
	depth := 0
	for text != "" {
		n := 1
		switch c := text[0]; {
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		case c == '*' && depth == 0:
			s.indirect = true
		case c == '$':
			n = s.readUse(text, depth > 0)
		case isDigit(c): // a number, or a local label such as 1b
			n = wordLength(text)
		case isWordByte(c):
			n = wordLength(text)
			s.words = append(s.words, word{text[:n], depth > 0})
		}
		text = text[n:]
	}
}

// readUse reads the mention of an operand that starts text, and returns its length.
func (s *statement) readUse(text string, inBrackets bool) int {
	length := 1
	for length < len(text) && isDigit(text[length]) {
		length++
	}
	digits, modifier := text[1:length], ""
	if inside, _, closed := strings.Cut(text, "}"); closed && strings.HasPrefix(text, "${") {
		digits, modifier, _ = strings.Cut(inside[len("${"):], ":")
		length = len(inside) + 1
	}
	if number, err := strconv.Atoi(digits); err == nil {
		// These modifiers print an operand as a bare address.
		s.uses = append(s.uses, use{number, inBrackets || listed(modifier, "a c p P")})
	}
	return length
}

func wordLength(text string) int {
	n := 0
	for n < len(text) && isWordByte(text[n]) {
		n++
	}
	return n
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isWordByte(c byte) bool {
	return isDigit(c) || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' || c == '.' || c == '%'
}
