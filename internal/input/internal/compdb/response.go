package compdb

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/ptana/ptana/internal/command"
	"github.com/ptana/ptana/internal/text"
)

// expandResponseFiles replaces each @file by the words in that file.
func expandResponseFiles(args []string, dir string) ([]string, error) {
	const maxFiles = 100
	var out []string
	for files := 0; len(args) > 0; {
		path, ok := strings.CutPrefix(args[0], "@")
		if !ok {
			out, args = append(out, args[0]), args[1:]
			continue
		}
		if files++; files > maxFiles {
			return nil, errors.New("response files include each other without end")
		}
		if !filepath.IsAbs(path) {
			path = filepath.Join(dir, path)
		}
		content, err := text.ReadFile(path)
		if err != nil {
			return nil, fmt.Errorf("response file %w", err)
		}
		words, err := command.Split(content)
		if err != nil {
			return nil, fmt.Errorf("response file %s: %w", path, err)
		}
		args = append(words, args[1:]...)
	}
	return out, nil
}
