package input

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// enterCachedProject compiles two files once, of which only a.c has a header.
func enterCachedProject(t *testing.T) (spy, Options) {
	t.Helper()
	clang, opts := spyOnClang(t), Options{CacheDir: t.TempDir()}
	tree{
		"src/a.c":         "#include \"a.h\"\nint a = VALUE;\n",
		"src/b.c":         "int b = 1;\n",
		"late dir/a.h":    "#include <deep.h>\n",
		"late dir/deep.h": "#define VALUE 1111\n",
		"compile_commands.json": database(t,
			"cc -Iearly '-Ilate dir' -c src/a.c", "cc -Iearly '-Ilate dir' -c src/b.c"),
	}.enter(t)
	read(t, opts, ".")
	clang.wantCompiled(t, "src/a.c", "src/b.c")
	return clang, opts
}

func TestASecondRunCompilesNothing(t *testing.T) {
	clang, opts := enterCachedProject(t)
	now := time.Now()
	must(t, os.Chtimes("src/a.c", now, now))
	tree{"src/a.o": "", "src/unrelated.h": ""}.write(t)
	cached, _ := read(t, opts, ".")
	clang.wantCompiled(t)

	fresh, _ := read(t, Options{}, ".")
	clang.wantCompiled(t, "src/a.c", "src/b.c")
	if !slices.Equal(cached, fresh) {
		t.Error("the cached IR is not what clang gives")
	}
}

func TestAnEditRecompilesWhatItTouches(t *testing.T) {
	clang, opts := enterCachedProject(t)
	for _, edit := range []struct{ what, file, content, want string }{
		{"a nested header", "late dir/deep.h", "#define VALUE 2222\n", "2222"},
		{"a header in a new folder of the search path", "early/deep.h", "#define VALUE 3333\n", "3333"},
		{"a header beside the source", "src/a.h", "#define VALUE 4444\n", "4444"},
		{"the source", "src/a.c", "#if __has_include(<extra.h>)\nint a = 6666;\n#else\nint a = 5555;\n#endif\n", "5555"},
		{"a header that was only asked about", "early/extra.h", "", "6666"},
		{"a computed name", "src/a.c", "#define S(x) #x\n#include S(deep.h)\nint a = VALUE;\n", "3333"},
		{"a header that hides it", "src/deep.h", "#define VALUE 7777\n", "7777"},
	} {
		t.Log(edit.what)
		tree{edit.file: edit.content}.write(t)
		files, _ := read(t, opts, ".")
		wantText(t, files[0].Text, "i32 "+edit.want)
		clang.wantCompiled(t, "src/a.c")
	}
	must(t, os.Remove("src/deep.h"))
	files, _ := read(t, opts, ".")
	wantText(t, files[0].Text, "i32 3333")
}

func TestAnEditThatKeepsSizeAndTimeIsSeen(t *testing.T) {
	_, opts := enterCachedProject(t)
	old, err := os.Stat("late dir/deep.h")
	must(t, err)
	tree{"late dir/deep.h": "#define VALUE 9999\n"}.write(t)
	must(t, os.Chtimes("late dir/deep.h", old.ModTime(), old.ModTime()))
	files, _ := read(t, opts, ".")
	wantText(t, files[0].Text, "i32 9999")
}

func TestTheKeyCoversTheCompilerAndItsFlags(t *testing.T) {
	clang, opts := enterCachedProject(t)
	tree{"flags": "-DA"}.write(t)
	for _, change := range []func(){
		func() { opts.CompilerFlags = []string{"@flags"} },
		func() { tree{"flags": "-DB"}.write(t) },
		func() { t.Setenv("CPATH", "elsewhere") },
		func() { must(t, os.Chtimes(clang.script, time.Time{}, time.Now().Add(-time.Hour))) },
	} {
		change()
		read(t, opts, ".")
		clang.wantCompiled(t, "src/a.c", "src/b.c")
	}
}

func TestAFileEditedWhileItCompilesIsNotCached(t *testing.T) {
	clang, opts := spyOnClang(t), Options{CacheDir: t.TempDir()}
	script, err := os.ReadFile(clang.script)
	must(t, err)
	const edit = "[ \"$last\" = a.c ] && grep -q 1111 a.c && sleep 0.05 && echo 'int a = 2222;' >a.c\nexit 0\n"
	must(t, os.WriteFile(clang.script, append(script, edit...), 0o777))
	tree{"a.c": "int a = 1111;\n"}.enter(t)
	for _, want := range []string{"i32 1111", "i32 2222"} {
		files, _ := read(t, opts, "a.c")
		wantText(t, files[0].Text, want)
	}
}

func TestDamagedEntriesAreCompiledAgain(t *testing.T) {
	clang, opts := enterCachedProject(t)
	entries, err := filepath.Glob(filepath.Join(opts.CacheDir, "*", "*"))
	must(t, err)
	for _, entry := range entries {
		must(t, os.Truncate(entry, 200))
	}
	files, warnings := read(t, opts, ".")
	wantText(t, files[0].Text, "i32 1111")
	wantNoWarning(t, warnings)
	clang.wantCompiled(t, "src/a.c", "src/b.c")
	read(t, opts, ".")
	clang.wantCompiled(t)
}

func TestACacheThatCannotBeWrittenIsOneWarning(t *testing.T) {
	needClang(t)
	tree{"a.c": "int a;", "b.c": "int b;", "file": ""}.enter(t)
	files, warnings := read(t, Options{CacheDir: "file"}, "a.c", "b.c")
	wantNames(t, files, "a.c", "b.c")
	if strings.Count(warnings, "cannot write to the cache") != 1 {
		t.Errorf("warnings: %s", warnings)
	}
}

func TestSourcesThatClangDoesNotList(t *testing.T) {
	clang, opts := spyOnClang(t), Options{CacheDir: t.TempDir()}
	t.Chdir(t.TempDir())
	for _, value := range []string{"1111", "2222"} {
		tree{"a.i": "int a = " + value + ";", "b.h": "int b = " + value + ";", "b.c": inUTF16("#include \"b.h\"\n")}.write(t)
		for range 2 {
			files, _ := read(t, opts, "a.i", "b.c")
			wantText(t, files[0].Text, "i32 "+value)
			wantText(t, files[1].Text, "i32 "+value)
		}
		clang.wantCompiled(t, "-", "a.i")
	}
}

func TestBitcodeIsCachedByItsContent(t *testing.T) {
	opts := Options{CacheDir: t.TempDir()}
	for _, name := range []string{"first", "second", "first"} {
		tree{"a.c": "int " + name + ";"}.enter(t)
		runTool(t, "clang", "-c", "-flto", "a.c")
		files, _ := read(t, opts, "a.o")
		wantText(t, files[0].Text, "@"+name)
	}
}
