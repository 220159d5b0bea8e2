package ptana

import (
	"context"
	"io"
	"slices"
	"time"

	"github.com/ptana/ptana/internal/input"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/text"
	"github.com/ptana/ptana/irfront"
)

// LoadOptions say how to get a program's IR, and what lies outside the program.
type LoadOptions struct {
	// CompilerFlags go to clang, for inputs that are C.
	CompilerFlags []string
	// Main names the file whose main starts the program, if there are several.
	Main string
	// Dlopen selects the files that the program loads as plug-ins, so that dlsym may
	// return what they export. Each is a file, a folder or a pattern such as "mod_*.c".
	// One that selects nothing among the inputs is read as a further input.
	Dlopen []string
	// Exclude selects, in the same way, files of the inputs to ignore.
	Exclude []string
	// CacheDir is a folder in which to keep compiled IR for later runs. If it is
	// empty, nothing is kept.
	CacheDir string
	// CacheLimit is how many bytes that folder may hold. If it is 0, 2 GiB.
	CacheLimit int64
	// Stdin is read for the path "-".
	Stdin io.Reader
	// SourceDirs are where to look first for the source text that explanations quote.
	SourceDirs []string
	// Progress is told how many files have been compiled.
	Progress func(done, total int)

	// Models are the paths of files that add to the library models, or override them.
	// Where there is no such file, "linux" and "postgresql" select those for that program.
	Models []string
	// Library lets unknown code use every exported symbol. A program without a
	// main is a library anyway.
	Library bool
	// Plugins makes what dlsym returns unknown code.
	Plugins bool
	// NoTypes assumes nothing about types. The sets are then far larger.
	NoTypes bool
}

// A Program is a whole C program. It may be analyzed any number of times, concurrently too.
type Program struct {
	loaded *analysis.Loaded
	files  []InputFile
}

// An InputFile is a file that the inputs hold.
type InputFile struct {
	Name string
	// Plugin says that it is analyzed as a plug-in, or as a part of one.
	Plugin bool
	// LeftOut says why it is not analyzed. It is empty if it is.
	LeftOut string
}

// Files returns the files of the program, and then those that were left out.
func (p *Program) Files() []InputFile { return slices.Clone(p.files) }

// Load reads and links a program from IR, bitcode, archives, C files, folders or
// compilation databases. An error in the input names its file and line.
func Load(ctx context.Context, paths []string, options LoadOptions) (*Program, error) {
	loaded := analysis.Loaded{SourceDirs: slices.Clone(options.SourceDirs)}
	start := time.Now()
	front := irfront.Options{Library: options.Library, Plugins: options.Plugins, NoTypes: options.NoTypes}
	for _, path := range options.Models {
		models, err := readModels(path)
		if err != nil {
			return nil, err
		}
		front.Models = append(front.Models, models)
	}
	var leftOut []InputFile
	inputs, err := input.Read(ctx, paths, input.Options{
		CompilerFlags: options.CompilerFlags,
		Main:          options.Main,
		Library:       options.Library,
		Dlopen:        options.Dlopen,
		Exclude:       options.Exclude,
		CacheDir:      options.CacheDir,
		CacheLimit:    options.CacheLimit,
		Stdin:         options.Stdin,
		Progress:      options.Progress,
		Warn:          func(warning string) { loaded.Warnings = append(loaded.Warnings, warning) },
		LeftOut:       func(name, reason string) { leftOut = append(leftOut, InputFile{Name: name, LeftOut: reason}) },
	})
	if err != nil {
		return nil, err
	}
	start = loaded.Phases.End("read", start)

	files := make([]irfront.File, len(inputs))
	analyzed := make([]InputFile, len(inputs))
	for i, file := range inputs {
		files[i] = irfront.File{Name: file.Name, Text: file.Text, Plugin: file.Plugin}
		analyzed[i] = InputFile{Name: file.Name, Plugin: file.Plugin}
	}
	lowered, err := irfront.Load(ctx, files, front)
	if err != nil {
		return nil, err
	}
	loaded.Source = (*source.Program)(lowered)
	loaded.Phases.End("lower", start)
	loaded.Warnings = append(loaded.Warnings, loaded.Source.Warnings...)
	return &Program{&loaded, append(analyzed, leftOut...)}, nil
}

func readModels(path string) (irfront.File, error) {
	models, err := text.ReadFile(path)
	if shipped, ok := irfront.ModelsFor(path); ok && err != nil {
		return shipped, nil
	}
	return irfront.File{Name: path, Text: models}, err
}
