package cache

import (
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const (
	entrySuffix = ".ir"
	draftSuffix = ".draft"
)

// abandoned is the age at which a draft's writer must have died.
const abandoned = time.Hour

// A stored file is an entry, or the draft of one.
type stored struct {
	path    string
	size    int64
	lastUse time.Time
}

func (f stored) isDraft() bool { return strings.HasSuffix(f.path, draftSuffix) }

// Usage counts entries and their bytes.
type Usage struct {
	Entries int
	Bytes   int64
}

func usageOf(files []stored) Usage {
	var usage Usage
	for _, f := range files {
		usage.Bytes += f.size
		if !f.isDraft() {
			usage.Entries++
		}
	}
	return usage
}

// Usage returns how much the cache holds.
func (s *Store) Usage() (Usage, error) {
	files, err := s.list()
	return usageOf(files), err
}

// Clear removes every entry, and says how much that was.
func (s *Store) Clear() (Usage, error) {
	files, err := s.list()
	if err != nil {
		return Usage{}, err
	}
	for _, f := range files {
		if err := os.Remove(f.path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return Usage{}, err
		}
	}
	return usageOf(files), nil
}

// trim removes abandoned drafts, and the entries that were used longest ago.
// Another run may be doing the same, so failures mean nothing.
func (s *Store) trim() {
	s.untrimmed = 0
	files, _ := s.list()
	slices.SortFunc(files, func(a, b stored) int { return b.lastUse.Compare(a.lastUse) })
	var total int64
	for _, f := range files {
		var unwanted bool
		if f.isDraft() {
			unwanted = time.Since(f.lastUse) > abandoned
		} else {
			total += f.size
			unwanted = total > s.limit
		}
		if unwanted {
			_ = os.Remove(f.path)
		}
	}
}

// list finds the cache's own files, of any version. The user may have named a
// folder that holds others too.
func (s *Store) list() ([]stored, error) {
	folders, err := os.ReadDir(s.dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var files []stored
	for _, folder := range folders {
		if !folder.IsDir() || len(folder.Name()) != 2 {
			continue
		}
		dir := filepath.Join(s.dir, folder.Name())
		names, listErr := os.ReadDir(dir)
		err = errors.Join(err, listErr)
		for _, name := range names {
			if !isOurs(name.Name()) {
				continue
			}
			if info, gone := name.Info(); gone == nil {
				files = append(files, stored{filepath.Join(dir, name.Name()), info.Size(), info.ModTime()})
			}
		}
	}
	return files, err
}

func isOurs(name string) bool {
	stem, rest, ok := strings.Cut(name, entrySuffix)
	key, err := hex.DecodeString(stem)
	return ok && err == nil && len(key) == len(Key{}) && (rest == "" || strings.HasSuffix(rest, draftSuffix))
}
