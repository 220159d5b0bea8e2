package input

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/input/internal/ar"
	"github.com/ptana/ptana/internal/input/internal/llvm"
	"github.com/ptana/ptana/internal/input/internal/object"
)

// head returns as much of a file as is needed to tell what it is.
func head[T string | []byte](data T) T { return data[:min(len(data), 1024)] }

func hasMagic(data []byte, magics ...string) bool {
	return slices.ContainsFunc(magics, func(magic string) bool { return bytes.HasPrefix(data, []byte(magic)) })
}

// bitcodeIn returns the modules of a bitcode file, or those inside a native one.
func bitcodeIn(data []byte) ([][]byte, error) {
	if object.IsBitcode(data) {
		return [][]byte{data}, nil
	}
	return object.Bitcode(data)
}

func isArchive(data []byte) bool { return hasMagic(data, ar.Magic, ar.ThinMagic) }

const useSources = "give the C files or a compile_commands.json, or build with clang -g -flto and give the objects"

// refuseKnownBinary explains what is wrong with the files that people most
// often give by mistake.
func refuseKnownBinary(data []byte) error {
	var what string
	switch {
	case hasMagic(data, "\x7fELF") && bytes.Contains(data, []byte(".gnu.lto_")):
		what = "a GCC -flto object"
	case hasMagic(data, "\x7fELF"):
		what = "a native ELF object or executable"
	case hasMagic(data, "\xcf\xfa\xed\xfe", "\xce\xfa\xed\xfe", "\xca\xfe\xba\xbe"):
		what = "a native Mach-O object or executable"
	case hasMagic(data, "MZ\x90\x00", "MZx\x00", "\x64\x86", "\x64\xaa", "\x4c\x01"):
		what = "a native Windows object or executable"
	case hasMagic(data, "\x00asm"):
		what = "a WebAssembly binary"
	case hasMagic(data, "PK\x03\x04", "BZh9") || len(data) > 257 && hasMagic(data[257:], "ustar\x00", "ustar  \x00"):
		return errors.New("a tar, zip or bzip2 file; unpack it first")
	default:
		return nil
	}
	return fmt.Errorf("%s, which holds no LLVM IR; %s", what, useSources)
}

// A form is one of the kinds of text that we read.
type form uint8

const (
	formIR form = iota
	formSource
	formDatabase
)

// formOf tells text apart by how it begins, and only then by its name.
func formOf(name, content string) (form, error) {
	rest := skipComments(content)
	switch {
	case startsIR(rest):
		return formIR, nil
	case strings.HasPrefix(rest, "[") && !strings.HasPrefix(rest, "[["):
		return formDatabase, nil
	case strings.Contains(head(rest), "\x00"):
		return 0, errors.New("binary data that is not LLVM bitcode or an archive of it")
	case strings.TrimSpace(content) == "":
		return 0, errors.New("the file is empty")
	case llvm.LanguageOf(uncompressedName(name)) != "" || startsC(rest):
		return formSource, nil
	case rest == "":
		return 0, errors.New("the file holds nothing but comments")
	}
	line := 1 + strings.Count(content[:len(content)-len(rest)], "\n")
	first, _, _ := strings.Cut(head(rest), "\n")
	return 0, fmt.Errorf("line %d: not LLVM IR, C or a compilation database: %.40q", line, first)
}

// skipComments passes over white space and the comments of both IR and C.
func skipComments(s string) string {
	for {
		s = strings.TrimLeft(s, " \t\n\r\f")
		switch {
		case strings.HasPrefix(s, ";"), strings.HasPrefix(s, "//"):
			_, s, _ = strings.Cut(s, "\n")
		case strings.HasPrefix(s, "/*"):
			_, s, _ = strings.Cut(s[2:], "*/")
		default:
			return s
		}
	}
}

func startsIR(s string) bool {
	switch firstWord(s) {
	case "source_filename", "target", "define", "declare", "attributes", "module":
		return true
	}
	return strings.IndexAny(head(s), "@%!$^") == 0 && strings.Contains(head(s), "=")
}

func startsC(s string) bool {
	if directive, ok := strings.CutPrefix(s, "#"); ok {
		switch firstWord(strings.TrimLeft(directive, " \t")) {
		case "include", "define", "undef", "if", "ifdef", "ifndef", "pragma", "line", "0", "1":
			return true
		}
	}
	switch firstWord(s) {
	case "char", "const", "double", "enum", "extern", "float", "inline", "int", "long", "short",
		"signed", "static", "struct", "typedef", "union", "unsigned", "void", "volatile":
		return strings.ContainsAny(head(s), ";{")
	}
	return false
}

func firstWord(s string) string {
	s = head(s)
	if end := strings.IndexAny(s, " \t\n=*<\"{"); end >= 0 {
		return s[:end]
	}
	return s
}
