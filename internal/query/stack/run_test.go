package stack_test

import (
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/command"
)

func TestBoundIsCloseAboveARealRun(t *testing.T) {
	clang := command.Newest("clang")
	if clang == "" || runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		t.Skip("needs clang, on x86-64 Linux")
	}
	for _, compiler := range []string{clang, "gcc"} {
		for _, level := range []string{"-O0", "-O2"} {
			t.Run(filepath.Base(compiler)+level, func(t *testing.T) {
				if _, err := exec.LookPath(compiler); err != nil {
					t.Skip(err)
				}
				dir := t.TempDir()
				measured, bound := measure(t, compiler, level, dir), boundOf(t, "poll_all", dir)
				t.Logf("a run took %d bytes, and the bound is %d", measured, bound)
				if bound < measured || bound > measured+measured/4 {
					t.Fail()
				}
			})
		}
	}
}

// measure builds and runs the program, and leaves its frame sizes in dir.
func measure(t *testing.T, compiler, level, dir string) int64 {
	t.Helper()
	run := func(name string, args ...string) string {
		out, err := exec.CommandContext(t.Context(), name, args...).CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", name, err, out)
		}
		return strings.TrimSpace(string(out))
	}
	object, program := filepath.Join(dir, "deep.o"), filepath.Join(dir, "deep")
	run(compiler, level, "-g", "-fstack-usage", "-c", "-o", object, "testdata/deep.c")
	run(compiler, "-pthread", "-o", program, object)
	bytes, err := strconv.ParseInt(run(program), 10, 64)
	if err != nil {
		t.Fatal(err)
	}
	return bytes
}

func boundOf(t *testing.T, function, dir string) int64 {
	t.Helper()
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	program, err := ptana.Load(t.Context(), []string{"testdata/deep.c"}, ptana.LoadOptions{})
	check(err)
	result, err := program.Analyze(t.Context(), ptana.Options{})
	check(err)
	from, err := result.FunctionsNamed(function)
	check(err)
	graph, err := result.Graph(t.Context(), ptana.Scope{From: from})
	check(err)
	sizes, err := ptana.ReadFrameSizes(dir)
	check(err)

	deepest := graph.Stacks(sizes)[0]
	if uncounted := deepest.Uncounted(); len(uncounted.Recursive)+len(uncounted.Dynamic)+len(uncounted.Unsized) > 0 {
		t.Errorf("there should be a bound, but: %+v", uncounted)
	}
	return deepest.Bytes
}
