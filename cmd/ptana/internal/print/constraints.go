package print

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

// Constraints prints the lowered program, in the PW paper's notation.
func Constraints(w *bufio.Writer, r *ptana.Result, v View) error {
	if v.Format == JSON {
		return writeJSON(w, struct {
			Version   int                     `json:"version"`
			Functions []ptana.LoweredFunction `json:"functions"`
		}{version, list(slices.Collect(r.Lowered()))})
	}
	for f := range r.Lowered() {
		writeFunction(w, f)
	}
	return nil
}

func writeFunction(w *bufio.Writer, f ptana.LoweredFunction) {
	fmt.Fprintf(w, "func %s(%s) (%s)\n", f.Name, strings.Join(f.Params, ", "), strings.Join(f.Results, ", "))
	for _, b := range f.Blocks {
		if len(f.Blocks) > 1 {
			fmt.Fprintf(w, "  block %d, then", b.ID)
			for _, succ := range b.Successors {
				fmt.Fprintf(w, " %d", succ)
			}
			if b.Returns {
				w.WriteString(" return")
			} else if len(b.Successors) == 0 {
				w.WriteString(" stop")
			}
			w.WriteString("\n")
		}
		for _, c := range b.Constraints {
			if c.File == "" {
				fmt.Fprintf(w, "    %s\n", c.Text)
			} else {
				fmt.Fprintf(w, "    %-48s ; %s:%d\n", c.Text, text.Printable(c.File), c.Line)
			}
		}
	}
}
