package suite

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/ptana/ptana/bench/internal/measure"
	"github.com/ptana/ptana/internal/text"
)

// A Cache is the folder where scripts build. For a program P it holds P.ll,
// the script that made it (P.sh), its output (P.log) and its tree (P.build).
type Cache string

// OpenCache returns the cache at dir or, if that is empty, in the user's cache folder.
func OpenCache(dir string) (Cache, error) {
	if dir == "" {
		base, err := os.UserCacheDir()
		if err != nil {
			return "", fmt.Errorf("no place for the cache: %w", err)
		}
		dir = filepath.Join(base, "ptana-bench")
	}
	dir, err := filepath.Abs(dir)
	return Cache(dir), err
}

// Tree returns the folder in which a program's script ran.
func (c Cache) Tree(program string) string { return c.path(program, ".build") }

func (c Cache) path(program, suffix string) string { return filepath.Join(string(c), program+suffix) }

// Build returns the path of a program's IR. It runs the program's script,
// unless the same script has already left its result in the cache.
func (s *Suite) Build(ctx context.Context, p Program, cache Cache, progress io.Writer) (string, error) {
	if p.File != "" {
		if _, err := os.Stat(p.File); err != nil {
			return "", text.PathError(p.File, err)
		}
		return p.File, nil
	}
	ir, script := cache.path(p.Name, ".ll"), s.Setup+"\n"+p.Script
	if built, _ := os.ReadFile(cache.path(p.Name, ".sh")); string(built) == script && hasContent(ir) {
		return ir, nil
	}
	fmt.Fprintf(progress, "building %s\n", p.Name)
	if err := cache.run(ctx, p.Name, script); err != nil {
		return "", fmt.Errorf("building %s: %w", p.Name, err)
	}
	return ir, nil
}

func (c Cache) run(ctx context.Context, name, script string) error {
	ir, tree, scriptPath := c.path(name, ".ll"), c.Tree(name), c.path(name, ".sh")
	// The IR gets its name last, so that an interrupted build is never taken for a whole one.
	partial := filepath.Join(tree, name+".ll")
	if err := errors.Join(os.RemoveAll(ir), os.RemoveAll(tree)); err != nil {
		return err
	}
	if err := os.MkdirAll(tree, 0o777); err != nil {
		return err
	}
	if err := os.WriteFile(scriptPath, []byte(script), 0o666); err != nil {
		return err
	}
	log, err := os.Create(c.path(name, ".log"))
	if err != nil {
		return err
	}
	defer log.Close()

	cmd := exec.CommandContext(ctx, "sh", "-ex", scriptPath)
	cmd.Dir, cmd.Stdout, cmd.Stderr = tree, log, log
	cmd.Env = append(cmd.Environ(), "IR="+partial)
	measure.CancelWithChildren(cmd)
	switch err := cmd.Run(); {
	case ctx.Err() != nil:
		return ctx.Err()
	case err != nil:
		return fmt.Errorf("%w: %s\nsee %s", err, measure.Complaint(log), log.Name())
	case !hasContent(partial):
		return errors.New("the script wrote nothing to $IR")
	}
	return os.Rename(partial, ir)
}

func hasContent(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Size() > 0
}
