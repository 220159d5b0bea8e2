package compdb

import (
	"slices"
	"strings"
)

// Flags is what matters of a recorded command, in clang's words.
type Flags struct {
	Target       []string // which machine
	Dialect      []string // one word each; another compiler's, so clang may refuse some
	Preprocessor []string // macros and include paths
	Includes     []string // headers to read before the source
	Precompiled  []string // likewise, but named by their compiled form

	Language  string // from -x, if it was given
	CPlusPlus bool   // the compiler takes a C file for C++
	Optimizes bool   // so the build had __OPTIMIZE__ defined
	Output    string
	NoCode    bool // the command preprocesses, precompiles a header, or is the compiler calling itself

	// Lost are the dropped flags that may change what the preprocessor sees.
	Lost []string
}

// Translate keeps the flags that decide what the entry's file means: macros,
// include paths, dialect and target. dir is where the command ran.
func Translate(entry Entry, dir string) (Flags, error) {
	command, err := expandResponseFiles(entry.Arguments, dir)
	if err != nil {
		return Flags{}, err
	}
	call := parseInvocation(command)
	flags := Flags{CPlusPlus: call.isCPlusPlus(), NoCode: entry.isHeader()}
	if triple := crossTarget(call.compiler); triple != "" {
		flags.Target = []string{"--target=" + triple}
	}
	args := call.args
	if call.isMSVC() {
		args, flags.Lost = fromMSVC(args, entry.File)
	}
	options := parseOptions(args)
	for _, o := range slices.Concat(options, forwarded(options), call.searchOptions()) {
		flags.add(o)
	}
	return flags, nil
}

func (f *Flags) add(o option) {
	if f.note(o) {
		return
	}
	switch effectOf(o) {
	case onTarget:
		// A universal binary has several architectures, and a module has one.
		if !o.is("-arch") || !slices.Contains(f.Target, "-arch") {
			f.Target = append(f.Target, o...)
		}
	case onDialect:
		f.Dialect = append(f.Dialect, o...)
	case onPreprocessor:
		f.Preprocessor = append(f.Preprocessor, o...)
	case unreproduced:
		f.Lost = append(f.Lost, o.String())
	case irrelevant:
	}
}

// note takes in the options that are not passed on as they stand.
func (f *Flags) note(o option) (noted bool) {
	switch flag := o.name(); {
	case isForwarder(o):
	case o.is("-E", "-M", "-MM", "-cc1", "-cc1as", "-emit-pch"):
		f.NoCode = true
	case o.is("-ObjC", "-ObjC++"):
		f.Language = "objective-c" + flag[len("-ObjC"):]
	case o.is("-include-pch"):
		f.Precompiled = append(f.Precompiled, o[1])
	case strings.HasPrefix(flag, "-include"):
		header, _ := o.valueOf("-include")
		f.Includes = append(f.Includes, header)
	case strings.HasPrefix(flag, "-x"):
		language, _ := o.valueOf("-x")
		f.Language = strings.TrimSuffix(language, "none")
		f.NoCode = f.NoCode || strings.HasSuffix(language, "-header")
	case strings.HasPrefix(flag, "-o") && !strings.HasPrefix(flag, "-obj"):
		f.Output, _ = o.valueOf("-o")
	case strings.HasPrefix(flag, "-O"):
		f.Optimizes = flag != "-O0"
		if flag == "-Ofast" {
			f.Dialect = append(f.Dialect, "-ffast-math")
		}
	case strings.HasPrefix(flag, "-ffile-prefix-map="):
		// It changes __FILE__. The debug info must go on naming the real file.
		f.Dialect = append(f.Dialect, strings.Replace(flag, "-ffile-", "-fmacro-", 1))
	default:
		return false
	}
	return true
}

func isForwarder(o option) bool {
	return o.is("-Xpreprocessor", "-Xclang") || hasAnyPrefix(o.name(), "-Wp,", "-Xarch_", "-Xclang=")
}

// forwarded returns the options that the driver hands on, after its own, to
// the preprocessor or the compiler proper.
func forwarded(options []option) []option {
	archFlag := "-Xarch_host"
	if i := slices.IndexFunc(options, func(o option) bool { return o.is("-arch") }); i >= 0 {
		archFlag = "-Xarch_" + options[i][1]
	}
	var words []string
	for _, o := range options {
		switch {
		case o.is("-Xpreprocessor", "-Xclang", "-Xarch_host", archFlag):
			words = append(words, o[1])
		case strings.HasPrefix(o.name(), "-Xclang="):
			words = append(words, o.name()[len("-Xclang="):])
		case strings.HasPrefix(o.name(), "-Wp,"):
			words = append(words, strings.Split(o.name(), ",")[1:]...)
		}
	}
	return parseOptions(words)
}

// WithoutOutputs drops the flags that make a compiler write files, so that
// users can pass on their CFLAGS whole.
func WithoutOutputs(args []string) []string {
	var kept []string
	for len(args) > 0 {
		length := min(1+separateValues(args), len(args))
		writes := args[0] == "-c" || hasAnyPrefix(args[0], "-o", "-M", "-Wp,-M", "-save-temps", "--save-temps", "--output", "--write-")
		if !writes {
			kept = append(kept, args[:length]...)
		}
		args = args[length:]
	}
	return kept
}
