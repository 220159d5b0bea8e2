package verify

import (
	"errors"
	"os/exec"
	"testing"

	"github.com/ptana/ptana"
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

func analyze(t *testing.T, r Recording, options ptana.Options) *ptana.Result {
	t.Helper()
	program, err := ptana.Load(t.Context(), []string{r.IR()}, ptana.LoadOptions{})
	must(t, err)
	result, err := program.Analyze(t.Context(), options)
	must(t, err)
	return result
}

func TestProgramsHaveNoMiss(t *testing.T) {
	builder := newBuilder(t)
	for _, file := range []string{"casts.c", "control.c", "extensions.c", "libc.c"} {
		for _, level := range []string{"-O0", "-O2"} {
			t.Run(file+level, func(t *testing.T) {
				recording := record(t, builder, file, level)
				for _, options := range []ptana.Options{{}, {NoFields: true}, {Flow: true}, {Context: 1}} {
					report, err := analyze(t, recording, options).Verify(recording.Dir())
					must(t, err)
					if len(report.Misses) > 0 || report.DerefsRun < report.Derefs*9/10 || report.Accesses == 0 {
						t.Errorf("with %+v: %v\n%v", options, report.Misses, report.Coverage)
					}
				}
			})
		}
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
		report, err := analyze(t, recording, ptana.Options{}).Verify(recording.Dir())
		must(t, err)
		if len(report.Misses) > 0 || report.Accesses == 0 {
			t.Errorf("%v\n%v", report.Misses, report.Coverage)
		}
	}
}
