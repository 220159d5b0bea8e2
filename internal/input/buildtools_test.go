package input

import "testing"

// enterProject writes a library of three files, and a generator of two. Both
// define lookup, and the generator's comes first.
func enterProject(t *testing.T, commands ...string) {
	t.Helper()
	needClang(t)
	tree{
		"gen/gen.c":             "int lookup(void); int main(void) { return lookup(); }",
		"gen/table.c":           "int lookup(void) { return 1; }",
		"lib/api.c":             "int lookup(void), store(void); int api(void) { return lookup() + store(); }",
		"lib/lookup.c":          "int lookup(void) { return 2; }",
		"lib/store.c":           "int store(void) { return 3; }",
		"boot/boot.c":           "int store(void); int main(void) { return store(); }",
		"compile_commands.json": database(t, commands...),
	}.enter(t)
}

func wantLibraryAlone(t *testing.T, opts Options, leftOut string) {
	t.Helper()
	files, warnings := read(t, opts, ".")
	wantNames(t, files, "lib/api.c", "lib/lookup.c", "lib/store.c")
	if want := "left out build tools, and code for other machines: " + leftOut; warnings != want {
		t.Errorf("warnings: %s", warnings)
	}
}

func TestAKernelLeavesOutItsToolsAndBootCode(t *testing.T) {
	const cc = "x86_64-linux-gnu-gcc "
	enterProject(t, cc+"gen/gen.c", cc+"gen/table.c", cc+"-nostdinc -m16 boot/boot.c",
		cc+"-nostdinc lib/api.c", cc+"-nostdinc lib/lookup.c", cc+"-nostdinc lib/store.c")
	wantLibraryAlone(t, Options{}, "boot/boot.c, gen/gen.c, gen/table.c")
	wantLibraryAlone(t, Options{Library: true}, "boot/boot.c, gen/gen.c, gen/table.c")

	files, _ := read(t, Options{Main: "gen.c"}, ".")
	wantNames(t, files, "gen/gen.c", "gen/table.c")
}

func TestFirmwareLeavesOutTheHostsTools(t *testing.T) {
	const cross = "arm-none-eabi-gcc "
	enterProject(t, "cc gen/gen.c", "cc gen/table.c", cross+"boot/boot.c",
		cross+"-mthumb lib/api.c", cross+"lib/lookup.c", cross+"-mthumb lib/store.c")
	files, _ := read(t, Options{}, ".")
	wantNames(t, files, "boot/boot.c", "lib/api.c", "lib/lookup.c", "lib/store.c")
}

func TestASmallFirmwareIsStillOffered(t *testing.T) {
	enterProject(t, "cc gen/gen.c", "cc gen/table.c", "cc lib/store.c", "arm-none-eabi-gcc boot/boot.c")
	wantError(t, Options{}, []string{"."}, "several files define main", "boot/boot.c\n  gen/gen.c")
	files, _ := read(t, Options{Main: "boot.c"}, ".")
	wantNames(t, files, "boot/boot.c") // the only store is the host's
}

func TestALibraryLeavesOutItsGenerator(t *testing.T) {
	enterProject(t, "cc gen/gen.c", "cc gen/table.c", "cc lib/api.c", "cc lib/lookup.c", "cc lib/store.c")
	wantLibraryAlone(t, Options{Library: true}, "gen/gen.c, gen/table.c")
}

func TestAMainThatUsesNothingOfTheRestIsQuestioned(t *testing.T) {
	enterProject(t, "cc gen/gen.c", "cc lib/api.c", "cc lib/store.c")
	_, warnings := read(t, Options{}, ".")
	wantText(t, warnings, "gen/gen.c defines main, but uses nothing of lib/api.c, lib/store.c", "LoadOptions.Library")
}

func TestASecondLibraryIsNoTool(t *testing.T) {
	enterProject(t, "cc boot/boot.c", "cc lib/store.c", "cc x/a.c", "cc x/b.c", "cc x/c.c", "cc x/test.c")
	tree{
		"x/a.c": "extern int b, c; int *a[] = {&b, &c};", "x/b.c": "int b;", "x/c.c": "int c;",
		"x/test.c": "extern int b; int main(void) { return b; }",
	}.write(t)
	files, _ := read(t, Options{Library: true}, ".")
	wantNames(t, files, "lib/store.c", "x/a.c", "x/b.c", "x/c.c")
}

func TestOneFileWithoutSystemHeadersIsNoKernel(t *testing.T) {
	enterProject(t, "cc -nostdinc lib/store.c", "cc boot/boot.c")
	files, warnings := read(t, Options{}, ".")
	wantNames(t, files, "lib/store.c", "boot/boot.c")
	wantNoWarning(t, warnings)
}
