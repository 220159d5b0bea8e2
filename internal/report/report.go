// Package report prints results, as text for people and as JSON for programs.
//
// Each function writes to a [bufio.Writer], which remembers a failed write until
// its owner flushes it.
package report

import (
	"bufio"
	"encoding/json"
)

// A Format is a way to print.
type Format string

// The formats.
const (
	Text Format = "text"
	JSON Format = "json"
	DOT  Format = "dot"
)

// version is that of every JSON document. Keys may be added without changing it.
const version = 1

func writeJSON(w *bufio.Writer, document any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}
