package text

import (
	"encoding/binary"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"
	"unsafe"
)

func toUTF16(s string, order binary.AppendByteOrder) []byte {
	var data []byte
	for _, unit := range utf16.Encode([]rune(s)) {
		data = order.AppendUint16(data, unit)
	}
	return data
}

func TestDecodeGivesTheCleanText(t *testing.T) {
	const clean = "; größe 𝛑\n\n@g = global ptr null\nlone\rreturn"
	crlf := strings.ReplaceAll(clean, "\n", "\r\n")
	for name, data := range map[string][]byte{
		"clean":            []byte(clean),
		"mark":             []byte("\uFEFF" + clean),
		"CRLF":             []byte(crlf),
		"UTF-16LE":         toUTF16("\uFEFF"+crlf, binary.LittleEndian),
		"UTF-16BE":         toUTF16("\uFEFF"+clean, binary.BigEndian),
		"UTF-16LE no mark": toUTF16(clean, binary.LittleEndian),
		"UTF-16BE no mark": toUTF16(crlf, binary.BigEndian),
	} {
		if got, err := Decode(data); got != clean || err != nil {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestDecodeDoesNotCopyCleanText(t *testing.T) {
	data := []byte("define void @f()\n")
	if got, _ := Decode(data); unsafe.StringData(got) != &data[0] {
		t.Error("the text was copied")
	}
}

func TestDecodeRefusesBrokenUTF16(t *testing.T) {
	for data, want := range map[string]string{
		"\xff\xfea\x00\n\x00b":       "line 2: invalid UTF-16: the text ends inside a character",
		"\xff\xfea\x00\x00\xd8":      "line 1: invalid UTF-16: the text ends inside a character",
		"\xff\xfea\x00\x00\xd8a\x00": "line 1: invalid UTF-16: half of a surrogate pair",
	} {
		if _, err := Decode([]byte(data)); err == nil || err.Error() != want {
			t.Errorf("%q: got %v, want %s", data, err, want)
		}
	}
}

func TestReadFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "my modèles")
	if _, err := ReadFile(path); !errors.Is(err, fs.ErrNotExist) || !strings.HasPrefix(err.Error(), path+": ") {
		t.Errorf("a missing file gave %v", err)
	}
	if err := os.WriteFile(path, []byte("\uFEFFa\r\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	if got, err := ReadFile(path); got != "a\n" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}
