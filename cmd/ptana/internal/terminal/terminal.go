// Package terminal decides on colour, and shows that long work is going on.
package terminal

import (
	"os"

	"golang.org/x/term"
)

// Is reports whether f is a terminal that understands ANSI escapes.
func Is(f *os.File) bool {
	return term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" && enableEscapes(f)
}

// Coloured reports whether what goes to f should have colours.
func Coloured(f *os.File) bool { return os.Getenv("NO_COLOR") == "" && Is(f) }
