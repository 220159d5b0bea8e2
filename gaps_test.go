package ptana_test

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana"
)

// The cases in testdata/cases/gaps are about libraries, the linker and the machine.
// They are written for x86-64 Linux, and a line "// flags: ..." adds compiler flags.

func isGap(path string) bool { return kindOf(path) == "gaps" }

func TestCommittedGaps(t *testing.T) {
	for _, path := range cases(t, "gaps/*.ll") {
		ir, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		checkMarkers(t, path, ir, ptana.Options{}, true)
	}
}

func TestGapsThroughOtherCompilers(t *testing.T) {
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		t.Skip("the cases are for x86-64 Linux")
	}
	flagsLine := regexp.MustCompile(`(?m)^// flags: (.*)`)
	libraryHeader := regexp.MustCompile(`#include <(event.*|zlib.h|curses.h|readline/.*)>`)
	for _, build := range []struct{ clang, level string }{{"clang-14", "-O2"}, {"clang-22", "-O0"}, {"clang-22", "-O2"}} {
		for _, source := range cases(t, "gaps/*.c") {
			t.Run(build.clang+build.level+" "+filepath.Base(source), func(t *testing.T) {
				needs(t, build.clang)
				t.Parallel()
				text, err := os.ReadFile(source)
				if err != nil {
					t.Fatal(err)
				}
				if header := libraryHeader.FindSubmatch(text); header != nil {
					if _, err := os.Stat("/usr/include/" + string(header[1])); err != nil {
						t.Skipf("%s is not installed", header[1])
					}
				}
				flags := []string{"-g", build.level}
				if line := flagsLine.FindSubmatch(text); line != nil {
					flags = append(flags, strings.Fields(string(line[1]))...)
				}
				ir := compile(t, build.clang, source, flags...)
				checkMarkers(t, source, ir, ptana.Options{}, build.level == "-O0")
				checkMarkers(t, source, ir, ptana.Options{Flow: true}, build.level == "-O0")
			})
		}
	}
}

func TestModRefOfWhatLibcKeeps(t *testing.T) {
	r := resultOf(t, ptana.Options{}, "testdata/cases/gaps/kept_buffers.ll")
	for function, want := range map[string]struct{ writes, spares []string }{
		"emit":    {[]string{"memory", "buffer", "text", "size", "<errno>"}, []string{"state"}},
		"warning": {[]string{"<errno>"}, []string{"memory", "buffer", "text"}},
		"roll":    {[]string{"state"}, []string{"memory", "<errno>"}},
		"measure": {nil, []string{"<errno>"}},
	} {
		writes, _, err := r.ModRef(function)
		if err != nil {
			t.Fatal(err)
		}
		isWritten := func(object string) bool {
			return slices.ContainsFunc(writes, func(place string) bool { return strings.HasPrefix(place, object) })
		}
		for _, object := range want.writes {
			if !isWritten(object) {
				t.Errorf("%s writes %v, and not %s", function, writes, object)
			}
		}
		for _, object := range want.spares {
			if isWritten(object) {
				t.Errorf("%s is said to write %s", function, object)
			}
		}
	}
}
