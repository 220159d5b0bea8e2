// Package text reads text files as people save them: with or without a
// byte-order mark, in UTF-8 or UTF-16, with LF or CRLF line ends.
package text

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"unsafe"
)

// ReadFile returns the decoded text of a file. Its errors begin with the path.
func ReadFile(path string) (string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return "", PathError(path, err)
	}
	s, err := Decode(data)
	if err != nil {
		return "", PathError(path, err)
	}
	return s, nil
}

// PathError words err as "path: cause", without the name of a system call.
func PathError(path string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}

// Decode returns data as UTF-8 with no byte-order mark and LF line ends.
//
// It takes data over: the result may share its memory, so that a large clean
// file is never copied. For the same reason UTF-8 is not validated.
func Decode(data []byte) (string, error) {
	if order := utf16Order(data); order != nil {
		var err error
		if data, err = fromUTF16(data, order); err != nil {
			return "", err
		}
	}
	data = dropCarriageReturns(bytes.TrimPrefix(data, []byte("\uFEFF")))
	return unsafe.String(unsafe.SliceData(data), len(data)), nil
}

// dropCarriageReturns turns each CRLF into LF, in place.
func dropCarriageReturns(data []byte) []byte {
	first := bytes.IndexByte(data, '\r')
	if first < 0 {
		return data
	}
	out := data[:first]
	for line := range bytes.Lines(data[first:]) {
		if body, ok := bytes.CutSuffix(line, []byte("\r\n")); ok {
			out = append(append(out, body...), '\n')
		} else {
			out = append(out, line...)
		}
	}
	return out
}
