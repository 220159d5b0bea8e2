package bench

import (
	"context"
	"fmt"
	"io"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/bench/internal/verify"
)

// Verify analyzes the program of each recording, and prints what its runs did
// that the answer lacks, then how much was checked. It returns the number of misses.
func Verify(ctx context.Context, w io.Writer, dirs []string, load ptana.LoadOptions, options ptana.Options) (misses int, err error) {
	var total ptana.Coverage
	for _, dir := range dirs {
		verdict, err := check(ctx, dir, load, options)
		if err != nil {
			return 0, err
		}
		for _, miss := range verdict.Misses {
			if len(dirs) > 1 {
				fmt.Fprintf(w, "%s: ", dir)
			}
			writeMiss(w, miss)
		}
		misses += len(verdict.Misses)
		add(&total, verdict.Coverage)
	}
	_, err = fmt.Fprintf(w, `runs            %d
dereferences    %d of %d ran
objects touched %d, and %d in untracked memory
indirect calls  %d of %d ran
call edges      %d, and %d from libraries
misses          %d
`, total.Starts, total.DerefsRun, total.Derefs, total.Accesses, total.Untracked, total.CallsRun, total.Calls, total.Edges, total.Callbacks, misses)
	return misses, err
}

func writeMiss(w io.Writer, miss ptana.Miss) {
	fmt.Fprintf(w, "%v: %s (IR line %d)\n", miss.At, miss.What, miss.IRLine)
	switch {
	case miss.Types != "":
		fmt.Fprintln(w, "  --types=off has no such miss:", miss.Types)
	case miss.ByTypes:
		fmt.Fprintln(w, "  --types=off has no such miss")
	}
}

func add(total *ptana.Coverage, more ptana.Coverage) {
	total.Starts += more.Starts
	total.Derefs += more.Derefs
	total.DerefsRun += more.DerefsRun
	total.Accesses += more.Accesses
	total.Untracked += more.Untracked
	total.Calls += more.Calls
	total.CallsRun += more.CallsRun
	total.Edges += more.Edges
	total.Callbacks += more.Callbacks
}

func check(ctx context.Context, dir string, load ptana.LoadOptions, options ptana.Options) (*ptana.Verdict, error) {
	recording, err := verify.Open(dir)
	if err != nil {
		return nil, err
	}
	load.Main, load.Exclude = "", nil // the files were chosen when they were joined
	verdict, err := checkAnalysis(ctx, recording, load, options)
	if err != nil || len(verdict.Misses) == 0 || load.NoTypes {
		return verdict, err
	}
	load.NoTypes = true
	untyped, err := checkAnalysis(ctx, recording, load, options)
	if err != nil {
		return nil, err
	}
	verdict.Blame(untyped)
	return verdict, nil
}

func checkAnalysis(ctx context.Context, recording verify.Recording, load ptana.LoadOptions, options ptana.Options) (*ptana.Verdict, error) {
	program, err := ptana.Load(ctx, []string{recording.IR()}, load)
	if err != nil {
		return nil, err
	}
	result, err := program.Analyze(ctx, options)
	if err != nil {
		return nil, err
	}
	return result.Verify(recording.Dir())
}
