package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"ptana-bench": main, "fake": fake})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:           "testdata",
		UpdateScripts: os.Getenv("UPDATE_GOLDEN") != "",
		Setup: func(env *testscript.Env) error {
			env.Setenv("PTANA_CACHE", "off")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// exits N ARG... runs ptana-bench, and checks its exit status.
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				if err := ts.Exec("ptana-bench", args[1:]...); fmt.Sprint(err) != "exit status "+args[0] {
					ts.Fatalf("got %v, want exit status %s", err, args[0])
				}
			},
		},
	})
}

// fake stands in for ptana or a peer. It misbehaves as its flags ask.
func fake() {
	args := os.Args[1:]
	if _, err := os.Stat(args[len(args)-1]); err != nil {
		panic(err)
	}
	switch {
	case slices.Contains(args, "--crash"):
		panic("as asked")
	case slices.Contains(args, "--hang"):
		time.Sleep(time.Hour)
	case slices.Contains(args, "--hog"):
		hoard := strings.Repeat("x", 300<<20)
		time.Sleep(time.Hour)
		fmt.Print(hoard)
	case slices.Contains(args, "--babble"):
		fmt.Println("hello")
	case args[0] == "calls":
		fmt.Println(`{"version": 1, "other": [{}], "calls": [{"indirect": true, "targets": ["f", "g"]},
			{"indirect": false, "targets": ["h"]}, {"indirect": true, "targets": ["f"]}]}`)
	case args[0] == "stats":
		fmt.Println(`{"version": 1, "pointsToPairs": 77, "averageDeref": 1.5, "other": 1, "aliasRate": 12.5,
			"accessObjects": {"median": 2, "mean": 30, "none": 5, "one": 40, "upTo10": 30, "upTo100": 15, "more": 10},
			"accessObjectsOneString": {"median": 1, "mean": 3, "none": 5, "one": 60, "upTo10": 35},
			"phases": [{"name": "read", "seconds": 0.25}]}`)
	}
}
