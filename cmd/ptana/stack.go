package main

import (
	"bufio"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/cmd/ptana/internal/print"
)

func (a *app) stackCommand() *cobra.Command {
	var frames []string
	var scope print.Scope
	cmd := &cobra.Command{
		Use:   "stack INPUT...",
		Short: "Print the deepest stack from main, and from each thread and handler",
		Long: `Print the deepest stack from each entry, through indirect calls too. Frame sizes come
from the .su files that clang and gcc write with -fstack-usage. Recursion, dynamic
frames and functions without a size are named, and are not in the sum.`,
		Example: "  clang -g -c -fstack-usage prog.c && ptana stack prog.c\n  ptana stack --frames build --from uart_irq firmware.ll",
		RunE: func(cmd *cobra.Command, args []string) error {
			inputs, _ := operands(cmd, args)
			if len(inputs) == 0 {
				return usageError(cmd, 0)
			}
			sizes, err := readFrames(frames, inputs)
			if err != nil {
				return err
			}
			return a.answer(cmd, args, 0, func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				return print.Stacks(cmd.Context(), w, r, sizes, scope, v)
			})
		},
	}
	cmd.Flags().StringArrayVar(&frames, "frames", nil, "read frame sizes from `PATH`, a .su file or a folder, not from beside the inputs; repeatable")
	registerScope(cmd, &scope)
	return cmd
}

func readFrames(given, inputs []string) (ptana.FrameSizes, error) {
	if given == nil {
		given = framesBeside(inputs)
	}
	sizes, err := ptana.ReadFrameSizes(given...)
	if err == nil && sizes.Files() == 0 {
		err = errors.New("found no .su file of frame sizes; build with -fstack-usage, and say where the files are with --frames")
	}
	return sizes, err
}

// framesBeside returns where a build leaves the .su files of the inputs: in the folder
// of a project, and else beside each file or where the compiler ran.
func framesBeside(inputs []string) (paths []string) {
	for _, input := range inputs {
		switch extension := filepath.Ext(input); {
		case isProject(input) && extension == ".json":
			paths = append(paths, filepath.Dir(input))
		case isProject(input):
			paths = append(paths, input)
		default:
			beside := strings.TrimSuffix(input, extension) + ".su"
			places := []string{beside, filepath.Base(beside)}
			if i := slices.IndexFunc(places, exists); i >= 0 {
				paths = append(paths, places[i])
			}
		}
	}
	return paths
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
