package irfront_test

import (
	"bufio"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/report"
	"github.com/ptana/ptana/irfront"
	"github.com/ptana/ptana/solve"
)

// throughToOutput wants either an error that names a line, or an answer that prints.
func throughToOutput(t *testing.T, located *regexp.Regexp, options irfront.Options, text string) {
	p, err := load(t, options, text)
	if err != nil {
		if !located.MatchString(err.Error()) {
			t.Fatalf("the error names no line: %v", err)
		}
		return
	}
	solution, err := solve.Solve(t.Context(), p.Program, solve.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r := analysis.New(p, solution)
	r.Stats()
	if err := report.Pointers(bufio.NewWriter(io.Discard), r, report.JSON); err != nil {
		t.Fatal(err)
	}
}

func FuzzIR(f *testing.F) {
	for _, text := range oddities() {
		f.Add(prelude + text)
	}
	for text := range malformed() {
		f.Add(text)
	}
	for _, text := range large(2) {
		f.Add(text)
	}
	paths, _ := filepath.Glob("../testdata/cases/base/*.ll")
	for _, path := range paths {
		if text, err := os.ReadFile(path); err == nil && len(text) < 8000 {
			f.Add(string(text))
		}
	}
	located := regexp.MustCompile(`^a\.ll:\d+: `)
	f.Fuzz(func(t *testing.T, text string) { throughToOutput(t, located, irfront.Options{}, text) })
}

func FuzzModels(f *testing.F) {
	const program = `
		@a = global [4 x ptr] zeroinitializer
		@v = external global ptr
		@hook = global ptr @f
		declare ptr @f(ptr, ptr, i64, ...)
		declare void @g()
		define ptr @callback(ptr %p) { ret ptr %p }
		define i32 @main(i32 %argc, ptr %argv) {
		  %p = call ptr (ptr, ptr, i64, ...) @f(ptr @a, ptr @callback, i64 16, ptr @v)
		  %f = load ptr, ptr @hook
		  %q = call ptr %f(ptr %p, ptr %argv, i64 8)
		  store ptr %q, ptr %p
		  call void @g()
		  ret i32 0
		}`
	for _, models := range []string{
		"f: return new($3 * $3); copy($1, $2, $3); *($1 + 2w) = $4...",
		"f g: *&state = call $2($1 + ? * $3, _); async $2(*&state); escape $1",
		"f: reads $1 + ...; writes *$2; return plugin\ng: returns twice\n@v = @argv",
		"f: like realloc\n@v = &block + ?\ng: return unknown",
	} {
		f.Add("ptana-models 1\n" + models)
	}
	located := regexp.MustCompile(`^m:\d+:`)
	f.Fuzz(func(t *testing.T, models string) {
		throughToOutput(t, located, irfront.Options{Models: []irfront.File{{Name: "m", Text: models}}}, program)
	})
}
