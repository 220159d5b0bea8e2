package compdb

import (
	"cmp"
	"slices"
	"strings"
)

// fromMSVC respells the flags of Microsoft's compiler as GCC's. Those that may
// change what the preprocessor sees, and have no such spelling, are lost.
func fromMSVC(args []string, source string) (respelled, lost []string) {
	// What follows these is for the linker, or names files.
	if end := slices.IndexFunc(args, func(arg string) bool { return arg == "/link" || arg == "-link" || arg == "--" }); end >= 0 {
		args = args[:end]
	}
	for len(args) > 0 {
		word, rest := args[0], args[1:]
		switch {
		case word == source, len(word) < 2, !hasAnyPrefix(word, "/", "-"):
		case isForClang(word):
			values := min(separateValues(args), len(rest))
			respelled, rest = append(respelled, args[:1+values]...), rest[values:]
		case isLostMSVC(word[1:]):
			lost = append(lost, word)
		default:
			flag := word[1:]
			if takesMSVCValue(flag) && len(rest) > 0 {
				flag, rest = flag+rest[0], rest[1:]
			}
			respelled = append(respelled, respell(flag)...)
		}
		args = rest
	}
	return respelled, lost
}

// isForClang reports whether a word is one of the GCC-like flags that clang-cl also takes.
func isForClang(word string) bool {
	return hasAnyPrefix(word, "--", "-f", "-m", "-Xclang", "-target", "-nostdinc", "-nobuiltininc", "-resource-dir") &&
		!hasAnyPrefix(word, "-fp:", "-favor")
}

func takesMSVCValue(flag string) bool {
	return slices.Contains([]string{"D", "U", "I", "FI", "external:I", "imsvc", "Tc", "Tp", "Fo:", "o"}, flag)
}

func isLostMSVC(flag string) bool {
	return slices.Contains([]string{"Za", "kernel", "Zc:__STDC__", "Gr", "Gv", "Gz"}, flag) ||
		hasAnyPrefix(flag, "RTC", "clr", "external:env:", "fsanitize=", "winsysroot", "winsdk", "vctools", "diasdkdir",
			"source-charset:", "execution-charset:")
}

// respell takes a flag without its "/", and with its value joined to it.
func respell(flag string) []string {
	if words := respellSwitch(flag); words != nil {
		return words
	}
	var value string
	has := func(name string) (ok bool) {
		value, ok = strings.CutPrefix(flag, name)
		return ok
	}
	switch {
	case has("D"):
		if end := strings.IndexAny(value, "=#"); end >= 0 { // either may follow the name
			value = value[:end] + "=" + value[end+1:]
		}
		return []string{"-D", value}
	case has("U"):
		return []string{"-U", value}
	case has("I"):
		return []string{"-I", value}
	case has("FI"):
		return []string{"-include", value}
	case has("external:I"), has("imsvc"):
		return []string{"-isystem", value}
	case has("clang:"):
		return []string{value}
	case has("std:"):
		return []string{"-std=" + strings.NewReplacer("++latest", "++2b", "latest", "2x").Replace(value)}
	case has("Zp"):
		return []string{"-fpack-struct=" + cmp.Or(value, "1")}
	case has("arch:"):
		return []string{"-m" + strings.Replace(strings.ToLower(value), "avx512", "avx512f", 1)}
	case has("openmp") && value != "-":
		return []string{"-fopenmp"}
	case has("Tc"):
		return []string{"-xc"}
	case has("Tp"):
		return []string{"-xc++"}
	}
	return nil
}

func respellSwitch(flag string) []string {
	switch flag {
	case "E", "EP", "P":
		return []string{"-E"}
	case "TC":
		return []string{"-xc"}
	case "TP":
		return []string{"-xc++"}
	case "J":
		return []string{"-funsigned-char"}
	case "X":
		return []string{"-nostdlibinc"}
	case "u":
		return []string{"-undef"}
	case "fp:fast":
		return []string{"-ffast-math"}
	case "Zc:trigraphs":
		return []string{"-trigraphs"}
	case "MT", "LD":
		return []string{"-D_MT"}
	case "MTd", "LDd":
		return []string{"-D_MT", "-D_DEBUG"}
	case "MD":
		return []string{"-D_MT", "-D_DLL"}
	case "MDd":
		return []string{"-D_MT", "-D_DLL", "-D_DEBUG"}
	}
	return nil
}
