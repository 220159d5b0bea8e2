// Command ptana-bench measures ptana on a suite of programs.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana/internal/flagnames"
)

// version is set by the linker in a release.
var version = "devel"

// errFindings ends a command that worked, and has reported something wrong.
var errFindings = errors.New("findings were reported")

func main() { os.Exit(execute()) }

func execute() int {
	// Measured processes run in groups of their own, so we must live to end them.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	switch err := newRootCommand().ExecuteContext(ctx); {
	case err == nil:
		return 0
	case errors.Is(err, errFindings):
		return 1
	case ctx.Err() != nil:
		fmt.Fprintln(os.Stderr, "ptana-bench: interrupted")
		return 130
	default:
		fmt.Fprintln(os.Stderr, "ptana-bench:", flagnames.Reword(err.Error()))
		return 2
	}
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:           "ptana-bench",
		Short:         "Measure ptana on a suite of programs",
		Version:       version,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(
		newBuildCommand(),
		newRunCommand(),
		newReportCommand(),
		newCompareCommand(),
		newVerifyCommand(),
	)
	return root
}
