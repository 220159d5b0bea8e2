package compdb

import "strings"

// cutCompiler returns the compiler's bare name and its arguments, looking past
// launchers such as ccache.
func cutCompiler(command []string) (compiler string, args []string) {
	for i, word := range command {
		name := strings.TrimSuffix(strings.ToLower(word[strings.LastIndexAny(word, `/\`)+1:]), ".exe")
		switch {
		case strings.HasPrefix(word, "-"):
			return "", command[i:] // as in "distcc -c a.c"
		case name == "ccache", name == "sccache", name == "distcc", name == "icecc", name == "env":
		case strings.Contains(word, "="): // a variable for env
		default:
			return name, command[i+1:]
		}
	}
	return "", nil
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

// fromMSVC respells the preprocessor flags of Microsoft's compiler, and drops the rest.
func fromMSVC(args []string) []string {
	spellings := [][2]string{{"D", "-D"}, {"U", "-U"}, {"I", "-I"}, {"FI", "-include"}, {"external:I", "-isystem"}}
	var out []string
	for i := 0; i < len(args); i++ {
		if !hasAnyPrefix(args[i], "/", "-") {
			continue
		}
		for _, spelling := range spellings {
			if value, ok := strings.CutPrefix(args[i][1:], spelling[0]); ok {
				if value == "" && i+1 < len(args) {
					i++
					value = args[i]
				}
				out = append(out, spelling[1], value)
				break
			}
		}
	}
	return out
}
