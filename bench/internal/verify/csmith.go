package verify

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
)

// Csmith returns the random program that Csmith makes from seed, as IR at each of
// the optimisation levels, such as "-O2".
func (b *Builder) Csmith(ctx context.Context, seed int, levels []string) ([]Source, error) {
	csmith, err := exec.LookPath("csmith")
	if err != nil {
		return nil, unsupported("this needs csmith, which is not on PATH; install it (apt install csmith libcsmith-dev)")
	}
	name := fmt.Sprintf("csmith%d.c", seed)
	generate := exec.CommandContext(ctx, csmith, "--seed", strconv.Itoa(seed), "--output", name)
	generate.Dir = b.scratch // it also leaves a platform.info
	if err := runTool(generate); err != nil {
		return nil, err
	}
	headers := filepath.Join(filepath.Dir(csmith), "..", "include")
	var sources []Source
	for _, level := range levels {
		compile := exec.CommandContext(ctx, b.clang, "-w", "-g", level, "-S", "-emit-llvm", "-fdebug-compilation-dir=.",
			"-I", headers, "-I", filepath.Join(headers, "csmith"), "-o", "program.ll", name)
		compile.Dir = b.scratch
		if err := runTool(compile); err != nil {
			return nil, err
		}
		ir, err := os.ReadFile(filepath.Join(b.scratch, "program.ll"))
		if err != nil {
			return nil, err
		}
		sources = append(sources, Source{Name: name, IR: string(ir), LinkFlags: []string{"-lm"}})
	}
	return sources, nil
}
