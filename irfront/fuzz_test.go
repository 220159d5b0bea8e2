package irfront_test

import (
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/refine"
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
	solution, err := refine.Solve(t.Context(), p.Program, solve.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r := analysis.New(p, solution)
	r.Sizes()
	r.Precision()
	for _, pointer := range r.Pointers() {
		r.Spell(pointer.Set, r.Names.Target)
	}
	for _, site := range r.Sites() {
		r.Names.Position(site.Pos)
		r.FuncNames(site.Targets)
	}
}

func validPrograms() (programs []string) {
	for _, text := range oddities() {
		programs = append(programs, prelude+text)
	}
	programs = slices.AppendSeq(programs, maps.Values(large(2)))
	paths, _ := filepath.Glob("../testdata/cases/base/*.ll")
	gaps, _ := filepath.Glob("../testdata/cases/gaps/*.ll")
	for _, path := range append(paths, gaps...) {
		if text, err := os.ReadFile(path); err == nil && len(text) < 10_000 {
			programs = append(programs, string(text))
		}
	}
	slices.Sort(programs)
	return programs
}

func FuzzIR(f *testing.F) {
	for _, text := range slices.AppendSeq(validPrograms(), maps.Keys(malformed())) {
		f.Add(text)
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
	for _, models := range []string{
		"%library f g*\n%text &t\n%always writes &t if f\nf: async $2(second, each $3...); enables c; return fresh($3) if c",
		"f*: bytes($1, $3) = bytes(&s, ?); *keyed(&k, *$1) = *keyed(&k, $2); return plugin($1, $2)",
	} {
		f.Add("ptana-models 2\n" + models)
	}
	located := regexp.MustCompile(`^m:\d+:`)
	f.Fuzz(func(t *testing.T, models string) {
		throughToOutput(t, located, irfront.Options{Models: []irfront.File{{Name: "m", Text: models}}}, program)
	})
}

// FuzzWords swaps whole words of valid IR for others, which gets past the reader
// far more often than changing bytes does.
func FuzzWords(f *testing.F) {
	word := regexp.MustCompile(`[%@!]?[\w.-]+|\[\d+ x \w+\]|<\d+ x \w+>|\{[^{}\n]*\}`)
	programs := validPrograms()
	vocabulary := word.FindAllString(strings.Join(programs, "\n"), -1)
	slices.Sort(vocabulary)
	vocabulary = slices.DeleteFunc(slices.Compact(vocabulary), func(w string) bool { return strings.ContainsAny(w[:1], "%@!") || len(w) > 16 })
	for seed := range uint64(200) {
		f.Add(seed)
	}
	located := regexp.MustCompile(`^a\.ll:\d+: `)
	f.Fuzz(func(t *testing.T, seed uint64) {
		random := rand.New(rand.NewPCG(seed, 0))
		text := programs[random.IntN(len(programs))]
		code, _, _ := strings.Cut(text, "\nattributes")
		words := word.FindAllStringIndex(code, -1)
		at, other := words[random.IntN(len(words))], words[random.IntN(len(words))]
		replacement := text[other[0]:other[1]]
		if random.IntN(2) == 0 {
			replacement = vocabulary[random.IntN(len(vocabulary))]
		}
		text = text[:at[0]] + replacement + text[at[1]:]
		t.Log(text)
		throughToOutput(t, located, irfront.Options{}, text)
	})
}
