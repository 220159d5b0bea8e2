package ptana_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana"
)

// Each case is a C program whose MAYALIAS and NOALIAS calls say what is true of
// it. Those in testdata/cases/flow need the flow-sensitive analysis. The
// NOALIAS calls of those in testdata/cases/types need debug info.

func cases(t *testing.T, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join("testdata", "cases", pattern))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no cases match %s: %v", pattern, err)
	}
	return paths
}

// checkMarkers fails for each marker that does not hold; for NOALIAS only if precise.
func checkMarkers(t *testing.T, name string, ir []byte, options ptana.Options, precise bool) {
	t.Helper()
	checkLoaded(t, name, ptana.LoadOptions{Stdin: bytes.NewReader(ir)}, options, precise)
}

func checkLoaded(t *testing.T, name string, load ptana.LoadOptions, options ptana.Options, precise bool) {
	t.Helper()
	program, err := ptana.Load(t.Context(), []string{"-"}, load)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	result, err := program.Analyze(t.Context(), options)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	checks := result.Checks()
	if len(checks) == 0 {
		t.Errorf("%s has no markers", name)
	}
	for _, c := range checks {
		if !c.Holds && !c.Unreached && (precise || c.Marker != "NOALIAS") {
			t.Errorf("%s with %+v: %s fails at %s", name, options, c.Marker, c.At)
		}
	}
}

func TestCommittedCases(t *testing.T) {
	for _, path := range cases(t, "*/*.ll") {
		ir, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		base := isPreciseByDefault(path)
		checkMarkers(t, path, ir, ptana.Options{}, base)
		checkMarkers(t, path, ir, ptana.Options{Flow: true}, true)
		checkMarkers(t, path, ir, ptana.Options{Context: 2}, base)
		checkMarkers(t, path, ir, ptana.Options{NoFields: true}, false)
		checkMarkers(t, path, ir, ptana.Options{Merge: 1}, false)
	}
}

func TestCommittedCasesWithoutTypes(t *testing.T) {
	for _, path := range cases(t, "*/*.ll") {
		ir, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		load := ptana.LoadOptions{Stdin: bytes.NewReader(ir), NoTypes: true}
		checkLoaded(t, path, load, ptana.Options{}, kindOf(path) == "base")
	}
}

func compile(t *testing.T, clang, source string, flags ...string) []byte {
	t.Helper()
	flags = append([]string{"-w", "-S", "-emit-llvm", "-Itestdata/cases", "-o", "-", source}, flags...)
	var diagnostics bytes.Buffer
	cmd := exec.CommandContext(t.Context(), clang, flags...)
	cmd.Stderr = &diagnostics
	ir, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", clang, strings.Join(flags, " "), err, &diagnostics)
	}
	return ir
}

func needs(t *testing.T, tool string) {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil {
		t.Skipf("%s is not installed", tool)
	}
}

func TestCasesThroughEachCompiler(t *testing.T) {
	extremes := []string{"-O0 -g -fno-discard-value-names", "-O2 -g", "-O3 -mavx512f -fPIC"}
	for clang, flagSets := range map[string][]string{"clang-14": extremes, "clang-19": {"-O0", "-O1", "-O2 -g"}, "clang-22": extremes} {
		for _, flags := range flagSets {
			t.Run(clang+" "+flags, func(t *testing.T) {
				needs(t, clang)
				t.Parallel()
				for _, source := range slices.DeleteFunc(cases(t, "*/*.c"), isGap) {
					ir := compile(t, clang, source, strings.Fields(flags)...)
					precise := strings.HasPrefix(flags, "-O0") && (kindOf(source) != "types" || strings.Contains(flags, "-g"))
					checkMarkers(t, source, ir, ptana.Options{}, precise && isPreciseByDefault(source))
					checkMarkers(t, source, ir, ptana.Options{Flow: true}, precise)
				}
			})
		}
	}
}

func TestCasesForOtherTargets(t *testing.T) {
	hosted := regexp.MustCompile(`#include <(pthread|setjmp|dirent|stdio|signal|unistd|sys/\w+)\.h>|alias\(`)
	sources := slices.DeleteFunc(cases(t, "base/*.c"), func(source string) bool {
		text, err := os.ReadFile(source)
		return err == nil && hosted.Match(text)
	})
	for _, target := range []string{
		"i686-linux-gnu", "armv7a-linux-gnueabihf", "aarch64-linux-gnu", "riscv32-elf", "riscv64-linux-gnu",
		"wasm32-wasi", "arm64-apple-macos11", "x86_64-apple-macos11", "x86_64-windows-msvc",
	} {
		t.Run(target, func(t *testing.T) {
			const clang = "clang-19"
			needs(t, clang)
			t.Parallel()
			for _, source := range sources {
				flags := []string{"--target=" + target, "-nostdlibinc", "-Itestdata/cases/libc", "-g"}
				checkMarkers(t, source, compile(t, clang, source, flags...), ptana.Options{}, true)
				checkMarkers(t, source, compile(t, clang, source, append(flags, "-O2")...), ptana.Options{}, false)
			}
		})
	}
}

// isPreciseByDefault reports whether the NOALIAS markers of a case need no flag.
func isPreciseByDefault(path string) bool {
	return slices.Contains([]string{"base", "callers", "types"}, kindOf(path))
}

// kindOf returns the folder that a case is in.
func kindOf(path string) string { return filepath.Base(filepath.Dir(path)) }
