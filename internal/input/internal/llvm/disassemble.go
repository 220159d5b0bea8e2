package llvm

import (
	"bytes"
	"context"
	"fmt"
	"strings"
)

// Disassemble turns bitcode into text. It falls back on clang, which Xcode
// ships without llvm-dis, and which may be the newer of the two.
func (t *Tools) Disassemble(ctx context.Context, bitcode []byte) (Output, error) {
	dis, err := t.dis()
	if err == nil {
		var ir []byte
		if ir, err = t.cachedDisassemble(ctx, dis, bitcode); err == nil {
			return Output{IR: ir}, nil
		}
		err = fmt.Errorf("the bitcode is damaged, cut short, or from a newer LLVM: %w", err)
	}
	clang, missing := t.clang()
	if missing != nil {
		return Output{}, err
	}
	ir, stderr, clangErr := run(ctx, "", bytes.NewReader(bitcode), clang,
		"-S", "-emit-llvm", "-Xclang", "-disable-llvm-passes", "-fno-crash-diagnostics", "-o", "-", "-x", "ir", "-")
	switch {
	case clangErr != nil && dis == "":
		return Output{}, fmt.Errorf("cannot read the bitcode: %w", complaint(clang, stderr, clangErr))
	case clangErr != nil:
		return Output{}, err
	case strings.Contains(stderr, "-Woverride-module"):
		return Output{IR: ir, Warning: "clang read this bitcode as if it were for this machine; install llvm-dis to keep its own target"}, nil
	}
	return Output{IR: ir}, nil
}

func disassemble(ctx context.Context, dis string, bitcode []byte) ([]byte, error) {
	ir, stderr, err := run(ctx, "", bytes.NewReader(bitcode), dis, "-o", "-", "-")
	if err != nil {
		return nil, complaint(dis, stderr, err)
	}
	return ir, nil
}
