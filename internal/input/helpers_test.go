package input

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"github.com/ptana/ptana/internal/command"
	"github.com/ptana/ptana/internal/input/internal/llvm"
)

type tree map[string]string

// enter writes the files to a new folder and makes it the current one.
func (files tree) enter(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	files.write(t)
}

func (files tree) write(t *testing.T) {
	t.Helper()
	for name, content := range files {
		must(t, os.MkdirAll(filepath.Dir(name), 0o777))
		must(t, os.WriteFile(name, []byte(content), 0o777))
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// read returns the files, and the warnings one to a line.
func read(t *testing.T, opts Options, paths ...string) ([]File, string) {
	t.Helper()
	var warnings []string
	opts.Warn = func(w string) { warnings = append(warnings, filepath.ToSlash(w)) }
	files, err := Read(t.Context(), paths, opts)
	must(t, err)
	return files, strings.Join(warnings, "\n")
}

func wantNames(t *testing.T, files []File, want ...string) {
	t.Helper()
	var got []string
	for _, f := range files {
		got = append(got, filepath.ToSlash(f.Name))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Fatalf("files (-want +got):\n%s", diff)
	}
}

func wantText(t *testing.T, got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("no %q in:\n%.2000s", part, got)
		}
	}
}

func wantError(t *testing.T, opts Options, paths []string, parts ...string) {
	t.Helper()
	files, err := Read(t.Context(), paths, opts)
	if err == nil || files != nil {
		t.Fatalf("%v: got %d files and error %v", paths, len(files), err)
	}
	wantText(t, filepath.ToSlash(err.Error()), parts...)
}

// ir writes a module that defines each "f" and declares each "?f".
func ir(functions ...string) string {
	var b strings.Builder
	for _, f := range functions {
		if name, ok := strings.CutPrefix(f, "?"); ok {
			fmt.Fprintf(&b, "declare void @%s()\n", name)
		} else {
			fmt.Fprintf(&b, "define void @%s() {\n  ret void\n}\n", f)
		}
	}
	return b.String()
}

func inUTF16(s string) string {
	data := []byte{0xFF, 0xFE}
	for _, unit := range utf16.Encode([]rune(strings.ReplaceAll(s, "\n", "\r\n"))) {
		data = append(data, byte(unit), byte(unit>>8))
	}
	return string(data)
}

func compress[W io.WriteCloser](t *testing.T, open func(io.Writer) (W, error), content string) string {
	t.Helper()
	var b bytes.Buffer
	w, err := open(&b)
	must(t, err)
	_, err = io.WriteString(w, content)
	must(t, err)
	must(t, w.Close())
	return b.String()
}

func needClang(t *testing.T) {
	t.Helper()
	if _, err := llvm.NewTools(nil).Compile(t.Context(), llvm.Source{Path: "a.c", Text: "int a;"}); err != nil {
		t.Skip(err)
	}
}

// runTool runs the newest version of a tool, or skips the test.
func runTool(t *testing.T, tool string, args ...string) {
	t.Helper()
	var names []string
	for version := 40; version >= 15; version-- {
		names = append(names, fmt.Sprintf("%s-%d", tool, version))
	}
	names = append(names, tool)
	i := slices.IndexFunc(names, func(name string) bool { _, err := exec.LookPath(name); return err == nil })
	if i < 0 {
		t.Skip("no " + tool)
	}
	if out, err := exec.Command(names[i], args...).CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, out)
	}
}

func needClangVersion(t *testing.T, major int) {
	t.Helper()
	if command.Version(command.Newest("clang")) < major {
		t.Skipf("no clang %d or later", major)
	}
}

func wantNoWarning(t *testing.T, warnings string) {
	t.Helper()
	if warnings != "" {
		t.Errorf("unexpected warnings:\n%s", warnings)
	}
}

// database lists each command, whose last word is its source.
func database(t *testing.T, commands ...string) string {
	t.Helper()
	var entries []map[string]string
	for _, line := range commands {
		file := line[strings.LastIndexByte(line, ' ')+1:]
		entries = append(entries, map[string]string{"directory": ".", "file": file, "command": line})
	}
	content, err := json.Marshal(entries)
	must(t, err)
	return string(content)
}

// A spy is a clang that logs what it is run on.
type spy struct{ script, log string }

func spyOnClang(t *testing.T) spy {
	t.Helper()
	clang := command.Newest("clang")
	if clang == "" || runtime.GOOS == "windows" {
		t.Skip("this needs clang and a shell")
	}
	dir := t.TempDir()
	s := spy{filepath.Join(dir, "clang"), filepath.Join(dir, "log")}
	script := fmt.Sprintf("#!/bin/sh\nfor last; do :; done\n"+
		"case \"$*\" in *-emit-llvm*) echo \"$last\" >>'%s';; esac\n'%s' \"$@\"\n", s.log, clang)
	must(t, os.WriteFile(s.script, []byte(script), 0o777))
	t.Setenv("PTANA_CLANG", s.script)
	return s
}

// wantCompiled checks what was compiled since the last call. A probe of flags is "-".
func (s spy) wantCompiled(t *testing.T, want ...string) {
	t.Helper()
	log, _ := os.ReadFile(s.log) // there is none if nothing ran
	must(t, os.WriteFile(s.log, nil, 0o666))
	got := slices.Sorted(slices.Values(strings.Fields(string(log))))
	if !slices.Equal(got, want) {
		t.Fatalf("compiled %q, want %q", got, want)
	}
}
