package ptana_test

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/solve"
)

func resultOf(t *testing.T, options ptana.Options, paths ...string) *ptana.Result {
	t.Helper()
	program, err := ptana.Load(t.Context(), paths, ptana.LoadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	result, err := program.Analyze(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// TestAnswersAgree pastes each name of the listing back in, under each analysis.
func TestAnswersAgree(t *testing.T) {
	programs, err := filepath.Glob("testdata/cases/*/*.ll")
	if err != nil {
		t.Fatal(err)
	}
	programs = append(programs, "examples/tree.ll", "testdata/cli/shell.ll", "testdata/cli/names.ll", "testdata/cli/arena.ll", "testdata/cli/left.ll testdata/cli/right.ll")
	for name, options := range map[string]ptana.Options{
		"default": {}, "flat": {NoFields: true}, "linear": {Solver: solve.Linear}, "merge": {Merge: 1},
		"flow": {Flow: true}, "context": {Context: 2}, "both": {Flow: true, Context: ptana.FullContext},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for _, paths := range programs {
				checkAnswers(t, resultOf(t, options, strings.Fields(paths)...), options)
			}
		})
	}
}

func checkAnswers(t *testing.T, r *ptana.Result, options ptana.Options) {
	t.Helper()
	for _, listed := range r.Values() {
		name := listed.Name()
		if listed.At().Line != 0 {
			name = listed.At().String() + ":" + name
		}
		pointers, err := r.PointsTo(name)
		if err != nil {
			t.Errorf("PointsTo(%q): %v", name, err)
			continue
		}
		for _, target := range listed.PointsTo().Names() {
			if !slices.ContainsFunc(pointers, func(p ptana.Pointer) bool { return slices.Contains(p.Targets, target) }) {
				t.Errorf("PointsTo(%q) = %v, without %s", name, pointers, target)
			}
			if by, err := r.PointedBy(target); !slices.ContainsFunc(by, func(p ptana.Pointer) bool { return p.Name == listed.Name() }) {
				t.Errorf("PointedBy(%q) = %v, %v, without %s", target, by, err, name)
			}
			if common, err := r.Alias(name, "&"+target); len(common) == 0 {
				t.Errorf("Alias(%q, &%s) = %v, %v", name, target, common, err)
			}
			why, err := r.Why(t.Context(), name, target)
			if why == nil || options.Merge == 0 && strings.Contains(why.Steps[0].Text, "merging") {
				t.Errorf("Why(%q, %q) = %v, %v", name, target, why, err)
			}
		}
	}
}

func TestConcurrentReaders(t *testing.T) {
	ask := func(r *ptana.Result) []any {
		pointers, err1 := r.PointsTo("shell.c:50")
		by, err2 := r.PointedBy("line")
		common, err3 := r.Alias("cd:path", "main:cursor")
		why, err4 := r.Why(t.Context(), "config.home", "heap@shell.c:30")
		writes, reads, err5 := r.ModRef("main")
		accesses, err6 := r.Accesses("status")
		if err := errors.Join(err1, err2, err3, err4, err5, err6); err != nil {
			t.Error(err)
		}
		return []any{pointers, by, common, why, writes, reads, accesses, r.Calls(), r.Escaped(), r.Warnings()}
	}
	want := ask(resultOf(t, ptana.Options{}, "testdata/cli/shell.ll"))
	shared := resultOf(t, ptana.Options{}, "testdata/cli/shell.ll")
	var readers sync.WaitGroup
	for range 8 {
		readers.Go(func() {
			if diff := cmp.Diff(want, ask(shared)); diff != "" {
				t.Error(diff)
			}
		})
	}
	readers.Wait()
}

func TestWhyStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := tree().Why(ctx, "walk:visit", "print"); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want context.Canceled", err)
	}
}
