package compdb

import "strings"

// An effect is what an option does to the meaning of a source file.
type effect uint8

const (
	// unreproduced options may change what the preprocessor sees, and cannot be
	// passed on: they load code, instrument the IR, or are not known.
	unreproduced   effect = iota
	irrelevant            // outputs, warnings, linking, the quality of code
	onPreprocessor        // macros and the search for headers
	onDialect             // the language, layout, or predefined macros; one word
	onTarget
)

// effectOf names what is kept rather than what is dropped, so that no flag of
// GCC's trips clang, and no database makes it write a file or load a plug-in.
// TestEveryOptionOfClang holds these lists against clang's own.
func effectOf(o option) effect {
	flag := o.name()
	switch {
	case isLinkerFlagWithValue(flag), hasAnyPrefix(flag, "-mllvm", "-mmlir", "-module-dependency-dir", "-multi_module"):
		return irrelevant
	case o.is("-I-", "-load"), hasAnyPrefix(flag, "-multi-lib-config=", "-imulti"):
		return unreproduced
	case o.is("-arch", "-target", "-mthread-model", "-darwin-target-variant"), strings.HasPrefix(flag, "--target="):
		return onTarget
	case o.is("-meabi") && len(o) > 1:
		return onTarget
	case strings.HasPrefix(flag, "-f"):
		return effectOfFeature(flag[len("-f"):])
	case o.is("-ansi", "-pthread", "-no-pthread", "-trigraphs", "-undef"), hasAnyPrefix(flag, "-m", "-std=", "-stdlib="):
		return onDialect
	case o.is("-nostdinc", "-nostdinc++", "-nostdlibinc", "-nobuiltininc", "-ibuiltininc"),
		hasAnyPrefix(flag, "-D", "-U", "-I", "-F", "-include", "-imacros", "-isystem", "-iquote", "-idirafter", "-iprefix",
			"-iwithprefix", "-iwithsysroot", "-iframework", "-isysroot", "-ivfsoverlay", "-vfsoverlay", "-cxx-isystem",
			"-stdlib++-isystem", "--sysroot=", "--embed-dir=", "--gcc-toolchain=", "--gcc-install-dir="):
		return onPreprocessor
	case isIrrelevant(o):
		return irrelevant
	}
	return unreproduced
}

// effectOfFeature judges the name after "-f". The thousands that are not listed
// tune the optimiser or the diagnostics.
func effectOfFeature(feature string) effect {
	positive := strings.TrimPrefix(feature, "no-")
	switch {
	case hasAnyPrefix(feature,
		"plugin=", "preprocessed", "sanitize=", "xray-instrument", "profile-generate", "profile-instr-generate",
		"cs-profile-generate", "module-file=", "module-map-file=", "cxx-modules", "apple-kext", "indirect-virtual-calls",
		"terminated-vtables", "sycl", "offload-", "openmp-targets=", "rewrite-i", "randomize-layout-seed-file="),
		feature == "modules":
		return unreproduced
	case hasAnyPrefix(positive,
		// Syntax and keywords.
		"asm", "blocks", "borland-extensions", "bracket-depth=", "builtin", "declspec", "defer-ts", "digraphs",
		"dollars-in-identifiers", "enable-matrix", "fixed-point", "freestanding", "gnu-inline-asm", "gnu-keywords",
		"gnu89-inline", "hosted", "lax-vector-conversions", "ms-", "openacc", "openmp", "pascal-strings",
		"plan9-extensions", "raw-string-literals", "trigraphs", "zvector",
		// Characters.
		"exec-charset=", "input-charset=", "short-wchar", "signed-char", "unsigned-char", "wide-exec-charset=",
		// Layout and linkage.
		"common", "leading-underscore", "pack-struct", "pcc-struct-return", "randomize-layout-seed=",
		"reg-struct-return", "short-enums", "signed-bitfields", "sso-struct=", "strict-flex-arrays",
		"unsigned-bitfields", "visibility=", "wrapv",
		// Predefined macros.
		"PIC", "PIE", "pic", "pie", "ropi", "rwpi", "asynchronous-unwind-tables", "unwind-tables", "dwarf2-cfi-asm",
		"cf-protection", "constant-cfstrings", "define-target-os-macros", "exceptions", "dwarf-exceptions",
		"seh-exceptions", "sjlj-exceptions", "wasm-exceptions", "experimental-library", "fast-math", "finite-math-only",
		"honor-", "math-errno", "fp-eval-method=", "fp-model=", "fuchsia-api-level=", "gnuc-version=",
		"macro-prefix-map=", "msc-version=", "ptrauth-", "stack-protector",
		// C++.
		"aligned-allocation", "aligned-new", "char8_t", "coroutines", "cxx-exceptions", "new-alignment=",
		"operator-names", "rtti", "sized-deallocation", "threadsafe-statics"):
		return onDialect
	}
	return irrelevant
}

func isIrrelevant(o option) bool {
	return o.is("-c", "-C", "-CC", "-H", "-P", "-Q", "-S", "-p", "-pg", "-r", "-s", "-t", "-v", "-w", "-pipe", "-pedantic",
		"-no-pedantic", "-coverage", "-time", "-pie", "-no-pie", "-nopie", "-rdynamic", "-bundle", "-dynamic", "-dynamiclib",
		"-dead_strip", "-single_module", "-all_load", "-emit-llvm", "-aux-info", "-canonical-prefixes", "-pass-exit-codes",
		"-no-canonical-prefixes", "-integrated-as", "-no-integrated-as", "-no-cpp-precomp", "-nodefaultlibs", "-nolibc",
		"-nostartfiles", "-Xlinker", "-Xassembler", "-Xanalyzer", "-Xarch_device", "-Qunused-arguments", "-Qn", "-Qy",
		"-disable-llvm-passes", "-disable-O0-optnone", "--verbose", "--no-undefined", "--no-default-config",
		"--start-no-unused-arguments", "--end-no-unused-arguments") ||
		hasAnyPrefix(o.name(), "-G", "-L", "-M", "-R", "-T", "-W", "-g", "-l", "-o", "-z", "-dependency-", "-dump",
			"-headerpad", "-index-", "-nostdlib", "-rtlib=", "-save-", "-sect", "-seg", "-serialize-diagnostic", "-shared",
			"-static", "-unwindlib=", "--debug", "--driver-mode=", "--ld-path=", "--no-system-header-prefix", "--param",
			"--rtlib", "--serialize-diagnostics", "--system-header-prefix", "--unwindlib=")
}
