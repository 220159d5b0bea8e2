// Package irfront turns LLVM's textual IR into a [fieldsens.Program]: it reads
// and links the files, promotes locals to SSA values, applies library models,
// lowers to constraints and splits allocation wrappers.
package irfront

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/containers"
	"github.com/ptana/ptana/irfront/internal/link"
	"github.com/ptana/ptana/irfront/internal/lower"
	"github.com/ptana/ptana/irfront/internal/model"
	"github.com/ptana/ptana/irfront/internal/typing"
	"github.com/ptana/ptana/irfront/internal/wrappers"
)

// A File is named text: a module of IR, or library models.
type File struct {
	Name, Text string
	// Plugin marks a module that the program loads while it runs. What it exports is what dlsym may return.
	Plugin bool
}

// Options say what lies outside the program.
type Options struct {
	Models  []File // added to the standard ones, which they override
	Library bool   // unknown code reaches every exported symbol; implied without a main
	Plugins bool   // what dlsym returns is unknown code
	NoTypes bool   // assume nothing about types
}

// ModelsFor returns the models that come with ptana for one program, such as "linux".
func ModelsFor(program string) (File, bool) {
	text, ok := model.ForProgram(program)
	return File{Name: program, Text: text}, ok
}

// Load lowers a whole program. An error in the input names its file and line.
func Load(ctx context.Context, files []File, options Options) (*Program, error) {
	models := model.Standard()
	for _, file := range options.Models {
		if err := models.Add(file.Name, file.Text); err != nil {
			return nil, err
		}
	}
	modules, err := parse(files)
	if err != nil {
		return nil, err
	}
	table, err := link.Link(modules, func(i int) bool { return files[i].Plugin })
	if err != nil {
		return nil, err
	}
	metadata := make(chan error, 1)
	go func() { metadata <- checkMetadata(modules) }()
	lowered, err := lower.Lower(ctx, table, lower.Options{Models: models, Library: options.Library, Plugins: options.Plugins, NoTypes: options.NoTypes})
	program := lowered.Program
	if err == nil {
		finish(lowered)
		err = <-metadata
	}
	if err != nil {
		return nil, err
	}
	program.Warnings = append(program.Warnings, warnings(program, options)...)
	return (*Program)(program), nil
}

// finish runs the passes that need the whole program's constraints.
func finish(p lower.Lowered) {
	if p.Facts == nil {
		wrappers.Split(p.Program.Program, p.Sizes, nil)
		return
	}
	wrappers.Split(p.Program.Program, p.Sizes, p.Facts.Spot)
	typing.Apply(p.Program, p.Facts, p.Sizes.Exact)
	containers.Pair(p.Program.Program)
	containers.Separate(p.Program.Program, func(v fieldsens.Var) bool { return !p.Facts.Spot(v).IsRecord() })
}

func parse(files []File) (source.Files, error) {
	if len(files) == 0 {
		return nil, errors.New("no input")
	}
	modules := make(source.Files, len(files))
	errs := make([]error, len(files))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	base := int64(1)
	for i, file := range files {
		modules[i].Base = fieldsens.Pos(base)
		base += int64(len(file.Text)) + 1
		if base > math.MaxUint32 {
			errs[i] = fmt.Errorf("%s: the program's IR is larger than 4 GiB", file.Name)
			break
		}
		group.Go(func() error {
			modules[i].Module, errs[i] = ll.Parse(file.Name, file.Text)
			return errs[i]
		})
	}
	_ = group.Wait() // the first error in the input is the one to report, not the first in time
	for _, err := range errs {
		if err != nil {
			return nil, err
		}
	}
	return modules, nil
}

func checkMetadata(modules source.Files) error {
	for _, m := range modules {
		if err := m.CheckMetadata(); err != nil {
			return err
		}
	}
	return nil
}
