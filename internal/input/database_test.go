package input

import (
	"fmt"
	"strings"
	"testing"
)

// choosing defines "fast" or "slow", by a macro.
const choosing = "#if FAST\nint fast;\n#else\nint slow;\n#endif\n"

func TestEverySpellingOfAMacroArrives(t *testing.T) {
	needClang(t)
	tree{"lib.c": choosing, "f.h": "#define FAST 1\n"}.enter(t)
	for _, command := range []string{
		"gcc -c --define-macro=FAST lib.c",
		"gcc -c --include=f.h lib.c",
		"gcc -DFAST -shared -Xlinker -E lib.c",
		"clang -DFAST -dynamiclib -install_name @rpath/libx.dylib lib.c",
		"clang --driver-mode=cl /DFAST /c lib.c",
		"clang-cl-19 /DFAST /c lib.c",
		"gcc -Ofast -DFAST=__FAST_MATH__ -c lib.c",
	} {
		t.Log(command)
		tree{"db.json": database(t, command)}.write(t)
		files, warnings := read(t, Options{}, "db.json")
		wantText(t, files[0].Text, "@fast")
		wantNoWarning(t, warnings)
	}
}

func TestPrecompiledHeadersAreReadAsSource(t *testing.T) {
	needClang(t)
	const foreign = "another compiler's format"
	tree{
		"lib.c": choosing, "pch/all.h": "#define FAST 1\n", "pch/all.h.pch": foreign,
		"cmake_pch.h": "#include \"pch/all.h\"\n", "cmake_pch.h.c": "", "cmake_pch.h.pch": foreign, "cmake_pch.h.gch": foreign,
	}.enter(t)
	for name, commands := range map[string][]string{
		"CMake and clang": {
			"clang -Winvalid-pch -Xclang -emit-pch -Xclang -include -Xclang cmake_pch.h -x c-header -o cmake_pch.h.pch -c cmake_pch.h.c",
			"clang -Winvalid-pch -Xclang -include-pch -Xclang cmake_pch.h.pch -Xclang -include -Xclang cmake_pch.h -c lib.c",
		},
		"CMake and GCC": {
			"gcc -Winvalid-pch -x c-header -include cmake_pch.h -o cmake_pch.h.gch -c cmake_pch.h.c",
			"gcc -Winvalid-pch -include cmake_pch.h -c lib.c",
		},
		"Meson and clang": {
			"clang -Ist.p -include-pch st.p/all.h.pch -c lib.c",
			"clang -Ist.p -o st.p/all.h.pch -c pch/all.h",
		},
		"Meson and GCC": {
			"gcc -Ist.p -o st.p/all.h.gch -c pch/all.h",
			"gcc -Ist.p -fpch-preprocess -include all.h -c lib.c",
		},
		"no entry for the header": {"clang -include-pch pch/all.h.pch -c lib.c"},
	} {
		t.Log(name)
		tree{"db.json": database(t, commands...)}.write(t)
		files, warnings := read(t, Options{}, "db.json")
		wantNames(t, files, "lib.c")
		wantText(t, files[0].Text, "@fast")
		wantNoWarning(t, warnings)
	}
}

func TestFlagsThatCannotBeKeptAreReported(t *testing.T) {
	needClang(t)
	tree{
		"a.c": "#include <stdio.h>\nint a;", "b.c": "#include \"b.h\"\n", "b.h": "#ifdef __OPTIMIZE__\nint optimized;\n#endif\n",
		"db.json": database(t, "clang -O2 -fsanitize=address -c a.c", "clang -O2 -include-pch gone.pch -c b.c"),
	}.enter(t)
	_, warnings := read(t, Options{}, "db.json")
	wantText(t, warnings, "__OPTIMIZE__ is tested in b.h;",
		"a.c and 1 more: compiled without flags that may change what the preprocessor sees: -fsanitize=address, -include-pch gone.pch")

	files, warnings := read(t, Options{CompilerFlags: []string{"-D__OPTIMIZE__"}}, "db.json")
	wantText(t, files[1].Text, "@optimized")
	if strings.Contains(warnings, "__OPTIMIZE__") {
		t.Error(warnings)
	}
}

func TestRefusedFlagsAreLearntAndSaidOnce(t *testing.T) {
	clang, opts := spyOnClang(t), Options{CacheDir: t.TempDir()}
	sources := tree{}
	var commands []string
	for _, name := range []string{"a", "b", "c"} {
		sources[name+".c"] = "int " + name + " = __CHAR_UNSIGNED__;"
		commands = append(commands, fmt.Sprintf("gcc -D%s_C -mno-such-thing -funsigned-char -mnor-this -c %[1]s.c", name))
	}
	sources["db.json"] = database(t, commands...)
	sources.enter(t)
	const want = "a.c and 2 more: compiled without flags that clang refuses: -mno-such-thing -mnor-this"
	for _, compiled := range [][]string{{"-", "-", "a.c", "b.c", "c.c"}, nil} {
		if _, warnings := read(t, opts, "db.json"); warnings != want {
			t.Errorf("warnings: %s", warnings)
		}
		clang.wantCompiled(t, compiled...)
	}
}

func TestSeveralMainsAreFoundBeforeTheRestIsCompiled(t *testing.T) {
	clang, opts := spyOnClang(t), Options{CacheDir: t.TempDir()}
	const program = "int used(void);\nint\nmain (void) { return used(); }"
	tree{
		"a.c": "int used(void) { return 0; }", "b.c": "/* not main() */ int domain(void);", "one.c": program, "two.c": program,
		"db.json": database(t, "cc a.c", "cc b.c", "cc one.c", "cc two.c"),
	}.enter(t)
	wantError(t, opts, []string{"db.json"}, "several files define main", ":\n  one.c\n  two.c")
	clang.wantCompiled(t, "b.c", "one.c", "two.c")

	opts.Main = "three.c"
	wantError(t, opts, []string{"db.json"}, "not one of the files that define main:\n  one.c\n  two.c")
	clang.wantCompiled(t)

	opts.Main = "two.c"
	files, _ := read(t, opts, "db.json")
	wantNames(t, files, "a.c", "two.c")
	clang.wantCompiled(t, "a.c")
}

func TestNotEveryMainIsCompiledToFindSeveral(t *testing.T) {
	needClang(t)
	programs := tree{"z.c": "int main(void) { does not compile }"}
	for i := range suspectsAtOnce {
		programs[fmt.Sprint(i, ".c")] = "int main(void) {}"
	}
	programs.enter(t)
	wantError(t, Options{}, []string{"."}, "several files define main", "  9.c\nand perhaps these, which are not compiled yet:\n  z.c")
}

func TestAMainThatAMacroHidesStillCounts(t *testing.T) {
	needClang(t)
	tree{"a.c": "int main(void) {}", "b.c": "#define START main\nint START(void) {}"}.enter(t)
	wantError(t, Options{}, []string{"."}, "several files define main", ":\n  a.c\n  b.c")
	files, _ := read(t, Options{Main: "b.c"}, ".")
	wantNames(t, files, "b.c")
}
