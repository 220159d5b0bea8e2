package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ptana/ptana/internal/suggest"
)

// usageError reports that a command with so many names lacks arguments.
func usageError(cmd *cobra.Command, names int) error {
	if names == 0 {
		return fmt.Errorf("no input; try %q", cmd.CommandPath()+" --help")
	}
	return fmt.Errorf("too few arguments; the usage is: %s %s", cmd.Parent().CommandPath(), cmd.Use)
}

// mistypedCommand reports a first argument that is no file, and is like a command.
func mistypedCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 || strings.ContainsAny(args[0], "./") {
		return nil
	}
	if _, err := os.Stat(args[0]); !errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	var commands []string
	for _, cmd := range root.Commands() {
		if !cmd.Hidden {
			commands = append(commands, cmd.Name())
		}
	}
	if nearest := suggest.Nearest(args[0], slices.Values(commands)); nearest != nil {
		return fmt.Errorf("no command or file is named %q; did you mean %q?", args[0], nearest[0])
	}
	return nil
}

// flagError adds to an error in the flags what may have been meant.
func flagError(cmd *cobra.Command, err error) error {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return err
	}
	if mistyped := mistypedCommand(cmd, cmd.Flags().Args()); mistyped != nil {
		return mistyped
	}
	if group := unknown.GetSpecifiedShortnames(); group != "" {
		return fmt.Errorf(`unknown flag: -%s; flags for clang go last, after "--"`, group)
	}
	var flags []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { flags = append(flags, f.Name) })
	if nearest := suggest.Nearest(unknown.GetSpecifiedName(), slices.Values(flags)); nearest != nil {
		return fmt.Errorf("%w; did you mean --%s?", err, nearest[0])
	}
	return fmt.Errorf("%w; try %q", err, cmd.CommandPath()+" --help")
}

// withBuildHint adds to an error about a project's missing source file or header. A
// database can be written before the build has generated anything.
func withBuildHint(err error, inputs []string) error {
	if err == nil || !slices.ContainsFunc(inputs, isProject) {
		return err
	}
	lacksSource := errors.Is(err, fs.ErrNotExist) && strings.Contains(err.Error(), ".json: ")
	lacksHeader := strings.Contains(err.Error(), "' file not found")
	if !lacksSource && !lacksHeader {
		return err
	}
	return fmt.Errorf("%w\nif the build generates that file, build the project first", err)
}

// isProject reports whether an input is a folder or a compilation database.
func isProject(input string) bool {
	info, err := os.Stat(input)
	return err == nil && (info.IsDir() || filepath.Ext(input) == ".json")
}

// namesFirst completes file names only after so many of the program's names.
func namesFirst(names int) cobra.CompletionFunc {
	return func(_ *cobra.Command, args []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
		if len(args) < names {
			return nil, cobra.ShellCompDirectiveNoFileComp
		}
		return nil, cobra.ShellCompDirectiveDefault
	}
}
