package main

import (
	"bufio"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/cmd/ptana/internal/print"
)

func (a *app) summaryCommand() *cobra.Command {
	var function string
	cmd := &cobra.Command{
		Use:     "summary INPUT...",
		Short:   "Print each function's effect on pointers, as --flow summarizes it",
		Example: "  ptana summary --function swap prog.ll\n  ptana summary --format dot prog.ll | dot -Tsvg > summaries.svg",
		PreRunE: func(cmd *cobra.Command, _ []string) error { return cmd.Flags().Set("flow", "true") },
		RunE: a.drawing(func(w *bufio.Writer, r *ptana.Result, v print.View) error {
			return print.Summary(w, r, function, v)
		}),
	}
	cmd.Flags().StringVar(&function, "function", "", "print only the function `NAME`")
	return cmd
}
