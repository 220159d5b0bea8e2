// Package compare finds the regressions between two benchmark runs.
package compare

import (
	"errors"
	"fmt"
	"math"

	"github.com/ptana/ptana/bench/internal/result"
)

// Options say what counts as a change.
type Options struct {
	// Tolerance is the fraction by which time and memory may move.
	Tolerance float64
	// Relative scales the old times by how the baseline's time has changed.
	Relative bool
}

// A Change is a difference in one figure of one row.
type Change struct {
	Program, Config string
	What, Old, New  string
	Percent         string // empty if there is none to give
	Regression      bool
}

// A rule says how far a metric may move unremarked. More is always worse.
type rule struct {
	result.Metric
	tolerance float64
	noise     float64 // absolute, so that tiny programs raise no alarm
}

// Runs compares the configurations of the old run with those of the new. It
// also returns how many rows both have.
func Runs(old, now *result.Results, opts Options) (changes []Change, common int, err error) {
	rules := []rule{
		{result.Time, opts.Tolerance, 0.02},
		{result.Memory, opts.Tolerance, 4},
		{Metric: result.Pairs},
		{Metric: result.Deref, noise: 0.005},
		{Metric: result.Edges},
		{Metric: result.AliasRate, noise: 1}, // it comes from a sample
	}
	for _, program := range old.Programs() {
		for _, config := range old.Names(result.Config) {
			before, after := old.Row(program, config), now.Row(program, config)
			if before.Status == "" {
				continue
			}
			if after.Status != "" {
				common++
			}
			if before.Status != after.Status {
				changes = append(changes, statusChange(before, after))
				continue
			}
			if opts.Relative && before.Status == result.OK {
				if before, err = rescale(before, old, now); err != nil {
					return nil, 0, err
				}
			}
			for _, rule := range rules {
				if change, ok := rule.apply(before, after); ok {
					changes = append(changes, change)
				}
			}
		}
	}
	if common == 0 {
		return nil, 0, errors.New("the two runs have no program and configuration in common")
	}
	return changes, common, nil
}

func statusChange(before, after result.Row) Change {
	if after.Status == "" {
		after.Status = "not run"
	}
	return Change{
		Program: before.Program, Config: before.Command,
		What: "Status", Old: string(before.Status), New: string(after.Status),
		Regression: before.Status == result.OK,
	}
}

func (r rule) apply(before, after result.Row) (Change, bool) {
	a, hadA := r.Of(before)
	b, hasB := r.Of(after)
	if !hadA || !hasB || math.Abs(b-a) <= max(r.tolerance*a, r.noise) {
		return Change{}, false
	}
	change := Change{
		Program: before.Program, Config: before.Command,
		What: r.Title, Old: r.Format(a), New: r.Format(b),
		Regression: b > a,
	}
	if a != 0 {
		change.Percent = fmt.Sprintf("%+.1f%%", 100*(b-a)/a)
	}
	return change, true
}

// rescale gives an old row the time that it would have taken on the new run's machine.
func rescale(row result.Row, old, now *result.Results) (result.Row, error) {
	a, b := baselineTime(old, row.Program), baselineTime(now, row.Program)
	if a == 0 || b == 0 {
		return row, fmt.Errorf("a relative comparison needs the baseline's time on %s in both runs", row.Program)
	}
	seconds, _ := result.Time.Of(row)
	row.Seconds = []float64{seconds * b / a}
	return row, nil
}

func baselineTime(r *result.Results, program string) (seconds float64) {
	if names := r.Names(result.Baseline); len(names) > 0 {
		seconds, _ = result.Time.Of(r.Row(program, names[0]))
	}
	return seconds
}
