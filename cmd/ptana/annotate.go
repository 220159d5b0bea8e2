package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana/cmd/ptana/internal/print"
)

func (a *app) annotateCommand() *cobra.Command {
	var path string
	cmd := &cobra.Command{
		Use:   "annotate -o FILE INPUT...",
		Short: "Write the IR back with !callees on its indirect calls",
		Long: `Write the IR back with LLVM's !callees metadata on each indirect call whose targets are
all known, for other passes and tools to use. The input must be one module.`,
		Example: "  ptana annotate -o annotated.ll prog.ll",
		RunE: func(cmd *cobra.Command, args []string) error {
			inputs, _ := operands(cmd, args)
			if a.format.Given {
				return errors.New("annotate writes IR, so it takes no --format")
			}
			if err := checkOutput(path, "IR", inputs, ".c"); err != nil {
				return err
			}
			result, err := a.analyze(cmd, args, 0)
			if err != nil {
				return err
			}
			annotation, err := result.Annotate()
			if err != nil {
				return err
			}
			if err := a.output(path, annotation.IR); err != nil {
				return err
			}
			a.tell(print.Faint, "", fmt.Sprintf("indirect calls: %d annotated, %d left because they may reach unknown code, %d without a target",
				annotation.Annotated, annotation.Open, annotation.Empty))
			return nil
		},
	}
	cmd.Flags().StringVarP(&path, "output", "o", "", "write the IR to `FILE`, or to standard output for -")
	cobra.CheckErr(cmd.MarkFlagFilename("output", "ll"))
	return cmd
}
