// Package input turns a program as people have it (IR, bitcode, archives, C
// files, compilation databases, folders; compressed or not) into textual IR.
//
// It works in three steps: gather finds the translation units, translate runs
// LLVM's tools on those that need it, and choose keeps the units of one program.
package input

import (
	"context"
	"errors"
	"io"

	"github.com/ptana/ptana/internal/input/internal/llvm"
)

// A File is one module of textual IR: UTF-8, no byte-order mark, LF line ends.
type File struct {
	Name string // as messages show it
	Text string
}

// Options adjust Read. The zero value is ready to use.
type Options struct {
	// CompilerFlags go to clang for every source file, after all other flags.
	CompilerFlags []string
	// Main names the file whose main starts the program, if there are several.
	Main string
	// Library settles the same question the other way: without Main, the
	// several files that define main are all left out.
	Library bool
	// Stdin is read for the path "-".
	Stdin io.Reader
	// Progress counts the files that clang or llvm-dis have translated.
	// Calls to Progress and Warn never overlap.
	Progress func(done, total int)
	Warn     func(string)
}

// A unit is one translation unit on its way to being a File.
type unit struct {
	File
	role role
	// translate produces Text. It is nil if the input was textual IR.
	translate func(context.Context) (llvm.Output, error)
}

// A role says how firmly a unit belongs to the program.
type role uint8

const (
	named  role = iota // the user named it, so it is always in
	found              // in a folder or database, which may hold other programs too
	member             // in an archive, so it is in only if it is needed
)

// Read returns the modules of the program that paths hold, in the order given.
func Read(ctx context.Context, paths []string, opts Options) ([]File, error) {
	if len(paths) == 0 {
		return nil, errors.New("no input files")
	}
	if opts.Progress == nil {
		opts.Progress = func(int, int) {}
	}
	if opts.Warn == nil {
		opts.Warn = func(string) {}
	}
	units, err := gather(ctx, paths, opts)
	if err != nil {
		return nil, err
	}
	if err := translate(ctx, units, opts); err != nil {
		return nil, err
	}
	if units, err = choose(units, opts); err != nil {
		return nil, err
	}
	files := make([]File, len(units))
	for i, u := range units {
		files[i] = u.File
	}
	return files, nil
}
