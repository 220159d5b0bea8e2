// Package verify instruments programs, so that each run records what its pointers reached.
// [ptana.Result.Verify] then looks for that in an answer. docs/verify.md gives the method.
package verify

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"github.com/ptana/ptana/internal/query/runs"
)

// A Recording is a folder that holds a program's IR, its instrumented executable
// and what all runs of that executable have done.
type Recording struct{ dir string }

// IR is the path of the program that was instrumented.
func (r Recording) IR() string { return filepath.Join(r.dir, "program.ll") }

// Dir is the path of the folder.
func (r Recording) Dir() string { return r.dir }

func (r Recording) facts() string { return runs.TableIn(r.dir) }

// Executable is the path of the instrumented program. It has the name of its
// input, since some programs behave according to their name.
func (r Recording) Executable() (string, error) {
	entries, err := os.ReadDir(filepath.Join(r.dir, "bin"))
	if err != nil || len(entries) != 1 {
		return "", fmt.Errorf("%s: the recording's bin folder should hold one executable", r.dir)
	}
	return filepath.Join(r.dir, "bin", entries[0].Name()), nil
}

// Open returns the recording in dir.
func Open(dir string) (Recording, error) {
	abs, err := filepath.Abs(dir)
	if err != nil {
		return Recording{}, err
	}
	r := Recording{abs}
	if _, err := os.Stat(r.facts()); err != nil {
		return Recording{}, fmt.Errorf("%s: not a recording: %w", dir, err)
	}
	return r, nil
}

// claim makes dir ready for a new recording.
func claim(dir string) (Recording, error) {
	abs, err := filepath.Abs(dir)
	if err != nil {
		return Recording{}, err
	}
	r := Recording{abs}
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return Recording{}, err
	}
	if _, err := Open(dir); err != nil && len(entries) > 0 {
		return Recording{}, fmt.Errorf("%s: the folder is not empty, and holds no recording", dir)
	}
	if old, err := r.Executable(); err == nil {
		if err := os.Remove(old); err != nil {
			return Recording{}, err
		}
	}
	return r, os.MkdirAll(filepath.Join(abs, "bin"), 0o777)
}

// Command prepares a command whose runs of the program add to the recording. It
// finds the executable in $PROGRAM, and in place of any argument "{}". With no
// arguments the command is the executable itself.
func (r Recording) Command(ctx context.Context, args ...string) (*exec.Cmd, error) {
	executable, err := r.Executable()
	if err != nil {
		return nil, err
	}
	args = slices.Clone(args)
	if len(args) == 0 {
		args = []string{"{}"}
	}
	for i := range args {
		if args[i] == "{}" {
			args[i] = executable
		}
	}
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Env = append(os.Environ(), "PROGRAM="+executable)
	return cmd, nil
}
