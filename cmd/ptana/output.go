package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/ptana/ptana/internal/text"
)

// checkOutput finds before the analysis what would stop the file being saved. It
// refuses to overwrite an input, or any file with one of the precious extensions.
func checkOutput(path, what string, inputs []string, extensions ...string) error {
	if path == "" {
		return fmt.Errorf("say where to write the %s, with -o FILE", what)
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return text.PathError(filepath.Dir(path), err)
	}
	old, err := os.Stat(path)
	if err != nil {
		return nil
	}
	if old.IsDir() {
		return fmt.Errorf("%s is a folder", path)
	}
	precious := slices.Contains(extensions, filepath.Ext(path))
	for _, input := range inputs {
		if info, err := os.Stat(input); err == nil && os.SameFile(old, info) {
			precious = true
		}
	}
	if precious {
		return fmt.Errorf("the %s would overwrite %s; -o takes the name of the %[1]s", what, path)
	}
	return nil
}

// output saves data, or writes it to standard output for "-".
func (a *app) output(path string, data []byte) error {
	if path != "-" {
		return a.save(path, data)
	}
	_, err := standardOutput{a}.Write(data)
	return err
}

// save replaces a file as a whole or not at all. A device or a pipe is just written.
func (a *app) save(path string, data []byte) error {
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		return os.WriteFile(path, data, 0)
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	a.saving.Lock()
	defer a.saving.Unlock()
	draft := fmt.Sprintf("%s.%d.tmp", path, os.Getpid())
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return text.PathError(path, err)
	}
	defer os.Remove(draft)
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has permissions
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Close()); err != nil {
		return text.PathError(path, err)
	}
	return os.Rename(draft, path)
}
