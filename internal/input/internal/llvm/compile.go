package llvm

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/input/internal/headers"
)

// A Source is a file to compile.
type Source struct {
	Dir      string // where clang runs; empty for the current folder
	Path     string
	Text     string // if not empty, stands in for the file
	Language string // as -x takes it; empty for C

	// From the build.
	Target       []string
	Dialect      []string // meant for another compiler, so dropped if clang refuses them
	Preprocessor []string
	Includes     []string // headers to read first

	UserFlags []string // meant for clang, and given the last word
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

// Compile returns unoptimised IR with debug information, from the cache if it
// can. It writes nothing into the source tree.
func (t *Tools) Compile(ctx context.Context, s Source) (Output, error) {
	clang, err := t.clang()
	if err != nil {
		return Output{}, err
	}
	if s.Dir, err = filepath.Abs(s.Dir); err != nil {
		return Output{}, err
	}
	c, err := t.cachedCompile(ctx, clang, s)
	if err != nil {
		return Output{}, err
	}
	return Output{IR: c.ir, Refused: c.Refused, TestsOptimization: t.testsOptimization(c.Reading)}, nil
}

// A compilation is what clang made of a source. The cache stores the exported fields as JSON.
type compilation struct {
	Refused     []string
	Reading     headers.Reading
	Fingerprint headers.Fingerprint

	ir        []byte
	traceable bool // Reading has all that the IR depends on
}

func (t *Tools) compile(ctx context.Context, clang string, s Source) (compilation, error) {
	c := compilation{Refused: t.refusedFlags(ctx, clang, s)}
	s.Dialect = without(s.Dialect, c.Refused)

	// Without a place for the rule, the file is compiled all the same.
	var tracing []string
	rulePath, err := scratchFile()
	if err == nil {
		defer os.Remove(rulePath)
		tracing = []string{"-v", "-MD", "-MT", "ir", "-MF", rulePath}
	}
	ir, log, err := run(ctx, s.Dir, s.stdin(), clang, slices.Concat(tracing, s.args())...)
	if err != nil {
		return compilation{}, complaint(clang, headers.Diagnostics(log), err)
	}
	c.ir = ir
	if rule, err := os.ReadFile(rulePath); err == nil {
		c.Reading, c.traceable = s.reading(string(rule), log)
	}
	return c, nil
}

func scratchFile() (path string, err error) {
	file, err := os.CreateTemp("", "ptana-*.d")
	if err != nil {
		return "", err
	}
	if err := file.Close(); err != nil {
		return "", err
	}
	return filepath.Abs(file.Name())
}

// reading adds to clang's report the files that it does not list.
func (s Source) reading(rule, log string) (r headers.Reading, complete bool) {
	args := s.args()
	if s.Text != "" {
		args = append(args, s.Text) // for the headers that it names
	}
	r, complete = headers.NewReading(s.Dir, args, rule, log)
	// Only a source that is in no file, or is not preprocessed, may have an empty rule.
	complete = complete && (len(r.Files) > 0 || s.Text != "" || s.Language == "cpp-output")
	if s.Text == "" {
		r.Add(s.Dir, s.Path)
	}
	for _, flag := range s.UserFlags {
		// As in @flags, --config=a.cfg and -fplugin=a.so.
		path := flag[strings.IndexAny(flag, "@=")+1:]
		if info, err := os.Stat(inDir(s.Dir, path)); err == nil && info.Mode().IsRegular() {
			r.Add(s.Dir, path)
		}
	}
	return r, complete
}

func inDir(dir, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(dir, path)
}

// testsOptimization returns the first file that mentions __OPTIMIZE__, apart from
// the compiler's and the system's headers, which only choose a faster spelling.
func (t *Tools) testsOptimization(r headers.Reading) string {
	for _, path := range r.Files {
		if t.snapshot.TestsOptimization(path) && !r.IsSystem(path) {
			return filepath.Clean(path)
		}
	}
	return ""
}

func (s Source) args() []string {
	var includes []string
	for _, header := range s.Includes {
		// Given a plain -include, the driver would take a precompiled header in its place.
		includes = append(includes, "-Xclang", "-include", "-Xclang", header)
	}
	input := []string{s.Path}
	switch {
	case s.Text != "":
		input = []string{"-iquote", filepath.Dir(s.Path), "-"}
	case strings.HasPrefix(s.Path, "-"), strings.HasPrefix(s.Path, "@"):
		input = []string{"." + string(filepath.Separator) + s.Path}
	}
	return slices.Concat(s.Target, s.Dialect, s.Preprocessor, includes, []string{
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
