package object

import (
	"slices"
	"testing"
)

// oneBlock is a module's magic and a block of one word.
const oneBlock = bitcodeMagic + "\x35\x14\x00\x00" + "\x01\x00\x00\x00" + "data"

func wasmWith(section string) []byte {
	content := "\x07" + embeddedSection + section
	return append([]byte("\x00asm\x01\x00\x00\x00\x00"), string(rune(len(content)))+content...)
}

func TestJoinedModulesAreSplit(t *testing.T) {
	wrapped := wrapperMagic + "\x00\x00\x00\x00\x14\x00\x00\x00\x10\x00\x00\x00\x07\x00\x00\x00" + oneBlock
	modules, err := Bitcode(wasmWith(oneBlock + oneBlock + "\x00\x00\x00" + wrapped + "\x00"))
	var got []string
	for _, module := range modules {
		got = append(got, string(module))
	}
	if want := []string{oneBlock, oneBlock, wrapped}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestDamagedSections(t *testing.T) {
	for _, section := range []string{oneBlock[:len(oneBlock)-1], oneBlock + "junk", wrapperMagic} {
		if modules, err := Bitcode(wasmWith(section)); err == nil {
			t.Errorf("%q: got %q and no error", section, modules)
		}
	}
}
