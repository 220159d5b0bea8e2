package main

import (
	"github.com/spf13/cobra"

	"github.com/ptana/ptana/bench"
)

// suiteFlags gives cmd the flags that choose a suite. The function returned
// completes the choice with the programs named as arguments.
func suiteFlags(cmd *cobra.Command) func(programs []string) bench.Suite {
	var s bench.Suite
	cmd.Flags().StringVar(&s.Path, "suite", "", "a suite file or a folder of .ll files at `PATH` (default: the built-in corpus)")
	cmd.Flags().StringVar(&s.Cache, "cache", "", "build in `DIR` (default: ptana-bench in the user's cache folder)")
	return func(programs []string) bench.Suite {
		s.Programs = programs
		return s
	}
}
