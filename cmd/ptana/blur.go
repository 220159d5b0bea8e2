package main

import (
	"bufio"
	"errors"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/cmd/ptana/internal/print"
)

func (a *app) blurCommand() *cobra.Command {
	var top int
	cmd := &cobra.Command{
		Use:     "blur INPUT...",
		Short:   "Rank the places where the most targets get mixed, and say what would help",
		Example: "  ptana blur prog.ll",
		RunE: func(cmd *cobra.Command, args []string) error {
			if top < 1 {
				return errors.New("--top takes a number of places, from 1")
			}
			return a.analyzing(func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				return print.Blur(cmd.Context(), w, r, top, v.Format)
			})(cmd, args)
		},
	}
	cmd.Flags().IntVar(&top, "top", 10, "print at most `N` places")
	return cmd
}
