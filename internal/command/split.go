// Package command reads command lines and finds programs, without a shell.
package command

import (
	"fmt"
	"runtime"
	"strings"
)

// Split breaks a command into words by a shell's rules for quoting, and
// expands nothing. On Windows, backslashes and single quotes are ordinary.
func Split(command string) ([]string, error) { return split(command, runtime.GOOS == "windows") }

func split(command string, windows bool) ([]string, error) {
	var (
		words  []string
		word   []byte
		inWord bool
		quote  byte
	)
	for i := 0; i < len(command); i++ {
		switch c := command[i]; {
		case c == '\\' && i+1 < len(command) && escapes(command[i+1], quote, windows):
			if i++; command[i] != '\n' {
				word, inWord = append(word, command[i]), true
			}
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\'' && !windows):
			quote, inWord = c, true
		case quote == 0 && (c == ' ' || c == '\t' || c == '\n'):
			if inWord {
				words = append(words, string(word))
			}
			word, inWord = word[:0], false
		default:
			word, inWord = append(word, c), true
		}
	}
	if quote != 0 {
		return nil, fmt.Errorf("the command has an unclosed %c", quote)
	}
	if inWord {
		words = append(words, string(word))
	}
	return words, nil
}

// escapes reports whether a backslash before next takes away its meaning.
func escapes(next, quote byte, windows bool) bool {
	switch {
	case windows:
		return next == '"'
	case quote == '"':
		return strings.IndexByte("\"\\$`\n", next) >= 0
	}
	return quote == 0
}
