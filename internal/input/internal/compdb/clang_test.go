package compdb

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana/internal/command"
)

var everyOption = flag.Bool("every-option", false, "try each option of clang's by itself, which takes a minute")

// clangOptions returns the names that the newest clang knows.
func clangOptions(t *testing.T) (clang string, names []string) {
	t.Helper()
	clang = command.Newest("clang")
	if clang == "" {
		t.Skip("no clang")
	}
	out, err := exec.Command(clang, "--autocomplete=-").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(out)) {
		if words := strings.Fields(line); len(words) > 0 && words[0][0] == '-' {
			names = append(names, words[0])
		}
	}
	return clang, names
}

// isSilentlyDropped leaves out -O, whose macros get a warning where a source tests them.
func isSilentlyDropped(t *testing.T, name string) bool {
	t.Helper()
	flags := translate(t, "clang "+name)
	noted := flags.Lost != nil || flags.NoCode || flags.Optimizes || flags.Language != ""
	return kept(flags) == nil && !noted
}

// TestEveryOptionOfClang checks that no option which is dropped without a word
// changes the predefined macros.
func TestEveryOptionOfClang(t *testing.T) {
	if !*everyOption {
		t.Skip("give -every-option")
	}
	clang, names := clangOptions(t)
	dir := t.TempDir()
	t.Setenv("TMPDIR", dir) // for the options that write a crash report
	if err := os.WriteFile(filepath.Join(dir, "empty.c"), nil, 0o666); err != nil {
		t.Fatal(err)
	}
	macros := func(options ...string) (string, error) {
		cmd := exec.Command(clang, slices.Concat(options, []string{"-w", "-dM", "-E", "empty.c"})...)
		cmd.Dir = dir
		out, err := cmd.Output()
		return string(out), err
	}
	plain, err := macros()
	if err != nil {
		t.Fatal(err)
	}

	dropped := slices.DeleteFunc(names, func(name string) bool {
		needsValue := strings.HasSuffix(name, "=") || separateValues([]string{name}) > 0
		return needsValue || strings.HasPrefix(name, "-W") || !isSilentlyDropped(t, name)
	})
	if len(dropped) < 100 {
		t.Fatalf("clang listed too few options: %v", dropped)
	}
	for _, name := range dropped {
		got, err := macros(name)
		// Some options print a report after the macros, or in place of them.
		if err == nil && strings.HasPrefix(got, "#define") && !sameMacros(got, plain) {
			t.Errorf("%s changes the predefined macros", name)
		}
	}
}

func sameMacros(a, b string) bool {
	return strings.HasPrefix(a, b) && !strings.Contains(a[len(b):], "#define")
}

// TestSeparateValuesAgreeWithClang reads "-name <value>" in clang's help.
func TestSeparateValuesAgreeWithClang(t *testing.T) {
	clang, _ := clangOptions(t)
	help, err := exec.Command(clang, "--help-hidden").Output()
	if err != nil {
		t.Fatal(err)
	}
	checked := 0
	for line := range strings.Lines(string(help)) {
		words := strings.Fields(line)
		if !strings.HasPrefix(line, "  -") || len(words) < 2 || !strings.HasPrefix(words[1], "<") {
			continue
		}
		checked++
		// An option that is reported does no harm, whatever its value is taken for.
		if name := words[0]; separateValues([]string{name, "gnu"}) == 0 && effectOf(option{name}) != unreproduced {
			t.Errorf("%s takes a value", name)
		}
	}
	if checked < 30 {
		t.Errorf("found only %d options with a value", checked)
	}
}
