package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/cmd/ptana/internal/print"
	"github.com/ptana/ptana/cmd/ptana/internal/terminal"
	"github.com/ptana/ptana/internal/command"
)

// A session is what the lines of a shell share.
//
// Each line is run as a command line of its own, with the shell's flags and
// inputs filled in. So the shell knows no command by name: it takes over only
// where a command would load and analyze.
type session struct {
	shell   *app
	flags   []*pflag.Flag // those that the shell was given
	inputs  []string
	load    ptana.LoadOptions
	program *ptana.Program

	first    analyzed // as the shell's flags ask
	latest   analyzed // the last one that a line's own flags asked for
	warnedOf map[string]bool
}

type analyzed struct {
	options ptana.Options
	result  *ptana.Result
}

func newSession(shell *app, cmd *cobra.Command, args []string) (*session, error) {
	s := &session{shell: shell, warnedOf: map[string]bool{}}
	s.inputs, _ = operands(cmd, args)
	cmd.Flags().Visit(func(flag *pflag.Flag) { s.flags = append(s.flags, flag) })
	var err error
	if s.load, s.first.options, err = shell.flags.Options(); err != nil {
		return nil, err
	}
	if s.program, err = shell.load(cmd, args, 0); err != nil {
		return nil, err
	}
	shell.progress.Doing("analyzing")
	if s.first.result, err = s.program.Analyze(cmd.Context(), s.first.options); err != nil {
		return nil, err
	}
	shell.warnOf(s.first.result)
	for _, warning := range s.first.result.Warnings() {
		s.warnedOf[warning] = true
	}
	return s, nil
}

// commands returns a fresh tree of commands, so that no line's flags outlive it.
func (s *session) commands(out io.Writer) (*app, *cobra.Command) {
	a := &app{stdout: out, saving: s.shell.saving, session: s}
	a.coloured = s.shell.coloured && !s.shell.speaksJSON()
	root := a.root()
	root.SetOut(out)
	root.InitDefaultHelpCmd()
	root.CompletionOptions.DisableDefaultCmd = true
	return a, root
}

// execute runs one line.
func (s *session) execute(ctx context.Context, line string, out io.Writer) error {
	words, err := command.Split(line)
	if err != nil {
		return err
	}
	if slices.Contains(words, "--") {
		return errors.New("flags for clang are given when the shell starts")
	}
	a, root := s.commands(out)
	if err := s.inheritFlags(a, root); err != nil {
		return err
	}
	if terminal.Is(os.Stderr) {
		a.progress = terminal.Start(os.Stderr)
		defer a.progress.Stop()
	}
	root.SetArgs(s.withInputs(root, words))
	return root.ExecuteContext(ctx)
}

func (s *session) inheritFlags(a *app, root *cobra.Command) error {
	for _, flag := range s.flags {
		if flag.Name == "format" {
			a.format.Value = flag.Value.String() // only a default: report refuses one that is given
			continue
		}
		values := []string{flag.Value.String()}
		if list, ok := flag.Value.(pflag.SliceValue); ok {
			values = list.GetSlice()
		}
		for _, value := range values {
			if err := root.PersistentFlags().Set(flag.Name, value); err != nil {
				return err
			}
		}
	}
	return nil
}

// withInputs completes a line. One that is pasted from a terminal may already
// begin with "ptana" and end with the inputs.
func (s *session) withInputs(root *cobra.Command, words []string) []string {
	if len(words) > 0 && words[0] == root.Name() {
		words = words[1:]
	}
	if start := len(words) - len(s.inputs); start >= 0 && slices.Equal(words[start:], s.inputs) && hasDot(s.inputs) {
		words = words[:start]
	}
	if cmd, _, _ := root.Find(words); cmd != nil && !strings.Contains(cmd.Use, inputsInUsage) {
		return words
	}
	return slices.Concat(words, s.spelledInputs())
}

const inputsInUsage = " INPUT..."

// hasDot keeps a folder such as "parser" apart from the function of that name.
func hasDot(inputs []string) bool {
	return slices.ContainsFunc(inputs, func(input string) bool { return strings.ContainsAny(input, "./") })
}

// spelledInputs cannot be taken for a command or a name.
func (s *session) spelledInputs() []string {
	inputs := slices.Clone(s.inputs)
	for i, input := range inputs {
		if !strings.ContainsAny(input, "./") {
			inputs[i] = "./" + input
		}
	}
	return inputs
}

// programFor stands in for loading the inputs that follow so many names in args.
func (s *session) programFor(cmd *cobra.Command, args []string, names int, load ptana.LoadOptions) (*ptana.Program, error) {
	usage := strings.Replace(cmd.Use, inputsInUsage, "", 1)
	switch own := len(args) - len(s.inputs); {
	case !cmd.HasParent() && own > 0:
		return nil, fmt.Errorf(`no command is named %q; try "help"`, args[0])
	case own < names:
		return nil, fmt.Errorf("too few arguments; the usage is: %s", usage)
	case own > names:
		return nil, fmt.Errorf("too many arguments; the shell has its inputs, and the usage is: %s", usage)
	case !reflect.DeepEqual(load, s.load):
		return nil, errors.New("flags that say how to read the program are given when the shell starts")
	}
	return s.program, nil
}

// result stands in for analyzing. Besides the first, one more result is kept,
// since each may take gigabytes.
func (s *session) result(ctx context.Context, a *app, options ptana.Options) (*ptana.Result, error) {
	for _, kept := range []analyzed{s.first, s.latest} {
		if kept.result != nil && reflect.DeepEqual(kept.options, options) {
			a.progress.Doing("preparing the answer")
			return kept.result, nil
		}
	}
	s.latest = analyzed{}
	result, err := s.program.Analyze(ctx, options)
	if err != nil {
		return nil, err
	}
	s.latest = analyzed{options, result}
	a.progress.Doing("preparing the answer")
	for _, warning := range result.Warnings() {
		if !s.warnedOf[warning] {
			s.warnedOf[warning] = true
			a.tell(print.Yellow, "warning: ", warning)
		}
	}
	return result, nil
}
