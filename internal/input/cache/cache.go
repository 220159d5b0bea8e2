// Package cache keeps IR on disk, compressed, between runs.
//
// An entry is one file, which is written under another name and then renamed,
// and which ends in a checksum. So runs share a folder without locks, and the
// worst that a crash or a bad disk can cause is a miss.
package cache

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"os"
	"path/filepath"
	"sync"
	"time"
)

// DefaultLimit is the size that a cache is trimmed to, unless another is given.
const DefaultLimit = 2 << 30

// A Key names an entry.
type Key [sha256.Size]byte

// KeyOf returns a key that differs for each different list of parts.
func KeyOf(parts ...string) Key {
	text := []byte(magic)
	for _, part := range parts {
		text = binary.AppendUvarint(text, uint64(len(part)))
		text = append(text, part...)
	}
	return sha256.Sum256(text)
}

// A Store is a cache in one folder. It is safe for concurrent use.
type Store struct {
	dir   string
	limit int64
	codec func() (codec, error)

	mu        sync.Mutex
	untrimmed int64 // bytes written since the last trim
	failure   error // of the first write that failed
}

// Open returns the cache in dir, which is made when it is first written to.
// A limit of 0 means DefaultLimit.
func Open(dir string, limit int64) *Store {
	if limit <= 0 {
		limit = DefaultLimit
	}
	return &Store{dir: dir, limit: limit, codec: sync.OnceValues(newCodec)}
}

// Limit returns the size that the entries are trimmed to.
func (s *Store) Limit() int64 { return s.limit }

// path spreads the entries over 256 folders.
func (s *Store) path(key Key) string {
	name := hex.EncodeToString(key[:])
	return filepath.Join(s.dir, name[:2], name+entrySuffix)
}

// Get returns the data under key, if the entry is whole and isFresh accepts its note.
func (s *Store) Get(key Key, isFresh func(note []byte) bool) (data []byte, ok bool) {
	codec, err := s.codec()
	if err != nil {
		return nil, false
	}
	path := s.path(key)
	entry, err := os.ReadFile(path)
	if err != nil {
		return nil, false
	}
	data, ok = codec.decode(key, entry, isFresh)
	if ok {
		now := time.Now()
		_ = os.Chtimes(path, now, now) // for trimming; a read-only cache still serves
	}
	return data, ok
}

// Put stores data, and a note that tells later whether it is still true. A
// failure only costs time, so it is kept for Close.
func (s *Store) Put(key Key, note, data []byte) {
	var entry []byte
	codec, err := s.codec()
	if err == nil {
		entry = codec.encode(key, note, data)
		err = replace(s.path(key), entry)
	}

	s.mu.Lock()
	defer s.mu.Unlock()
	if err != nil {
		if s.failure == nil {
			s.failure = err
		}
		return
	}
	// Trimming lists the whole cache, so a long run does it only now and then.
	s.untrimmed += int64(len(entry))
	if s.untrimmed > s.limit/8 {
		s.trim()
	}
}

// Close trims the cache to its limit, and returns the error of the first write that failed.
func (s *Store) Close() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.untrimmed > 0 {
		s.trim()
	}
	return s.failure
}

// replace writes a file that only its owner can read, for IR tells all that the source does.
func replace(path string, content []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	draft, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*"+draftSuffix)
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	_, err = draft.Write(content)
	if err = errors.Join(err, draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}
