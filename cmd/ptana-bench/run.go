package main

import (
	"errors"
	"time"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana/bench"
)

func newRunCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "run [PROGRAM...]",
		Short: "Measure configurations of ptana, the baseline and peers",
		Long: `Measure configurations of ptana, the baseline and peers, each in its own process.

No shell runs a COMMAND. In it, {file} stands for the path of a program's IR and
{name} for its name; with neither, the path is added at the end.`,
		Example: `  ptana-bench run -o new.json
  ptana-bench run --suite spec/ --config fields= --config blind=--fields=off
  ptana-bench run --peer 'svf=wpa -ander -stat=false prepared/{name}.bc' lua make`,
	}
	suite := suiteFlags(cmd)
	var opts bench.RunOptions
	var mebibytes uint32
	flags := cmd.Flags()
	flags.StringVarP(&opts.Output, "output", "o", "", "save the results as JSON in `FILE`")
	flags.StringVar(&opts.Ptana, "ptana", "ptana", "the `BINARY` to measure")
	flags.StringVar(&opts.Subcommand, "subcommand", "calls", "time the subcommand `NAME` of ptana")
	flags.StringArrayVar(&opts.Configs, "config", nil, "a configuration of ptana, as `NAME=FLAGS`; may be repeated")
	flags.StringArrayVar(&opts.Peers, "peer", nil, "another analyzer, as `NAME=COMMAND`; may be repeated")
	flags.StringVar(&opts.Baseline, "baseline", "", "the baseline's `COMMAND`, or none (default: the suite's, or opt -disable-output)")
	flags.BoolVar(&opts.SkipStats, "no-stats", false, "skip the run of ptana stats that gives sizes, precision and phases")
	flags.IntVar(&opts.Repeat, "repeat", 3, "run each command `N` times")
	flags.DurationVar(&opts.Timeout, "timeout", 30*time.Minute, "stop a process after this long; 0 for never")
	flags.Uint32Var(&mebibytes, "memory", 16384, "stop a process above this many `MiB`; 0 for never")
	cmd.RunE = func(cmd *cobra.Command, programs []string) error {
		switch {
		case opts.Repeat < 1:
			return errors.New("--repeat must be at least 1")
		case opts.Timeout < 0:
			return errors.New("--timeout must not be negative")
		}
		opts.MemoryLimit = int64(mebibytes) << 20
		return bench.Run(cmd.Context(), suite(programs), opts, cmd.OutOrStdout(), cmd.ErrOrStderr())
	}
	return cmd
}
