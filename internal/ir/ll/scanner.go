package ll

import (
	"fmt"
	"strconv"
	"strings"
)

// A scanner is a position in a module's text. Its methods skip the space before
// a token, and report a syntax error by a panic that [catch] turns into an error.
type scanner struct {
	m     *Module
	text  string // ends where the entity being read must end
	at    int
	depth int

	typedPointers bool // one has been read
}

// MaxNesting limits how deeply types and constants nest.
const MaxNesting = 10_000

// An Error is a fault in the input.
type Error struct {
	File    string
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Message) }

func catch(err *error) {
	switch failure := recover().(type) {
	case nil:
	case *Error:
		*err = failure
	default:
		panic(failure)
	}
}

func (s *scanner) failAt(at int, format string, args ...any) {
	panic(s.m.Errorf(Offset(at), format, args...))
}

// expected fails at the next token.
func (s *scanner) expected(what string) {
	if s.peek(); s.at >= len(s.m.Text) {
		s.failAt(len(strings.TrimRight(s.m.Text, " \n")), "expected %s, but the file ends here; is it cut short?", what)
	}
	found, _, _ := strings.Cut(s.m.Text[s.at:min(s.at+24, len(s.m.Text))], "\n")
	s.failAt(s.at, "expected %s, found %q", what, found)
}

func (s *scanner) enter() {
	if s.depth++; s.depth > MaxNesting {
		s.failAt(s.at, "nested more than %d deep", MaxNesting)
	}
}

func (s *scanner) leave() { s.depth-- }

// peek returns the first byte of the next token, or 0 at the end.
func (s *scanner) peek() byte {
	for s.at < len(s.text) {
		switch c := s.text[s.at]; c {
		case ' ', '\n', '\t', '\r':
			s.at++
		case ';':
			s.skipLine()
		default:
			return c
		}
	}
	return 0
}

// peekInLine is peek, but returns '\n' at the end of the line.
func (s *scanner) peekInLine() byte {
	for ; s.at < len(s.text) && s.text[s.at] != ';'; s.at++ {
		if c := s.text[s.at]; c != ' ' && c != '\t' && c != '\r' {
			return c
		}
	}
	return '\n'
}

// skipLine moves to the newline that ends the line.
func (s *scanner) skipLine() {
	if n := strings.IndexByte(s.text[s.at:], '\n'); n >= 0 {
		s.at += n
	} else {
		s.at = len(s.text)
	}
}

// finishLine passes over the rest of the line of the last token read. A look
// ahead may have moved on to the first token of another, which must stay.
func (s *scanner) finishLine() {
	last := s.at - 1
	for last >= 0 && (s.text[last] == ' ' || s.text[last] == '\t') {
		last--
	}
	if last >= 0 && s.text[last] != '\n' {
		s.skipLine()
	}
}

func (s *scanner) accept(c byte) bool {
	if s.peek() != c {
		return false
	}
	s.at++
	return true
}

func (s *scanner) expect(c byte) {
	if !s.accept(c) {
		s.expected(strconv.Quote(string(c)))
	}
}

func isDigit(c byte) bool  { return c-'0' < 10 }
func isLetter(c byte) bool { return c|0x20-'a' < 26 || c == '_' }
func isWordByte(c byte) bool {
	return isLetter(c) || isDigit(c) || c == '.' || c == '-' || c == '$' || c >= 0x80
}

// word reads a keyword, a number or a bare name. It is empty if there is none.
func (s *scanner) word() string {
	s.peek()
	text, end := s.text, s.at
	for end < len(text) && isWordByte(text[end]) {
		end++
	}
	word := text[s.at:end]
	s.at = end
	return word
}

func (s *scanner) peekWord() string {
	word := s.word()
	s.at -= len(word)
	return word
}

func (s *scanner) acceptWord(want string) bool {
	s.peek()
	end := s.at + len(want)
	if !strings.HasPrefix(s.text[s.at:], want) || end < len(s.text) && isWordByte(s.text[end]) {
		return false
	}
	s.at = end
	return true
}

func (s *scanner) expectWord(want string) {
	if !s.acceptWord(want) {
		s.expected(strconv.Quote(want))
	}
}

// count reads a number that is not negative.
func (s *scanner) count() int64 {
	n, ok := parseCount(s.peekWord())
	if !ok {
		s.expected("a number")
	}
	s.word()
	return n
}

func parseCount(digits string) (n int64, ok bool) {
	for i := range len(digits) {
		if !isDigit(digits[i]) {
			return 0, false
		}
		n = n*10 + int64(digits[i]-'0')
	}
	return n, digits != "" && len(digits) < 19
}

// quoted reads a string, and returns it with its escapes.
func (s *scanner) quoted() string {
	s.expect('"')
	n := strings.IndexByte(s.text[s.at:], '"')
	if n < 0 {
		s.failAt(s.at, "the string does not end; is the file cut short?")
	}
	s.at += n + 1
	return s.text[s.at-n-1 : s.at-1]
}

// name reads a sigil and the name after it.
func (s *scanner) name() string {
	s.at++
	if s.at < len(s.text) && s.text[s.at] == '"' {
		return unescape(s.quoted())
	}
	if s.at == len(s.text) || !isWordByte(s.text[s.at]) {
		s.expected("a name")
	}
	return s.word()
}

func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var out []byte
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c == '\\' && i+1 < len(text) {
			if code, err := strconv.ParseUint(text[i+1:min(i+3, len(text))], 16, 8); err == nil {
				c, i = byte(code), i+2
			} else if text[i+1] == '\\' {
				i++
			}
		}
		out = append(out, c)
	}
	return string(out)
}

// skipToken passes over one token, or over a group in brackets.
func (s *scanner) skipToken() {
	for open := 0; ; {
		switch c := s.peek(); {
		case s.at == len(s.text):
			s.expected("more")
		case c == '"':
			s.quoted()
		case isWordByte(c):
			s.word()
		case c == '(' || c == '[' || c == '{':
			s.at, open = s.at+1, open+1
		case c == ')' || c == ']' || c == '}':
			s.at, open = s.at+1, open-1
		default:
			s.at++
		}
		if open <= 0 {
			return
		}
	}
}

// skipAttribute passes over a keyword and the arguments that belong to it. We
// need not know the keyword, so a later LLVM's attributes still load.
func (s *scanner) skipAttribute() {
	if s.peek() == '"' {
		if s.quoted(); s.accept('=') {
			s.quoted()
		}
		return
	}
	word := s.word()
	if word == "align" || word == "cc" || s.at < len(s.text) && s.text[s.at] == '(' {
		s.skipToken()
	}
}
