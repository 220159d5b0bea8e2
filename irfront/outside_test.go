package irfront_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/irfront"
	"github.com/ptana/ptana/solve"
)

// These tests are about what lies outside the program: libraries, the linker, the loader and the machine.

func withModels(text string) irfront.Options {
	return irfront.Options{Models: []irfront.File{{Name: "m", Text: text}}}
}

func TestStructResult(t *testing.T) {
	checkMarkers(t, analyze(t, withModels("ptana-models 1\nin_registers: return $1\nin_memory: return $2"), prelude+`
		@text = global i8 0
		declare { i64, ptr } @in_registers(ptr)
		declare void @in_memory(ptr sret({ i64, i64, ptr }), ptr)
		define i32 @main() {
		  %pair = call { i64, ptr } @in_registers(ptr @text)
		  %second = extractvalue { i64, ptr } %pair, 1
		  call void @MAYALIAS(ptr %second, ptr @text)
		  %triple = alloca { i64, i64, ptr }
		  call void @in_memory(ptr sret({ i64, i64, ptr }) %triple, ptr @text)
		  %last = getelementptr { i64, i64, ptr }, ptr %triple, i32 0, i32 2
		  %third = load ptr, ptr %last
		  call void @MAYALIAS(ptr %third, ptr @text)
		  ret i32 0
		}`))
}

func TestWhatAModelKeepsReachesItsOwnLibrary(t *testing.T) {
	for getter, marker := range map[string]string{"queue_peek": "MAYALIAS", "other_peek": "NOALIAS"} {
		checkMarkers(t, analyze(t, withModels("ptana-models 1\nqueue_push: *&queue = $1\n@queue_hook = _"), prelude+`
			@pushed = global i8 0
			@hooked = global i8 0
			@queue_hook = external global ptr
			declare void @queue_push(ptr)
			declare ptr @`+getter+`()
			define i32 @main() {
			  call void @queue_push(ptr @pushed)
			  store ptr @hooked, ptr @queue_hook
			  %p = call ptr @`+getter+`()
			  call void @`+marker+`(ptr %p, ptr @pushed)
			  call void @`+marker+`(ptr %p, ptr @hooked)
			  ret i32 0
			}`))
	}
}

func TestWrapAcrossFiles(t *testing.T) {
	checkMarkers(t, analyze(t, irfront.Options{}, prelude+`
		@original = global i8 0
		@double = global i8 0
		declare ptr @get()
		declare ptr @__real_get()
		define ptr @__wrap_get() {
		  %p = call ptr @__real_get()
		  call void @MAYALIAS(ptr %p, ptr @original)
		  call void @NOALIAS(ptr %p, ptr @double)
		  ret ptr @double
		}
		define i32 @main() {
		  %p = call ptr @get()
		  call void @MAYALIAS(ptr %p, ptr @double)
		  call void @NOALIAS(ptr %p, ptr @original)
		  ret i32 0
		}`, `
		@original = external global i8
		define ptr @get() { ret ptr @original }`))
}

func TestPluginsInTheInput(t *testing.T) {
	plugin := func(data string) irfront.File {
		return irfront.File{Name: data + ".ll", Plugin: true, Text: prelude + `
			@` + data + ` = external global i8
			@state = global ptr @` + data + `
			define hidden ptr @secret() { ret ptr null }
			define ptr @only_` + data + `() {
			  %own = load ptr, ptr @state
			  ret ptr %own
			}
			define ptr @entry() {
			  %own = call ptr @only_` + data + `()
			  ret ptr %own
			}`}
	}
	host := irfront.File{Name: "host.ll", Text: prelude + `
		@a = global i8 0
		@b = global i8 0
		@entry.name = private constant [6 x i8] c"entry\00"
		@only.name = private constant [7 x i8] c"only_a\00"
		declare ptr @dlsym(ptr, ptr)
		define i32 @main(ptr %handle, ptr %name) {
		  %entry = call ptr @dlsym(ptr %handle, ptr @entry.name)
		  %either = call ptr %entry()
		  call void @MAYALIAS(ptr %either, ptr @a)
		  call void @MAYALIAS(ptr %either, ptr @b)
		  %only = call ptr @dlsym(ptr %handle, ptr @only.name)
		  %one = call ptr %only()
		  call void @MAYALIAS(ptr %one, ptr @a)
		  call void @NOALIAS(ptr %one, ptr @b)
		  %any = call ptr @dlsym(ptr %handle, ptr %name)
		  call void %any()
		  ret i32 0
		}`}
	p, err := irfront.Load(t.Context(), []irfront.File{plugin("a"), host, plugin("b")}, irfront.Options{})
	if err != nil {
		t.Fatal(err)
	}
	solution, err := refine.Solve(t.Context(), p.Program, solve.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r := analysis.New((*source.Program)(p), solution)
	checkMarkers(t, r)

	var byAnyName []string
	for _, site := range r.Sites() {
		if site.Pointer != 0 && len(site.Results) == 0 {
			for _, f := range site.Targets {
				byAnyName = append(byAnyName, p.Funcs[f].Name)
			}
		}
	}
	if want := []string{"<plugin>", "entry", "entry", "only_a", "only_b"}; !slices.Equal(byAnyName, want) {
		t.Errorf("a name that is no constant finds %v, want %v", byAnyName, want)
	}
}

func TestTableThatOnlyHardwareReads(t *testing.T) {
	r := analyze(t, irfront.Options{}, `
		@vectors = constant [1 x ptr] [ptr @on_reset], section ".isr_vector"
		@hook = global ptr @plain, section ".fast"
		define void @on_reset() { ret void }
		define void @plain() { ret void }
		define i32 @main() {
		  %f = load ptr, ptr @hook
		  ret i32 0
		}`)
	var names []string
	for _, f := range r.EscapedFuncs() {
		names = append(names, r.Names.Func(f))
	}
	if got := strings.Join(names, " "); got != "on_reset" {
		t.Errorf("unknown code may call %q, want only on_reset", got)
	}
}

func TestLowAddressOnBareMetal(t *testing.T) {
	for triple, marker := range map[string]string{"thumbv7m-unknown-none-eabi": "MAYALIAS", "x86_64-pc-linux-gnu": "NOALIAS"} {
		checkMarkers(t, analyze(t, irfront.Options{}, `target triple = "`+triple+`"`+prelude+`
			@a = global i8 0
			@registers = global ptr inttoptr (i64 4096 to ptr)
			define i32 @main() {
			  %r = load ptr, ptr @registers
			  store ptr @a, ptr %r
			  %p = load ptr, ptr %r
			  call void @`+marker+`(ptr %p, ptr @a)
			  ret i32 0
			}`))
	}
}

func TestComputedNameInTheProgramItself(t *testing.T) {
	for otherHandle, marker := range map[string]string{"null": "MAYALIAS", "%name": "NOALIAS"} {
		checkMarkers(t, analyze(t, irfront.Options{}, prelude+`
			@a = internal global i8 0
			@b = internal global i8 0
			declare ptr @dlopen(ptr, i32)
			declare ptr @dlsym(ptr, ptr)
			define ptr @only_looked_up() { ret ptr @a }
			define ptr @also_called() { ret ptr @b }
			define i32 @main(ptr %name) {
			  %direct = call ptr @also_called()
			  %other = call ptr @dlopen(ptr `+otherHandle+`, i32 1)
			  %self = call ptr @dlopen(ptr null, i32 1)
			  %f = call ptr @dlsym(ptr %self, ptr %name)
			  %p = call ptr %f()
			  call void @MAYALIAS(ptr %p, ptr @a)
			  call void @`+marker+`(ptr %p, ptr @b)
			  ret i32 0
			}`))
	}
}
