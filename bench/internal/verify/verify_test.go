package verify

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/query/analysis"
)

func newBuilder(t *testing.T) *Builder {
	t.Helper()
	builder, err := NewBuilder(t.Context())
	if _, unable := errors.AsType[unsupported](err); unable {
		t.Skip(err)
	}
	must(t, err)
	t.Cleanup(func() { must(t, builder.Close()) })
	return builder
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// record compiles a file in testdata, and runs it once.
func record(t *testing.T, builder *Builder, file, level string) Recording {
	t.Helper()
	ir, err := exec.Command(builder.clang, "-w", "-g", level, "-S", "-emit-llvm", "-o", "-", "testdata/"+file).Output()
	must(t, err)
	recording, err := builder.Build(t.Context(), t.TempDir(), Source{Name: file, IR: string(ir)})
	must(t, err)
	cmd, err := recording.Command(t.Context())
	must(t, err)
	must(t, runTool(cmd))
	return recording
}

func analyze(t *testing.T, r Recording, options ptana.Options) *analysis.Result {
	t.Helper()
	program, err := ptana.Load(t.Context(), []string{r.IR()}, ptana.LoadOptions{})
	must(t, err)
	result, err := program.Analyze(t.Context(), options)
	must(t, err)
	return analysis.Open(result)
}

func TestProgramsHaveNoMiss(t *testing.T) {
	builder := newBuilder(t)
	for _, file := range []string{"casts.c", "control.c", "extensions.c", "libc.c"} {
		for _, level := range []string{"-O0", "-O2"} {
			t.Run(file+level, func(t *testing.T) {
				recording := record(t, builder, file, level)
				for _, options := range []ptana.Options{{}, {NoFields: true}, {Flow: true}, {Context: 1}} {
					report, err := recording.Check(analyze(t, recording, options))
					must(t, err)
					if len(report.Misses) > 0 || report.DerefsRun < report.Derefs*9/10 || report.Accesses == 0 {
						t.Errorf("with %+v: %v\n%v", options, report.Misses, report.Counts)
					}
				}
			})
		}
	}
}

// missedLines checks an answer, and returns the source lines that have a miss.
func missedLines(t *testing.T, r Recording, answer *analysis.Result) map[int]bool {
	t.Helper()
	report, err := r.Check(answer)
	must(t, err)
	lines := map[int]bool{}
	for _, miss := range report.Misses {
		lines[miss.Position.Line] = true
	}
	return lines
}

func TestRecordingSurvives(t *testing.T) {
	recording := record(t, newBuilder(t), "control.c", "-O0")
	answer := analyze(t, recording, ptana.Options{})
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
		report, err := recording.Check(answer)
		must(t, err)
		for _, miss := range report.Misses {
			found = append(found, miss.Position.String()+": "+miss.What)
		}
		return found
	}
	if got := misses(analyze(t, recording, ptana.Options{})); got != nil {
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
		answer := analyze(t, recording, ptana.Options{})
		rewrite(answer, object, func(fieldsens.Target) pts.Set { return 0 })
		if got := misses(answer); !slices.Contains(got, "testdata/facts.c:"+want) || len(got) > 1 && object != "main:local" {
			t.Errorf("without %s: got %q, want %q", object, got, want)
		}
	}

	answer := analyze(t, recording, ptana.Options{})
	rewrite(answer, "heap@facts.c:15", func(target fieldsens.Target) pts.Set {
		return answer.Solved.Sets.Single(fieldsens.Target{Object: target.Object})
	})
	want := []string{"testdata/facts.c:8: wrote heap@facts.c:15 at offset 4, and the pointer's set has it only at other offsets"}
	if got := misses(answer); !slices.Equal(got, want) {
		t.Errorf("with the wrong field: got %q, want %q", got, want)
	}
}

func TestCsmith(t *testing.T) {
	builder := newBuilder(t)
	sources, err := builder.Csmith(t.Context(), 1, []string{"-O0", "-O2"})
	if _, unable := errors.AsType[unsupported](err); unable {
		t.Skip(err)
	}
	must(t, err)
	for _, source := range sources {
		recording, err := builder.Build(t.Context(), t.TempDir(), source)
		must(t, err)
		cmd, err := recording.Command(t.Context())
		must(t, err)
		must(t, runTool(cmd))
		report, err := recording.Check(analyze(t, recording, ptana.Options{}))
		must(t, err)
		if len(report.Misses) > 0 || report.Accesses == 0 {
			t.Errorf("%v\n%v", report.Misses, report.Counts)
		}
	}
}

func TestDamagedTableIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "facts")
	must(t, createTable(path, 0))
	if facts, starts, err := readTable(path); err != nil || len(facts) != 1 || starts != 0 {
		t.Errorf("a new table gives %d facts, %d starts, %v", len(facts), starts, err)
	}
	for _, size := range []int64{1000, 10} {
		must(t, os.Truncate(path, size))
		if _, _, err := readTable(path); err == nil || !strings.Contains(err.Error(), "cut short") {
			t.Errorf("a table of %d bytes gives %v", size, err)
		}
	}
}
