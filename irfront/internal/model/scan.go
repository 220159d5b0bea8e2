package model

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endOfFile   tokenKind = iota
	endOfEntry            // the next line starts in the first column
	lineBreak             // the next line is indented
	word                  // a name, a keyword or a number
	quoted                // any text on one line, in double quotes
	punctuation           // "..." or any other single character
)

type token struct {
	kind tokenKind
	text string
	line int
}

func (t token) String() string {
	switch t.kind {
	case endOfFile:
		return "the end of the file"
	case endOfEntry, lineBreak:
		return "the end of the line"
	}
	return fmt.Sprintf("%.40q", t.text)
}

// A scanner splits a model file into tokens. It drops comments and blank lines.
type scanner struct {
	rest string
	line int
}

func (s *scanner) next() token {
	line := s.line
	indented := s.skipSpace()
	switch {
	case s.rest == "":
		return token{kind: endOfFile, line: line}
	case s.line > line && indented:
		return token{kind: lineBreak, line: line}
	case s.line > line:
		return token{kind: endOfEntry, line: line}
	case strings.HasPrefix(s.rest, "..."):
		return s.take(punctuation, len("..."))
	}
	if end := strings.IndexAny(s.rest[1:], "\"\r\n"); s.rest[0] == '"' && end >= 0 && s.rest[1+end] == '"' {
		return s.take(quoted, end+2)
	}
	if n := wordLength(s.rest); n > 0 {
		return s.take(word, n)
	}
	return s.take(punctuation, 1)
}

// skipSpace reports whether a blank comes right before the next token.
func (s *scanner) skipSpace() (blank bool) {
	for s.rest != "" {
		n := 1
		switch s.rest[0] {
		case ' ', '\t':
			blank = true
		case '\n', '\r':
			if strings.HasPrefix(s.rest, "\r\n") {
				n = len("\r\n")
			}
			blank = false
			s.line++
		case '#':
			n = strings.IndexAny(s.rest, "\r\n")
			if n < 0 {
				n = len(s.rest)
			}
		default:
			return blank
		}
		s.rest = s.rest[n:]
	}
	return blank
}

func (s *scanner) take(kind tokenKind, n int) token {
	t := token{kind, s.rest[:n], s.line}
	s.rest = s.rest[n:]
	return t
}

// wordLength measures the word that starts text. As in a linker's symbols, '$'
// and '.' may appear inside one.
func wordLength(text string) int {
	for i := range len(text) {
		switch c := text[i]; {
		case 'a' <= c && c <= 'z', 'A' <= c && c <= 'Z', isDigit(c), c == '_', c >= utf8.RuneSelf:
		case i > 0 && (c == '$' || c == '.' && !strings.HasPrefix(text[i:], "..")):
		default:
			return i
		}
	}
	return len(text)
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
