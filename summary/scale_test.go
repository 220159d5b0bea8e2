package summary_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/ptana/ptana/internal/core/progtest"
	"github.com/ptana/ptana/internal/refine"
	"github.com/ptana/ptana/summary"
)

func repeat(n int, line func(i int) string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintln(&text, line(i))
	}
	return text.String()
}

func TestLongProgramsNeedNoDeepStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 18))
	const n = 10_000
	t.Run("calls", func(t *testing.T) {
		chain := repeat(n, func(i int) string { return fmt.Sprintf("func f%d(to, v); f%d(to, v)", i, i+1) })
		expect(t, "func main; f0(&g, &a); f0(&g, &b); p = g // p {b}\n"+chain+fmt.Sprintf("func f%d(to, v); *to = v", n), summary.Options{})
	})
	t.Run("blocks", func(t *testing.T) {
		branches := strings.Repeat("if; g = &c; end\n", n)
		expect(t, "global g; func main; g = &a; g = &b; loop\n"+branches+"end; p = g // p {b, c}", summary.Options{})
	})
}

func TestWideAccesses(t *testing.T) {
	const n = 200
	declare := repeat(n, func(i int) string { return fmt.Sprintf("global g%d", i) })
	each := func(format string) string { return repeat(n, func(i int) string { return fmt.Sprintf(format, i) }) }
	t.Run("a store clobbers its targets", func(t *testing.T) {
		expect(t, declare+"func main\n"+each("any = &g%d; g%[1]d = &c")+`
			*any = &a; p = g0 // p {a, b, c}
			g0 = &b; q = g0   // q {b}`, summary.Options{})
	})
	t.Run("a load keeps its callers apart", func(t *testing.T) {
		expect(t, declare+"func get(from) r; r = *from\nfunc main\n"+each("g%d = &a; get(&g%[1]d)")+`
			g0 = &b
			p = g0       // p {b}
			q = get(&g0) // q {a, b}
			r = get(&g1) // r {a}`, summary.Options{})
	})
}

func TestResultDoesNotDependOnCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for seed := range uint64(50) {
		p := parse(generate(seed)).Program
		runtime.GOMAXPROCS(1)
		_, serial := analyze(t, p, budgetFor(seed))
		runtime.GOMAXPROCS(8)
		_, parallel := analyze(t, p, budgetFor(seed))
		if diff := progtest.Diff(refine.Adopt(serial.Solution), refine.Adopt(parallel.Solution)); diff != "" {
			t.Fatalf("seed %d:\n%s", seed, diff)
		}
	}
}

func TestCancel(t *testing.T) {
	insensitive, _ := analyze(t, parse(generate(1)).Program, summary.Options{})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := summary.Analyze(ctx, refine.Publish(insensitive), summary.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("error = %v, want context.Canceled", err)
	}
}
