package verify

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/ptana/ptana/internal/input"
)

// Join links the modules of a program into one, which is named after the file
// that defines main. It uses clang, since an llvm-link may be missing or older.
func (b *Builder) Join(ctx context.Context, files []input.File) (Source, error) {
	if len(files) == 1 {
		return Source{Name: files[0].Name, IR: files[0].Text}, nil
	}
	dir, err := os.MkdirTemp(b.scratch, "join")
	if err != nil {
		return Source{}, err
	}
	defer os.RemoveAll(dir)
	convert := func(ctx context.Context, file input.File, flags ...string) error {
		unchanged := []string{"-w", "-emit-llvm", "-Xclang", "-disable-llvm-passes", "-x", "ir", "-"}
		cmd := exec.CommandContext(ctx, b.clang, append(flags, unchanged...)...)
		cmd.Dir, cmd.Stdin = dir, strings.NewReader(file.Text)
		if err := runTool(cmd); err != nil {
			return fmt.Errorf("%s: %w", file.Name, err)
		}
		return nil
	}

	definesMain := regexp.MustCompile(`(?m)^define .*@main\(`)
	first := max(0, slices.IndexFunc(files, func(file input.File) bool {
		return strings.Contains(file.Text, "@main(") && definesMain.MatchString(file.Text)
	}))
	flags := []string{"-S", "-o", "joined.ll"}
	workers, whileAllWell := errgroup.WithContext(ctx)
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i, file := range files {
		if i == first {
			continue
		}
		bitcode := fmt.Sprint(i, ".bc")
		flags = append(flags, "-Xclang", "-mlink-bitcode-file", "-Xclang", bitcode)
		workers.Go(func() error { return convert(whileAllWell, file, "-c", "-o", bitcode) })
	}
	if err := workers.Wait(); err != nil {
		return Source{}, err
	}
	if err := convert(ctx, files[first], flags...); err != nil {
		return Source{}, err
	}
	ir, err := os.ReadFile(filepath.Join(dir, "joined.ll"))
	return Source{Name: files[first].Name, IR: string(ir)}, err
}
