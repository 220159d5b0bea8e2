package verify

import (
	"bytes"
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	"github.com/ptana/ptana/internal/command"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/query/runs"
)

//go:embed runtime
var runtimeFiles embed.FS

// unsupported is the error of a machine that lacks what verify needs.
type unsupported string

func (u unsupported) Error() string { return string(u) }

// A Builder makes instrumented programs.
type Builder struct {
	clang   string
	scratch string // holds the compiled runtime
}

// NewBuilder finds clang and compiles the runtime. The caller must Close the Builder.
func NewBuilder(ctx context.Context) (*Builder, error) {
	if runtime.GOOS != "linux" || strconv.IntSize != 64 {
		return nil, unsupported("verify runs programs only on 64-bit Linux")
	}
	clang := cmp.Or(os.Getenv("PTANA_CLANG"), command.Newest("clang"))
	if command.Version(clang) < 17 { // earlier ones do not mix typed and opaque pointers
		return nil, unsupported("verify needs clang 17 or later; install it (apt install clang) or set PTANA_CLANG")
	}
	scratch, err := os.MkdirTemp("", "ptana-verify")
	if err != nil {
		return nil, err
	}
	b := &Builder{clang, scratch}
	if err = os.CopyFS(scratch, runtimeFiles); err == nil {
		source := filepath.Join(scratch, "runtime", "runtime.c")
		err = runTool(exec.CommandContext(ctx, clang, "-O2", "-fPIE", "-c", "-o", b.runtime(), source))
	}
	if err != nil {
		return nil, errors.Join(err, b.Close())
	}
	return b, nil
}

func (b *Builder) runtime() string { return filepath.Join(b.scratch, "runtime.o") }

// Close removes the Builder's files. What it has built does not need them.
func (b *Builder) Close() error { return os.RemoveAll(b.scratch) }

// A Source is a whole program in one module.
type Source struct {
	Name      string // the file that IR came from
	IR        string
	LinkFlags []string
}

// Build instruments a program, and starts an empty recording of it in dir. An
// earlier recording there is replaced; anything else is refused.
func (b *Builder) Build(ctx context.Context, dir string, source Source) (Recording, error) {
	module, err := ll.Parse(source.Name, source.IR)
	if err != nil {
		return Recording{}, err
	}
	r, err := claim(dir)
	if err != nil {
		return Recording{}, err
	}
	var instrumented bytes.Buffer
	if err := instrument(&instrumented, module, r.facts()); err != nil {
		return Recording{}, err
	}
	if err := errors.Join(runs.CreateTable(r.facts(), len(source.IR)), os.WriteFile(r.IR(), []byte(source.IR), 0o666)); err != nil {
		return Recording{}, err
	}
	name, _, _ := strings.Cut(filepath.Base(source.Name), ".")
	name = strings.Trim(name, "<>") // of <stdin>
	executable := filepath.Join(r.dir, "bin", cmp.Or(name, "program"))
	// Without optimisation, what runs is the IR that is analyzed.
	flags := []string{"-w", "-O0", "-o", executable, b.runtime(), "-x", "ir", "-", "-x", "none", "-pthread"}
	link := exec.CommandContext(ctx, b.clang, append(flags, source.LinkFlags...)...)
	link.Stdin = &instrumented
	return r, runTool(link)
}

func runTool(cmd *exec.Cmd) error {
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%.2000s", filepath.Base(cmd.Path), err, output)
	}
	return nil
}
