// Package llvm finds and runs clang and llvm-dis.
package llvm

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"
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
	path, version := newestNumbered(tool)
	if plain, err := exec.LookPath(tool); err == nil && (path == "" || versionOf(plain) > version) {
		path = plain
	}
	if path == "" {
		return "", fmt.Errorf("this needs %s, which is not on PATH; install it (apt install %s, brew install llvm) or set %s",
			tool, pkg, variable)
	}
	return path, nil
}

// newestNumbered looks for names such as clang-19, which is how Linux
// distributions install several versions side by side.
func newestNumbered(tool string) (path string, version int) {
	for _, dir := range filepath.SplitList(os.Getenv("PATH")) {
		if !filepath.IsAbs(dir) {
			continue // as exec.LookPath does, never run a program from the analyzed tree
		}
		entries, _ := os.ReadDir(dir) // PATH often lists folders that do not exist
		for _, entry := range entries {
			suffix, ok := strings.CutPrefix(strings.TrimSuffix(entry.Name(), ".exe"), tool+"-")
			if n, err := strconv.Atoi(suffix); ok && err == nil && n > version {
				if runnable, err := exec.LookPath(filepath.Join(dir, entry.Name())); err == nil {
					path, version = runnable, n
				}
			}
		}
	}
	return path, version
}

// versionOf returns a tool's major version, or 0 if it will not tell.
func versionOf(path string) int {
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Second)
	defer cancel()
	out, _ := exec.CommandContext(ctx, path, "--version").Output()
	_, version, _ := strings.Cut(string(out), "version ")
	major, _, _ := strings.Cut(version, ".")
	n, _ := strconv.Atoi(major)
	return n
}
