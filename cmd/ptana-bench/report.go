package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana/bench"
)

func newReportCommand() *cobra.Command {
	var opts bench.ReportOptions
	cmd := &cobra.Command{
		Use:   "report RESULTS",
		Short: "Show a result file as tables, CSV, JSON or a chart",
		Example: `  ptana-bench report --format markdown new.json
  ptana-bench report --format svg --metric peakMiB new.json > memory.svg`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if opts.Metric != "" && opts.Format != "svg" {
				return errors.New("--metric needs --format svg")
			}
			return bench.Report(cmd.OutOrStdout(), args[0], opts)
		},
	}
	cmd.Flags().StringVar(&opts.Format, "format", "text", "text, markdown, csv, json or svg")
	cmd.Flags().StringVar(&opts.Metric, "metric", "", "the CSV `COLUMN` to chart (default: seconds)")
	return cmd
}
