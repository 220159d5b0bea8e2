// Package listing finds the source files that debug info names.
package listing

import (
	"crypto/md5"
	"encoding/hex"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/text"
)

// A Finder reads each file once. It is not safe for concurrent use.
type Finder struct {
	roots   []string
	chosen  int // how many of the roots the user chose
	modules source.Files
	files   map[names.Position][]string
}

// NewFinder returns a Finder that looks in dirs, then where the compiler ran, in
// the current folder and beside the IR.
func NewFinder(modules source.Files, dirs []string) *Finder {
	f := &Finder{roots: append(slices.Clone(dirs), ""), chosen: len(dirs), modules: modules, files: map[names.Position][]string{}}
	for _, m := range modules {
		if dir := filepath.Dir(m.Name); !slices.Contains(f.roots, dir) {
			f.roots = append(f.roots, dir)
		}
	}
	return f
}

// Line returns the text of a line without its indentation, or "".
func (f *Finder) Line(at names.Position) string {
	if lines := f.File(at); at.Line > 0 && at.Line <= len(lines) {
		return strings.TrimSpace(lines[at.Line-1])
	}
	return ""
}

// File returns the lines of a position's file. They are nil if it is not at hand,
// or has changed since it was compiled.
func (f *Finder) File(at names.Position) []string {
	at.Line, at.Column = 0, 0
	lines, known := f.files[at]
	if !known && at.File != "" {
		if content, ok := f.read(at); ok {
			lines = strings.Split(strings.TrimSuffix(content, "\n"), "\n")
		}
		f.files[at] = lines
	}
	return lines
}

func (f *Finder) read(at names.Position) (string, bool) {
	for _, m := range f.modules {
		if at == (names.Position{File: m.Name}) { // there is no debug info
			return m.Text, true
		}
	}
	for _, path := range f.candidates(at) {
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			continue
		}
		if data, err := os.ReadFile(path); err == nil && matches(data, at.Checksum) {
			content, err := text.Decode(data)
			return content, err == nil
		}
	}
	return "", false
}

// candidates puts the file's path below each root. A tree may have moved since it
// was compiled, so it then leaves off the leading folders one by one. That may
// find a namesake, so it takes a checksum or a root that the user chose.
func (f *Finder) candidates(at names.Position) (paths []string) {
	full, shortest := at.File, filepath.Clean(at.File)
	if !filepath.IsAbs(full) {
		full = filepath.Join(at.Dir, at.File)
	}
	for tail, more := filepath.ToSlash(full), true; more; _, tail, more = strings.Cut(tail, "/") {
		roots := f.roots
		if len(tail) < len(shortest) && at.Checksum == "" {
			roots = roots[:f.chosen]
		}
		for _, root := range roots {
			paths = append(paths, filepath.Join(root, tail))
		}
	}
	return paths
}

// matches checks the MD5 sum that clang records. It takes any other kind on trust.
func matches(data []byte, checksum string) bool {
	if len(checksum) != 2*md5.Size {
		return true
	}
	sum := md5.Sum(data)
	return hex.EncodeToString(sum[:]) == checksum
}
