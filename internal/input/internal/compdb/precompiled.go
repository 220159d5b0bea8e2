package compdb

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Headers gives for each precompiled header the header that it is made from,
// both as absolute paths. The compiled form is of no use: it may not be built
// yet, and only the compiler that wrote it can read it.
type Headers map[string]string

// Learn takes note of an entry, if it precompiles a header.
func (h Headers) Learn(entry Entry, flags Flags, dir string) {
	if entry.isHeader() && flags.Output != "" {
		h[Resolve(dir, flags.Output)] = Resolve(dir, entry.File)
	}
}

// Substitute makes flags include the sources of its precompiled headers.
func (h Headers) Substitute(flags *Flags, dir string) {
	for i, name := range flags.Includes {
		if header, ok := h.behindInclude(name, flags.Preprocessor, dir); ok {
			flags.Includes[i] = header
		}
	}
	for _, compiled := range flags.Precompiled {
		header, ok := h.sourceOf(Resolve(dir, compiled))
		isHeader := func(name string) bool { return Resolve(dir, name) == header }
		switch {
		case !ok:
			flags.Lost = append(flags.Lost, "-include-pch "+compiled)
		case !slices.ContainsFunc(flags.Includes, isHeader):
			flags.Includes = slices.Insert(flags.Includes, 0, header)
		}
	}
	flags.Precompiled = nil
}

// sourceOf falls back on the custom that all.h.pch lies beside all.h.
func (h Headers) sourceOf(compiled string) (header string, ok bool) {
	if header, ok := h[compiled]; ok {
		return header, true
	}
	header = strings.TrimSuffix(compiled, filepath.Ext(compiled))
	return header, isFile(header)
}

// behindInclude follows GCC, which in each folder looks for all.h.gch before all.h.
func (h Headers) behindInclude(name string, preprocessor []string, dir string) (header string, ok bool) {
	if len(h) == 0 {
		return "", false
	}
	folders := []string{"."}
	for _, o := range parseOptions(preprocessor) {
		for _, flag := range []string{"-iquote", "-I"} {
			if folder, ok := o.valueOf(flag); ok {
				folders = append(folders, folder)
			}
		}
	}
	for _, folder := range folders {
		path := Resolve(Resolve(dir, folder), name)
		for _, suffix := range []string{".gch", ".pch"} {
			if header, ok := h[path+suffix]; ok {
				return header, true
			}
		}
		if isFile(path) {
			break
		}
	}
	return "", false
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// Resolve returns the path that a process working in dir means by path.
func Resolve(dir, path string) string {
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(dir, path)
}
