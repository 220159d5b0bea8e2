package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"time"

	"github.com/ptana/ptana/bench/internal/matrix"
	"github.com/ptana/ptana/bench/internal/measure"
	"github.com/ptana/ptana/bench/internal/result"
	"github.com/ptana/ptana/internal/command"
)

// RunOptions say what to measure. In a command line, {file} stands for the path
// of a program's IR and {name} for its name.
type RunOptions struct {
	Ptana      string   // the binary; empty for ptana on PATH
	Subcommand string   // the one to time; empty for calls
	Configs    []string // each NAME=FLAGS; empty for the default flags alone
	Peers      []string // each NAME=COMMAND
	Baseline   string   // a command line, or "none"; empty for the suite's, or else the newest opt
	SkipStats  bool     // do not run ptana stats

	Repeat      int           // zero for once
	Timeout     time.Duration // of each process; zero for none
	MemoryLimit int64         // in bytes; zero for none

	Output string // the result file, rewritten after each program; empty for none
}

// Run builds the suite, measures it, and writes the tables to out. A command
// that crashes or passes a limit is a row in them, not an error.
func Run(ctx context.Context, s Suite, opts RunOptions, out, progress io.Writer) error {
	loaded, cache, err := s.open()
	if err != nil {
		return err
	}
	opts.Baseline = cmp.Or(opts.Baseline, loaded.Baseline)
	columns, err := opts.columns()
	if err != nil {
		return err
	}
	files := make([]string, len(loaded.Programs))
	for i, p := range loaded.Programs {
		if files[i], err = loaded.Build(ctx, p, cache, progress); err != nil {
			return err
		}
		// No command can take an absolute path for a flag.
		if files[i], err = filepath.Abs(files[i]); err != nil {
			return err
		}
	}

	results := &result.Results{
		Version: result.Version,
		Suite:   cmp.Or(loaded.Name, filepath.Base(s.Path)),
		Date:    time.Now().UTC().Truncate(time.Second),
		Machine: result.ThisMachine(),
	}
	for _, c := range columns {
		results.Commands = append(results.Commands, c.Command)
	}
	m := matrix.Matrix{
		Repeat:   max(opts.Repeat, 1),
		Limits:   measure.Limits{Time: opts.Timeout, Bytes: opts.MemoryLimit},
		Progress: progress,
	}
	for i, p := range loaded.Programs {
		m.Columns = matrix.WithFlags(columns, p.Flags)
		rows, err := m.Run(ctx, p.Name, files[i])
		if err != nil {
			return err
		}
		results.Rows = append(results.Rows, rows...)
		if opts.Output != "" {
			if err := results.Save(opts.Output); err != nil {
				return err
			}
		}
	}
	return writeReport(out, results, ReportOptions{})
}

func (opts RunOptions) columns() ([]matrix.Column, error) {
	var columns []matrix.Column
	var errs []error
	add := func(c matrix.Column, err error) {
		if err == nil && slices.ContainsFunc(columns, func(old matrix.Column) bool { return old.Name == c.Name }) {
			err = fmt.Errorf("two commands are named %q", c.Name)
		}
		columns, errs = append(columns, c), append(errs, err)
	}
	ptana := matrix.Ptana{
		Path:       cmp.Or(opts.Ptana, "ptana"),
		Subcommand: cmp.Or(opts.Subcommand, "calls"),
		Stats:      !opts.SkipStats,
	}
	if len(opts.Configs) == 0 {
		opts.Configs = []string{"ptana="}
	}
	for _, spec := range opts.Configs {
		add(ptana.Config(spec))
	}
	switch opts.Baseline {
	case "none":
	case "":
		add(defaultBaseline())
	default:
		add(matrix.Other(result.Baseline, "baseline="+opts.Baseline))
	}
	for _, spec := range opts.Peers {
		add(matrix.Other(result.Peer, spec))
	}
	return columns, cmp.Or(errs...)
}

func defaultBaseline() (matrix.Column, error) {
	opt := command.Newest("opt")
	if opt == "" {
		return matrix.Column{}, errors.New("the baseline needs LLVM's opt; install llvm, or give --baseline none")
	}
	return matrix.Other(result.Baseline, "baseline="+filepath.Base(opt)+" -disable-output")
}
