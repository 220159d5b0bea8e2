package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/ptana/ptana/internal/command"
)

var update = flag.Bool("update", false, "rewrite the golden outputs in testdata")

func TestMain(m *testing.M) {
	// No test may touch the user's cache. The scripts name a folder of their own.
	if strings.TrimSuffix(filepath.Base(os.Args[0]), ".exe") != "ptana" {
		os.Setenv("PTANA_CACHE", "off")
	}
	testscript.Main(m, map[string]func(){"ptana": main})
}

// TestScripts runs each script in a folder that has the repository's examples
// and testdata/cli under those names, where their debug info expects them.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:           "testdata",
		UpdateScripts: *update,
		Setup: func(env *testscript.Env) error {
			env.Setenv("PTANA_CACHE", filepath.Join(env.WorkDir, ".cache"))
			for _, dir := range []string{"examples", "testdata/cli"} {
				if err := os.CopyFS(filepath.Join(env.WorkDir, dir), os.DirFS("../../"+dir)); err != nil {
					return err
				}
			}
			return nil
		},
		Condition: func(name string) (bool, error) {
			if name != "clang" {
				return false, fmt.Errorf("unknown condition %q", name)
			}
			return command.Newest("clang") != "", nil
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
