package input

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/ptana/ptana/internal/input/internal/compdb"
	"github.com/ptana/ptana/internal/input/internal/llvm"
	"github.com/ptana/ptana/internal/text"
)

const stdinName = "<stdin>"

// A gatherer collects the units that the inputs hold.
type gatherer struct {
	Options
	tools *llvm.Tools
	units []*unit
}

func gather(ctx context.Context, paths []string, tools *llvm.Tools, opts Options) ([]*unit, error) {
	opts.CompilerFlags = compdb.WithoutOutputs(opts.CompilerFlags)
	g := &gatherer{Options: opts, tools: tools}
	seen := map[string]bool{}
	for _, path := range paths {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if key := absolute(path); !seen[key] {
			seen[key] = true
			if err := g.addPath(path); err != nil {
				return nil, err
			}
		}
	}
	if len(g.units) == 0 {
		return nil, inFile(paths[0], errors.New("the archive is empty, and no other input holds code"))
	}
	for _, pattern := range opts.Dlopen {
		if err := g.markPlugins(pattern); err != nil {
			return nil, err
		}
	}
	if err := g.exclude(); err != nil {
		return nil, err
	}
	for _, u := range g.units {
		if u.fault != nil {
			return nil, u.fault
		}
	}
	return g.units, nil
}

func (g *gatherer) addPath(path string) error {
	if path == "-" {
		return inFile(stdinName, g.addStdin())
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return g.addFolder(path)
	}
	return g.addFile(path, named)
}

func (g *gatherer) addStdin() error {
	if g.Stdin == nil {
		return errors.New("there is no standard input to read")
	}
	data, err := readAll(g.Stdin, maxSize, errTooLarge)
	if err != nil {
		return err
	}
	return g.addContent(stdinName, data, named, false)
}

func (g *gatherer) addFile(path string, role role) error {
	data, regular, err := readFile(path)
	if err == nil {
		err = g.addContent(path, data, role, regular)
	}
	return inFile(path, err)
}

// addContent adds what data holds. onDisk says that a tool which opens name
// would read the same bytes.
func (g *gatherer) addContent(name string, data []byte, role role, onDisk bool) error {
	if format, ok := compressionOf(data); ok {
		var err error
		if data, err = format.expand(data); err != nil {
			return err
		}
		onDisk = false
	}
	if isArchive(data) {
		return g.addArchive(name, data)
	}
	if modules, err := bitcodeIn(data); err != nil || len(modules) > 0 {
		g.addBitcode(name, modules, role)
		return err
	}
	if err := refuseKnownBinary(data); err != nil {
		return err
	}
	// clang reads every encoding that we do, except UTF-16.
	onDisk = onDisk && bytes.IndexByte(head(data), 0) < 0
	content, err := text.Decode(data)
	if err != nil {
		return err
	}
	return g.addText(name, content, role, onDisk)
}

func (g *gatherer) addText(name, content string, role role, onDisk bool) error {
	form, err := formOf(name, content)
	if err != nil {
		return err
	}
	switch form {
	case formIR:
		g.units = append(g.units, &unit{File: File{Name: name, Text: content}, role: role})
	case formDatabase:
		return g.addDatabase(name, content)
	case formSource:
		source := llvm.Source{Path: name, Language: llvm.LanguageOf(uncompressedName(name))}
		if !onDisk {
			source.Path, source.Text = uncompressedName(name), content
		}
		g.addSource(name, source, role)
	}
	return nil
}

// addBitcode adds the modules of one file. If a linker has joined several, each
// gets a number.
func (g *gatherer) addBitcode(name string, modules [][]byte, role role) {
	for i, bitcode := range modules {
		u := &unit{File: File{Name: name}, role: role}
		if len(modules) > 1 {
			u.Name = fmt.Sprintf("%s(%d)", name, i+1)
		}
		u.translate = func(ctx context.Context) (llvm.Output, error) {
			return g.tools.Disassemble(ctx, bitcode)
		}
		g.units = append(g.units, u)
	}
}

func (g *gatherer) addSource(name string, source llvm.Source, role role) *unit {
	source.UserFlags = g.CompilerFlags
	u := &unit{File: File{Name: name}, role: role}
	if source.Text == "" {
		u.source = name
	}
	u.translate = func(ctx context.Context) (llvm.Output, error) {
		return g.tools.Compile(ctx, source)
	}
	g.units = append(g.units, u)
	return u
}

func (g *gatherer) warnf(format string, args ...any) {
	g.Warn(fmt.Sprintf(format, args...))
}

// inFile puts the name of a file before err, if there is one.
func inFile(name string, err error) error {
	if err == nil {
		return nil
	}
	return text.PathError(name, err)
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}
