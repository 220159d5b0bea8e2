package input

import "testing"

func twoPrograms() tree {
	return tree{
		"client/main.ll":  ir("main", "?usage", "?send"),
		"client/usage.ll": ir("usage"),
		"server/main.ll":  ir("main", "?usage", "?listen"),
		"server/usage.ll": ir("usage"),
		"lib/send.ll":     ir("send", "?log"),
		"lib/listen.ll":   ir("listen"),
		"lib/log.ll":      ir("log"),
	}
}

func TestSeveralProgramsNeedAChoice(t *testing.T) {
	twoPrograms().enter(t)
	const mains = ":\n  client/main.ll\n  server/main.ll"
	wantError(t, Options{}, []string{"."}, "several files define main", "LoadOptions.Main", mains)
	wantError(t, Options{Main: "main.ll"}, []string{"."}, "could mean any of"+mains)
	wantError(t, Options{Main: "lib/log.ll"}, []string{"."}, "not one of the files that define main"+mains)
	wantError(t, Options{Main: "log.ll"}, []string{"lib"}, "no file defines main")
}

func TestMainPullsInWhatItNeeds(t *testing.T) {
	twoPrograms().enter(t)
	files, warnings := read(t, Options{Main: "server/main.ll"}, ".")
	wantNames(t, files, "lib/listen.ll", "server/main.ll", "server/usage.ll")
	wantText(t, warnings, "took usage from server/usage.ll, not from client/usage.ll")

	files, _ = read(t, Options{}, "client/main.ll", ".")
	wantNames(t, files, "client/main.ll", "client/usage.ll", "lib/log.ll", "lib/send.ll")

	files, _ = read(t, Options{Main: "main.ll"}, "server/main.ll", "lib/log.ll")
	wantNames(t, files, "server/main.ll", "lib/log.ll")
}

func TestLibraryLeavesOutThePrograms(t *testing.T) {
	twoPrograms().enter(t)
	files, warnings := read(t, Options{Library: true}, ".")
	wantNames(t, files, "client/usage.ll", "lib/listen.ll", "lib/log.ll", "lib/send.ll")
	wantText(t, warnings, "left out the files that define main: client/main.ll, server/main.ll",
		"left out server/usage.ll: client/usage.ll also defines usage")
}

func TestLinkage(t *testing.T) {
	tree{
		"a.ll": ir("main") + `
@"größe" = external global ptr
define weak void @hook() {
}
declare !dbg !1 extern_weak void @optional()
define internal void @local() {
}
`,
		"b.ll":           ir("main"),
		"constructor.ll": "@llvm.global_ctors = appending global [0 x ptr] []\n",
		"hook.ll":        ir("hook"),
		"local.ll":       ir("local"),
		"optional.ll":    ir("optional"),
		"quoted.ll":      `@"größe" = dso_local global ptr null`,
		"static.ll":      `@"größe" = internal global ptr null`,
	}.enter(t)
	files, warnings := read(t, Options{Main: "a.ll"}, ".")
	wantNames(t, files, "a.ll", "constructor.ll", "hook.ll", "optional.ll", "quoted.ll")
	wantText(t, warnings, "left out the files that a.ll does not need: local.ll, static.ll")
}

func TestAnUnneededDuplicateIsLeftOutQuietly(t *testing.T) {
	tree{"lib/xmalloc.ll": ir("xmalloc"), "lib/spare.ll": ir("spare"), "main.ll": ir("main", "xmalloc")}.enter(t)
	files, warnings := read(t, Options{}, ".")
	wantNames(t, files, "lib/spare.ll", "main.ll")
	if warnings != "" {
		t.Error(warnings)
	}
}

func TestAProviderThatClashesIsReported(t *testing.T) {
	tree{"a.ll": ir("main", "x", "?y"), "b.ll": ir("x", "y")}.enter(t)
	files, warnings := read(t, Options{}, ".")
	wantNames(t, files, "a.ll")
	wantText(t, warnings, "y counts as unknown code: b.ll defines it, but also x, as a.ll does")
}

func TestALibrarysOwnFileWinsOverAToolsCopy(t *testing.T) {
	tree{
		"gen/main.ll": ir("main", "?names"), "gen/names.ll": ir("names"), "test.ll": ir("main", "?api"),
		"lib/api.ll": ir("api", "?trap", "?names"), "lib/trap.ll": ir("trap", "names"),
	}.enter(t)
	files, _ := read(t, Options{Library: true}, ".")
	wantNames(t, files, "lib/api.ll", "lib/trap.ll")
}
