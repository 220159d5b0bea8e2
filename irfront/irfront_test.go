package irfront_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/irfront"
	"github.com/ptana/ptana/solve"
)

// prelude declares what the programs in these tests share.
const prelude = `
declare void @MAYALIAS(ptr, ptr)
declare void @NOALIAS(ptr, ptr)
`

func load(t testing.TB, options irfront.Options, texts ...string) (*source.Program, error) {
	files := make([]irfront.File, len(texts))
	for i, text := range texts {
		files[i] = irfront.File{Name: fmt.Sprintf("%c.ll", 'a'+i), Text: text}
	}
	p, err := irfront.Load(t.Context(), files, options)
	return (*source.Program)(p), err
}

func analyze(t testing.TB, options irfront.Options, texts ...string) *analysis.Result {
	t.Helper()
	p, err := load(t, options, texts...)
	if err != nil {
		t.Fatal(err)
	}
	solution, err := refine.Solve(t.Context(), p.Program, solve.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return analysis.New(p, solution)
}

func checkMarkers(t testing.TB, r *analysis.Result) {
	t.Helper()
	checks := r.Checks()
	if len(checks) == 0 {
		t.Error("no markers")
	}
	for _, c := range checks {
		if !c.Holds {
			t.Errorf("%s fails at %s", c.Name, r.Names.Position(c.Pos))
		}
	}
}

// oddities are forms of IR that the C cases do not make clang write.
func oddities() map[string]string {
	return map[string]string{
		"quoted names": `
			%"a struct" = type { i32, ptr }
			@"x y\22" = global i8 0
			@other = global i8 0
			@"\01s" = global %"a struct" { i32 1, ptr @"x y\22" }
			define i32 @main() {
			"the entry":
			  br label %"a; b"
			"a; b": ; a comment
			  %"p q" = load ptr, ptr getelementptr (%"a struct", ptr @"\01s", i32 0, i32 1)
			  call void @MAYALIAS(ptr %"p q", ptr @"x y\22")
			  call void @NOALIAS(ptr %"p q", ptr @other)
			  ret i32 0
			}`,
		"arithmetic merged into an index": `
			%node = type { i8*, [8 x i8] }
			@a = global i8 0
			@n = global %node { i8* @a, [8 x i8] zeroinitializer }
			define i32 @main(i64 %back) {
			  %at = getelementptr inbounds %node, %node* @n, i64 0, i32 1, i64 %back
			  %data = bitcast i8* %at to i8**
			  %p = load i8*, i8** %data
			  call void @MAYALIAS(i8* %p, i8* @a)
			  ret i32 0
			}`,
		"attributes of the future": `
			@a = global i8 0
			define shiny(3) noundef ptr @id(ptr captures(ret: address) novel "k"="v" align 8 %p) novel { ret ptr %p }
			define i32 @main() {
			  %p = tail call novelcc shiny(3) ptr @id(ptr novel(ptr) @a) [ "bundle"(i32 1) ], !novel !{}
			  call void @MAYALIAS(ptr %p, ptr @a)
			  ret i32 0
			}`,
		"an instruction of the future": `
			@a = global i8 0
			@private = global i8 0
			define i32 @main() {
			  %p = transmogrify fancy ptr @a, i32 7
			  call void @MAYALIAS(ptr %p, ptr @a)
			  call void @NOALIAS(ptr %p, ptr @private)
			  ret i32 0
			}`,
		"exceptions": `
			@a = global i8 0
			declare void @throw(ptr)
			declare i32 @personality(...)
			define i32 @main() personality ptr @personality {
			  invoke void @throw(ptr @a)
			          to label %done unwind label %caught
			caught:
			  %e = landingpad { ptr, i32 }
			          cleanup
			          catch ptr null
			  %p = extractvalue { ptr, i32 } %e, 0
			  call void @MAYALIAS(ptr %p, ptr @a)
			  resume { ptr, i32 } %e
			done:
			  ret i32 0
			}`,
		"aggregates and lanes": `
			@a = global i8 0
			@b = global i8 0
			define i32 @main() {
			  %s = insertvalue { ptr, [2 x ptr] } { ptr @a, [2 x ptr] [ptr @a, ptr @a] }, ptr @b, 1, 1
			  %inner = extractvalue { ptr, [2 x ptr] } %s, 1
			  %p = extractvalue [2 x ptr] %inner, 1
			  call void @MAYALIAS(ptr %p, ptr @b)
			  call void @NOALIAS(ptr %p, ptr @a)
			  %v = insertelement <2 x ptr> poison, ptr @a, i32 0
			  %w = shufflevector <2 x ptr> %v, <2 x ptr> poison, <4 x i32> zeroinitializer
			  %q = extractelement <4 x ptr> %w, i32 3
			  call void @MAYALIAS(ptr %q, ptr @a)
			  call void @NOALIAS(ptr %q, ptr @b)
			  ret i32 0
			}`,
		"a vector of fields": `
			@pair = global { ptr, ptr } zeroinitializer
			define i32 @main() {
			  %both = getelementptr { ptr, ptr }, <2 x ptr> <ptr @pair, ptr @pair>, <2 x i64> zeroinitializer, <2 x i32> <i32 1, i32 1>
			  %p = extractelement <2 x ptr> %both, i32 0
			  call void @MAYALIAS(ptr %p, ptr getelementptr (i8, ptr @pair, i64 8))
			  call void @NOALIAS(ptr %p, ptr @pair)
			  ret i32 0
			}`,
		"an alias into a variable": `
			@pair = global { ptr, ptr } zeroinitializer
			@second = alias ptr, getelementptr (i8, ptr @whole, i64 8)
			@whole = alias i8, ptr @pair
			define i32 @main() {
			  call void @MAYALIAS(ptr @second, ptr getelementptr ({ ptr, ptr }, ptr @pair, i32 0, i32 1))
			  call void @NOALIAS(ptr @second, ptr @pair)
			  ret i32 0
			}`,
		"a linker set": `
			@a = internal global i8 0
			@entry = internal global ptr @a, section "hooks"
			@__start_hooks = external global ptr
			define i32 @main() {
			  %p = load ptr, ptr @__start_hooks
			  call void @MAYALIAS(ptr %p, ptr @a)
			  ret i32 0
			}`,
		"a loop of copies that nothing enters": `
			@a = global i8 0
			define i32 @main() {
			  %x = alloca i64
			  br label %loop
			loop:
			  %v = load i64, ptr %x
			  store i64 %v, ptr %x
			  %p = inttoptr i64 %v to ptr
			  call void @NOALIAS(ptr %p, ptr @a)
			  br label %loop
			}`,
	}
}

func TestOddities(t *testing.T) {
	for name, text := range oddities() {
		t.Run(name, func(t *testing.T) { checkMarkers(t, analyze(t, irfront.Options{}, prelude+text)) })
	}
}

func TestLinking(t *testing.T) {
	checkMarkers(t, analyze(t, irfront.Options{}, prelude+`
		@a = global i8 0
		@b = global i8 0
		@mine = internal global ptr @a
		@tentative = common global ptr null
		@chosen = weak global ptr @a
		define weak ptr @hook() { ret ptr @a }
		declare void @fill()
		define i32 @main() {
		  call void @fill()
		  %mine = load ptr, ptr @mine
		  call void @NOALIAS(ptr %mine, ptr @b)
		  %tentative = load ptr, ptr getelementptr (i8, ptr @tentative, i64 8)
		  call void @MAYALIAS(ptr %tentative, ptr @b)
		  %chosen = load ptr, ptr @chosen
		  call void @MAYALIAS(ptr %chosen, ptr @b)
		  call void @NOALIAS(ptr %chosen, ptr @a)
		  %hooked = call ptr @hook()
		  call void @MAYALIAS(ptr %hooked, ptr @b)
		  call void @NOALIAS(ptr %hooked, ptr @a)
		  ret i32 0
		}`, `
		@b = external global i8
		@mine = internal global ptr @b
		@tentative = common global { ptr, ptr } zeroinitializer
		@chosen = global ptr @b
		define ptr @hook() { ret ptr @b }
		define void @fill() {
		  store ptr @b, ptr getelementptr (i8, ptr @tentative, i64 8)
		  ret void
		}`))
}

func TestLibrary(t *testing.T) {
	const text = prelude + `
		@exported = global i8 0
		@secret = internal global i8 0
		define void @api(ptr %p) {
		  call void @MAYALIAS(ptr %p, ptr @exported)
		  call void @NOALIAS(ptr %p, ptr @secret)
		  ret void
		}
		`
	checkMarkers(t, analyze(t, irfront.Options{}, text))
	checkMarkers(t, analyze(t, irfront.Options{Library: true}, text+"define i32 @main() { ret i32 0 }"))
}

func TestPlugins(t *testing.T) {
	program := func(marker string) string {
		return prelude + `
		@a = global i8 0
		declare ptr @dlsym(ptr, ptr)
		define i32 @main() {
		  %f = call ptr @dlsym(ptr null, ptr null)
		  %p = call ptr %f(ptr @a)
		  call void @` + marker + `(ptr %p, ptr @a)
		  ret i32 0
		}`
	}
	checkMarkers(t, analyze(t, irfront.Options{}, program("NOALIAS")))
	checkMarkers(t, analyze(t, irfront.Options{Plugins: true}, program("MAYALIAS")))
}

func TestSignatureFilter(t *testing.T) {
	r := analyze(t, irfront.Options{}, `
		@table = global [7 x ptr] [ptr @same, ptr @fewer, ptr @ignores_second, ptr @needs_second, ptr @gives_nothing, ptr @gives_int, ptr @wants_float]
		@sink = global i64 0
		define ptr @same(ptr %p) { ret ptr %p }
		define ptr @fewer() { ret ptr null }
		define ptr @ignores_second(ptr %p, ptr %q) { ret ptr %p }
		define ptr @needs_second(ptr %p, ptr %q) { ret ptr %q }
		define void @gives_nothing(ptr %p) { ret void }
		define i32 @gives_int(ptr %p) { ret i32 0 }
		define ptr @wants_float(double %d) {
		  store double %d, ptr @sink
		  ret ptr null
		}
		define i32 @main() {
		  %i = load i64, ptr @sink
		  %entry = getelementptr [7 x ptr], ptr @table, i64 0, i64 %i
		  %f = load ptr, ptr %entry
		  %p = call ptr %f(ptr null)
		  store i8 0, ptr %p
		  ret i32 0
		}`)
	site := r.Sites()[0]
	var targets, casts []string
	for _, f := range site.Targets {
		targets = append(targets, r.Names.Func(f))
	}
	for _, f := range r.Casts(site) {
		casts = append(casts, r.Names.Func(f))
	}
	if diff := cmp.Diff([][]string{{"fewer", "ignores_second", "same"}, {"fewer", "ignores_second"}}, [][]string{targets, casts}); diff != "" {
		t.Error(diff)
	}
}

func TestWarnings(t *testing.T) {
	const main = "define i32 @main() {\n ret i32 0\n}\n"
	for text, want := range map[string]string{
		"@x = global i8 0":                                "analyzed as a library",
		main + "declare void @vendor(ptr)":                "unknown code: vendor",
		main + "declare ptr @_Znwm(i64)":                  "looks like C++",
		main + "declare i32 @rust_eh_personality()":       "looks like Rust",
		"define i32 @main() {\n frob i8 1\n ret i32 0\n}": "a.ll:2: unknown instruction",
	} {
		if got := strings.Join(analyze(t, irfront.Options{}, text).Source.Warnings, "\n"); !strings.Contains(got, want) {
			t.Errorf("%q: got warnings %q, want %q", text, got, want)
		}
	}
	if got := analyze(t, irfront.Options{}, main).Source.Warnings; len(got) > 0 {
		t.Errorf("a clean program has warnings: %q", got)
	}
}
