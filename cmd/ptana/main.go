// Ptana tells what each pointer of a C program may point to, and what each
// indirect call may reach. Run "ptana help" for the commands.
package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
	"time"

	"github.com/ptana/ptana/cmd/ptana/internal/print"
)

// version is set when a release is linked.
var version string

// errChecksFailed ends a run that worked, but found a marker that does not hold.
var errChecksFailed = errors.New("a marker does not hold")

// The exit statuses besides 0.
const (
	exitChecksFailed = 1
	exitBadInput     = 2
	exitInterrupted  = 130
)

// grace is how long an interrupted command gets to stop its compilers and tidy up.
const grace = 250 * time.Millisecond

func main() { os.Exit(run()) }

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	a := newApp()
	defer a.progress.Stop()

	done := make(chan error, 1)
	go func() { done <- a.root().ExecuteContext(ctx) }()
	var err error
	select {
	case err = <-done:
	case <-ctx.Done():
		select {
		case <-done:
		case <-time.After(grace):
			a.saving.Lock() // for good: a file is either replaced or untouched
		}
	}

	switch {
	case ctx.Err() != nil:
		return exitInterrupted
	case err == nil:
		return 0
	case errors.Is(err, errChecksFailed):
		return exitChecksFailed
	}
	a.tell(print.Red, "", err.Error())
	return exitBadInput
}

// currentVersion falls back on what "go install" and "go build" record.
func currentVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}
