// Package llvm finds and runs clang and llvm-dis.
package llvm

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"

	"github.com/ptana/ptana/internal/command"
	"github.com/ptana/ptana/internal/input/cache"
	"github.com/ptana/ptana/internal/input/internal/headers"
	"github.com/ptana/ptana/internal/input/internal/memo"
)

// Tools looks for each tool when it is first needed. It is safe for concurrent use.
type Tools struct {
	clang, dis func() (path string, err error)

	cache      *cache.Store
	snapshot   headers.Snapshot
	identities memo.Table[string, string]   // by a tool's path
	refusals   memo.Table[string, []string] // by the flags of a probe
}

// NewTools returns the tools that the environment names, or the newest on PATH.
// They serve one run, since they look at each header only once. store may be nil.
func NewTools(store *cache.Store) *Tools {
	return &Tools{
		cache: store,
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
