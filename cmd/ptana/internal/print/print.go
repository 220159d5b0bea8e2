// Package print prints results, as text for people and as JSON for programs.
//
// Each function writes to a [bufio.Writer], which remembers a failed write until
// its owner flushes it.
package print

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
	// Coloured is Text for a terminal.
	Coloured Format = "coloured"
)

// A Style is the parameter of an ANSI escape.
type Style string

// The styles.
const (
	Bold   Style = "1"
	Faint  Style = "2"
	Red    Style = "1;31"
	Green  Style = "32"
	Yellow Style = "33"
	Cyan   Style = "36"
)

// Paint returns text in a style, if f has styles.
func (f Format) Paint(style Style, text string) string {
	if f != Coloured || text == "" {
		return text
	}
	return "\x1b[" + string(style) + "m" + text + "\x1b[0m"
}

// aside returns a remark to put after an answer, or nothing if there is none.
func (f Format) aside(remark string) string {
	if remark == "" {
		return ""
	}
	return f.Paint(Faint, " ("+remark+")")
}

// list makes an empty slice [] in JSON, rather than null.
func list[T any](items []T) []T { return append([]T{}, items...) }

// each converts the items of a slice. Its result is never null in JSON.
func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// version is that of every JSON document. Keys may be added without changing it.
const version = 1

func writeJSON(w *bufio.Writer, document any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}
