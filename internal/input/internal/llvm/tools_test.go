//go:build unix

package llvm

import (
	"os"
	"path/filepath"
	"testing"
)

func TestFindTakesTheNewest(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("PATH", dir)
	t.Setenv("PTANA_CLANG", "")
	for _, step := range []struct{ install, version, want string }{
		{"clang", "14.0.6", "clang"},
		{"clang-9", "9.0.0", "clang"},
		{"clang-19", "19.1.7", "clang-19"},
		{"clang-tidy-30", "30.0.0", "clang-19"},
		{"clang", "21.0.0", "clang"},
	} {
		script := "#!/bin/sh\necho clang version " + step.version + "\n"
		if err := os.WriteFile(filepath.Join(dir, step.install), []byte(script), 0o777); err != nil {
			t.Fatal(err)
		}
		if got, err := NewTools(nil).clang(); got != filepath.Join(dir, step.want) {
			t.Errorf("with %s %s: got %s, %v", step.install, step.version, got, err)
		}
	}
	t.Setenv("PTANA_CLANG", "clang-9")
	if got, err := NewTools(nil).clang(); got != filepath.Join(dir, "clang-9") {
		t.Errorf("with PTANA_CLANG: got %s, %v", got, err)
	}
}
