package command

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// Newest returns the path of the newest version of an LLVM tool on PATH, or "".
func Newest(tool string) string {
	path, version := newestNumbered(tool)
	if plain, err := exec.LookPath(tool); err == nil && (path == "" || Version(plain) > version) {
		return plain
	}
	return path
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

// Version returns a tool's major version, or 0 if it will not tell.
func Version(path string) int {
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Second)
	defer cancel()
	out, _ := exec.CommandContext(ctx, path, "--version").Output()
	_, version, _ := strings.Cut(string(out), "version ")
	major, _, _ := strings.Cut(version, ".")
	n, _ := strconv.Atoi(major)
	return n
}
