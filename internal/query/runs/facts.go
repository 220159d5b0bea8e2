package runs

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math/bits"
	"os"
	"path/filepath"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/ll"
)

// This file and bench/internal/verify/runtime/facts.h describe the same table: a header, a hash table
// that only the runtime uses, and the facts.

type factKind uint32

const (
	readFact  factKind = iota + 1 // site read object
	writeFact                     // site wrote object
	callFact                      // the indirect call at site landed on object
	entryFact                     // object was entered while the call at site was in progress
	linkFact                      // site is the innermost call of a chain, and object indexes the rest
)

// A realObject is what a run found at an address: the position of a global, a
// function or a local, a heap block, or one of the constants.
type realObject uint32

const (
	untracked realObject = iota // a library's own memory or code
	callStack                   // stack memory that is no variable: variadic arguments

	heapBit realObject = 1 << 31 // the rest indexes the linkFact that allocated it
)

// MaxText is the size of the largest module whose positions a fact can hold.
const MaxText = int(heapBit) - 1

type tableHeader struct {
	Slots, Capacity uint32
	Used            uint32 // the index of the last fact; the first is 1
	Starts          uint32 // how many times the program was started
	_               [48]byte
}

// A fact is something that happened at least once.
type fact struct {
	kind   factKind
	site   fieldsens.Pos
	object realObject
	size   uint32 // of an access

	lowestInverted, highest uint32
	samples                 [10]uint32 // the first distinct offsets, each plus one
}

const headerSize, slotSize, factSize = 64, 4, 64

// offsets returns the recorded offsets of an access, in order.
func (f *fact) offsets(buf []uint32) []uint32 {
	if f.samples[0] == 0 { // the process died while it wrote the fact
		return buf
	}
	buf = append(buf, ^f.lowestInverted, f.highest)
	for _, sample := range f.samples {
		if sample != 0 {
			buf = append(buf, sample-1)
		}
	}
	slices.Sort(buf)
	return slices.Compact(buf)
}

// TableIn returns the path of a recording's table.
func TableIn(dir string) string { return filepath.Join(dir, "facts") }

// Position returns what stands for an offset of the IR in a fact.
func Position(at ll.Offset) fieldsens.Pos { return fieldsens.Pos(at) + 1 }

// IsTracked reports whether the runtime knows a variable's bounds. Those in a
// named section are left out: programs walk from one to the next, so they cannot
// be moved apart.
func IsTracked(g *ll.Global) bool {
	return g.Kind == ll.Variable && g.Linkage > ll.Inlinable && g.Section == ""
}

// CreateTable makes an empty, sparse table with ample room for a program whose
// IR has irSize bytes.
func CreateTable(path string, irSize int) error {
	slots := uint32(1) << min(max(bits.Len(uint(irSize))+1, 18), 26)
	h := tableHeader{Slots: slots, Capacity: slots / 4 * 3}
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(
		binary.Write(file, binary.NativeEndian, h),
		file.Truncate(h.factsAt()+int64(h.Capacity)*factSize),
		file.Close())
}

func (h tableHeader) factsAt() int64 { return headerSize + int64(h.Slots)*slotSize }

// readTable returns the facts by their indices, and how often the program started.
func readTable(path string) (facts []fact, starts int, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, 0, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil, 0, err
	}
	var h tableHeader
	switch err := binary.Read(file, binary.NativeEndian, &h); {
	case err != nil || info.Size() != h.factsAt()+int64(h.Capacity)*factSize:
		return nil, 0, fmt.Errorf("%s: not a recording, or cut short", path)
	case h.Used >= h.Capacity:
		return nil, 0, fmt.Errorf("%s: the recording overflowed its %d facts; record shorter runs apart", path, h.Capacity)
	}
	facts = make([]fact, h.Used+1)
	in := bufio.NewReaderSize(io.NewSectionReader(file, h.factsAt(), info.Size()), 1<<16)
	var raw [factSize]byte
	for i := range facts {
		if _, err := io.ReadFull(in, raw[:]); err != nil {
			return nil, 0, fmt.Errorf("%s: %w", path, err)
		}
		facts[i] = decodeFact(&raw)
		if !facts[i].refersBack(i) {
			return nil, 0, fmt.Errorf("%s: fact %d is damaged", path, i)
		}
	}
	return facts, int(h.Starts), nil
}

func decodeFact(raw *[factSize]byte) fact {
	word := func(i int) uint32 { return binary.NativeEndian.Uint32(raw[4*i:]) }
	f := fact{
		kind: factKind(word(0)), site: fieldsens.Pos(word(1)), object: realObject(word(2)),
		size: word(3), lowestInverted: word(4), highest: word(5),
	}
	for i := range f.samples {
		f.samples[i] = word(6 + i)
	}
	return f
}

// refersBack reports whether any fact that f mentions comes before index.
func (f *fact) refersBack(index int) bool {
	return f.kind != linkFact && f.object&heapBit == 0 || int(f.object&^heapBit) < index
}
