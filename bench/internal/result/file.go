package result

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/text"
)

// Write writes the results as JSON.
func (r *Results) Write(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(r)
}

// Save writes the results to a file.
func (r *Results) Save(path string) error {
	f, err := os.Create(path)
	if err == nil {
		err = errors.Join(r.Write(f), f.Close())
	}
	if err != nil {
		return text.PathError(path, err)
	}
	return nil
}

// Load reads a file that Save wrote.
func Load(path string) (*Results, error) {
	content, err := text.ReadFile(path)
	if err != nil {
		return nil, err
	}
	r, err := parse(content)
	if err != nil {
		return nil, text.PathError(path, err)
	}
	return r, nil
}

func parse(content string) (*Results, error) {
	var r Results
	err := json.Unmarshal([]byte(content), &r)
	switch {
	case r.Version != Version && r.Version != 0:
		return nil, fmt.Errorf("result version %d; this ptana-bench reads version %d", r.Version, Version)
	case err != nil:
		return nil, fmt.Errorf("line %d: not a result file: %w", errorLine(content, err), err)
	case r.Version == 0 || len(r.Commands) == 0:
		return nil, errors.New("not a result file: it has no version or no commands")
	}
	for i, row := range r.Rows {
		known := slices.ContainsFunc(r.Commands, func(c Command) bool { return c.Name == row.Command })
		switch {
		case !known:
			return nil, fmt.Errorf("row %d: unknown command %q", i+1, row.Command)
		case !slices.Contains([]Status{OK, Failed, Timeout, OutOfMemory}, row.Status):
			return nil, fmt.Errorf("row %d: unknown status %q", i+1, row.Status)
		case row.Status == OK && (len(row.Seconds) == 0 || slices.Min(row.Seconds) <= 0):
			return nil, fmt.Errorf("row %d: its times are missing or not positive", i+1)
		}
	}
	return &r, nil
}

func errorLine(content string, err error) int {
	var offset int64
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = syntax.Offset
	} else if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset = wrong.Offset
	}
	return 1 + strings.Count(content[:max(offset-1, 0)], "\n")
}
