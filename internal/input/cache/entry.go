package cache

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"math"
	"slices"

	"github.com/klauspost/compress/zstd"
)

// An entry's file holds, in this order:
//
//	magic     with the version of the format
//	key       so that a file under another's name is no entry
//	length    of the note, in 4 bytes, the lowest first
//	note      one zstd frame
//	data      one zstd frame
//	checksum  SHA-256 of all the above
const magic = "ptana cache 1\n"

type codec struct {
	encoder *zstd.Encoder
	decoder *zstd.Decoder
}

// newCodec needs no closing: only streams start goroutines.
func newCodec() (codec, error) {
	encoder, err := zstd.NewWriter(nil, zstd.WithEncoderCRC(false))
	if err != nil {
		return codec{}, err
	}
	decoder, err := zstd.NewReader(nil, zstd.WithDecoderConcurrency(0), zstd.WithDecoderMaxMemory(math.MaxInt32))
	return codec{encoder, decoder}, err
}

func (c codec) encode(key Key, note, data []byte) []byte {
	packedNote := c.encoder.EncodeAll(note, nil)
	entry := append([]byte(magic), key[:]...)
	entry = binary.LittleEndian.AppendUint32(entry, uint32(len(packedNote)))
	entry = append(entry, packedNote...)
	entry = c.encoder.EncodeAll(data, entry)
	checksum := sha256.Sum256(entry)
	return append(entry, checksum[:]...)
}

func (c codec) decode(key Key, entry []byte, isFresh func(note []byte) bool) (data []byte, ok bool) {
	const lengthSize = 4
	body, ok := checked(entry)
	if !ok {
		return nil, false
	}
	body, ok = bytes.CutPrefix(body, slices.Concat([]byte(magic), key[:]))
	if !ok || len(body) < lengthSize {
		return nil, false
	}
	noteSize, body := binary.LittleEndian.Uint32(body), body[lengthSize:]
	if uint64(noteSize) > uint64(len(body)) {
		return nil, false
	}
	note, err := c.decoder.DecodeAll(body[:noteSize], nil)
	if err != nil || !isFresh(note) {
		return nil, false
	}
	data, err = c.decoder.DecodeAll(body[noteSize:], nil)
	return data, err == nil
}

// checked returns an entry without its checksum, if that is right.
func checked(entry []byte) (body []byte, ok bool) {
	end := len(entry) - sha256.Size
	if end < 0 {
		return nil, false
	}
	checksum := sha256.Sum256(entry[:end])
	return entry[:end], bytes.Equal(checksum[:], entry[end:])
}
