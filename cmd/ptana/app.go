package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/cmd/internal/flags"
	"github.com/ptana/ptana/cmd/ptana/internal/print"
	"github.com/ptana/ptana/cmd/ptana/internal/terminal"
	"github.com/ptana/ptana/internal/flagnames"
	"github.com/ptana/ptana/internal/text"
)

// An app is the flags and the terminal that all commands share.
type app struct {
	flags    flags.Flags
	format   flags.Choice
	all      bool
	stdout   io.Writer
	coloured bool // whether text on stdout has colours
	progress *terminal.Progress
	saving   *sync.Mutex // held while an output file is replaced
	session  *session    // nil unless the command is a line of "ptana shell"
}

func newApp() *app {
	a := &app{stdout: os.Stdout, coloured: terminal.Coloured(os.Stdout), saving: new(sync.Mutex)}
	if terminal.Is(os.Stderr) {
		a.progress = terminal.Start(os.Stderr)
	}
	return a
}

// A printer prints one command's answer.
type printer func(*bufio.Writer, *ptana.Result, print.View) error

// analyzing returns the body of a command whose arguments are all inputs.
func (a *app) analyzing(show printer) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		if err := a.noGraph(cmd); err != nil {
			return err
		}
		return a.drawing(show)(cmd, args)
	}
}

// drawing is analyzing for a command that also has --format dot.
func (a *app) drawing(show printer) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		return a.answer(cmd, args, 0, show)
	}
}

func (a *app) noGraph(cmd *cobra.Command) error {
	if print.Format(a.format.Value) == print.DOT {
		return fmt.Errorf("%s has no --format dot", cmd.CommandPath())
	}
	return nil
}

// answer analyzes the inputs that follow so many names in args, and prints.
func (a *app) answer(cmd *cobra.Command, args []string, names int, show printer) error {
	result, err := a.analyze(cmd, args, names)
	if err != nil {
		return err
	}
	format := print.Format(a.format.Value)
	if format == print.Text && a.coloured {
		format = print.Coloured
	}
	w := bufio.NewWriterSize(standardOutput{a}, 1<<16)
	err = show(w, result, print.View{Format: format, All: a.all})
	if failure := w.Flush(); failure != nil {
		return failure
	}
	return err
}

// standardOutput ends the progress display with its first write. If its reader
// has gone, the Go runtime ends the program by SIGPIPE, quietly.
type standardOutput struct{ app *app }

func (o standardOutput) Write(data []byte) (int, error) {
	o.app.progress.Stop()
	return o.app.stdout.Write(data)
}

// operands returns the arguments before "--", and those for clang after it.
func operands(cmd *cobra.Command, args []string) (own, compilerFlags []string) {
	if dash := cmd.ArgsLenAtDash(); dash >= 0 {
		return args[:dash], args[dash:]
	}
	return args, nil
}

// load reads the inputs that follow so many names in args.
func (a *app) load(cmd *cobra.Command, args []string, names int) (*ptana.Program, error) {
	load, _, err := a.flags.Options()
	if err != nil {
		return nil, err
	}
	if a.session != nil {
		return a.session.programFor(cmd, args, names, load)
	}
	args, load.CompilerFlags = operands(cmd, args)
	if len(args) <= names {
		return nil, usageError(cmd, names)
	}
	if slices.ContainsFunc(args[:names], func(name string) bool { return strings.HasSuffix(name, "-") }) {
		return nil, errors.New(`a name ends in "-"; put quotes around one that has "->", or the shell takes that for a redirection`)
	}
	load.Stdin = cmd.InOrStdin()
	load.Progress = func(done, total int) {
		if a.progress.Doing(fmt.Sprintf("compiled %d of %d files", done, total)); done == total {
			a.progress.Doing("reading")
		}
	}
	a.progress.Doing("reading")
	program, err := ptana.Load(cmd.Context(), args[names:], load)
	return program, withBuildHint(err, args[names:])
}

func (a *app) analyze(cmd *cobra.Command, args []string, names int) (*ptana.Result, error) {
	_, options, err := a.flags.Options()
	if err != nil {
		return nil, err
	}
	program, err := a.load(cmd, args, names)
	if err != nil {
		return nil, err
	}
	a.progress.Doing("analyzing")
	if a.session != nil {
		return a.session.result(cmd.Context(), a, options)
	}
	result, err := program.Analyze(cmd.Context(), options)
	if err != nil {
		return nil, err
	}
	a.progress.Doing("preparing the answer")
	a.warnOf(result)
	return result, nil
}

func (a *app) warnOf(result *ptana.Result) {
	for _, warning := range result.Warnings() {
		a.tell(print.Yellow, "warning: ", warning)
	}
	if !slices.ContainsFunc(result.Modules(), func(m ptana.Module) bool { return m.DebugInfo }) {
		a.hint("compile with -g to see your own names and lines instead of the IR's")
	}
}

func (a *app) hint(message string) { a.tell(print.Faint, "hint: ", message) }

// tell writes a message to standard error.
func (a *app) tell(style print.Style, label, message string) {
	format := print.Text
	if terminal.Coloured(os.Stderr) {
		format = print.Coloured
	}
	lines := strings.Split(flagnames.Reword(message), "\n")
	for i, line := range lines {
		lines[i] = text.Printable(line)
	}
	a.progress.Aside(func() {
		fmt.Fprintln(os.Stderr, format.Paint(style, "ptana: "+label)+strings.Join(lines, "\n"))
	})
}
