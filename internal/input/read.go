package input

import (
	"errors"
	"io"
	"math"
	"os"
)

// maxSize bounds every module, so that a position in one fits an int32.
const maxSize = math.MaxInt32

var errTooLarge = errors.New("too large: the limit is 2 GiB")

// readFile reads a regular file into a buffer of exactly its size, and a pipe
// or device until it ends.
func readFile(path string) (data []byte, regular bool, err error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, false, err
	}
	defer f.Close()
	info, err := f.Stat()
	switch {
	case err != nil:
		return nil, false, err
	case !info.Mode().IsRegular():
		data, err = readAll(f, maxSize, errTooLarge)
		return data, false, err
	case info.Size() > maxSize:
		return nil, false, errTooLarge
	}
	data = make([]byte, info.Size())
	_, err = io.ReadFull(f, data)
	return data, true, err
}

// readAll reads r to its end, or fails with tooLarge after limit bytes.
func readAll(r io.Reader, limit int64, tooLarge error) ([]byte, error) {
	return io.ReadAll(&cappedReader{r: r, left: limit, tooLarge: tooLarge})
}

type cappedReader struct {
	r        io.Reader
	left     int64
	tooLarge error
}

func (c *cappedReader) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	if c.left -= int64(n); c.left < 0 {
		return 0, c.tooLarge
	}
	return n, err
}
