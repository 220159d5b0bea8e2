package llvm

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// Output is what a tool made of one file.
type Output struct {
	IR      []byte
	Warning string // for the user, or empty
}

// run returns what a tool prints. If it fails, the error quotes its complaint.
func run(ctx context.Context, dir string, stdin io.Reader, tool string, args ...string) (stdout []byte, stderr string, err error) {
	var out, diagnostics bytes.Buffer
	cmd := exec.CommandContext(ctx, tool, args...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = dir, stdin, &out, &diagnostics
	cmd.WaitDelay = 5 * time.Second // a wrapper's children may hold the pipes open
	err = cmd.Run()
	stderr = diagnostics.String()
	if err == nil && out.Len() == 0 {
		err = errors.New("it printed no IR")
	}
	if err == nil {
		return out.Bytes(), stderr, nil
	}
	if complaint := excerpt(stderr); complaint != "" {
		return nil, stderr, fmt.Errorf("%s failed:%s", filepath.Base(tool), complaint)
	}
	return nil, stderr, fmt.Errorf("%s failed: %w", filepath.Base(tool), err)
}

// excerpt indents the first lines of a tool's diagnostics, up to any crash dump.
func excerpt(stderr string) string {
	const maxLines = 20
	var b strings.Builder
	n := 0
	for line := range strings.Lines(stderr) {
		if n++; n > maxLines || strings.HasPrefix(line, "PLEASE submit") || strings.HasPrefix(line, "Stack dump") {
			break
		}
		fmt.Fprintf(&b, "\n  %.300s", strings.TrimRight(line, "\r\n"))
	}
	return b.String()
}
