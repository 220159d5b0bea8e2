package input

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func serverWithModules() tree {
	return tree{
		"cli.ll":               ir("main", "?format"),
		"lib/format.ll":        ir("format"),
		"lib/hooks.ll":         ir("add_hook"),
		"lib/zip.ll":           ir("zip"),
		"modules/mod_auth.ll":  ir("init", "?add_hook"),
		"modules/mod_zip.ll":   ir("init", "?add_hook", "?zip"),
		"modules/test/main.ll": ir("main"),
		"server.ll":            ir("main", "?add_hook", "?dlsym"),
	}
}

func wantPlugins(t *testing.T, files []File, want ...string) {
	t.Helper()
	wantNames(t, slices.DeleteFunc(slices.Clone(files), func(f File) bool { return !f.Plugin }), want...)
}

func TestWhatMainLeavesOutIsSaid(t *testing.T) {
	serverWithModules().enter(t)
	reasons := map[string]string{}
	opts := Options{Main: "server.ll", Exclude: []string{"test"}}
	opts.LeftOut = func(name, reason string) { reasons[filepath.ToSlash(name)] = reason }
	files, warnings := read(t, opts, ".")
	wantNames(t, files, "lib/hooks.ll", "server.ll")
	wantText(t, warnings, "server.ll does not need: lib/format.ll, lib/zip.ll, modules/mod_auth.ll, modules/mod_zip.ll;", "LoadOptions.Dlopen")

	const unneeded = "the program needs none of its symbols"
	if diff := cmp.Diff(map[string]string{
		"cli.ll": "it starts another program", "modules/test/main.ll": "LoadOptions.Exclude test",
		"lib/format.ll": unneeded, "lib/zip.ll": unneeded, "modules/mod_auth.ll": unneeded, "modules/mod_zip.ll": unneeded,
	}, reasons); diff != "" {
		t.Errorf("reasons (-want +got):\n%s", diff)
	}
}

func TestPluginsBringWhatTheyNeed(t *testing.T) {
	serverWithModules().enter(t)
	for _, patterns := range [][]string{
		{"modules"}, {"./modules/"}, {"mod_*.ll"}, {"modules/mod_auth.ll", "mod_zip.ll"}, {absolute("modules")},
	} {
		files, _ := read(t, Options{Main: "server.ll", Dlopen: patterns}, ".")
		wantNames(t, files, "lib/hooks.ll", "lib/zip.ll", "modules/mod_auth.ll", "modules/mod_zip.ll", "server.ll")
		wantPlugins(t, files, "lib/zip.ll", "modules/mod_auth.ll", "modules/mod_zip.ll")
	}
}

func TestAPluginMayBeAFurtherInput(t *testing.T) {
	serverWithModules().enter(t)
	files, _ := read(t, Options{Dlopen: []string{"modules/mod_auth.ll"}}, "server.ll", "lib/hooks.ll")
	wantNames(t, files, "server.ll", "lib/hooks.ll", "modules/mod_auth.ll")
	wantPlugins(t, files, "modules/mod_auth.ll")
}

func TestTheOnlyProgramsSecondPluginIsNotLostInSilence(t *testing.T) {
	serverWithModules().enter(t)
	_, warnings := read(t, Options{Exclude: []string{"cli.ll", "test"}}, ".")
	wantText(t, warnings, "server.ll does not need: modules/mod_zip.ll;")
}

func TestSelectionsThatMeanNothing(t *testing.T) {
	serverWithModules().enter(t)
	here := []string{"."}
	wantError(t, Options{Dlopen: []string{"modulse"}}, here, "LoadOptions.Dlopen modulse: no file of the input")
	wantError(t, Options{Main: "server.ll", Dlopen: []string{"cli.ll"}}, here, "LoadOptions.Dlopen selects no plug-in")
	wantError(t, Options{Exclude: []string{""}}, here, "LoadOptions.Exclude : no file of the input")
	wantError(t, Options{Exclude: []string{"["}}, here, "LoadOptions.Exclude [: syntax error in pattern")
	wantError(t, Options{Exclude: []string{"*.ll", "lib", "modules"}}, here, "LoadOptions.Exclude leaves no file")
}

func TestAnExcludedFileNeedNotCompileOrExist(t *testing.T) {
	needClang(t)
	tree{"a.c": "int a;", "bad.c": "int = ;", "db.json": database(t, "cc a.c", "cc bad.c", "cc gone.c")}.enter(t)
	files, _ := read(t, Options{Exclude: []string{"bad.c", "gone.c"}}, "db.json")
	wantNames(t, files, "a.c")
}
