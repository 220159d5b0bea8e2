package input

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

// Real IR shrinks about 15 times. Bounding the ratio, and not only the size,
// lets a small file that expands without end be refused in little time and memory.
const (
	maxRatio      = 200
	anyRatioBelow = 64 << 20
)

var errExpandsTooFar = fmt.Errorf("too large: decompresses to more than %d MiB and more than %d times its size",
	anyRatioBelow>>20, maxRatio)

type compression struct {
	name, suffix, magic string
	open                func([]byte) (io.Reader, error)
}

var compressions = [...]compression{
	{"gzip", ".gz", "\x1f\x8b", openGzip},
	{"xz", ".xz", "\xfd7zXZ\x00", openXZ},
	{"zstd", ".zst", "\x28\xb5\x2f\xfd", openZstd},
}

func openGzip(data []byte) (io.Reader, error) { return gzip.NewReader(bytes.NewReader(data)) }

func openXZ(data []byte) (io.Reader, error) {
	// The library takes some cuts for a clean end, so look for the footer.
	if !bytes.HasSuffix(bytes.TrimRight(data, "\x00"), []byte("YZ")) {
		return nil, io.ErrUnexpectedEOF
	}
	return xz.NewReader(bytes.NewReader(data))
}

func openZstd(data []byte) (io.Reader, error) {
	// At this concurrency it starts no goroutines, and so needs no closing.
	return zstd.NewReader(bytes.NewReader(data), zstd.WithDecoderConcurrency(1))
}

func compressionOf(data []byte) (compression, bool) {
	for _, c := range compressions {
		if hasMagic(data, c.magic) {
			return c, true
		}
	}
	return compression{}, false
}

func (c compression) expand(data []byte) ([]byte, error) {
	limit, tooLarge := max(anyRatioBelow, maxRatio*int64(len(data))), errExpandsTooFar
	if limit > maxSize {
		limit, tooLarge = maxSize, errTooLarge
	}
	r, err := c.open(data)
	if err == nil {
		data, err = readAll(r, limit, tooLarge)
	}
	switch {
	case errors.Is(err, tooLarge):
		return nil, err
	case err != nil:
		return nil, fmt.Errorf("%s data is damaged or cut short: %w", c.name, err)
	}
	if _, again := compressionOf(data); again {
		return nil, errors.New("compressed twice; decompress it once first")
	}
	return data, nil
}

// uncompressedName returns name without a suffix such as ".gz".
func uncompressedName(name string) string {
	for _, c := range compressions {
		if base, ok := strings.CutSuffix(name, c.suffix); ok {
			return base
		}
	}
	return name
}
