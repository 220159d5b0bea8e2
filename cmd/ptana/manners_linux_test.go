package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"
)

const example = "../../examples/tree.ll"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestClosedPipeIsQuiet(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	defer writer.Close()
	var stderr bytes.Buffer
	cmd := exec.Command("ptana", example)
	cmd.Stdout, cmd.Stderr = writer, &stderr
	if err := cmd.Run(); fmt.Sprint(err) != "signal: broken pipe" || stderr.Len() > 0 {
		t.Errorf("got %v and %q, want a silent SIGPIPE", err, &stderr)
	}
}

func TestInterruptLeavesNoFile(t *testing.T) {
	dir := t.TempDir()
	var stderr bytes.Buffer
	cmd := exec.Command("ptana", "report", "-o", filepath.Join(dir, "report.html"), "-")
	cmd.Stderr = &stderr
	stdin := must(cmd.StdinPipe())
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	// This is more than a pipe holds, so once it is written ptana is reading.
	must(stdin.Write(bytes.Repeat([]byte(";\n"), 1<<20)))
	if err := cmd.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	if err := cmd.Wait(); cmd.ProcessState.ExitCode() != exitInterrupted || stderr.Len() > 0 {
		t.Errorf("got %v and %q, want a silent exit status %d", err, &stderr, exitInterrupted)
	}
	if left := must(os.ReadDir(dir)); len(left) > 0 {
		t.Errorf("%v is left behind", left)
	}
}

func TestColour(t *testing.T) {
	for _, test := range []struct {
		env, format string
		want        bool
	}{
		{"TERM=xterm", "text", true},
		{"TERM=xterm", "json", false},
		{"TERM=dumb", "text", false},
		{"NO_COLOR=1", "text", false},
	} {
		cmd := exec.Command("ptana", "query", "--format", test.format, "root", example)
		cmd.Env = append(os.Environ(), "TERM=xterm", "NO_COLOR=", test.env)
		screen := onTerminal(t, cmd)
		if !strings.Contains(screen, "root.left") || strings.Contains(screen, "\x1b[") != test.want {
			t.Errorf("%+v: got %q", test, screen)
		}
	}
}

// onTerminal returns what a command writes to a standard output that is a terminal.
func onTerminal(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	outer, inner := openTerminal(t)
	cmd.Stdout = inner
	err := cmd.Run()
	if inner.Close(); err != nil {
		t.Fatal(err)
	}
	screen, _ := io.ReadAll(outer) // a terminal ends with an error
	return string(screen)
}

// openTerminal returns the user's end of a pseudo-terminal, and the program's.
func openTerminal(t *testing.T) (outer, inner *os.File) {
	t.Helper()
	outer, err := os.OpenFile("/dev/ptmx", os.O_RDWR|syscall.O_NOCTTY, 0)
	if err != nil {
		t.Skip("needs a pseudo-terminal:", err)
	}
	t.Cleanup(func() { outer.Close() })
	if err := unix.IoctlSetPointerInt(int(outer.Fd()), unix.TIOCSPTLCK, 0); err != nil {
		t.Fatal(err)
	}
	number := must(unix.IoctlGetInt(int(outer.Fd()), unix.TIOCGPTN))
	return outer, must(os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|syscall.O_NOCTTY, 0))
}
