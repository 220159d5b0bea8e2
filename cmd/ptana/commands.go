package main

import (
	"bufio"
	"errors"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/cmd/ptana/internal/print"
)

func (a *app) root() *cobra.Command {
	root := a.pointersCommand()
	root.Version, root.SilenceErrors, root.SilenceUsage = currentVersion(), true, true
	root.SetFlagErrorFunc(flagError)
	a.flags.Register(root)
	a.format.Register(root, "format", "how to print; dot is for graphs", string(print.Text), string(print.JSON), string(print.DOT))
	root.PersistentFlags().BoolVar(&a.all, "all", false, "in text, print large sets and long lists whole")

	group := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title})
		for _, cmd := range commands {
			cmd.GroupID = title
			root.AddCommand(cmd)
		}
	}
	group("Ask about calls:", a.callsCommand(), a.callersCommand(), a.pathCommand(), a.unreachableCommand(), a.stackCommand(), a.annotateCommand())
	group("Ask about pointers:", a.queryCommand(), a.aliasCommand(), a.aliasesCommand(), a.whyCommand(), a.modrefCommand(), a.reportCommand())
	group("Look into the analysis:",
		&cobra.Command{
			Use:     "check INPUT...",
			Short:   "Evaluate MAYALIAS, MUSTALIAS, NOALIAS... marker calls",
			Example: "  ptana check case.c",
			RunE:    a.analyzing(check),
		},
		&cobra.Command{
			Use:     "stats INPUT...",
			Short:   "Print sizes, precision and phase times",
			Example: "  ptana stats --fields=off prog.ll",
			RunE:    a.analyzing(print.Stats),
		},
		&cobra.Command{
			Use:     "constraints INPUT...",
			Short:   "Print the lowered program",
			Example: "  ptana constraints prog.ll",
			RunE:    a.analyzing(print.Constraints),
		},
		&cobra.Command{
			Use:     "models INPUT...",
			Short:   "Print a model file to fill in, for the functions that are unknown code",
			Example: "  ptana models prog.ll > prog.models",
			RunE:    a.analyzing(skeleton),
		},
		a.blurCommand(),
		a.contextsCommand(),
		a.summaryCommand(),
	)
	group("Work with a large project:", a.shellCommand(), a.filesCommand(), a.cacheCommand())
	return root
}

func (a *app) pointersCommand() *cobra.Command {
	var reach print.Reach
	cmd := &cobra.Command{
		Use:   "ptana [flags] INPUT... [-- CLANG-FLAGS]",
		Short: "Tell what each pointer of a C program may point to",
		Long: `ptana tells what each pointer of a C program may point to, and what each indirect
call may reach. An INPUT is LLVM IR, bitcode, an archive, a C file, a folder, a
compile_commands.json, or - for standard input.`,
		Example: `  clang -g -S -emit-llvm prog.c && ptana prog.ll
  ptana calls --format json a.c b.c -- -Iinclude
  ptana query 'parse:node->next' prog.ll
  ptana why prog.c:120 on_error prog.ll
  ptana report -o prog.html prog.ll`,
		Args: mistypedCommand,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := errors.Join(a.depthNeedsGraph(reach.Depth), checkReach(reach)); err != nil {
				return err
			}
			return a.answer(cmd, args, 0, func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				return pointers(w, r, reach, v)
			})
		},
	}
	cmd.Flags().StringVar(&reach.Function, "function", "", "print only the pointers of the function `NAME`")
	cmd.Flags().UintVar(&reach.Depth, "depth", 0, "with --format dot, go at most `N` edges from those pointers")
	return cmd
}

func pointers(w *bufio.Writer, r *ptana.Result, reach print.Reach, v print.View) error {
	if reach.Function != "" {
		if _, err := r.FunctionsNamed(reach.Function); err != nil {
			return err
		}
	}
	switch {
	case v.Format == print.DOT:
		return print.DrawPointers(w, r, reach.Function, reach.Depth)
	case reach.Function != "":
		return print.Query(w, r, reach.Function, v)
	}
	return print.Pointers(w, r, v)
}

func (a *app) callsCommand() *cobra.Command {
	var reach print.Reach
	cmd := &cobra.Command{
		Use:     "calls INPUT...",
		Short:   "Print the call graph",
		Example: "  ptana calls prog.ll\n  ptana calls --format dot --function main --depth 2 prog.ll | dot -Tsvg > calls.svg",
		PreRunE: func(*cobra.Command, []string) error { return checkReach(reach) },
		RunE: a.drawing(func(w *bufio.Writer, r *ptana.Result, v print.View) error {
			return print.Calls(w, r, reach, v)
		}),
	}
	cmd.Flags().StringVar(&reach.Function, "function", "", "print only the calls that the function `NAME` leads to")
	cmd.Flags().UintVar(&reach.Depth, "depth", 0, "go at most `N` calls deep from that function")
	return cmd
}

func checkReach(reach print.Reach) error {
	if reach.Depth > 0 && reach.Function == "" {
		return errors.New("--depth needs a --function to start from")
	}
	return nil
}

func check(w *bufio.Writer, r *ptana.Result, v print.View) error {
	failed, err := print.Checks(w, r, v)
	if err == nil && failed > 0 {
		return errChecksFailed
	}
	return err
}

func skeleton(w *bufio.Writer, r *ptana.Result, _ print.View) error {
	_, err := w.WriteString(r.ModelSkeleton())
	return err
}
