package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/page"
	"github.com/ptana/ptana/internal/text"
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
			if err := checkOutput(output, inputs); err != nil {
				return err
			}
			result, err := a.analyze(cmd, args, 0)
			if err != nil {
				return err
			}
			html, missing, err := page.Render(analysis.Open(result), title(inputs))
			if err != nil {
				return err
			}
			if len(missing) > 0 {
				a.hintAtSource(missing...)
			}
			if output == "-" {
				_, err = standardOutput{a}.Write(html)
				return err
			}
			return a.save(output, html)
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

// checkOutput finds before the analysis what would stop the file being saved.
func checkOutput(path string, inputs []string) error {
	if path == "" {
		return errors.New("say where to write the page, with -o FILE")
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return text.PathError(filepath.Dir(path), err)
	}
	old, err := os.Stat(path)
	if err != nil {
		return nil
	}
	if old.IsDir() {
		return fmt.Errorf("%s is a folder", path)
	}
	precious := strings.HasSuffix(path, ".c") || strings.HasSuffix(path, ".ll")
	for _, input := range inputs {
		if info, err := os.Stat(input); err == nil && os.SameFile(old, info) {
			precious = true
		}
	}
	if precious {
		return fmt.Errorf("the page would overwrite %s; -o takes the name of the page", path)
	}
	return nil
}

// save replaces a file as a whole or not at all. A device or a pipe is just written.
func (a *app) save(path string, data []byte) error {
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		return os.WriteFile(path, data, 0)
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	a.saving.Lock()
	defer a.saving.Unlock()
	draft := fmt.Sprintf("%s.%d.tmp", path, os.Getpid())
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return text.PathError(path, err)
	}
	defer os.Remove(draft)
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has permissions
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Close()); err != nil {
		return text.PathError(path, err)
	}
	return os.Rename(draft, path)
}
