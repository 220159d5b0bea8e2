package llvm

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
)

// A Source is a file to compile.
type Source struct {
	Dir      string // where clang runs; empty for the current folder
	Path     string
	Text     string // if not empty, stands in for the file
	Language string // as -x takes it; empty for C

	BuildFlags []string // meant for another compiler, so dropped if clang refuses them
	UserFlags  []string // meant for clang, and given the last word
}

// LanguageOf returns the language that a file's name implies, if it is one
// that we compile.
func LanguageOf(path string) string {
	switch filepath.Ext(path) {
	case ".c":
		return "c"
	case ".i":
		return "cpp-output"
	case ".cc", ".cpp", ".cxx", ".C":
		return "c++"
	}
	return ""
}

// CanCompile reports whether language is one that LanguageOf may return.
func CanCompile(language string) bool {
	return language == "c" || language == "cpp-output" || language == "c++"
}

// Compile returns unoptimised IR with debug information. It writes no file.
func (t *Tools) Compile(ctx context.Context, s Source) (Output, error) {
	clang, err := t.clang()
	if err != nil {
		return Output{}, err
	}
	var dropped []string
	for {
		ir, stderr, err := run(ctx, s.Dir, s.stdin(), clang, s.args()...)
		if err == nil {
			out := Output{IR: ir}
			if len(dropped) > 0 {
				out.Warning = "compiled without flags that clang refuses: " + strings.Join(dropped, " ")
			}
			return out, nil
		}
		i := slices.IndexFunc(s.BuildFlags, func(flag string) bool { return refuses(stderr, flag) })
		if i < 0 {
			return Output{}, err
		}
		dropped = append(dropped, s.BuildFlags[i])
		s.BuildFlags = slices.Concat(s.BuildFlags[:i], s.BuildFlags[i+1:])
	}
}

func (s Source) args() []string {
	input := []string{s.Path}
	switch {
	case s.Text != "":
		input = []string{"-iquote", filepath.Dir(s.Path), "-"}
	case strings.HasPrefix(s.Path, "-"), strings.HasPrefix(s.Path, "@"):
		input = []string{"." + string(filepath.Separator) + s.Path}
	}
	return slices.Concat(s.BuildFlags, []string{
		"-g", "-O0", "-fno-crash-diagnostics",
		// Old C that GCC only warns about is an error to a recent clang.
		"-Wno-everything",
		// Fortified headers hide memcpy and its kin behind other names.
		"-U_FORTIFY_SOURCE", "-D_FORTIFY_SOURCE=0",
		"-x", cmp.Or(s.Language, "c"),
	}, s.UserFlags, []string{"-S", "-emit-llvm", "-o", "-"}, input)
}

func (s Source) stdin() io.Reader {
	if s.Text == "" {
		return nil
	}
	name := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`).Replace(s.Path)
	return strings.NewReader(fmt.Sprintf("#line 1 \"%s\"\n%s", name, s.Text))
}

// refuses reports whether clang's complaints are about a flag that the source
// may well compile without.
func refuses(stderr, flag string) bool {
	if !strings.HasPrefix(flag, "-m") && !strings.HasPrefix(flag, "-f") && !strings.HasPrefix(flag, "-std=") {
		return false
	}
	name, value, hasValue := strings.Cut(flag, "=")
	for line := range strings.Lines(stderr) {
		// An error in the source begins with its position instead.
		place, message, ok := strings.Cut(line, "error: ")
		if !ok || strings.Count(place, ":") > 1 {
			continue
		}
		mentions := func(s string) bool { return strings.Contains(message, "'"+s+"'") }
		if mentions(flag) || hasValue && (mentions(name+"=") || mentions(value)) {
			return true
		}
	}
	return false
}
