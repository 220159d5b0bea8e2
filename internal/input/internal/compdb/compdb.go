// Package compdb reads compile_commands.json, and turns the commands in it
// into flags for clang. It never runs them.
package compdb

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/command"
)

// An Entry is one recorded compilation.
type Entry struct {
	Directory string
	File      string
	Arguments []string // the compiler first
	Line      int      // in the database
}

// Parse reads a database, whose text begins with "[". Errors begin with a line number.
func Parse(content string) ([]Entry, error) {
	decoder := json.NewDecoder(strings.NewReader(content))
	if _, err := decoder.Token(); err != nil {
		return nil, syntaxError(content)
	}
	var entries []Entry
	line, counted := 1, 0
	for decoder.More() {
		start := len(content) - len(strings.TrimLeft(content[decoder.InputOffset():], ", \t\r\n"))
		line, counted = line+strings.Count(content[counted:start], "\n"), start
		var raw json.RawMessage
		if err := decoder.Decode(&raw); err != nil {
			return nil, syntaxError(content)
		}
		entry, err := parseEntry(raw)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", line, err)
		}
		entry.Line = line
		entries = append(entries, entry)
	}
	_, closing := decoder.Token()
	if _, after := decoder.Token(); closing != nil || !errors.Is(after, io.EOF) {
		return nil, syntaxError(content)
	}
	return entries, nil
}

// syntaxError parses content afresh, since a Decoder's offsets are not exact.
func syntaxError(content string) error {
	err := json.Unmarshal([]byte(content), new(json.RawMessage))
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		content = content[:max(syntax.Offset-1, 0)]
	}
	return fmt.Errorf("line %d: not a valid compilation database: %w", 1+strings.Count(content, "\n"), err)
}

func parseEntry(raw []byte) (Entry, error) {
	var fields struct {
		Directory, File, Command string
		Arguments                []string
	}
	err := json.Unmarshal(raw, &fields)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		if wrong.Field == "" {
			return Entry{}, fmt.Errorf("an entry is a JSON %s, not an object", wrong.Value)
		}
		return Entry{}, fmt.Errorf("unexpected JSON %s in %q", wrong.Value, strings.ToLower(wrong.Field))
	}
	if err == nil && len(fields.Arguments) == 0 {
		// CMake leaves in the doubling that hides a dollar sign from make.
		fields.Arguments, err = command.Split(strings.ReplaceAll(fields.Command, `\$$`, `\$`))
	}
	switch {
	case err != nil:
		return Entry{}, err
	case fields.File == "":
		return Entry{}, errors.New(`the entry has no "file"`)
	case len(fields.Arguments) == 0:
		return Entry{}, errors.New(`the entry has neither "arguments" nor "command"`)
	}
	return Entry{Directory: fields.Directory, File: fields.File, Arguments: fields.Arguments}, nil
}

// IsProbe reports whether a build system made the entry to try the compiler out.
// Its files are gone by now.
func (e Entry) IsProbe() bool {
	file := filepath.ToSlash(e.File)
	place := filepath.ToSlash(e.Directory) + "/" + file
	inScratch := func(scratch string) bool { return strings.Contains(place, scratch) }
	return path.Base(file) == "conftest"+path.Ext(file) || slices.ContainsFunc([]string{
		"/CMakeFiles/CMakeTmp/", "/CMakeFiles/CMakeScratch/", "/CompilerIdC", "/CMakeCCompilerABI.", "/meson-private/",
	}, inScratch)
}

func (e Entry) isHeader() bool {
	return slices.Contains([]string{".h", ".hh", ".hpp", ".hxx"}, filepath.Ext(e.File))
}
