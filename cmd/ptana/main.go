// Ptana tells what each pointer of a C program may point to, and what each
// indirect call may reach. Run "ptana help" for the commands.
package main

import (
	"errors"
	"fmt"
	"os"
)

// version is set when a release is linked.
var version = "devel"

// errChecksFailed ends a run that worked, but found a marker that does not hold.
var errChecksFailed = errors.New("a marker does not hold")

func main() { os.Exit(run()) }

func run() int {
	switch err := newApp().root().Execute(); {
	case err == nil:
		return 0
	case errors.Is(err, errChecksFailed):
		return 1
	default:
		fmt.Fprintln(os.Stderr, "ptana:", err)
		return 2
	}
}
