// Package measure runs one process within limits, and reports what it cost.
package measure

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"strings"
	"time"
)

// The ways in which a process is stopped.
var (
	ErrTime   = errors.New("over the time limit")
	ErrMemory = errors.New("over the memory limit")
)

// Limits bound a process. Zero means no limit.
type Limits struct {
	Time  time.Duration
	Bytes int64
}

// Usage is what a process cost.
type Usage struct {
	Wall      time.Duration
	PeakBytes int64 // resident; zero where the system does not tell
}

// Run runs argv with its output going straight to files, so that nothing of
// ours competes with it for a core.
func Run(ctx context.Context, argv []string, limits Limits, stdout, stderr *os.File) (Usage, error) {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	cmd := exec.CommandContext(ctx, argv[0], argv[1:]...)
	cmd.Stdout, cmd.Stderr = stdout, stderr
	CancelWithChildren(cmd)

	start := time.Now()
	if err := cmd.Start(); err != nil {
		return Usage{}, err
	}
	if limits.Time > 0 {
		defer time.AfterFunc(limits.Time, func() { stop(ErrTime) }).Stop()
	}
	if limits.Bytes > 0 {
		go watchMemory(ctx, cmd.Process.Pid, limits.Bytes, stop)
	}
	err := cmd.Wait()
	usage := Usage{Wall: time.Since(start), PeakBytes: peakBytes(cmd.ProcessState)}
	switch {
	case err != nil && ctx.Err() != nil:
		err = context.Cause(ctx)
	case limits.Bytes > 0 && usage.PeakBytes > limits.Bytes:
		err = ErrMemory
	}
	return usage, err
}

// Complaint returns the line of a process's output that most likely says why it
// failed: the head of a Go panic, or else the last one.
func Complaint(f *os.File) string {
	info, err := f.Stat()
	if err != nil {
		return ""
	}
	tail := make([]byte, min(info.Size(), 64<<10))
	n, _ := f.ReadAt(tail, info.Size()-int64(len(tail))) // a short read is still of use
	var last string
	for line := range strings.Lines(string(tail[:n])) {
		line = strings.TrimSpace(line)
		if strings.Trim(line, "^~") != "" {
			last = line
		}
		if strings.HasPrefix(line, "panic: ") || strings.HasPrefix(line, "fatal error: ") {
			break
		}
	}
	return strings.ToValidUTF8(last[:min(len(last), 200)], "")
}
