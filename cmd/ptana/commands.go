package main

import (
	"bufio"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/report"
	"github.com/ptana/ptana/irfront"
)

func (a *app) root() *cobra.Command {
	root := &cobra.Command{
		Use:   "ptana [flags] INPUT... [-- CLANG-FLAGS]",
		Short: "Tell what each pointer of a C program may point to",
		Long: `ptana tells what each pointer of a C program may point to, and what each indirect
call may reach. An INPUT is LLVM IR, bitcode, an archive, a C file, a folder, a
compile_commands.json, or - for standard input.`,
		Example: `  clang -g -S -emit-llvm prog.c && ptana prog.ll
  ptana calls --format json a.c b.c -- -Iinclude`,
		Version:       version,
		Args:          cobra.ArbitraryArgs,
		RunE:          a.analyzing(report.Pointers),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	a.flags.Register(root)
	a.format.Register(root, "format", "how to print; dot is for graphs", string(report.Text), string(report.JSON), string(report.DOT))
	root.AddCommand(
		&cobra.Command{
			Use:     "calls INPUT...",
			Short:   "Print the call graph",
			Example: "  ptana calls prog.ll",
			RunE:    a.analyzing(report.Calls),
		},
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
			RunE:    a.analyzing(report.Stats),
		},
		&cobra.Command{
			Use:     "constraints INPUT...",
			Short:   "Print the lowered program",
			Example: "  ptana constraints prog.ll",
			RunE:    a.analyzing(report.Constraints),
		},
		&cobra.Command{
			Use:     "models INPUT...",
			Short:   "Print a model file to fill in, for the functions that are unknown code",
			Example: "  ptana models prog.ll > prog.models",
			RunE:    a.analyzing(skeleton),
		},
		a.contextsCommand(),
		a.summaryCommand(),
	)
	return root
}

func check(w *bufio.Writer, r *analysis.Result, format report.Format) error {
	failed, err := report.Checks(w, r, format)
	if err == nil && failed > 0 {
		return errChecksFailed
	}
	return err
}

func skeleton(w *bufio.Writer, r *analysis.Result, _ report.Format) error {
	_, err := w.WriteString(irfront.Skeleton(r.Source))
	return err
}
