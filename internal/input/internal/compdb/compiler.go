package compdb

import (
	"path/filepath"
	"slices"
	"strings"
)

// An invocation is a recorded command, without launchers such as ccache.
type invocation struct {
	variables []string // NAME=VALUE, for the compiler's environment
	compiler  string   // its bare name, in lower case
	args      []string
}

func parseInvocation(command []string) invocation {
	var call invocation
	for i, word := range command {
		name := strings.TrimSuffix(strings.ToLower(word[strings.LastIndexAny(word, `/\`)+1:]), ".exe")
		switch {
		case strings.HasPrefix(word, "-"):
			call.args = command[i:] // as in "distcc -c a.c"
			return call
		case strings.Contains(word, "="):
			call.variables = append(call.variables, word)
		case !slices.Contains([]string{"ccache", "sccache", "buildcache", "distcc", "icecc", "env"}, name):
			call.compiler, call.args = name, command[i+1:]
			return call
		}
	}
	return call
}

// driverMode returns what the last --driver-mode asks of clang, whatever its name.
func (call invocation) driverMode() (mode string, given bool) {
	for _, arg := range slices.Backward(call.args) {
		if mode, ok := strings.CutPrefix(arg, "--driver-mode="); ok {
			return mode, true
		}
	}
	return "", false
}

// isMSVC reports whether the flags are those of Microsoft's compiler.
func (call invocation) isMSVC() bool {
	if mode, given := call.driverMode(); given {
		return mode == "cl"
	}
	name := strings.TrimRight(call.compiler, "-.0123456789") // clang-cl-19
	return name == "cl" || name == "icl" || strings.HasSuffix(name, "-cl")
}

func (call invocation) isCPlusPlus() bool {
	if mode, given := call.driverMode(); given {
		return mode == "g++"
	}
	return strings.Contains(call.compiler, "++")
}

// searchOptions spells as options the include paths that the command's variables give.
func (call invocation) searchOptions() []option {
	var options []option
	for _, variable := range call.variables {
		name, paths, _ := strings.Cut(variable, "=")
		for _, path := range filepath.SplitList(paths) {
			switch name {
			case "CPATH":
				options = append(options, option{"-I", path})
			case "C_INCLUDE_PATH":
				options = append(options, option{"-isystem", path})
			}
		}
	}
	return options
}

// crossTarget returns the triple in a name such as arm-none-eabi-gcc-12.
func crossTarget(compiler string) string {
	for _, driver := range []string{"-gcc", "-g++", "-clang", "-cc", "-c++"} {
		if triple, _, ok := strings.Cut(compiler, driver); ok && strings.Contains(triple, "-") {
			return triple
		}
	}
	return ""
}
