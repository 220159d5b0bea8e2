package main

import (
	"github.com/spf13/cobra"

	"github.com/ptana/ptana/bench"
)

func newBuildCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "build [PROGRAM...]",
		Short:   "Build a suite's IR into the cache, and print the paths",
		Example: "  ptana-bench build lua sqlite",
	}
	suite := suiteFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, programs []string) error {
		return bench.Build(cmd.Context(), suite(programs), cmd.OutOrStdout(), cmd.ErrOrStderr())
	}
	return cmd
}
