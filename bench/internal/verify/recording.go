package verify

import (
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/command"
	"github.com/ptana/ptana/internal/ll"
)

//go:embed runtime
var runtimeFiles embed.FS

// A Recording is a folder that holds a program's IR, its instrumented executable
// and what all runs of that executable have done.
type Recording struct{ dir string }

// IR is the path of the program that was instrumented.
func (r Recording) IR() string { return filepath.Join(r.dir, "program.ll") }

func (r Recording) facts() string { return filepath.Join(r.dir, "facts") }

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

// A Source is a whole program, and how to make it run.
type Source struct {
	Name      string // the file that IR came from
	IR        string
	Clang     string // 17 or later
	LinkFlags []string
}

// Clang returns the compiler that ptana itself would use.
func Clang() (string, error) {
	clang := cmp.Or(os.Getenv("PTANA_CLANG"), command.Newest("clang"))
	if clang == "" {
		return "", errors.New("verify needs clang 17 or later; install it (apt install clang) or set PTANA_CLANG")
	}
	return clang, nil
}

// Build instruments a program, and starts an empty recording of it in dir. An
// earlier recording there is replaced; anything else is refused.
func Build(ctx context.Context, dir string, source Source) (Recording, error) {
	if runtime.GOOS != "linux" {
		return Recording{}, errors.New("verify runs programs only on Linux")
	}
	module, err := ll.Parse(source.Name, source.IR)
	if err != nil {
		return Recording{}, err
	}
	r, err := claim(dir)
	if err != nil {
		return Recording{}, err
	}
	scratch, err := os.MkdirTemp("", "ptana-verify")
	if err != nil {
		return Recording{}, err
	}
	defer os.RemoveAll(scratch)

	var instrumented strings.Builder
	if err := instrument(&instrumented, module, r.facts()); err != nil {
		return Recording{}, err
	}
	name, _, _ := strings.Cut(filepath.Base(source.Name), ".")
	object := filepath.Join(scratch, "runtime.o")
	flags := []string{"-w", "-O0", "-o", filepath.Join(r.dir, "bin", name), object, "-x", "ir", "-", "-x", "none", "-pthread"}
	if err := errors.Join(
		createTable(r.facts(), len(source.IR)),
		os.WriteFile(r.IR(), []byte(source.IR), 0o666),
		os.CopyFS(scratch, runtimeFiles),
	); err != nil {
		return Recording{}, err
	}
	compile := exec.CommandContext(ctx, source.Clang, "-O2", "-fPIE", "-c", "-o", object, filepath.Join(scratch, "runtime", "runtime.c"))
	if err := runTool(compile); err != nil {
		return Recording{}, err
	}
	link := exec.CommandContext(ctx, source.Clang, append(flags, source.LinkFlags...)...)
	link.Stdin = strings.NewReader(instrumented.String())
	return r, runTool(link)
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
	if args = slices.Clone(args); len(args) == 0 {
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

func runTool(cmd *exec.Cmd) error {
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%.2000s", filepath.Base(cmd.Path), err, output)
	}
	return nil
}
