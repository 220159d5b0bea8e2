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

	Refused           []string // the build's flags that were dropped because clang refuses them
	TestsOptimization string   // a file that was read and that mentions __OPTIMIZE__, or empty
}

// waitDelay bounds the wait for a wrapper's children, which may hold the pipes open.
const waitDelay = 5 * time.Second

// run returns what a tool prints.
func run(ctx context.Context, dir string, stdin io.Reader, tool string, args ...string) (stdout []byte, stderr string, err error) {
	var out, diagnostics bytes.Buffer
	cmd := exec.CommandContext(ctx, tool, args...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = dir, stdin, &out, &diagnostics
	cmd.WaitDelay = waitDelay
	err = cmd.Run()
	if err == nil && out.Len() == 0 {
		err = errors.New("it printed no IR")
	}
	return out.Bytes(), diagnostics.String(), err
}

// complaint words a tool's failure, in its own words if it left any.
func complaint(tool, stderr string, err error) error {
	if lines := excerpt(stderr); lines != "" {
		return fmt.Errorf("%s failed:%s", filepath.Base(tool), lines)
	}
	return fmt.Errorf("%s failed: %w", filepath.Base(tool), err)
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
