package ptana

import (
	"context"
	"io"
	"slices"
	"time"

	"github.com/ptana/ptana/internal/analysis"
	"github.com/ptana/ptana/internal/input"
	"github.com/ptana/ptana/internal/text"
	"github.com/ptana/ptana/irfront"
)

// LoadOptions say how to get a program's IR, and what lies outside the program.
type LoadOptions struct {
	// CompilerFlags go to clang, for inputs that are C.
	CompilerFlags []string
	// Main names the file whose main starts the program, if there are several.
	Main string
	// Stdin is read for the path "-".
	Stdin io.Reader
	// SourceDirs are where to look first for the source text that explanations quote.
	SourceDirs []string
	// Progress is told how many files have been compiled.
	Progress func(done, total int)

	// Models are the paths of files that add to the library models, or override them.
	Models []string
	// Library lets unknown code use every exported symbol. A program without a
	// main is a library anyway.
	Library bool
	// Plugins makes what dlsym returns unknown code.
	Plugins bool
}

// A Program is a whole C program. It may be analyzed any number of times, concurrently too.
type Program struct{ programHandle }

type programHandle = analysis.Handle[analysis.Loaded]

// Load reads and links a program from IR, bitcode, archives, C files, folders or
// compilation databases. An error in the input names its file and line.
func Load(ctx context.Context, paths []string, options LoadOptions) (*Program, error) {
	loaded := analysis.Loaded{SourceDirs: slices.Clone(options.SourceDirs)}
	start := time.Now()
	front := irfront.Options{Library: options.Library, Plugins: options.Plugins}
	for _, path := range options.Models {
		models, err := text.ReadFile(path)
		if err != nil {
			return nil, err
		}
		front.Models = append(front.Models, irfront.File{Name: path, Text: models})
	}
	inputs, err := input.Read(ctx, paths, input.Options{
		CompilerFlags: options.CompilerFlags,
		Main:          options.Main,
		Library:       options.Library,
		Stdin:         options.Stdin,
		Progress:      options.Progress,
		Warn:          func(warning string) { loaded.Warnings = append(loaded.Warnings, warning) },
	})
	if err != nil {
		return nil, err
	}
	start = loaded.Phases.End("read", start)

	files := make([]irfront.File, len(inputs))
	for i, file := range inputs {
		files[i] = irfront.File{Name: file.Name, Text: file.Text}
	}
	if loaded.Source, err = irfront.Load(ctx, files, front); err != nil {
		return nil, err
	}
	loaded.Phases.End("lower", start)
	loaded.Warnings = append(loaded.Warnings, loaded.Source.Warnings...)
	return &Program{analysis.Wrap(&loaded)}, nil
}
