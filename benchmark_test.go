package ptana_test

import (
	"cmp"
	"os"
	"path/filepath"
	"testing"

	"github.com/ptana/ptana"
)

// eachProgram benchmarks the files that match the pattern in PTANA_BENCH, or the example.
func eachProgram(b *testing.B, run func(b *testing.B, path string)) {
	paths, err := filepath.Glob(cmp.Or(os.Getenv("PTANA_BENCH"), "examples/*.ll"))
	if err != nil || len(paths) == 0 {
		b.Fatalf("no programs: %v", err)
	}
	for _, path := range paths {
		b.Run(filepath.Base(path), func(b *testing.B) { run(b, path) })
	}
}

func mustLoad(b *testing.B, path string) *ptana.Program {
	program, err := ptana.Load(b.Context(), []string{path}, ptana.LoadOptions{})
	if err != nil {
		b.Fatal(err)
	}
	return program
}

func mustAnalyze(b *testing.B, program *ptana.Program) *ptana.Result {
	result, err := program.Analyze(b.Context(), ptana.Options{})
	if err != nil {
		b.Fatal(err)
	}
	return result
}

func BenchmarkLoad(b *testing.B) {
	eachProgram(b, func(b *testing.B, path string) {
		for b.Loop() {
			mustLoad(b, path)
		}
	})
}

func BenchmarkSolve(b *testing.B) {
	eachProgram(b, func(b *testing.B, path string) {
		program := mustLoad(b, path)
		for b.Loop() {
			mustAnalyze(b, program)
		}
	})
}

func BenchmarkCalls(b *testing.B) {
	eachProgram(b, func(b *testing.B, path string) {
		result := mustAnalyze(b, mustLoad(b, path))
		for b.Loop() {
			result.Calls()
		}
	})
}
