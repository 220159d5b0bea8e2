package input

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/input/internal/compdb"
	"github.com/ptana/ptana/internal/input/internal/llvm"
)

func (g *gatherer) addDatabase(name, content string) error {
	entries, err := compdb.Parse(content)
	if err != nil {
		return err
	}
	var (
		home, cwd = filepath.Dir(absolute(name)), absolute(".")
		seen      = map[string]bool{}
		foreign   []string
	)
	for _, entry := range entries {
		dir := resolve(home, entry.Directory)
		path := resolve(dir, entry.File)
		if entry.IsIncidental() {
			continue
		}
		flags, err := compdb.Translate(entry.Arguments, dir)
		if err != nil {
			return fmt.Errorf("line %d: %w", entry.Line, err)
		}
		language := cmp.Or(flags.Language, llvm.LanguageOf(path))
		if !llvm.CanCompile(language) {
			foreign = append(foreign, within(cwd, path))
			continue
		}
		if _, err := os.Stat(path); err != nil {
			return fmt.Errorf("line %d: %w; if the tree has moved or changed, record the database again",
				entry.Line, inFile(path, err))
		}
		if key := compilationKey(path, flags.Kept); !seen[key] {
			seen[key] = true
			source := llvm.Source{Dir: dir, Path: within(dir, path), Language: language, BuildFlags: flags.Kept}
			g.addSource(within(cwd, path), source, found)
		}
	}
	if len(seen) == 0 {
		return errors.New("the database lists no C files; record it during a build from scratch, after make clean")
	}
	if len(foreign) > 0 {
		g.warnf("%s: files that are not C count as unknown code: %s", name, abridge(foreign))
	}
	return nil
}

// compilationKey is equal for compilations that differ only in whether the
// code is position-independent, as each pair of libtool's does.
func compilationKey(path string, flags []string) string {
	flags = slices.DeleteFunc(slices.Clone(flags), func(flag string) bool {
		return flag == "-DPIC" || strings.EqualFold(flag, "-fPIC") || strings.EqualFold(flag, "-fPIE")
	})
	return path + "\x00" + strings.Join(flags, "\x00")
}
