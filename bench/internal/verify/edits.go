package verify

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
)

// edits are changes to a text, in any order. Those at one place keep theirs.
type edits struct {
	text string
	list []edit
}

type edit struct {
	start, end  int
	replacement string
}

// line returns the text from at to the end of its line.
func (e *edits) line(at int) string {
	line, _, _ := strings.Cut(e.text[at:], "\n")
	return line
}

func (e *edits) replace(start, end int, replacement string) {
	e.list = append(e.list, edit{start, end, replacement})
}

// before adds an instruction ahead of the one that starts at at.
func (e *edits) before(at int, format string, args ...any) {
	e.replace(at, at, fmt.Sprintf(format+"\n  ", args...))
}

// after adds an instruction behind the line that holds at.
func (e *edits) after(at int, format string, args ...any) {
	end := at + len(e.line(at))
	e.replace(end, end, fmt.Sprintf("\n  "+format, args...))
}

// remove deletes the first old from the line at at, if it is there.
func (e *edits) remove(at int, old string) {
	if i := strings.Index(e.line(at), old); i >= 0 {
		e.replace(at+i, at+i+len(old), "")
	}
}

func (e *edits) writeTo(w io.Writer) error {
	slices.SortStableFunc(e.list, func(a, b edit) int {
		return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.end, b.end))
	})
	out, done := bufio.NewWriter(w), 0
	for _, edit := range e.list {
		_, _ = out.WriteString(e.text[done:edit.start]) // Flush reports the first error
		_, _ = out.WriteString(edit.replacement)
		done = edit.end
	}
	_, _ = out.WriteString(e.text[done:])
	return out.Flush()
}
