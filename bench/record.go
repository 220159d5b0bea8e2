package bench

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/bench/internal/verify"
	"github.com/ptana/ptana/internal/flagnames"
	"github.com/ptana/ptana/internal/input"
)

// A Recorder instruments programs, and records what they do when they run.
type Recorder struct {
	LinkFlags []string
	// The recorded command reads Stdin. All that it prints goes to Log.
	Stdin io.Reader
	Log   io.Writer
}

// Record instruments the whole program in the file at path, and records a run
// of command in dir. The command finds the instrumented program in $PROGRAM and
// in place of "{}"; if it is empty, the program runs without arguments.
func (r Recorder) Record(ctx context.Context, dir, path string, command []string) error {
	return r.RecordInputs(ctx, dir, []string{path}, ptana.LoadOptions{}, command)
}

// RecordInputs is Record for any inputs that [ptana.Load] takes.
func (r Recorder) RecordInputs(ctx context.Context, dir string, paths []string, load ptana.LoadOptions, command []string) error {
	if len(load.Dlopen) > 0 {
		return errors.New("a recording is of one executable, so it cannot have plug-ins")
	}
	files, err := input.Read(ctx, paths, input.Options{
		CompilerFlags: load.CompilerFlags,
		Main:          load.Main,
		Exclude:       load.Exclude,
		CacheDir:      load.CacheDir,
		CacheLimit:    load.CacheLimit,
		Stdin:         load.Stdin,
		Progress:      load.Progress,
		Warn:          r.warn,
	})
	if err != nil {
		return err
	}
	builder, err := verify.NewBuilder(ctx)
	if err != nil {
		return err
	}
	defer builder.Close()
	source, err := builder.Join(ctx, files)
	if err != nil {
		return err
	}
	source.LinkFlags = r.LinkFlags
	if _, err := builder.Build(ctx, dir, source); err != nil {
		return err
	}
	return r.Extend(ctx, dir, command)
}

func (r Recorder) warn(warning string) {
	if r.Log != nil {
		fmt.Fprintln(r.Log, "ptana-bench: warning:", flagnames.Reword(warning))
	}
}

// IsRecording reports whether dir holds a recording.
func IsRecording(dir string) bool {
	_, err := verify.Open(dir)
	return err == nil
}

// Extend adds a run of command to the recording in dir. A command that fails
// has still been recorded, so that is no error.
func (r Recorder) Extend(ctx context.Context, dir string, command []string) error {
	recording, err := verify.Open(dir)
	if err != nil {
		return err
	}
	cmd, err := recording.Command(ctx, command...)
	if err != nil {
		return err
	}
	cmd.Stdin, cmd.Stdout, cmd.Stderr = r.Stdin, r.Log, r.Log
	err = cmd.Run()
	if _, failed := errors.AsType[*exec.ExitError](err); failed && ctx.Err() == nil {
		fmt.Fprintf(r.Log, "ptana-bench: warning: %s: %v\n", filepath.Base(cmd.Path), err)
		return nil
	}
	return errors.Join(ctx.Err(), err)
}

// csmithPatience ends the random programs that loop for ever. What they did until
// then is recorded.
const csmithPatience = 2 * time.Second

// RecordCsmith records Csmith's programs for a range of seeds, each at -O0 and
// -O2, in folders below dir. It returns the folders.
func (r Recorder) RecordCsmith(ctx context.Context, dir string, first, last int) ([]string, error) {
	builder, err := verify.NewBuilder(ctx)
	if err != nil {
		return nil, err
	}
	defer builder.Close()
	var dirs []string
	levels := []string{"-O0", "-O2"}
	for seed := first; seed <= last; seed++ {
		sources, err := builder.Csmith(ctx, seed, levels)
		if err != nil {
			return nil, err
		}
		for i, source := range sources {
			dirs = append(dirs, filepath.Join(dir, fmt.Sprint("csmith", seed, levels[i])))
			if err := recordBriefly(ctx, builder, dirs[len(dirs)-1], source); err != nil {
				return nil, fmt.Errorf("seed %d at %s: %w", seed, levels[i], err)
			}
		}
		if seed%10 == 0 {
			fmt.Fprintf(r.Log, "recorded seed %d of %d\n", seed, last)
		}
	}
	return dirs, nil
}

func recordBriefly(ctx context.Context, builder *verify.Builder, dir string, source verify.Source) error {
	recording, err := builder.Build(ctx, dir, source)
	if err != nil {
		return err
	}
	brief, cancel := context.WithTimeout(ctx, csmithPatience)
	defer cancel()
	cmd, err := recording.Command(brief)
	if err != nil {
		return err
	}
	if err := cmd.Run(); brief.Err() == nil {
		return err
	}
	return ctx.Err()
}
