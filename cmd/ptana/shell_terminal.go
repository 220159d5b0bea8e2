package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"sync"

	"github.com/peterh/liner"
)

// historyFile lies in the cache's folder. It has a command on each line.
const historyFile = "shell-history-1"

// converse answers a person at a terminal.
func (s *session) converse(ctx context.Context) error {
	editor := liner.NewLiner()
	restore := sync.OnceFunc(func() { editor.Close() })
	defer restore()
	defer context.AfterFunc(ctx, restore)() // a signal ends the program while the editor waits for a key
	editor.SetCtrlCAborts(true)
	editor.SetTabCompletionStyle(liner.TabPrints)
	editor.SetWordCompleter(newCompleter(s).complete)
	s.readHistory(editor)
	defer s.writeHistory(editor)

	// From here on Ctrl-C ends a command, and spares the analysis.
	signal.Reset(os.Interrupt)
	ignored := make(chan os.Signal, 1)
	signal.Notify(ignored, os.Interrupt)
	defer signal.Stop(ignored)

	s.shell.hint(`give a command without its inputs; Tab completes, "help" lists, Ctrl-D leaves`)
	for ctx.Err() == nil {
		line, err := editor.Prompt("ptana> ")
		switch {
		case errors.Is(err, liner.ErrPromptAborted):
			continue
		case errors.Is(err, io.EOF):
			_, err = fmt.Fprintln(s.shell.stdout)
			return err
		case err != nil:
			return err
		}
		if strings.TrimSpace(line) != "" {
			editor.AppendHistory(line)
		}
		interruptible, stop := signal.NotifyContext(ctx, os.Interrupt)
		how, err := s.respond(interruptible, line, "")
		stop()
		if err != nil || how == finished {
			return err
		}
	}
	return nil
}

// readHistory and writeHistory pass over failures: history is only a convenience.
func (s *session) readHistory(editor *liner.State) {
	if s.load.CacheDir == "" {
		return
	}
	if history, err := os.ReadFile(filepath.Join(s.load.CacheDir, historyFile)); err == nil {
		_, _ = editor.ReadHistory(bytes.NewReader(history))
	}
}

func (s *session) writeHistory(editor *liner.State) {
	if s.load.CacheDir == "" || os.MkdirAll(s.load.CacheDir, 0o700) != nil {
		return
	}
	var history bytes.Buffer
	if _, err := editor.WriteHistory(&history); err == nil {
		_ = os.WriteFile(filepath.Join(s.load.CacheDir, historyFile), history.Bytes(), 0o600)
	}
}
