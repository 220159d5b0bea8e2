package verify

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/query/runs"
	"github.com/ptana/ptana/irfront"
)

// These tests spoil an answer, to see that the check can fail.

func solved(t *testing.T, r Recording, options irfront.Options) *analysis.Result {
	t.Helper()
	text, err := os.ReadFile(r.IR())
	must(t, err)
	program, err := irfront.Load(t.Context(), []irfront.File{{Name: r.IR(), Text: string(text)}}, options)
	must(t, err)
	loaded := analysis.Loaded{Source: (*source.Program)(program)}
	answer, err := loaded.Analyze(t.Context(), analysis.Options{})
	must(t, err)
	return answer
}

// missedLines checks an answer, and returns the source lines that have a miss.
func missedLines(t *testing.T, r Recording, answer *analysis.Result) map[int]bool {
	t.Helper()
	report, err := runs.Check(answer, r.Dir())
	must(t, err)
	lines := map[int]bool{}
	for _, miss := range report.Misses {
		lines[miss.Position.Line] = true
	}
	return lines
}

func TestRecordingSurvives(t *testing.T) {
	recording := record(t, newBuilder(t), "control.c", "-O0")
	answer := solved(t, recording, irfront.Options{})
	clear(answer.Solved.Vars) // so each recorded access is a miss
	missed := missedLines(t, recording, answer)

	text, err := os.ReadFile("testdata/control.c")
	must(t, err)
	for i, line := range strings.Split(string(text), "\n") {
		if strings.HasSuffix(line, "/* recorded */") && !missed[i+1] {
			t.Errorf("control.c:%d was not recorded", i+1)
		}
	}
}

// rewrite replaces each target of one object throughout an answer.
func rewrite(answer *analysis.Result, object string, by func(fieldsens.Target) pts.Set) {
	s := answer.Solved
	for v, set := range s.Vars {
		s.Vars[v] = 0
		for _, target := range s.Sets.Targets(set) {
			replacement := s.Sets.Single(target)
			if answer.Names.Object(target.Object) == object {
				replacement = by(target)
			}
			s.Vars[v] = s.Sets.Union(s.Vars[v], replacement)
		}
	}
}

func TestRemovedFactIsReported(t *testing.T) {
	recording := record(t, newBuilder(t), "facts.c", "-O0")
	misses := func(answer *analysis.Result) (found []string) {
		report, err := runs.Check(answer, recording.Dir())
		must(t, err)
		for _, miss := range report.Misses {
			found = append(found, miss.Position.String()+": "+miss.What)
		}
		return found
	}
	if got := misses(solved(t, recording, irfront.Options{})); got != nil {
		t.Fatalf("the whole answer has misses: %q", got)
	}

	const absent = ", which is not in the pointer's set"
	for object, want := range map[string]string{
		"global":          "8: wrote global at offset 0" + absent,
		"main:local":      "8: wrote main:local at offset 0" + absent,
		"heap@facts.c:15": "8: wrote heap@facts.c:15 at offset 4" + absent,
		"heap@facts.c:16": "8: wrote heap@facts.c:16 at offset 0" + absent,
		"nothing":         "23: the call of nothing is not among its targets",
		"compare":         "24: compare was entered from here, which the call graph does not allow",
		"at_end":          "10: at_end was entered from here, which the call graph does not allow",
	} {
		answer := solved(t, recording, irfront.Options{})
		rewrite(answer, object, func(fieldsens.Target) pts.Set { return 0 })
		if got := misses(answer); !slices.Contains(got, "testdata/facts.c:"+want) || len(got) > 1 && object != "main:local" {
			t.Errorf("without %s: got %q, want %q", object, got, want)
		}
	}

	answer := solved(t, recording, irfront.Options{})
	rewrite(answer, "heap@facts.c:15", func(target fieldsens.Target) pts.Set {
		return answer.Solved.Sets.Single(fieldsens.Target{Object: target.Object})
	})
	want := []string{"testdata/facts.c:8: wrote heap@facts.c:15 at offset 4, and the pointer's set has it only at other offsets"}
	if got := misses(answer); !slices.Equal(got, want) {
		t.Errorf("with the wrong field: got %q, want %q", got, want)
	}
}

func TestMissOfBothAnalysesIsNotBlamedOnTypes(t *testing.T) {
	recording := record(t, newBuilder(t), "pun.c", "-O0")
	untyped := solved(t, recording, irfront.Options{NoTypes: true})
	clear(untyped.Merged().Vars)
	other, err := runs.Check(untyped, recording.Dir())
	must(t, err)
	report, err := runs.Check(solved(t, recording, irfront.Options{}), recording.Dir())
	must(t, err)
	report.BlameTypes(other)
	if len(report.Misses) != 1 || report.Misses[0].ByTypes {
		t.Errorf("the misses are %v", report.Misses)
	}
}
