package ptana_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// runOutside builds a Go file in a module of its own, which can import only what is
// public, and returns what the program prints.
func runOutside(t *testing.T, source string, args ...string) string {
	t.Helper()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	read := func(path string) []byte {
		text, err := os.ReadFile(path)
		check(err)
		return text
	}
	checkout, err := os.Getwd()
	check(err)
	const self = "github.com/ptana/ptana"
	manifest := strings.Replace(string(read("go.mod")), self, "example.com/tool", 1)
	manifest += "\nrequire " + self + " v0.0.0\nreplace " + self + " => " + strconv.Quote(checkout) + "\n"

	module := t.TempDir()
	for name, text := range map[string][]byte{"go.mod": []byte(manifest), "go.sum": read("go.sum"), "main.go": read(source)} {
		check(os.WriteFile(filepath.Join(module, name), text, 0o666))
	}
	build := exec.CommandContext(t.Context(), "go", "build", "-buildvcs=false", "-o", "tool", ".")
	build.Dir = module
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%s does not build: %v\n%s", source, err, out)
	}
	var stderr bytes.Buffer
	run := exec.CommandContext(t.Context(), filepath.Join(module, "tool"), args...)
	run.Stderr = &stderr
	out, err := run.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", source, err, &stderr)
	}
	return string(out)
}

func TestProgramsOutsideTheModule(t *testing.T) {
	released, err := os.ReadFile("testdata/released/output.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ source, input, want string }{
		{"examples/allowlist/main.go", "examples/tree.ll", "examples/tree.c:28:2 in walk: print tally\n"},
		{"examples/badfree/main.go", "examples/frees.ll", "examples/frees.c:17: main may free the global fallback\n" +
			"examples/frees.c:18: main may free the local main:small\n"},
		{"testdata/released/main.go", "examples/tree.ll", string(released)}, // as that release printed it
	} {
		t.Run(filepath.Dir(c.source), func(t *testing.T) {
			t.Parallel()
			if diff := cmp.Diff(c.want, runOutside(t, c.source, c.input)); diff != "" {
				t.Error(diff)
			}
		})
	}
}
