package main

import (
	"bufio"
	"math"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/cmd/ptana/internal/print"
)

func (a *app) callersCommand() *cobra.Command {
	var depth uint
	cmd := &cobra.Command{
		Use:               "callers FUNCTION INPUT...",
		Short:             "List the calls of a function: direct, indirect, and by a library",
		Example:           "  ptana callers tally tree.ll\n  ptana callers --depth 3 --format dot tally tree.ll | dot -Tsvg > callers.svg",
		ValidArgsFunction: namesFirst(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.answer(cmd, args, 1, func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				return print.Callers(w, r, args[0], int(min(depth, math.MaxInt32)), v)
			})
		},
	}
	cmd.Flags().UintVar(&depth, "depth", 1, "go `N` calls back, or all the way for 0")
	return cmd
}

func (a *app) pathCommand() *cobra.Command {
	var avoid []string
	cmd := &cobra.Command{
		Use:   "path FROM TO INPUT...",
		Short: "Print a chain of calls from one function to another",
		Long: `Print a chain of calls from the function FROM to the function TO, which may be a
library's. Of the chains whose calls are surest, it is a shortest.`,
		Example:           "  ptana path main tally tree.ll\n  ptana path --avoid fatal handle_request system server.ll",
		ValidArgsFunction: namesFirst(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.answer(cmd, args, 2, func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				return print.Path(cmd.Context(), w, r, args[0], args[1], avoid, v)
			})
		},
	}
	registerAvoid(cmd, &avoid)
	return cmd
}

func (a *app) unreachableCommand() *cobra.Command {
	var scope print.Scope
	cmd := &cobra.Command{
		Use:   "unreachable INPUT...",
		Short: "List the functions that no run can reach",
		Long: `List the functions that no run can reach, by file. If other programs or plug-ins
call this one's exported functions, add --library.`,
		Example: "  ptana unreachable prog.ll\n  ptana unreachable --from handle_request server.ll",
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.answer(cmd, args, 0, func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				return print.Unreachable(cmd.Context(), w, r, scope, v)
			})
		},
	}
	registerScope(cmd, &scope)
	return cmd
}

func registerScope(cmd *cobra.Command, scope *print.Scope) {
	cmd.Flags().StringArrayVar(&scope.From, "from", nil, "start at `FUNCTION`, not at the program's entries; repeatable")
	registerAvoid(cmd, &scope.Avoid)
}

func registerAvoid(cmd *cobra.Command, avoid *[]string) {
	cmd.Flags().StringArrayVar(avoid, "avoid", nil, "leave out every call of `FUNCTION`; repeatable")
}
