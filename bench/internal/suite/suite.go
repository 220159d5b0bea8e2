// Package suite reads lists of programs to measure, and builds their IR.
package suite

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/ptana/ptana/internal/text"
)

const version = 1

// A Suite is a list of programs.
type Suite struct {
	Version  int       `toml:"version"`
	Name     string    `toml:"name"`
	Baseline string    `toml:"baseline"` // a command line, or empty for the default
	Setup    string    `toml:"setup"`    // shell text that runs before each script
	Programs []Program `toml:"program"`
}

// A Program has either a File or a Script that makes one.
type Program struct {
	Name   string `toml:"name"`
	File   string `toml:"file"`
	Script string `toml:"script"`
	// Flags are what ptana needs for this program, in every configuration.
	Flags []string `toml:"flags"`
}

// Load reads a suite file, or makes a suite of the IR files in a folder.
func Load(path string) (*Suite, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return fromFolder(path)
	}
	content, err := text.ReadFile(path)
	if err != nil {
		return nil, err
	}
	s, err := Parse(content)
	if err != nil {
		return nil, text.PathError(path, err)
	}
	for i, p := range s.Programs {
		if p.File != "" && !filepath.IsAbs(p.File) {
			s.Programs[i].File = filepath.Join(filepath.Dir(path), p.File)
		}
	}
	return s, nil
}

// Parse reads the text of a suite file.
func Parse(content string) (*Suite, error) {
	var s Suite
	meta, err := toml.Decode(content, &s)
	switch {
	case s.Version != version && meta.IsDefined("version") && s.Version != 0:
		return nil, fmt.Errorf("suite version %d; this ptana-bench reads version %d", s.Version, version)
	case err != nil:
		return nil, errors.New(strings.TrimPrefix(err.Error(), "toml: "))
	case s.Version != version:
		return nil, fmt.Errorf("not a suite file: it has no line \"version = %d\"", version)
	case len(meta.Undecoded()) > 0:
		key := meta.Undecoded()[0]
		return nil, fmt.Errorf("%sunknown key %s", lineOf(content, key[len(key)-1]), key)
	}
	return &s, s.check()
}

// lineOf returns "line N: " for the first line that sets key. The TOML decoder
// keeps no positions for keys that it did not use.
func lineOf(content, key string) string {
	at := regexp.MustCompile(`(?m)^[ \t[]*` + regexp.QuoteMeta(key) + `[ \t]*[]=]`).FindStringIndex(content)
	if at == nil {
		return ""
	}
	return fmt.Sprintf("line %d: ", 1+strings.Count(content[:at[0]], "\n"))
}

func (s *Suite) check() error {
	if len(s.Programs) == 0 {
		return errors.New("the suite has no programs")
	}
	seen := map[string]bool{}
	for i, p := range s.Programs {
		switch {
		case !filepath.IsLocal(p.Name) || strings.ContainsAny(p.Name, `/\`):
			return fmt.Errorf("program %d: %q cannot be a name, since it must serve as a file name", i+1, p.Name)
		case seen[p.Name]:
			return fmt.Errorf("two programs are named %q", p.Name)
		case (p.File == "") == (p.Script == ""):
			return fmt.Errorf("program %q needs either a file or a script", p.Name)
		}
		seen[p.Name] = true
	}
	return nil
}

func fromFolder(dir string) (*Suite, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, text.PathError(dir, err)
	}
	s := &Suite{Version: version, Name: filepath.Base(dir)}
	for _, entry := range entries {
		if name, ok := strings.CutSuffix(entry.Name(), ".ll"); ok && !entry.IsDir() && !strings.HasPrefix(entry.Name(), ".") {
			s.Programs = append(s.Programs, Program{Name: name, File: filepath.Join(dir, entry.Name())})
		}
	}
	if len(s.Programs) == 0 {
		return nil, fmt.Errorf("%s: the folder holds no .ll files", dir)
	}
	return s, nil
}

// Keep narrows the suite to the named programs. No names keeps them all.
func (s *Suite) Keep(names []string) error {
	var all []string
	for _, p := range s.Programs {
		all = append(all, p.Name)
	}
	for _, name := range names {
		if !slices.Contains(all, name) {
			return fmt.Errorf("no program %q; the suite has %s", name, strings.Join(all, ", "))
		}
	}
	if len(names) > 0 {
		s.Programs = slices.DeleteFunc(s.Programs, func(p Program) bool { return !slices.Contains(names, p.Name) })
	}
	return nil
}
