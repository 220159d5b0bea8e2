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

	"github.com/ptana/ptana/internal/input/cache"
	"github.com/ptana/ptana/internal/input/internal/llvm"
)

// A File is one module of textual IR: UTF-8, no byte-order mark, LF line ends.
type File struct {
	Name   string // as messages show it
	Text   string
	Plugin bool // the program loads it while it runs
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
	// Dlopen selects the files that are plug-ins, and Exclude those to ignore.
	// Each is a file, a folder or a pattern.
	Dlopen, Exclude []string
	// CacheDir is where IR is kept for later runs, if it is not empty.
	CacheDir   string
	CacheLimit int64
	// Stdin is read for the path "-".
	Stdin io.Reader
	// Progress counts the files that clang or llvm-dis have translated.
	// Calls to Progress, Warn and LeftOut never overlap.
	Progress func(done, total int)
	Warn     func(string)
	// LeftOut is told of each file that the inputs hold and the program does not.
	LeftOut func(name, reason string)
}

// A unit is one translation unit on its way to being a File.
type unit struct {
	File
	role  role
	build *build // nil unless a database lists it
	// source is the path of the C file, if it is one and lies on disk.
	source string
	// translate produces Text. It is nil if the input was textual IR, and once it has run.
	translate func(context.Context) (llvm.Output, error)
	remarks   llvm.Output // what translate said besides the IR
	// fault is why the unit cannot be translated. It is no error if the user excludes the unit.
	fault error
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
	opts.fillIn()
	var store *cache.Store
	if opts.CacheDir != "" {
		store = cache.Open(opts.CacheDir, opts.CacheLimit)
		defer func() {
			if err := store.Close(); err != nil {
				opts.Warn("cannot write to the cache, so the next run compiles again: " + inFile(opts.CacheDir, err).Error())
			}
		}()
	}

	units, err := gather(ctx, paths, llvm.NewTools(store), opts)
	if err != nil {
		return nil, err
	}
	t := newTranslator(units, opts.Progress)
	if err := settleMainEarly(ctx, t, units, opts); err != nil {
		return nil, err
	}
	if err := t.translate(ctx, units); err != nil {
		return nil, err
	}
	if units, err = choose(units, opts); err != nil {
		return nil, err
	}
	warnOfTranslation(units, opts)
	files := make([]File, len(units))
	for i, u := range units {
		files[i] = u.File
	}
	return files, nil
}

func (opts *Options) fillIn() {
	if opts.Progress == nil {
		opts.Progress = func(int, int) {}
	}
	if opts.Warn == nil {
		opts.Warn = func(string) {}
	}
	if opts.LeftOut == nil {
		opts.LeftOut = func(string, string) {}
	}
}
