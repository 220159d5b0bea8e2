package input

import (
	"fmt"
	"path/filepath"
	"strings"
)

// within returns an absolute path relative to dir, if it lies below it.
func within(dir, path string) string {
	if rel, err := filepath.Rel(dir, path); err == nil && filepath.IsLocal(rel) {
		return rel
	}
	return path
}

// abridge lists the first few names.
func abridge(names []string) string { return abridgeTo(5, names) }

func abridgeTo(shown int, names []string) string {
	if len(names) <= shown {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:shown], ", "), len(names)-shown)
}

// sharedPrefix returns the number of leading bytes that a and b have in common.
func sharedPrefix(a, b string) int {
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}
