package main

import (
	"bufio"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/cli"
	"github.com/ptana/ptana/internal/report"
	"github.com/ptana/ptana/internal/source"
)

// An app is the flags that all commands share.
type app struct {
	flags  cli.Flags
	format cli.Choice
}

func newApp() *app { return &app{} }

// A printer prints one command's answer.
type printer func(*bufio.Writer, *analysis.Result, report.Format) error

// analyzing returns the body of a command whose arguments are all inputs.
func (a *app) analyzing(show printer) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		if report.Format(a.format.Value) == report.DOT {
			return fmt.Errorf("%s has no --format dot", cmd.CommandPath())
		}
		return a.drawing(show)(cmd, args)
	}
}

// drawing is analyzing for a command that also has --format dot.
func (a *app) drawing(show printer) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		format := report.Format(a.format.Value)
		result, err := a.analyze(cmd, args)
		if err != nil {
			return err
		}
		w := bufio.NewWriterSize(cmd.OutOrStdout(), 1<<16)
		err = show(w, result, format)
		return errors.Join(w.Flush(), err)
	}
}

func (a *app) analyze(cmd *cobra.Command, args []string) (*analysis.Result, error) {
	load, options, err := a.flags.Options()
	if err != nil {
		return nil, err
	}
	if dash := cmd.ArgsLenAtDash(); dash >= 0 {
		args, load.CompilerFlags = args[:dash], args[dash:]
	}
	if len(args) == 0 {
		return nil, fmt.Errorf("no input; try %q", cmd.CommandPath()+" --help")
	}
	load.Stdin = cmd.InOrStdin()
	program, err := ptana.Load(cmd.Context(), args, load)
	if err != nil {
		return nil, err
	}
	public, err := program.Analyze(cmd.Context(), options)
	if err != nil {
		return nil, err
	}
	result := analysis.Open(public)
	for _, warning := range result.Warnings {
		cmd.PrintErrln("ptana: warning:", warning)
	}
	if !slices.ContainsFunc(result.Source.Files, source.File.HasDebugInfo) {
		cmd.PrintErrln("ptana: hint: compile with -g to see your own names and lines instead of the IR's")
	}
	return result, nil
}
