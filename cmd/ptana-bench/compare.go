package main

import (
	"errors"
	"math"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana/bench"
)

func newCompareCommand() *cobra.Command {
	var opts bench.CompareOptions
	var percent float64
	cmd := &cobra.Command{
		Use:   "compare OLD NEW",
		Short: "Compare two result files; exit 1 on a regression",
		Args:  cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			if percent < 0 || math.IsNaN(percent) {
				return errors.New("--tolerance must be zero or more")
			}
			opts.Tolerance = percent / 100
			regressions, err := bench.Compare(cmd.OutOrStdout(), args[0], args[1], opts)
			if err == nil && regressions > 0 {
				return errFindings
			}
			return err
		},
	}
	cmd.Flags().Float64Var(&percent, "tolerance", 10, "let time and memory grow by this `PERCENT`")
	cmd.Flags().BoolVar(&opts.Relative, "relative", false, "judge times by their ratio to the baseline's, for runs on different machines")
	return cmd
}
