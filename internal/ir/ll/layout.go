package ll

import (
	"math/bits"
	"strings"
)

// A layout is a module's data layout, and the scalar types that follow from it.
type layout struct {
	aligns   map[scalarKey]int64
	pointers map[int64]*Type // by address space

	void, pointer, i1, i8, i16, i32, i64, float, double *Type
}

// A scalarKey is an entry in a data layout, such as i64 or f80.
type scalarKey struct {
	letter byte
	bits   int64
}

// parseLayout reads a "target datalayout" string on top of LLVM's defaults.
func parseLayout(spec string) (l *layout, ok bool) {
	l = &layout{aligns: map[scalarKey]int64{}, pointers: map[int64]*Type{}}
	for entry := range strings.SplitSeq("p:64:64-i8:8-i16:16-i32:32-i64:32-"+spec, "-") {
		if strings.IndexAny(entry, "pifv") != 0 {
			continue
		}
		var numbers []int64
		for text := range strings.SplitSeq(strings.TrimLeft(entry[1:], "ue"), ":") {
			n, _ := parseCount(text)
			numbers = append(numbers, n)
		}
		switch bytes := func(i int) bool { return i < len(numbers) && numbers[i] >= 8 && numbers[i] < 1<<16 }; {
		case entry[0] == 'p' && bytes(1) && bytes(2):
			l.pointers[numbers[0]] = scalarType(Pointer, numbers[1], numbers[2]/8)
		case entry[0] != 'p' && bytes(1):
			l.aligns[scalarKey{entry[0], numbers[0]}] = numbers[1] / 8
		default:
			return nil, false
		}
	}
	l.void, l.pointer = scalarType(Void, 0, 1), l.pointers[0]
	l.i1, l.i8, l.i16, l.i32, l.i64 = l.integer(1), l.integer(8), l.integer(16), l.integer(32), l.integer(64)
	l.float, l.double = l.floating(32), l.floating(64)
	return l, true
}

func scalarType(kind TypeKind, bits, align int64) *Type {
	stored := (bits + 7) / 8
	return &Type{Kind: kind, Stored: stored, Size: roundUp(stored, align), Align: align, Scalars: 1, bits: bits, state: laidOut}
}

// integer takes the alignment of the next larger listed integer, or else of the largest.
func (l *layout) integer(width int64) *Type {
	var align int64
	for listed := int64(8); listed <= 1024; listed *= 2 {
		if a, ok := l.aligns[scalarKey{'i', listed}]; ok {
			align = a
			if listed >= width {
				break
			}
		}
	}
	return scalarType(Int, width, align)
}

func (l *layout) floating(width int64) *Type { return scalarType(Float, width, l.align('f', width)) }

// align is the listed alignment, or else the natural one.
func (l *layout) align(letter byte, width int64) int64 {
	if listed, ok := l.aligns[scalarKey{letter, width}]; ok {
		return listed
	}
	return 1 << bits.Len64(uint64(max((width+7)/8-1, 0)))
}

func (l *layout) pointerIn(space int64) *Type {
	if t := l.pointers[space]; t != nil {
		return t
	}
	return l.pointer
}

// scalar returns the type that a keyword names, or nil.
func (l *layout) scalar(word string) *Type {
	switch word {
	case "ptr":
		return l.pointer
	case "i32":
		return l.i32
	case "i64":
		return l.i64
	case "i8":
		return l.i8
	case "i1":
		return l.i1
	case "i16":
		return l.i16
	case "void", "label", "metadata", "token":
		return l.void
	case "float":
		return l.float
	case "double", "x86_mmx":
		return l.double
	case "half", "bfloat":
		return l.floating(16)
	case "x86_fp80":
		return l.floating(80)
	case "fp128", "ppc_fp128":
		return l.floating(128)
	case "x86_amx":
		return l.floating(8192)
	}
	if word != "" && (word[0] == 'i' || word[0] == 'b') {
		if width, ok := parseCount(word[1:]); ok && width > 0 && width <= 1<<23 {
			return l.integer(width)
		}
	}
	return nil
}

type layoutState uint8

const (
	notLaidOut layoutState = iota
	beingLaidOut
	laidOut
)

// laidOut gives t its layout, unless named types are still being read.
func (s *scanner) laidOut(t *Type) *Type {
	if s.m.typesRead {
		s.layOut(t)
	}
	return t
}

func (s *scanner) layOut(t *Type) {
	switch t.state {
	case laidOut:
		return
	case beingLaidOut:
		s.failAt(int(t.at), "type %%%s contains itself", t.name)
	}
	t.state, t.Align = beingLaidOut, 1
	s.enter()
	inner := func(part *Type) *Type {
		s.layOut(part)
		t.Scalars = min(t.Scalars+part.Scalars, 1<<20)
		t.scalable = t.scalable || part.scalable
		t.depth = max(t.depth, part.depth+1)
		if t.depth > MaxNesting {
			s.failAt(s.at, "nested more than %d deep", MaxNesting)
		}
		return part
	}
	switch t.Kind {
	case Array:
		t.Stored, t.Align = times(t.Len, inner(t.Elem).Size), t.Elem.Align
	case Vector:
		t.Stored = (times(t.Len, inner(t.Elem).bits) + 7) / 8 // lanes are packed, bit by bit
		t.Align = s.m.layout.align('v', t.Stored*8)
		if t.scalable {
			t.Stored = scalableSize
		}
	default:
		for i := range t.Fields {
			field := &t.Fields[i]
			if inner(field.Type); !t.packed {
				t.Stored, t.Align = roundUp(t.Stored, field.Type.Align), max(t.Align, field.Type.Align)
			}
			field.Offset, t.Stored = t.Stored, min(t.Stored+field.Type.Size, maxSize)
		}
	}
	t.Size, t.state = roundUp(t.Stored, t.Align), laidOut
	s.leave()
}

// maxSize is where sizes saturate: beyond any real object, and far from overflow.
const maxSize = 1 << 56

// scalableSize is the size that a scalable vector is given: so large that an
// access to one has no known end.
const scalableSize = 1 << 30

func times(a, b int64) int64 {
	if b != 0 && a > maxSize/b {
		return maxSize
	}
	return a * b
}

func roundUp(n, align int64) int64 { return (n + align - 1) / align * align }
