package print

import (
	"bufio"
	"fmt"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/text"
)

// Stats prints sizes, precision and the time of each phase.
func Stats(w *bufio.Writer, r *ptana.Result, v View) error {
	stats, gaps := r.Stats(), r.Gaps()
	if v.Format == JSON {
		type phase struct {
			Name    string  `json:"name"`
			Seconds float64 `json:"seconds"`
		}
		var phases []phase
		for _, p := range r.Phases() {
			phases = append(phases, phase{p.Name, p.Duration.Seconds()})
		}
		return writeJSON(w, struct {
			Version int `json:"version"`
			ptana.Stats
			Empty  []gapEntry `json:"empty"`
			Phases []phase    `json:"phases"`
		}{version, stats, gapEntries(gaps), phases})
	}
	row := func(label, format string, args ...any) {
		fmt.Fprintf(w, "%-18s %s\n", label, fmt.Sprintf(format, args...))
	}
	details := func(lines []string) {
		shown := lines
		if !v.All && len(lines) > wholeSet {
			shown = lines[:smallSet]
		}
		for _, line := range shown {
			row("", "%s", text.Printable(line))
		}
		if len(shown) < len(lines) {
			row("", "and %d more; %s", len(lines)-len(shown), allHint)
		}
	}
	row("functions", "%d", stats.Functions)
	row("summarized", "%d", stats.Summarized)
	details(each(stats.Fallbacks, func(f ptana.Fallback) string {
		return fmt.Sprintf("not %s (%s:%d): %s", f.Function, f.File, f.Line, f.Reason)
	}))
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
	details(each(stats.Routes, func(route ptana.Route) string {
		return fmt.Sprintf("%d through %s", route.Escaped, spellRoute(route))
	}))
	row("without a target", "%d", len(gaps))
	details(each(gaps, func(gap ptana.Gap) string { return gap.At.String() + ": " + gap.Text }))
	for _, p := range r.Phases() {
		row("time to "+p.Name, "%.3fs", p.Duration.Seconds())
	}
	return nil
}

func spellDistribution(d ptana.Distribution) string {
	return fmt.Sprintf("median %g, mean %.2f; 0: %.1f%%, 1: %.1f%%, 2-10: %.1f%%, 11-100: %.1f%%, more: %.1f%%",
		d.Median, d.Mean, d.None, d.One, d.UpTo10, d.UpTo100, d.More)
}

func spellRoute(route ptana.Route) string {
	switch route.Kind {
	case ptana.ByModel:
		return "the model of " + route.Name
	case ptana.ByAssembly:
		return fmt.Sprintf("inline assembly in %s (%s:%d)", route.Name, route.File, route.Line)
	case ptana.ByInstruction:
		return fmt.Sprintf("an exception or an unknown instruction in %s (%s:%d)", route.Name, route.File, route.Line)
	case ptana.BySymbol:
		return "symbols that code outside can name"
	case ptana.ByCall:
		return "calls through pointers to unknown code"
	case ptana.ByResult:
		return "the results of functions that unknown code calls"
	case ptana.ByStore:
		return "stores to unknown memory"
	}
	return route.Name
}

type gapEntry struct {
	Function string          `json:"function"`
	File     string          `json:"file"`
	Line     int             `json:"line"`
	Call     bool            `json:"call"`
	Reason   ptana.Emptiness `json:"reason"`
	Misfits  []string        `json:"misfits,omitempty"`
}

func gapEntries(gaps []ptana.Gap) []gapEntry {
	return each(gaps, func(g ptana.Gap) gapEntry {
		return gapEntry{g.Function.Name(), g.At.File, g.At.Line, g.Call, g.Reason, ptana.Names(g.Misfits)}
	})
}
