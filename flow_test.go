package ptana_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana"
)

func TestFlowListsItsFallbacks(t *testing.T) {
	var globals, stores strings.Builder
	for i := range 600 {
		fmt.Fprintf(&globals, "@g%d = global ptr null\n", i)
		fmt.Fprintf(&stores, "  store ptr @g0, ptr @g%d\n", i)
	}
	module := "define void @big() {\n" + stores.String() + "  ret void\n}\n" +
		"define i32 @main() {\n  call void @big()\n  ret i32 0\n}\n" + globals.String()
	program, err := ptana.Load(t.Context(), []string{"-"}, ptana.LoadOptions{Stdin: strings.NewReader(module)})
	if err != nil {
		t.Fatal(err)
	}
	result, err := program.Analyze(t.Context(), ptana.Options{Flow: true})
	if err != nil {
		t.Fatal(err)
	}
	stats := result.Stats()
	fellBack := slices.EqualFunc(stats.Fallbacks, []string{"big"}, func(f ptana.Fallback, name string) bool {
		return f.Function == name && f.Line == 1 && f.Reason == "too many edges"
	})
	if !fellBack || stats.Functions != 2 || stats.Summarized != 1 {
		t.Errorf("%d of %d functions are summarized, and the fallbacks are %+v", stats.Summarized, stats.Functions, stats.Fallbacks)
	}
}

// A cleanup that runs while a thread is unwound sees what the thread stored last.
func TestFlowReachesLandingPads(t *testing.T) {
	const module = `
@a = global i32 0
@b = global i32 0
@state = global ptr @a
declare void @MAYALIAS(ptr, ptr)
declare void @pthread_exit(ptr)
declare i32 @__gcc_personality_v0(...)
define void @cleanup() {
  %seen = load ptr, ptr @state
  call void @MAYALIAS(ptr %seen, ptr @b)
  ret void
}
define void @quit() {
  store ptr @b, ptr @state
  call void @pthread_exit(ptr null)
  unreachable
}
define i32 @main() personality ptr @__gcc_personality_v0 {
  call void @cleanup()
  invoke void @quit() to label %done unwind label %pad
done:
  ret i32 0
pad:
  %exception = landingpad { ptr, i32 } cleanup
  call void @cleanup()
  resume { ptr, i32 } %exception
}
`
	checkMarkers(t, "landing pad", []byte(module), ptana.Options{Flow: true}, true)
}
