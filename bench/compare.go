package bench

import (
	"fmt"
	"io"

	"github.com/ptana/ptana/bench/internal/compare"
	"github.com/ptana/ptana/bench/internal/render"
	"github.com/ptana/ptana/bench/internal/result"
)

// CompareOptions say what counts as a regression.
type CompareOptions struct {
	// Tolerance is the fraction by which time and memory may grow.
	Tolerance float64
	// Relative judges times by their ratio to the baseline's, for runs on
	// different machines.
	Relative bool
}

// Compare writes what changed between two result files, and counts the regressions.
func Compare(out io.Writer, oldPath, newPath string, opts CompareOptions) (regressions int, err error) {
	old, err := result.Load(oldPath)
	if err != nil {
		return 0, err
	}
	now, err := result.Load(newPath)
	if err != nil {
		return 0, err
	}
	changes, common, err := compare.Runs(old, now, compare.Options(opts))
	if err != nil {
		return 0, err
	}
	grid := render.Grid{Title: "Changes", Labels: 4}
	grid.Add("", "program", "configuration", "figure", "old", "new", "change")
	for _, c := range changes {
		verdict := ""
		if c.Regression {
			verdict = "WORSE"
			regressions++
		}
		grid.Add(verdict, c.Program, c.Config, c.What, c.Old, c.New, c.Percent)
	}
	if len(changes) > 0 {
		fmt.Fprintln(out, grid.Text())
	}
	_, err = fmt.Fprintf(out, "rows compared: %d, regressions: %d\n", common, regressions)
	return regressions, err
}
