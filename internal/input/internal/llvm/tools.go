// Package llvm finds and runs clang and llvm-dis.
package llvm

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"

	"github.com/ptana/ptana/internal/command"
)

// Tools looks for each tool when it is first needed. It is safe for concurrent use.
type Tools struct {
	clang, dis func() (path string, err error)
}

// NewTools returns the tools that the environment names, or the newest on PATH.
func NewTools() *Tools {
	return &Tools{
		clang: sync.OnceValues(func() (string, error) { return find("clang", "PTANA_CLANG", "clang") }),
		dis:   sync.OnceValues(func() (string, error) { return find("llvm-dis", "PTANA_LLVM_DIS", "llvm") }),
	}
}

func find(tool, variable, pkg string) (string, error) {
	if choice := os.Getenv(variable); choice != "" {
		path, err := exec.LookPath(choice)
		if err != nil {
			return "", fmt.Errorf("%s: %w", variable, err)
		}
		return filepath.Abs(path)
	}
	path := command.Newest(tool)
	if path == "" {
		return "", fmt.Errorf("this needs %s, which is not on PATH; install it (apt install %s, brew install llvm) or set %s",
			tool, pkg, variable)
	}
	return path, nil
}
