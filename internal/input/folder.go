package input

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// addFolder adds the folder's compilation database or, without one, every
// module and C file below it.
func (g *gatherer) addFolder(dir string) error {
	for _, sub := range []string{".", "build"} {
		path := filepath.Join(dir, sub, "compile_commands.json")
		if _, err := os.Stat(path); err == nil {
			return g.addFile(path, found)
		}
	}
	paths, err := unitsBelow(dir)
	if err != nil {
		return err
	}
	if len(paths) == 0 {
		return inFile(dir, errors.New("the folder holds no compile_commands.json and no .c, .ll, .bc or -flto .o files"))
	}
	for _, path := range paths {
		if err := g.addFile(path, found); err != nil {
			return err
		}
	}
	return nil
}

// unitsBelow lists one file for each unit. Of a.c and a.ll it takes a.ll,
// which was compiled with the right flags.
func unitsBelow(dir string) ([]string, error) {
	preferred := []string{".ll", ".bc", ".o", ".c"}
	type choice struct{ index, rank int }
	var paths []string
	byStem := map[string]choice{}
	// The separator makes the walk follow dir if it is a symbolic link.
	root := dir + string(filepath.Separator)
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		hidden := err == nil && path != root && strings.HasPrefix(entry.Name(), ".")
		switch {
		case err != nil:
			return inFile(path, err)
		case hidden && entry.IsDir():
			return filepath.SkipDir
		case hidden || entry.IsDir():
			return nil
		}
		name := uncompressedName(path)
		ext := filepath.Ext(name)
		rank := slices.Index(preferred, ext)
		if rank < 0 || isByproduct(path, ext) {
			return nil
		}
		stem := strings.TrimSuffix(name, ext)
		if old, ok := byStem[stem]; !ok {
			byStem[stem] = choice{len(paths), rank}
			paths = append(paths, path)
		} else if rank < old.rank {
			byStem[stem] = choice{old.index, rank}
			paths[old.index] = path
		}
		return nil
	})
	return paths, err
}

// isByproduct reports whether a file is of the kind that source trees hold and
// that adds nothing to a program's IR: an object without bitcode or an empty C file.
func isByproduct(path, ext string) bool {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return false // reading it will say why
	case !info.Mode().IsRegular():
		return true
	case ext != ".o":
		return ext == ".c" && info.Size() == 0
	}
	data, _, err := readFile(path)
	if err != nil {
		return false
	}
	if format, compressed := compressionOf(data); compressed {
		if data, err = format.expand(data); err != nil {
			return false
		}
	}
	modules, err := bitcodeIn(data)
	return err == nil && len(modules) == 0
}
