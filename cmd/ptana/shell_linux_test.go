package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

// An exchange is what the user types, and the texts that must then appear.
type exchange struct {
	keys string
	want []string
}

const prompt = "ptana> "

func TestTheShellOnATerminal(t *testing.T) {
	const tab, enter, up, ctrlC = "\t", "\r", "\x1b[A", "\x03"
	const answer = "walk:visit -> {print, tally}"
	cache := t.TempDir()
	talk(t, cache,
		exchange{"z", []string{"z"}}, // once it is echoed, the editor has the keyboard
		exchange{ctrlC, []string{"^C", prompt}},
		exchange{"que" + tab + " walk:vi" + tab + enter, []string{answer, prompt}})
	talk(t, cache, exchange{up + enter, []string{answer, prompt}}) // the history outlives the shell
}

func talk(t *testing.T, cache string, exchanges ...exchange) {
	t.Helper()
	outer, inner := openTerminal(t)
	if err := unix.IoctlSetWinsize(int(inner.Fd()), unix.TIOCSWINSZ, &unix.Winsize{Row: 24, Col: 80}); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, "ptana", "shell", example)
	cmd.Env = append(os.Environ(), "TERM=xterm", "NO_COLOR=1", "PTANA_CACHE="+cache)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = inner, inner, inner
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	err := cmd.Start()
	if inner.Close(); err != nil {
		t.Fatal(err)
	}

	screen := bufio.NewReader(outer)
	await := func(text string) {
		var seen strings.Builder
		for !strings.HasSuffix(seen.String(), text) {
			c, err := screen.ReadByte()
			if err != nil {
				t.Fatalf("no %q in %q", text, seen.String())
			}
			seen.WriteByte(c)
		}
	}
	const ctrlD = "\x04"
	await(prompt)
	for _, e := range append(exchanges, exchange{ctrlD, []string{"\n"}}) {
		must(io.WriteString(outer, e.keys))
		for _, text := range e.want {
			await(text)
		}
	}
	if err := cmd.Wait(); err != nil {
		t.Fatal(err)
	}
}
