package lower

import (
	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/typing"
)

// An extent is what is known of a number of bytes.
type extent struct {
	bytes    int64 // the number itself if exact, or else something that divides it; 0 if unknown
	constant bool
	text     bool // it is the length of a string
}

// maxLanes is the most words that a copy keeps apart.
const maxLanes = 256

// setMemory lowers memset. One of a known length is a store of null, which --flow
// lets replace the pointers that were there.
func (b *builder) setMemory(at place, n extent) {
	b.touchRun(at, n, true, source.ByPointer)
	if n.constant && n.bytes >= b.word() && n.bytes <= maxLanes*b.word() {
		b.store(b.access(at, n.bytes), fieldsens.NoVar, always)
	}
}

// copyMemory lowers memmove as loads and then stores, one for each word, so that
// each field keeps its own targets. A copy of unknown length has one for each
// word of an element, which is sound whatever size we take the element to be.
func (b *builder) copyMemory(to, from place, n extent, when certainty, via source.Via) {
	if n.constant && n.bytes <= 0 {
		return
	}
	src, dst := b.touchRun(from, n, false, via), b.touchRun(to, n, true, via)
	if n.text {
		return
	}
	word := b.word()
	stride := fieldsens.Span{}
	if !n.constant {
		stride, when = fieldsens.Strided(0, n.bytes, fieldsens.Upward), maybe
	}
	if n.bytes > maxLanes*word || !n.constant && (n.bytes <= word || n.bytes%word != 0) {
		b.store(b.notText(dst), b.loaded(b.notText(src)), maybe)
		return
	}
	if !n.constant {
		src, dst = b.access(from, word), b.access(to, word)
	}
	lane := func(a access, offset int64) access {
		return a.part(stride.Plus(fieldsens.At(offset)), min(word, n.bytes-offset))
	}
	first := b.EndVar
	for offset := int64(0); offset < n.bytes; offset += word {
		v := b.loaded(lane(src, offset))
		if n.bytes > word && b.p.facts != nil {
			b.typed.roles = append(b.typed.roles, varRole{v, typing.Lane})
		}
	}
	for offset := int64(0); offset < n.bytes; offset += word {
		b.store(lane(dst, offset), first+fieldsens.Var(offset/word), when)
	}
}

// touchRun records an access to n bytes from at on.
func (b *builder) touchRun(at place, n extent, write bool, via source.Via) access {
	size := n.bytes
	if !n.constant {
		at, size = at.room()
	}
	return b.touch(at, size, write, via)
}
