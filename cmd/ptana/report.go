package main

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana/cmd/ptana/internal/html"
)

func (a *app) reportCommand() *cobra.Command {
	var output string
	cmd := &cobra.Command{
		Use:   "report -o FILE INPUT...",
		Short: "Write all of it as one HTML page",
		Long: `Write one HTML page that works offline: search, the source with clickable pointers
and calls, the largest sets, and what escaped to unknown code. The page includes the
program's source text.`,
		Example: "  ptana report -o tree.html tree.ll",
		RunE: func(cmd *cobra.Command, args []string) error {
			inputs, _ := operands(cmd, args)
			if a.format.Given {
				return errors.New("a report is HTML, so it takes no --format")
			}
			if err := checkOutput(output, "page", inputs, ".c", ".ll"); err != nil {
				return err
			}
			result, err := a.analyze(cmd, args, 0)
			if err != nil {
				return err
			}
			page, missing, err := html.Render(cmd.Context(), result, title(inputs))
			if err != nil {
				return err
			}
			if len(missing) > 0 {
				a.hintAtSource(missing...)
			}
			return a.output(output, page)
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the page to `FILE`, or to standard output for -")
	cobra.CheckErr(cmd.MarkFlagFilename("output", "html"))
	return cmd
}

func title(inputs []string) string {
	if len(inputs) > 1 {
		return fmt.Sprintf("%s and %d more", filepath.Base(inputs[0]), len(inputs)-1)
	}
	return filepath.Base(inputs[0])
}
