package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/bench"
	"github.com/ptana/ptana/cmd/internal/flags"
	"github.com/ptana/ptana/internal/command"
)

const verifyExamples = `  ptana-bench verify --link=-lm lua.ll -- {} test.lua
  ptana-bench verify --main server.c compile_commands.json -- ./run-tests
  ptana-bench verify --cflags=-Iinclude a.c b.c
  ptana-bench verify --keep runs/make make.ll -- bench/workloads/make/run.sh
  ptana-bench verify runs/make -- {} --version    add a run to a recording
  ptana-bench verify --fields=off runs/*          check recordings again
  ptana-bench verify --csmith 1-300`

type verifyFlags struct {
	analysis                   flags.Flags
	keep, cflags, link, csmith string
}

func newVerifyCommand() *cobra.Command {
	var f verifyFlags
	cmd := &cobra.Command{
		Use:     "verify INPUT...|RECORDING... [-- COMMAND...]",
		Short:   "Check ptana's answer against real runs; exit 1 on a miss",
		Long:    "Check ptana's answer against real runs, and exit 1 on a miss.\nCOMMAND finds the instrumented program in $PROGRAM, and in place of {}.",
		Example: verifyExamples,
		RunE:    f.run,
	}
	f.analysis.Register(cmd)
	cmd.Flags().StringVar(&f.keep, "keep", "", "keep the instrumented program and its recording in `DIR`")
	cmd.Flags().StringVar(&f.cflags, "cflags", "", "compile C inputs with these `FLAGS`, such as '-Iinclude -DNDEBUG'")
	cmd.Flags().StringVar(&f.link, "link", "", "link the program with these `FLAGS`, such as '-lm -ltinfo'")
	cmd.Flags().StringVar(&f.csmith, "csmith", "", "verify Csmith's random programs for these `SEEDS`, such as 7 or 1-300")
	return cmd
}

func (f *verifyFlags) run(cmd *cobra.Command, args []string) error {
	load, options, err := f.analysis.Options()
	if err != nil {
		return err
	}
	dir := f.keep
	if dir == "" {
		if dir, err = os.MkdirTemp("", "ptana-recording"); err != nil {
			return err
		}
		defer os.RemoveAll(dir)
	}
	recordings, err := f.record(cmd, dir, args, load)
	if err != nil {
		return err
	}
	misses, err := bench.Verify(cmd.Context(), cmd.OutOrStdout(), recordings, load, options)
	if err == nil && misses > 0 {
		return errFindings
	}
	return err
}

// record makes the runs that the command line asks for, and returns the recordings to check.
func (f *verifyFlags) record(cmd *cobra.Command, dir string, args []string, load ptana.LoadOptions) ([]string, error) {
	inputs, run := args, []string(nil)
	if dash := cmd.ArgsLenAtDash(); dash >= 0 {
		inputs, run = args[:dash], args[dash:]
	}
	link, err := command.Split(f.link)
	if err != nil {
		return nil, fmt.Errorf("--link: %w", err)
	}
	if load.CompilerFlags, err = command.Split(f.cflags); err != nil {
		return nil, fmt.Errorf("--cflags: %w", err)
	}
	load.Stdin = cmd.InOrStdin()
	recordings := len(slices.DeleteFunc(slices.Clone(inputs), func(path string) bool { return !bench.IsRecording(path) }))
	recorder := bench.Recorder{LinkFlags: link, Stdin: cmd.InOrStdin(), Log: cmd.ErrOrStderr()}
	switch ctx := cmd.Context(); {
	case f.csmith != "":
		first, last, ok := parseRange(f.csmith)
		if !ok || len(args) > 0 {
			return nil, errors.New("--csmith takes a seed or a range such as 1-300, and no other input")
		}
		return recorder.RecordCsmith(ctx, dir, first, last)
	case len(inputs) == 0, recordings > 0 && recordings < len(inputs), recordings > 1 && len(run) > 0:
		return nil, errors.New("name one program or recording, and any command after --; or several recordings to check")
	case recordings == 0:
		return []string{dir}, recorder.RecordInputs(ctx, dir, inputs, load, run)
	case f.keep != "" || f.link != "" || f.cflags != "":
		return nil, errors.New("--keep, --cflags and --link apply to a program, not to a recording")
	case len(run) > 0:
		return inputs, recorder.Extend(ctx, inputs[0], run)
	}
	return inputs, nil
}

func parseRange(text string) (first, last int, ok bool) {
	from, to, isRange := strings.Cut(text, "-")
	if !isRange {
		to = from
	}
	first, firstErr := strconv.Atoi(from)
	last, lastErr := strconv.Atoi(to)
	return first, last, firstErr == nil && lastErr == nil && first <= last
}
