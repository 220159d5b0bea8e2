package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana/cmd/ptana/internal/print"
	"github.com/ptana/ptana/cmd/ptana/internal/terminal"
	"github.com/ptana/ptana/internal/flagnames"
)

func (a *app) shellCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "shell INPUT...",
		Short: "Analyze once, then answer commands, one a line",
		Long: `Analyze once, then read commands from standard input, one a line, as on the command
line but without the inputs. "exit" or the end of the input stops. On a terminal, Tab
completes commands, flags and names. With --format json each answer, and each error, is
one line of standard output.`,
		Example: `  ptana shell compile_commands.json
  printf 'query root\nwhy tree.c:28 tally\n' | ptana shell --format json tree.ll`,
		PreRunE: func(cmd *cobra.Command, _ []string) error { return a.noGraph(cmd) },
		RunE:    a.runShell,
	}
}

func (a *app) runShell(cmd *cobra.Command, args []string) error {
	if a.session != nil {
		return errors.New("this is the shell already")
	}
	if inputs, _ := operands(cmd, args); slices.Contains(inputs, "-") {
		return errors.New("the shell reads its commands from standard input, so the program cannot come from there")
	}
	s, err := newSession(a, cmd, args)
	switch {
	case err != nil && a.speaksJSON():
		return errors.Join(err, writeError(standardOutput{a}, err))
	case err != nil:
		return err
	}
	a.progress.Stop()
	if terminal.Is(os.Stdin) && terminal.Is(os.Stdout) {
		return s.converse(cmd.Context())
	}
	return s.runScript(cmd.Context(), cmd.InOrStdin())
}

func (a *app) speaksJSON() bool { return print.Format(a.format.Value) == print.JSON }

// An outcome is how one line went.
type outcome uint8

const (
	answered outcome = iota
	checksFailed
	refused
	finished // the line ends the shell
)

// runScript answers the lines of a file, or of a program at the other end of a pipe.
func (s *session) runScript(ctx context.Context, script io.Reader) error {
	const maxLine = 1 << 20
	lines := bufio.NewScanner(script)
	lines.Buffer(nil, maxLine)
	worst, number := answered, 1
	for ; ctx.Err() == nil && lines.Scan(); number++ {
		how, err := s.respond(ctx, lines.Text(), fmt.Sprintf("line %d: ", number))
		if err != nil {
			return err
		}
		if how == finished {
			break
		}
		worst = max(worst, how)
	}
	switch {
	case lines.Err() != nil:
		return fmt.Errorf("line %d: %w", number, lines.Err())
	case s.shell.speaksJSON(): // the answers have said it all
		return nil
	case worst == refused:
		return errors.New("not every command was answered")
	case worst == checksFailed:
		return errChecksFailed
	}
	return nil
}

// respond prints the answer to a line, or its error after place. It fails only if it cannot print.
func (s *session) respond(ctx context.Context, line, place string) (outcome, error) {
	line = strings.TrimSpace(strings.TrimPrefix(line, "\uFEFF"))
	switch {
	case line == "", strings.HasPrefix(line, "#"):
		return answered, nil
	case line == "exit", line == "quit":
		return finished, nil
	}

	var held bytes.Buffer // so that an error never follows half an answer
	out := s.shell.stdout
	if s.shell.speaksJSON() {
		out = &held
	}
	err := s.execute(ctx, line, stoppable{ctx, out})
	if ctx.Err() != nil {
		err = errors.New("interrupted")
	}
	how := answered
	switch {
	case errors.Is(err, errChecksFailed):
		how = checksFailed
	case err != nil && s.shell.speaksJSON():
		return refused, writeError(s.shell.stdout, err)
	case err != nil:
		s.shell.tell(print.Red, "", place+err.Error())
		return refused, nil
	}
	if s.shell.speaksJSON() {
		return how, writeOnOneLine(s.shell.stdout, held.Bytes())
	}
	return how, nil
}

func writeError(w io.Writer, err error) error {
	return writeDocument(w, struct {
		Version int    `json:"version"`
		Error   string `json:"error"`
	}{documentVersion, flagnames.Reword(err.Error())})
}

// writeOnOneLine puts an answer that is not JSON, such as help, into a document.
func writeOnOneLine(w io.Writer, answer []byte) error {
	var line bytes.Buffer
	if bytes.HasPrefix(answer, []byte("{")) && json.Compact(&line, answer) == nil {
		line.WriteByte('\n')
		_, err := line.WriteTo(w)
		return err
	}
	return writeDocument(w, struct {
		Version int    `json:"version"`
		Text    string `json:"text"`
	}{documentVersion, string(answer)})
}

// stoppable lets an interrupt end a long listing.
type stoppable struct {
	ctx context.Context
	w   io.Writer
}

func (s stoppable) Write(data []byte) (int, error) {
	if err := s.ctx.Err(); err != nil {
		return 0, err
	}
	return s.w.Write(data)
}
