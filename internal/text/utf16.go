package text

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"
)

// utf16Order returns the byte order of UTF-16 text, or nil for anything else.
func utf16Order(data []byte) binary.ByteOrder {
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}):
		return binary.BigEndian
	}
	// Without a mark, ASCII gives it away: one byte of each pair is zero,
	// always on the same side.
	const sample = 256
	var units, little, big int
	for i := 0; i+1 < min(len(data), sample); i += 2 {
		units++
		switch first, second := data[i], data[i+1]; {
		case first == 0 && second == 0:
			return nil
		case second == 0:
			little++
		case first == 0:
			big++
		}
	}
	switch {
	case little > big && 4*little >= units:
		return binary.LittleEndian
	case big > little && 4*big >= units:
		return binary.BigEndian
	}
	return nil
}

func fromUTF16(data []byte, order binary.ByteOrder) ([]byte, error) {
	out := make([]byte, 0, len(data)/2)
	invalid := func(cause string) error {
		return fmt.Errorf("line %d: invalid UTF-16: %s", 1+bytes.Count(out, []byte("\n")), cause)
	}
	for len(data) >= 2 {
		r := rune(order.Uint16(data))
		data = data[2:]
		if utf16.IsSurrogate(r) {
			if len(data) < 2 {
				return nil, invalid("the text ends inside a character")
			}
			r = utf16.DecodeRune(r, rune(order.Uint16(data)))
			if r == utf8.RuneError {
				return nil, invalid("half of a surrogate pair")
			}
			data = data[2:]
		}
		out = utf8.AppendRune(out, r)
	}
	if len(data) > 0 {
		return nil, invalid("the text ends inside a character")
	}
	return out, nil
}
