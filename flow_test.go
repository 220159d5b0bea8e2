package ptana_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/analysis"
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
	stats := analysis.Open(result).Stats()
	fellBack := slices.EqualFunc(stats.Fallbacks, []string{"big"}, func(f analysis.Fallback, name string) bool {
		return f.Function == name && f.Line == 1 && f.Reason == "too many edges"
	})
	if !fellBack || stats.Functions != 2 || stats.Summarized != 1 {
		t.Errorf("%d of %d functions are summarized, and the fallbacks are %+v", stats.Summarized, stats.Functions, stats.Fallbacks)
	}
}
