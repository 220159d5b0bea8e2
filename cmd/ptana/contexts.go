package main

import (
	"bufio"
	"errors"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/cmd/ptana/internal/print"
)

func (a *app) contextsCommand() *cobra.Command {
	var function string
	cmd := &cobra.Command{
		Use:     "contexts --context=K|full INPUT...",
		Short:   "Print each function's pointers for each chain of calls to it",
		Example: "  ptana contexts --context=2 --function push prog.ll",
		PreRunE: func(*cobra.Command, []string) error {
			_, options, err := a.flags.Options()
			if err == nil && options.Context == 0 {
				err = errors.New("say how much of each chain to keep, with --context=K or --context=full")
			}
			return err
		},
		RunE: a.analyzing(func(w *bufio.Writer, r *ptana.Result, v print.View) error {
			return print.Contexts(w, r, function, v)
		}),
	}
	cmd.Flags().StringVar(&function, "function", "", "print only the function `NAME`")
	return cmd
}
