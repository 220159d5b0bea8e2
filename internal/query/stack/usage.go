package stack

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/text"
)

// Usage is the content of the files that -fstack-usage writes.
type Usage struct {
	Files  int
	byName map[string][]record
}

// A record is one line of such a file:
//
//	tree.c:14:insert	48	static       from clang; without -g it has no line
//	tree.c:14:13:insert	64	static       from gcc
//	printf	2000	static                from the user, for a library
type record struct {
	file    string // its last element
	line    int
	symbol  string // gcc's "insert.part.0" is a piece of insert
	bytes   int64
	dynamic bool // it grows without a known bound
	author  author
}

// An author is who wrote a record, going by its form.
type author uint8

const (
	byClang author = iota
	byGCC
	byUser
)

// ReadUsage reads files, and the files named *.su anywhere in folders.
func ReadUsage(paths []string) (*Usage, error) {
	u := &Usage{byName: map[string][]record{}}
	for _, root := range paths {
		info, err := os.Stat(root)
		if err != nil {
			return nil, text.PathError(root, err)
		}
		if info.IsDir() {
			err = u.readFolder(root)
		} else {
			err = u.readFile(root)
		}
		if err != nil {
			return nil, err
		}
	}
	return u, nil
}

func (u *Usage) readFolder(root string) error {
	// The separator makes the walk enter a root that is a link.
	return filepath.WalkDir(root+string(filepath.Separator), func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return text.PathError(name, err)
		case entry.IsDir() || filepath.Ext(name) != ".su":
			return nil
		}
		return u.readFile(name)
	})
}

func (u *Usage) readFile(name string) error {
	content, err := text.ReadFile(name)
	if err != nil {
		return err
	}
	u.Files++
	for i, line := range strings.Split(content, "\n") {
		if strings.TrimSpace(line) == "" {
			continue
		}
		r, ok := parseRecord(line)
		if !ok {
			return fmt.Errorf("%s:%d: not a line from -fstack-usage; want FUNCTION, BYTES, and static or dynamic", name, i+1)
		}
		function, _, _ := strings.Cut(r.symbol, ".")
		u.byName[function] = append(u.byName[function], r)
	}
	return nil
}

// parseRecord reads from the right, since a path may have spaces and colons.
func parseRecord(line string) (r record, ok bool) {
	const largest = 1 << 40 // so that no sum overflows
	rest, kind := cutLast(strings.TrimSpace(line), " \t")
	rest, size := cutLast(strings.TrimSpace(rest), " \t")
	bytes, err := strconv.ParseInt(size, 10, 64)
	if err != nil || bytes < 0 || bytes > largest || kind != "static" && kind != "dynamic" && kind != "dynamic,bounded" {
		return r, false
	}
	r.bytes, r.dynamic = bytes, kind == "dynamic"
	rest, r.symbol = cutLast(strings.TrimSpace(rest), ":")
	for numbers := range 2 {
		before, last := cutLast(rest, ":")
		number, err := strconv.Atoi(last)
		if err != nil {
			break
		}
		rest, r.line = before, number
		if numbers == 1 {
			r.author = byGCC
		}
	}
	if rest == "" {
		r.author = byUser
	}
	r.file = baseName(rest)
	return r, r.symbol != ""
}

// cutLast splits s at its last separator. With none, all of s is after.
func cutLast(s, separators string) (before, after string) {
	i := strings.LastIndexAny(s, separators)
	return s[:max(i, 0)], s[i+1:]
}

func baseName(file string) string { return path.Base(strings.ReplaceAll(file, `\`, "/")) }

// recordsOf returns the records that may be of a function. A build folder has
// namesakes, so where the function's place is known, only the closest match counts.
func (u *Usage) recordsOf(name string, at names.Position) []record {
	name, _, _ = strings.Cut(name, ".") // a linker's suffix, which keeps statics apart
	all := u.byName[name]
	if at.Line == 0 {
		return all
	}
	file := baseName(at.File)
	for _, matches := range []func(record) bool{
		func(r record) bool { return r.file == file && r.line == at.Line },
		func(r record) bool { return r.file == file },
		func(r record) bool { return r.line == 0 },
	} {
		var found []record
		for _, r := range all {
			if matches(r) {
				found = append(found, r)
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}
