package input

import (
	"os"
	"runtime"
	"testing"
)

func enterTwoSources(t *testing.T) {
	t.Helper()
	tree{
		"main.c": "int used(void); int main(void) { return used(); }",
		"used.c": "int used(void) { return 0; }",
	}.enter(t)
}

func TestBitcodeInASection(t *testing.T) {
	enterTwoSources(t)
	for _, test := range []struct{ target, flag, triple string }{
		{"x86_64-linux-gnu", "-fembed-bitcode", "x86_64"},
		{"powerpc-linux-gnu", "-fembed-bitcode", "powerpc"},
		{"arm64-apple-macos", "-fembed-bitcode", "arm64"},
		{"x86_64-windows-msvc", "-fembed-bitcode", "windows"},
		{"wasm32", "-fembed-bitcode", "wasm32"},
	} {
		runTool(t, "clang", "--target="+test.target, test.flag, "-g", "-c", "used.c")
		files, warnings := read(t, Options{}, "used.o")
		wantNames(t, files, "used.o")
		wantText(t, files[0].Text, "@used(", "DISubprogram")
		if warnings == "" { // without llvm-dis the target is lost, with a warning
			wantText(t, files[0].Text, test.triple)
		}
	}
}

func TestFatObjectsInArchivesAndFolders(t *testing.T) {
	enterTwoSources(t)
	needClangVersion(t, 18)
	runTool(t, "clang", "--target=x86_64-linux-gnu", "-flto", "-ffat-lto-objects", "-c", "main.c", "used.c")
	files, _ := read(t, Options{}, ".")
	wantNames(t, files, "main.o", "used.o")

	runTool(t, "llvm-ar", "rc", "lib.a", "used.o")
	files, _ = read(t, Options{}, "main.o", "lib.a")
	wantNames(t, files, "main.o", "lib.a(used.o)")
	wantText(t, files[1].Text, "define dso_local i32 @used(")
}

func TestAnExecutableHoldsAllItsModules(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("Apple's linker repacks the modules")
	}
	enterTwoSources(t)
	runTool(t, "clang", "-fembed-bitcode", "-c", "main.c", "used.c")
	runTool(t, "clang", "-o", "prog", "main.o", "used.o")
	files, _ := read(t, Options{}, "prog")
	wantNames(t, files, "prog(1)", "prog(2)")
	wantText(t, files[0].Text, "@main(")
	wantText(t, files[1].Text, "define dso_local i32 @used(")
}

func TestObjectsWithoutUsableBitcode(t *testing.T) {
	enterTwoSources(t)
	runTool(t, "clang", "--target=x86_64-linux-gnu", "-fembed-bitcode=marker", "-c", "main.c")
	wantError(t, Options{}, []string{"main.o"}, "main.o: a native ELF object or executable, which holds no LLVM IR")

	runTool(t, "clang", "--target=x86_64-linux-gnu", "-fembed-bitcode", "-c", "used.c")
	whole, err := os.ReadFile("used.o")
	must(t, err)
	tree{"cut.o": string(whole[:len(whole)-100])}.write(t)
	wantError(t, Options{}, []string{"cut.o"}, "cut.o: the object is damaged or cut short")
}

func TestAnEmptyArchiveAddsNothing(t *testing.T) {
	tree{"empty.a": "!<arch>\n", "thin.a": "!<thin>\n", "main.ll": ir("main")}.enter(t)
	files, warnings := read(t, Options{}, "empty.a", "main.ll", "thin.a")
	wantNames(t, files, "main.ll")
	wantNoWarning(t, warnings)
	wantError(t, Options{}, []string{"empty.a"}, "empty.a: the archive is empty, and no other input holds code")
}
