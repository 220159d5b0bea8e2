package report

import (
	"bufio"
	"fmt"

	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/text"
)

// Stats prints sizes, precision and the time of each phase.
func Stats(w *bufio.Writer, r *analysis.Result, format Format) error {
	stats := r.Stats()
	if format == JSON {
		type phase struct {
			Name    string  `json:"name"`
			Seconds float64 `json:"seconds"`
		}
		var phases []phase
		for _, p := range r.Phases {
			phases = append(phases, phase{p.Name, p.Duration.Seconds()})
		}
		return writeJSON(w, struct {
			Version int `json:"version"`
			analysis.Stats
			Phases []phase `json:"phases"`
		}{version, stats, phases})
	}
	row := func(label, format string, args ...any) {
		fmt.Fprintf(w, "%-18s %s\n", label, fmt.Sprintf(format, args...))
	}
	row("functions", "%d", stats.Functions)
	row("summarized", "%d", stats.Summarized)
	for _, f := range stats.Fallbacks {
		row("", "not %s (%s:%d): %s", f.Function, f.File, f.Line, f.Reason)
	}
	row("objects", "%d, %d of them on the heap", stats.Objects, stats.HeapObjects)
	row("constraints", "%d", stats.Constraints)
	row("variables", "%d, %d of them substituted", stats.Variables, stats.Substituted)
	row("merged", "%d", stats.Merged)
	row("points-to pairs", "%d, over %d pointers", stats.PointsToPairs, stats.Pointers)
	row("average deref", "%.2f, over %d dereferences", stats.AverageDeref, stats.Dereferences)
	row("objects an access", "%s", spellDistribution(stats.AccessObjects))
	row("  strings as one", "%s", spellDistribution(stats.AccessObjectsOneString))
	row("alias rate", "%.1f%%", stats.AliasRate)
	row("indirect edges", "%d from %d calls, %d of them by a cast", stats.IndirectEdges, stats.IndirectCalls, stats.CastEdges)
	row("escaped objects", "%d", stats.Escaped)
	for _, e := range stats.Unknown {
		row("", "%d through %s", e.Escaped, text.Printable(e.Function))
	}
	for _, p := range r.Phases {
		row("time to "+p.Name, "%.3fs", p.Duration.Seconds())
	}
	return nil
}

func spellDistribution(d analysis.Distribution) string {
	return fmt.Sprintf("median %g, mean %.2f; 0: %.1f%%, 1: %.1f%%, 2-10: %.1f%%, 11-100: %.1f%%, more: %.1f%%",
		d.Median, d.Mean, d.None, d.One, d.UpTo10, d.UpTo100, d.More)
}
