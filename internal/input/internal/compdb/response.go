package compdb

import (
	"errors"
	"fmt"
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
		// As a flag's value, in "-install_name @rpath/a.dylib", it need not be a file.
		isValue := len(out) > 0 && separateValues(out[len(out)-1:]) > 0
		if !ok || isValue && !isFile(Resolve(dir, path)) {
			out, args = append(out, args[0]), args[1:]
			continue
		}
		if files++; files > maxFiles {
			return nil, errors.New("response files include each other without end")
		}
		path = Resolve(dir, path)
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
