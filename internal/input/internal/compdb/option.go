package compdb

import (
	"slices"
	"strings"
)

// An option is one flag of GCC's or clang's, with the values that follow it as
// words of their own.
type option []string

func (o option) name() string { return o[0] }

func (o option) String() string { return strings.Join(o, " ") }

// is reports whether the option has one of these names.
func (o option) is(names ...string) bool { return slices.Contains(names, o.name()) }

// valueOf returns the option's value, joined to it or not, if it is the named one.
func (o option) valueOf(name string) (value string, ok bool) {
	joined, ok := strings.CutPrefix(o.name(), name)
	if ok && joined == "" && len(o) > 1 {
		return o[1], true
	}
	return joined, ok
}

// parseOptions groups words into options, in their short spellings. It leaves
// out the names of input files, and an option whose value is missing.
func parseOptions(words []string) []option {
	var options []option
	for len(words) > 0 && words[0] != "--" {
		length := 1 + separateValues(words)
		if length > len(words) {
			break
		}
		if len(words[0]) > 1 && words[0][0] == '-' {
			options = append(options, shortSpelling(words[:length]))
		}
		words = words[length:]
	}
	return options
}

// separateValues says how many of the words after the first belong to it. Were
// one missed, "-Xlinker -E" would look like preprocessing.
func separateValues(words []string) int {
	switch flag := words[0]; flag {
	case "-sectalign", "-sectcreate", "-sectorder", "-segcreate", "-segprot", "-platform_version":
		return 3
	case "-sectobjectsymbols", "-segaddr":
		return 2
	case
		// The preprocessor.
		"-A", "-D", "-F", "-I", "-U", "-cxx-isystem", "-iapinotes-modules", "-idirafter", "-iframework",
		"-iframeworkwithsysroot", "-imacros", "-imultiarch", "-imultilib", "-include", "-include-pch", "-iprefix",
		"-iquote", "-isysroot", "-isystem", "-isystem-after", "-ivfsoverlay", "-iwithprefix", "-iwithprefixbefore",
		"-iwithsysroot", "-stdlib++-isystem", "-vfsoverlay", "--no-system-header-prefix", "--system-header-prefix",
		// The language and the target.
		"-x", "-arch", "-target", "-G", "-darwin-target-variant", "-darwin-target-variant-triple", "-mthread-model",
		"-fnew-alignment", "-fmodule-implementation-of", "-fmodules-user-build-path", "-ftrapv-handler", "--mhwdiv",
		"-fexperimental-openacc-macro-override",
		// Outputs.
		"-o", "-MF", "-MJ", "-MQ", "-MT", "-aux-info", "-dependency-dot", "-dependency-file", "-dsym-dir", "-dumpbase",
		"-dumpbase-ext", "-dumpdir", "-fdebug-compilation-dir", "-gen-cdb-fragment-path", "-index-store-path",
		"-index-unit-output-path", "-module-dependency-dir", "-object-file-name", "-serialize-diagnostics",
		"--serialize-diagnostics", "--analyzer-output",
		// The driver and the tools that it runs.
		"-B", "-V", "-b", "-ccc-gcc-name", "-ccc-install-dir", "-load", "-add-plugin", "-plugin", "-mllvm", "-mmlir",
		"-resource-dir", "-specs", "--specs", "-working-directory", "-wrapper", "--config", "--param", "--rtlib":
		return 1
	case "-meabi": // GCC's takes no value
		if len(words) > 1 && slices.Contains([]string{"default", "gnu", "4", "5"}, words[1]) {
			return 1
		}
	case "-X", "-Xcompiler", "-Xparser":
	default:
		if _, long := longOption(flag); long || strings.HasPrefix(flag, "-X") || isLinkerFlagWithValue(flag) {
			return 1
		}
	}
	return 0
}

func isLinkerFlagWithValue(flag string) bool {
	switch flag {
	case "-L", "-T", "-e", "-l", "-u", "-z", "-alias_list", "-allowable_client", "-arch_only", "-bundle_loader",
		"-client_name", "-compatibility_version", "-current_version", "-dylib_file", "-dylinker_install_name",
		"-exported_symbols_list", "-filelist", "-force_load", "-framework", "-image_base", "-init", "-install_name",
		"-lazy_framework", "-lazy_library", "-multiply_defined", "-multiply_defined_unused", "-pagezero_size",
		"-read_only_relocs", "-reexport_framework", "-reexport_library", "-rpath", "-seg1addr", "-seg_addr_table",
		"-seg_addr_table_filename", "-segs_read_only_addr", "-segs_read_write_addr", "-sub_library", "-sub_umbrella",
		"-umbrella", "-undefined", "-unexported_symbols_list", "-weak_framework", "-weak_library",
		"-weak_reference_mismatches", "-Zlinker-input", "--dyld-prefix":
		return true
	}
	return false
}

// shortSpelling rewrites "--define-macro=A" as "-D A", and so on.
func shortSpelling(o option) option {
	name, value, joined := strings.Cut(o.name(), "=")
	if short, ok := longOption(name); ok {
		if !joined {
			value = o[1]
		}
		if strings.HasSuffix(short, "=") {
			return option{short + value}
		}
		return option{short, value}
	}
	if short, ok := longSwitch(o.name()); ok {
		return option{short}
	}
	if o.is("-fnew-alignment") {
		return option{o.name() + "=" + o[1]}
	}
	return o
}

// longOption gives the short name of a long option that takes a value.
func longOption(name string) (short string, ok bool) {
	switch name {
	case "--define-macro":
		return "-D", true
	case "--undefine-macro":
		return "-U", true
	case "--assert":
		return "-A", true
	case "--include", "--imacros":
		return name[1:], true
	case "--include-directory":
		return "-I", true
	case "--include-directory-after":
		return "-idirafter", true
	case "--include-prefix":
		return "-iprefix", true
	case "--include-with-prefix", "--include-with-prefix-after":
		return "-iwithprefix", true
	case "--include-with-prefix-before":
		return "-iwithprefixbefore", true
	case "--language":
		return "-x", true
	case "--std", "--stdlib":
		return name[1:] + "=", true
	case "--sysroot", "--embed-dir":
		return name + "=", true
	case "--output":
		return "-o", true
	case "--prefix":
		return "-B", true
	case "--for-linker", "--force-link", "--library-directory":
		return "-Xlinker", true
	}
	return "", false
}

// longSwitch gives the short name of a long option that takes none.
func longSwitch(name string) (short string, ok bool) {
	switch name {
	case "--ansi", "--trigraphs", "--traditional", "--traditional-cpp", "--pedantic", "--pedantic-errors", "--pipe",
		"--shared", "--static", "--coverage", "--save-temps":
		return name[1:], true
	case "--signed-char", "--unsigned-char":
		return "-f" + name[2:], true
	case "--no-standard-includes":
		return "-nostdinc", true
	case "--include-barrier":
		return "-I-", true
	case "--compile":
		return "-c", true
	case "--preprocess":
		return "-E", true
	case "--dependencies", "--user-dependencies":
		return "-M", true
	case "--write-dependencies", "--write-user-dependencies":
		return "-MD", true
	case "--optimize":
		return "-O", true
	}
	if level, ok := strings.CutPrefix(name, "--optimize="); ok {
		return "-O" + level, true
	}
	return "", false
}

func hasAnyPrefix(s string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(s, prefix) })
}
