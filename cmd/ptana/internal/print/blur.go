package print

import (
	"bufio"
	"context"
	"fmt"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/flagnames"
	"github.com/ptana/ptana/internal/text"
)

// Blur prints at most so many places where targets get mixed, the worst first.
func Blur(ctx context.Context, w *bufio.Writer, r *ptana.Result, most int, format Format) error {
	places, err := r.Blurs(ctx, most)
	if err != nil {
		return err
	}
	if format == JSON {
		type entry struct {
			Kind     string `json:"kind"`
			Name     string `json:"name"`
			File     string `json:"file"`
			Line     int    `json:"line"`
			Sources  int    `json:"sources"`
			Objects  int    `json:"objects"`
			Pointers int    `json:"pointers"`
			Score    int64  `json:"score"`
			Help     string `json:"help"`
		}
		convert := func(p ptana.Blur) entry {
			return entry{p.Kind, p.Name, p.At.File, p.At.Line, p.Sources, p.Objects, p.Pointers, p.Score, flagnames.Reword(p.Help)}
		}
		return writeJSON(w, struct {
			Version int     `json:"version"`
			Places  []entry `json:"places"`
		}{version, each(places, convert)})
	}
	if len(places) == 0 {
		fmt.Fprintln(w, "found no place that mixes targets and hands them on")
	}
	for _, p := range places {
		fmt.Fprintf(w, "%s%s mixes %s from %s, for %s\n", heading(p.At.Position, format), format.Paint(Bold, p.Name),
			count(p.Objects, "object"), count(p.Sources, "source"), count(p.Pointers, "pointer"))
		fmt.Fprintf(w, "    %s\n", format.Paint(Faint, text.Printable(flagnames.Reword(p.Help))))
	}
	return nil
}
