package compdb

import (
	"slices"
	"strings"
)

// Flags is what matters of a recorded command.
type Flags struct {
	Kept     []string
	Language string // from -x, if it was given
}

// Translate keeps the flags that decide what a source file means: macros,
// include paths, dialect and target. A list of what to keep, not of what to
// drop, means that no flag of GCC's trips clang, and that no database makes it
// write a file or load a plug-in.
func Translate(command []string, dir string) (Flags, error) {
	command, err := expandResponseFiles(command, dir)
	if err != nil {
		return Flags{}, err
	}
	compiler, args := cutCompiler(command)
	var flags Flags
	if triple := crossTarget(compiler); triple != "" {
		flags.Kept = append(flags.Kept, "--target="+triple)
	}
	if compiler == "cl" || compiler == "clang-cl" {
		args = fromMSVC(args)
	}
	for args = unwrap(args); len(args) > 0; {
		var flag []string
		flag, args = cutFlag(args)
		switch name := flag[0]; {
		case strings.HasPrefix(name, "-x"):
			flags.Language = strings.TrimSuffix(strings.Join(flag, "")[len("-x"):], "none")
		case name == "-arch" && slices.Contains(flags.Kept, name):
			// A universal binary has several, and a module has one.
		case decidesMeaning(name) && (len(flag) == 2 || !takesValue(name)):
			flags.Kept = append(flags.Kept, flag...)
		}
	}
	return flags, nil
}

// WithoutOutputs drops the flags that make a compiler write files, so that
// users can pass on their CFLAGS whole.
func WithoutOutputs(args []string) []string {
	var kept []string
	for len(args) > 0 {
		var flag []string
		flag, args = cutFlag(args)
		if flag[0] != "-c" && !hasAnyPrefix(flag[0], "-o", "-M", "-Wp,-M", "-save-temps", "--save-temps") {
			kept = append(kept, flag...)
		}
	}
	return kept
}

// cutFlag returns the first flag, with its value if that is a word of its own.
func cutFlag(args []string) (flag, rest []string) {
	if takesValue(args[0]) && len(args) > 1 {
		return args[:2], args[2:]
	}
	return args[:1], args[1:]
}

func takesValue(flag string) bool {
	switch flag {
	case "-D", "-U", "-I", "-F", "-include", "-imacros", "-isystem", "-iquote", "-idirafter", "-iprefix",
		"-iwithprefix", "-iwithprefixbefore", "-iframework", "-isysroot", "--sysroot", "-target", "-arch", "-x",
		"-o", "-MF", "-MT", "-MQ", "-MJ", "-include-pch", "-mllvm", "-Xclang", "-Xlinker", "-Xassembler":
		return true
	}
	return false
}

func decidesMeaning(flag string) bool {
	if feature, ok := strings.CutPrefix(flag, "-f"); ok {
		return hasAnyPrefix(strings.TrimPrefix(feature, "no-"),
			"asm", "blocks", "builtin", "common", "declspec", "dollars-in-identifiers", "exceptions",
			"freestanding", "gnu89-inline", "ms-", "openmp", "pack-struct", "PIC", "pic", "PIE", "pie", "rtti",
			"short-enums", "short-wchar", "signed-char", "unsigned-char", "visibility=", "wrapv")
	}
	switch flag {
	case "-mllvm", "-module-dependency-dir", "-include-pch", "-I-":
		return false
	case "-ansi", "-arch", "-pthread", "-target", "-trigraphs", "-undef":
		return true
	}
	return hasAnyPrefix(flag, "-D", "-U", "-I", "-F", "-include", "-imacros", "-isystem", "-iquote", "-idirafter",
		"-iprefix", "-iwithprefix", "-iframework", "-isysroot", "--sysroot", "-nostdinc", "-std=", "--std=",
		"-stdlib=", "--target=", "-m")
}

// unwrap frees the flags that were addressed to the preprocessor.
func unwrap(args []string) []string {
	var out []string
	for _, arg := range args {
		if list, ok := strings.CutPrefix(arg, "-Wp,"); ok {
			out = append(out, strings.Split(list, ",")...)
		} else if arg != "-Xpreprocessor" && arg != "-Xclang" {
			out = append(out, arg)
		}
	}
	return out
}

func hasAnyPrefix(s string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(s, prefix) })
}
