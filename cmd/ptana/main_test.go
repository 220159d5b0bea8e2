package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var update = flag.Bool("update", false, "rewrite the golden outputs in testdata")

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"ptana": main})
}

// TestScripts runs each script in a folder that has the repository's examples
// and testdata/cli under those names, where their debug info expects them.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:           "testdata",
		UpdateScripts: *update,
		Setup: func(env *testscript.Env) error {
			for _, dir := range []string{"examples", "testdata/cli"} {
				if err := os.CopyFS(filepath.Join(env.WorkDir, dir), os.DirFS("../../"+dir)); err != nil {
					return err
				}
			}
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

// exits N ARG... runs ptana, and checks its exit status.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	if err := ts.Exec("ptana", args[1:]...); fmt.Sprint(err) != "exit status "+args[0] {
		ts.Fatalf("got %v, want exit status %s", err, args[0])
	}
}
