package print

import (
	"bufio"
	"context"
	"fmt"

	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/blur"
	"github.com/ptana/ptana/internal/text"
)

// Blur prints at most so many places where targets get mixed, the worst first.
func Blur(ctx context.Context, w *bufio.Writer, r *analysis.Result, most int, format Format) error {
	places, err := blur.Find(ctx, r, most)
	if err != nil {
		return err
	}
	if format == JSON {
		type entry struct {
			Kind     blur.Kind `json:"kind"`
			Name     string    `json:"name"`
			File     string    `json:"file"`
			Line     int       `json:"line"`
			Sources  int       `json:"sources"`
			Objects  int       `json:"objects"`
			Pointers int       `json:"pointers"`
			Score    int64     `json:"score"`
			Help     string    `json:"help"`
		}
		convert := func(p blur.Place) entry {
			return entry{p.Kind, p.Name, p.At.File, p.At.Line, p.Sources, p.Objects, p.Pointers, p.Score, p.Help}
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
		fmt.Fprintf(w, "%s%s mixes %s from %s, for %s\n", heading(publicPosition(p.At), format), format.Paint(Bold, p.Name),
			count(p.Objects, "object"), count(p.Sources, "source"), count(p.Pointers, "pointer"))
		fmt.Fprintf(w, "    %s\n", format.Paint(Faint, text.Printable(p.Help)))
	}
	return nil
}
