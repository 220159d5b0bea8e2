//go:build !unix

package measure

import (
	"os"
	"os/exec"
)

// CancelWithChildren needs process groups. Here cancelling ends cmd alone.
func CancelWithChildren(*exec.Cmd) {}

func peakBytes(*os.ProcessState) int64 { return 0 }
