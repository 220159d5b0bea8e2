package measure

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"strconv"
	"time"
)

// watchMemory stops a process group whose resident memory passes limit. A
// limit on address space would be unfair to runtimes that reserve far more
// than they use, as Go's does.
func watchMemory(ctx context.Context, group int, limit int64, stop context.CancelCauseFunc) {
	ticker := time.NewTicker(250 * time.Millisecond)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			if residentBytes(group) > limit {
				stop(ErrMemory)
			}
		}
	}
}

// residentBytes sums over a process group. Without Linux's /proc it is zero.
func residentBytes(group int) int64 {
	// Counted from the field after the name, which may itself hold spaces.
	const groupField, pagesField = 2, 21
	paths, _ := filepath.Glob("/proc/[0-9]*/stat")
	var pages int64
	for _, path := range paths {
		stat, _ := os.ReadFile(path) // processes come and go
		fields := bytes.Fields(stat[bytes.LastIndexByte(stat, ')')+1:])
		if len(fields) > pagesField && string(fields[groupField]) == strconv.Itoa(group) {
			n, _ := strconv.ParseInt(string(fields[pagesField]), 10, 64)
			pages += n
		}
	}
	return pages * int64(os.Getpagesize())
}
