// Package matrix runs commands on programs, and turns each outcome into a row.
package matrix

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/ptana/ptana/bench/internal/measure"
	"github.com/ptana/ptana/bench/internal/result"
)

// A Matrix is what to run on each program.
type Matrix struct {
	Columns  []Column
	Repeat   int
	Limits   measure.Limits
	Progress io.Writer
}

// Run returns a program's rows. It fails only if ctx ends.
//
// The columns take turns, so that a slow spell of the machine hits them alike.
func (m *Matrix) Run(ctx context.Context, program, file string) ([]result.Row, error) {
	rows := make([]result.Row, len(m.Columns))
	for i, c := range m.Columns {
		rows[i] = result.Row{Program: program, Command: c.Name, Status: result.OK}
	}
	for round := 1; round <= m.Repeat; round++ {
		for i, c := range m.Columns {
			row := &rows[i]
			if row.Status != result.OK {
				continue
			}
			err := m.time(ctx, c, file, row)
			if err == nil && round == m.Repeat && c.stats != nil {
				err = m.stats(ctx, c, file, row)
			}
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			var outcome string
			if err != nil {
				row.Status, row.Detail = statusOf(err), err.Error()
				outcome = row.Detail
			} else {
				outcome = result.Time.Format(row.Seconds[round-1]) + " s"
			}
			fmt.Fprintf(m.Progress, "%s, %s, run %d of %d: %s\n", program, c.Name, round, m.Repeat, outcome)
		}
	}
	return rows, nil
}

func (m *Matrix) time(ctx context.Context, c Column, file string, row *result.Row) error {
	usage, err := m.execute(ctx, expand(c.Argv, row.Program, file), func(stdout io.Reader) error {
		if !c.printsCalls {
			return nil
		}
		edges, err := countIndirectEdges(stdout)
		row.IndirectEdges = &edges
		return err
	})
	row.PeakBytes = max(row.PeakBytes, usage.PeakBytes)
	if err == nil {
		row.Seconds = append(row.Seconds, usage.Wall.Seconds())
	}
	return err
}

func (m *Matrix) stats(ctx context.Context, c Column, file string, row *result.Row) error {
	_, err := m.execute(ctx, expand(c.stats, row.Program, file), func(stdout io.Reader) (err error) {
		row.Stats, err = parseStats(stdout)
		return err
	})
	if err != nil {
		return fmt.Errorf("stats: %w", err)
	}
	return nil
}

// execute runs argv and, once it has ended well, hands its output to read.
func (m *Matrix) execute(ctx context.Context, argv []string, read func(io.Reader) error) (measure.Usage, error) {
	var files [2]*os.File
	for i := range files {
		f, err := os.CreateTemp("", "ptana-bench-")
		if err != nil {
			return measure.Usage{}, err
		}
		defer os.Remove(f.Name())
		defer f.Close()
		files[i] = f
	}
	stdout, stderr := files[0], files[1]
	usage, err := measure.Run(ctx, argv, m.Limits, stdout, stderr)
	if err != nil {
		if complaint := measure.Complaint(stderr); complaint != "" && statusOf(err) == result.Failed {
			err = fmt.Errorf("%w: %s", err, complaint)
		}
		return usage, err
	}
	if _, err := stdout.Seek(0, io.SeekStart); err != nil {
		return usage, err
	}
	if err := read(stdout); err != nil {
		return usage, fmt.Errorf("unexpected output: %w", err)
	}
	return usage, nil
}

func statusOf(err error) result.Status {
	switch {
	case errors.Is(err, measure.ErrTime):
		return result.Timeout
	case errors.Is(err, measure.ErrMemory):
		return result.OutOfMemory
	}
	return result.Failed
}
