package object

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

const (
	bitcodeMagic = "BC\xc0\xde"
	wrapperMagic = "\xde\xc0\x17\x0b" // Apple's targets put a header before bitcode
)

// IsBitcode reports whether data begins as bitcode does.
func IsBitcode(data []byte) bool { return hasMagic(data, bitcodeMagic, wrapperMagic) }

func hasMagic(data []byte, magics ...string) bool {
	return slices.ContainsFunc(magics, func(magic string) bool { return bytes.HasPrefix(data, []byte(magic)) })
}

// splitModules takes apart what a linker has joined, with zeros between the
// parts. All that -fembed-bitcode=marker leaves is such a zero.
func splitModules(section []byte) ([][]byte, error) {
	var modules [][]byte
	for {
		section = bytes.TrimLeft(section, "\x00")
		if len(section) == 0 {
			return modules, nil
		}
		size, err := moduleSize(section)
		if err != nil {
			return nil, err
		}
		modules = append(modules, section[:size])
		section = section[size:]
	}
}

// moduleSize measures the module at the start of data.
func moduleSize(data []byte) (int, error) {
	const (
		wordSize    = 4
		wrapperSize = 5 * wordSize // magic, version, offset, size, processor
		blockHeader = 2 * wordSize // what block it is, and how many words follow
		enterBlock  = 1            // in the low two bits of a block's first word
	)
	word := func(at uint64) uint64 { return uint64(binary.LittleEndian.Uint32(data[at:])) }
	total := uint64(len(data))
	var size uint64
	switch {
	case hasMagic(data, wrapperMagic) && total >= wrapperSize:
		size = max(word(2*wordSize)+word(3*wordSize), wrapperSize)
	case hasMagic(data, bitcodeMagic):
		size = wordSize
		for size+blockHeader <= total && data[size]&3 == enterBlock {
			size += blockHeader + wordSize*word(size+wordSize)
		}
	default:
		return 0, errors.New("a module does not begin as bitcode does")
	}
	if size > total {
		return 0, errCutShort
	}
	return int(size), nil
}
