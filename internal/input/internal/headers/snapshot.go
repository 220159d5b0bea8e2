package headers

import (
	"crypto/sha256"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/ptana/ptana/internal/input/internal/memo"
)

// A Fingerprint is equal for two Readings only if they saw the same text.
type Fingerprint [sha256.Size]byte

// A Snapshot looks at each file once, however many compilations read it. Its
// zero value is ready, and safe for concurrent use.
type Snapshot struct {
	infos    memo.Table[string, fs.FileInfo] // nil if there is no such file
	files    memo.Table[string, *file]       // nil if it cannot be read
	searches memo.Table[string, *search]
}

type file struct {
	info fs.FileInfo
	sum  Fingerprint
	directives
}

// A search is the part of a snapshot that depends on the search path.
type search struct {
	*Snapshot
	folders []string
	lookups memo.Table[string, evidence] // by a header's name
	stamps  memo.Table[string, evidence] // by a file's path
}

// evidence is some facts about files, and when the newest of those was written.
type evidence struct {
	facts  []byte
	newest time.Time
}

func (e *evidence) add(other evidence) {
	e.facts = append(e.facts, other.facts...)
	if other.newest.After(e.newest) {
		e.newest = other.newest
	}
}

// Fingerprint sums up the files of a Reading, and all that could take their place.
func (s *Snapshot) Fingerprint(r Reading) Fingerprint { return sha256.Sum256(s.evidence(r).facts) }

// Record completes the Reading of a compilation that has just ended, and takes
// its fingerprint. ok is false if the compiler may have seen other text than
// the snapshot has.
func (s *Snapshot) Record(r *Reading, started time.Time) (sum Fingerprint, ok bool) {
	for _, path := range r.Files {
		f := s.file(path)
		if f == nil || !isUnchanged(path, f.info) {
			return Fingerprint{}, false
		}
		// A name that a macro computes is looked for beside the file that includes it.
		if dir := folderOf(path); f.computesIncludes && !slices.Contains(r.Search, dir) {
			r.Search = append(r.Search, dir)
		}
	}
	all := s.evidence(*r)
	return sha256.Sum256(all.facts), all.newest.Before(started)
}

// TestsOptimization reports whether a directive of the file mentions __OPTIMIZE__.
func (s *Snapshot) TestsOptimization(path string) bool {
	f := s.file(path)
	return f != nil && f.testsOptimization
}

func (s *Snapshot) evidence(r Reading) evidence {
	search := s.searches.Get(strings.Join(r.Search, "\x00"), func() *search {
		return &search{Snapshot: s, folders: slices.Clone(r.Search)}
	})
	var all evidence
	for _, path := range r.Files {
		all.add(search.stamp(path))
	}
	for _, name := range r.Names {
		all.add(search.lookup(name))
	}
	return all
}

// stamp sums up a file's text, where its headers are, and where its namesakes are.
func (s *search) stamp(path string) evidence {
	return s.stamps.Get(path, func() evidence {
		var all evidence
		if f := s.file(path); f != nil {
			all = evidence{facts: slices.Clone(f.sum[:]), newest: lastWritten(f.info)}
			for _, name := range f.names {
				all.add(s.presence(below(folderOf(path), name)))
				all.add(s.lookup(name))
			}
		}
		for _, folder := range s.folders {
			if name, err := filepath.Rel(folder, path); err == nil && filepath.IsLocal(name) {
				all.add(s.lookup(name))
			}
		}
		sum := sha256.Sum256(all.facts)
		return evidence{sum[:], all.newest}
	})
}

// lookup says which folders have a name. It goes on after the first, as #include_next does.
func (s *search) lookup(name string) evidence {
	return s.lookups.Get(name, func() evidence {
		var all evidence
		for _, folder := range s.folders {
			all.add(s.presence(below(folder, name)))
		}
		return all
	})
}

func (s *Snapshot) presence(path string) evidence {
	info := s.infos.Get(path, func() fs.FileInfo { return statFile(path) })
	if info == nil {
		return evidence{facts: []byte{0}}
	}
	return evidence{[]byte{1}, lastWritten(info)}
}

func (s *Snapshot) file(path string) *file {
	return s.files.Get(path, func() *file {
		info := statFile(path)
		if info == nil {
			return nil
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return nil
		}
		return &file{info, sha256.Sum256(text), scanDirectives(string(text))}
	})
}

// statFile returns nil for all but a regular file. A pipe cannot be read twice.
func statFile(path string) fs.FileInfo {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return nil
	}
	return info
}

func isUnchanged(path string, old fs.FileInfo) bool {
	now := statFile(path)
	return now != nil && os.SameFile(old, now) && old.Size() == now.Size() && old.ModTime().Equal(now.ModTime())
}

// lastWritten returns the latest moment at which a file may have been written.
func lastWritten(info fs.FileInfo) time.Time {
	const coarsestClock = 2 * time.Second // FAT's
	written := info.ModTime()
	switch {
	case time.Until(written) > time.Minute:
		return time.Time{} // dated by another machine's clock, and not being edited here
	case written.Nanosecond() == 0:
		return written.Add(coarsestClock)
	}
	return written
}

// folderOf differs from filepath.Dir in not cleaning the path.
func folderOf(path string) string {
	dir, _ := filepath.Split(path)
	return strings.TrimSuffix(dir, string(filepath.Separator))
}
