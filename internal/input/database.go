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

// A build is what a database's command tells of a unit, besides how to compile it.
type build struct {
	aim       aim
	optimizes bool
	lostFlags []string
}

// A compilation is an entry of a database, interpreted.
type compilation struct {
	compdb.Flags
	dir, path string
	line      int
}

func (g *gatherer) addDatabase(name, content string) error {
	compilations, err := readDatabase(filepath.Dir(absolute(name)), content)
	if err != nil {
		return err
	}
	var (
		cwd     = absolute(".")
		seen    = map[string]bool{}
		foreign []string
	)
	for _, c := range compilations {
		shown := within(cwd, c.path)
		if !llvm.CanCompile(c.language()) {
			foreign = append(foreign, shown)
			g.LeftOut(shown, "it is not C")
			continue
		}
		key := c.key()
		if seen[key] {
			continue
		}
		seen[key] = true
		u := g.addSource(shown, c.source(), found)
		u.build = &build{aim: aimOf(c.Flags), optimizes: c.Optimizes, lostFlags: without(c.Lost, g.CompilerFlags)}
		if _, err := os.Stat(c.path); err != nil {
			u.fault = inFile(name, fmt.Errorf("line %d: %w; if the tree has moved or changed, record the database again",
				c.line, inFile(c.path, err)))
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

// readDatabase returns the entries that make code. home is the database's folder.
func readDatabase(home, content string) ([]compilation, error) {
	entries, err := compdb.Parse(content)
	if err != nil {
		return nil, err
	}
	var compilations []compilation
	precompiled := compdb.Headers{}
	for _, entry := range entries {
		if entry.IsProbe() {
			continue
		}
		dir := compdb.Resolve(home, entry.Directory)
		flags, err := compdb.Translate(entry, dir)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", entry.Line, err)
		}
		precompiled.Learn(entry, flags, dir)
		if !flags.NoCode {
			compilations = append(compilations, compilation{flags, dir, compdb.Resolve(dir, entry.File), entry.Line})
		}
	}
	// A header's entry may come after those that use it.
	for i := range compilations {
		precompiled.Substitute(&compilations[i].Flags, compilations[i].dir)
	}
	return compilations, nil
}

func (c compilation) language() string {
	implied := llvm.LanguageOf(c.path)
	if implied == "c" && c.CPlusPlus {
		implied = "c++"
	}
	return cmp.Or(c.Language, implied)
}

func (c compilation) source() llvm.Source {
	return llvm.Source{
		Dir: c.dir, Path: within(c.dir, c.path), Language: c.language(),
		Target: c.Target, Dialect: c.Dialect, Preprocessor: c.Preprocessor, Includes: c.Includes,
	}
}

// key is equal for compilations that differ only in whether the code is
// position-independent, as each pair of libtool's does.
func (c compilation) key() string {
	flags := slices.Concat(c.Target, c.Dialect, c.Preprocessor, c.Includes)
	flags = without(flags, []string{"-DPIC", "-fPIC", "-fpic", "-fPIE", "-fpie"})
	return c.path + "\x00" + strings.Join(flags, "\x00")
}

func without(flags, unwanted []string) []string {
	return filter(flags, func(flag string) bool { return !slices.Contains(unwanted, flag) })
}
