package verify

import (
	"testing"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/internal/query/analysis"
)

func TestMissFromTypesNamesThem(t *testing.T) {
	recording := record(t, newBuilder(t), "pun.c", "-O0")
	check := func(answer *analysis.Result) *Report {
		report, err := recording.Check(answer)
		must(t, err)
		return report
	}
	program, err := ptana.Load(t.Context(), []string{recording.IR()}, ptana.LoadOptions{NoTypes: true})
	must(t, err)
	result, err := program.Analyze(t.Context(), ptana.Options{})
	must(t, err)
	untyped := analysis.Open(result)

	const want = "--types=off has no such miss: label is struct label, and testdata/pun.c:11 takes it for struct shape"
	for _, options := range []ptana.Options{{}, {Flow: true}, {Context: 1}} {
		report := check(analyze(t, recording, options))
		report.BlameTypes(check(untyped))
		if len(report.Misses) != 1 || report.Misses[0].Cause != want {
			t.Errorf("with %+v: got %v, want one miss, with %q", options, report.Misses, want)
		}
	}

	clear(untyped.Merged().Vars) // so that it has the miss too
	report := check(analyze(t, recording, ptana.Options{}))
	report.BlameTypes(check(untyped))
	if len(report.Misses) != 1 || report.Misses[0].Cause != "" {
		t.Errorf("a miss of both analyses gives %v", report.Misses)
	}
}
