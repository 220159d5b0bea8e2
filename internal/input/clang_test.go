package input

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestCFiles(t *testing.T) {
	needClang(t)
	const source = "#include \"a.h\"\nint NAME(void) { return undeclared(VALUE); }\n"
	files := tree{"-a.c": source, "my prøg.c": source, "utf16.c": inUTF16(source), "noext": source,
		"packed.c.gz": compress(t, gzipWriter, source)}
	files.enter(t)
	tree{"a.h": "#define VALUE 42\n", "bad.c": "int a;\nint b = ;\n"}.write(t)
	opts := Options{CompilerFlags: []string{"-DNAME=answer", "-MD", "-MF", "deps", "-c", "-o", "out"}}
	for name := range files {
		got, _ := read(t, opts, name)
		wantText(t, got[0].Text, "@answer(", "42", "DISubprogram", "line: 2")
	}
	opts.Stdin = strings.NewReader(source)
	got, _ := read(t, opts, "-")
	wantText(t, got[0].Text, "@answer(")
	wantError(t, Options{}, []string{"bad.c"}, "bad.c:2:9: error")
	if entries, _ := os.ReadDir("."); len(entries) != len(files)+2 {
		t.Errorf("files were written: %v", entries)
	}
}

func TestDatabase(t *testing.T) {
	needClang(t)
	tree{
		"src/main.c":  "#include <util.h>\nint main(void) { int unused; return util(GREETING); }\n",
		"src/util.c":  "int util(const char *s) { return LEVEL; }\n",
		"inc/util.h":  "int util(const char *);\n",
		"build/flags": "-DLEVEL=1234\r\n",
		"build/compile_commands.json": inUTF16(`[
{"directory": ".", "file": "../src/main.c", "command":
 "ccache gcc -I ../inc '-DGREETING=\"a b $(c)\"' -O2 -Wall -Werror -fconserve-stack -mno-such-thing -std=gnu77 -MD -MF m.d -c -o m.o ../src/main.c"},
{"directory": ".", "file": "../src/util.c", "arguments": ["gcc", "@flags", "-fPIC", "-DPIC", "-c", "../src/util.c"]},
{"directory": ".", "file": "../src/util.c", "arguments": ["gcc", "@flags", "-Wp,-MD,u.d", "-c", "../src/util.c"]},
{"directory": ".", "file": "conftest.c", "command": "gcc -c conftest.c"},
{"directory": ".", "file": "../src/fast.S", "command": "gcc -c ../src/fast.S"}]`),
	}.enter(t)
	var progress []string
	files, warnings := read(t, Options{Progress: func(done, total int) {
		progress = append(progress, fmt.Sprintf("%d/%d", done, total))
	}}, ".")
	wantNames(t, files, "src/main.c", "src/util.c")
	wantText(t, files[0].Text, `c"a b $(c)\00"`, "optnone")
	wantText(t, files[1].Text, "1234")
	wantText(t, warnings, "not C count as unknown code: src/fast.S", "-mno-such-thing", "-std=gnu77")
	if !slices.Equal(progress, []string{"0/2", "1/2", "2/2"}) {
		t.Errorf("progress: %v", progress)
	}
	if entries, _ := os.ReadDir("build"); len(entries) != 2 {
		t.Errorf("files were written: %v", entries)
	}
}

// enterObjects compiles a program, and a library of which it needs a part.
func enterObjects(t *testing.T) {
	t.Helper()
	sources := tree{
		"main.c":                    "int used(void); int main(void) { return used(); }",
		"used.c":                    "int deep(void); int used(void) { return deep(); }",
		"a_member_with_long_name.c": "int deep(void) { return 0; }",
		"unused.c":                  "int unused(void) { return 0; }",
		"native.c":                  "int native(void) { return 0; }",
	}
	sources.enter(t)
	runTool(t, "clang", "-c", "-flto", "main.c", "used.c", "a_member_with_long_name.c", "unused.c")
	runTool(t, "clang", "-c", "native.c")
}

func TestBitcode(t *testing.T) {
	enterObjects(t)
	runTool(t, "clang", "--target=arm64-apple-macos", "-c", "-emit-llvm", "-o", "wrapped.ll", "used.c")
	files, _ := read(t, Options{}, "main.o", "wrapped.ll")
	wantText(t, files[0].Text, "@main(")
	wantText(t, files[1].Text, "@used(")

	bitcode, err := os.ReadFile("main.o")
	must(t, err)
	tree{"cut.bc": string(bitcode[:200])}.write(t)
	wantError(t, Options{}, []string{"cut.bc"}, "cut.bc: ", "the bitcode")
	wantError(t, Options{}, []string{"native.o"}, "native.o: a native")

	t.Setenv("PTANA_LLVM_DIS", filepath.Join(t.TempDir(), "missing"))
	files, warnings := read(t, Options{}, "main.o", "wrapped.ll")
	wantText(t, files[0].Text, "@main(")
	wantText(t, warnings, "wrapped.ll: clang read this bitcode as if it were for this machine")
}

func TestArchives(t *testing.T) {
	enterObjects(t)
	for _, format := range []string{"--format=gnu", "--format=bsd", "--format=darwin", "--thin"} {
		t.Run(format, func(t *testing.T) {
			must(t, os.RemoveAll("lib.a"))
			runTool(t, "llvm-ar", format, "rc", "lib.a", "a_member_with_long_name.o", "used.o", "unused.o", "native.o")
			files, warnings := read(t, Options{}, "lib.a", "main.o")
			wantNames(t, files, "lib.a(a_member_with_long_name.o)", "lib.a(used.o)", "main.o")
			wantText(t, warnings, "lib.a: members that are not bitcode count as unknown code: native.o")

			files, _ = read(t, Options{}, "lib.a")
			wantNames(t, files, "lib.a(a_member_with_long_name.o)", "lib.a(used.o)", "lib.a(unused.o)")
		})
	}
	runTool(t, "llvm-ar", "rc", "native.a", "native.o")
	wantError(t, Options{}, []string{"native.a"}, "native.a: no member of the archive is LLVM bitcode")
}
