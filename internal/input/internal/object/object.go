// Package object finds the bitcode that clang puts beside machine code, with
// -fembed-bitcode or -ffat-lto-objects.
package object

import (
	"bytes"
	"debug/elf"
	"debug/macho"
	"debug/pe"
	"encoding/binary"
	"errors"
	"fmt"
)

// The sections that hold bitcode. Mach-O has its own name for the first.
const (
	embeddedSection = ".llvmbc"
	fatLTOSection   = ".llvm.lto"
	machOSection    = "__bitcode"
)

var errCutShort = errors.New("it is cut short")

// Bitcode returns the modules in a native object, library or executable: one
// for each compilation that went into it. Other data has none.
func Bitcode(data []byte) ([][]byte, error) {
	mentions := func(name string) bool { return bytes.Contains(data, []byte(name)) }
	find := sectionFinder(data)
	if find == nil || !mentions(embeddedSection) && !mentions(fatLTOSection) && !mentions(machOSection) {
		return nil, nil
	}
	section, err := guarded(find, data)
	if err != nil {
		return nil, fmt.Errorf("the object is damaged or cut short: %w", err)
	}
	modules, err := splitModules(section)
	if err != nil {
		return nil, fmt.Errorf("the bitcode in the object is damaged: %w", err)
	}
	return modules, nil
}

// A finder returns the section of data that holds bitcode, or nil.
type finder func(data []byte) ([]byte, error)

func sectionFinder(data []byte) finder {
	switch {
	case hasMagic(data, "\x7fELF"):
		return inELF
	case hasMagic(data, "\xcf\xfa\xed\xfe", "\xce\xfa\xed\xfe"):
		return inMachO
	case hasMagic(data, "\xca\xfe\xba\xbe"):
		return inUniversal
	case hasMagic(data, "MZ\x90\x00", "MZx\x00", "\x64\x86", "\x64\xaa", "\x4c\x01", "\xc4\x01"):
		return inCOFF
	case hasMagic(data, "\x00asm"):
		return inWasm
	}
	return nil
}

// guarded exists because the debug packages say that a malformed file may make them panic.
func guarded(find finder, data []byte) (section []byte, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
	}()
	return find(data)
}

func inELF(data []byte) ([]byte, error) {
	file, err := elf.NewFile(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	for _, name := range []string{embeddedSection, fatLTOSection} {
		if section := file.Section(name); section != nil {
			return part(data, section.Offset, section.FileSize)
		}
	}
	return nil, nil
}

func inMachO(data []byte) ([]byte, error) {
	file, err := macho.NewFile(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if section := file.Section(machOSection); section != nil {
		return part(data, uint64(section.Offset), section.Size)
	}
	return nil, nil
}

// inUniversal takes the first architecture, since a program is analyzed for one.
func inUniversal(data []byte) ([]byte, error) {
	file, err := macho.NewFatFile(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	first, err := part(data, uint64(file.Arches[0].Offset), uint64(file.Arches[0].Size))
	if err != nil {
		return nil, err
	}
	return inMachO(first)
}

func inCOFF(data []byte) ([]byte, error) {
	file, err := pe.NewFile(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	for _, name := range []string{embeddedSection, fatLTOSection} {
		if section := file.Section(name); section != nil {
			return part(data, uint64(section.Offset), uint64(section.Size))
		}
	}
	return nil, nil
}

// inWasm walks the sections: a kind, a size and the content, which for a custom
// section begins with its name.
func inWasm(data []byte) ([]byte, error) {
	const headerSize, customSection = 8, 0
	for rest := data[min(headerSize, len(data)):]; len(rest) > 0; {
		kind := rest[0]
		content, after, err := cutSized(rest[1:])
		if err != nil {
			return nil, err
		}
		rest = after
		if kind != customSection {
			continue
		}
		name, section, err := cutSized(content)
		if err != nil || string(name) == embeddedSection {
			return section, err
		}
	}
	return nil, nil
}

// cutSized reads a size in LEB128, and so many bytes.
func cutSized(data []byte) (content, rest []byte, err error) {
	size, width := binary.Uvarint(data)
	if width <= 0 {
		return nil, nil, errCutShort
	}
	if content, err = part(data, uint64(width), size); err != nil {
		return nil, nil, err
	}
	return content, data[width+len(content):], nil
}

func part(data []byte, offset, size uint64) ([]byte, error) {
	if total := uint64(len(data)); offset > total || size > total-offset {
		return nil, errCutShort
	}
	return data[offset : offset+size], nil
}
