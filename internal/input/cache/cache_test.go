package cache

import (
	"bytes"
	"crypto/rand"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
)

func always([]byte) bool { return true }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestRoundTrip(t *testing.T) {
	store, key := Open(t.TempDir(), 0), KeyOf("a", "b")
	ir := strings.Repeat("ret void\n", 1000)
	store.Put(key, []byte("note"), []byte(ir))
	must(t, store.Close())

	if data, ok := store.Get(key, func(note []byte) bool { return string(note) == "note" }); !ok || string(data) != ir {
		t.Errorf("got %.20q, %v", data, ok)
	}
	if _, ok := store.Get(key, func([]byte) bool { return false }); ok {
		t.Error("a stale entry was served")
	}
	if _, ok := store.Get(KeyOf("ab"), always); ok {
		t.Error("the parts of a key ran together")
	}
	if usage, err := store.Usage(); err != nil || usage.Entries != 1 || usage.Bytes > int64(len(ir)/10) {
		t.Errorf("usage: %+v, %v", usage, err)
	}
}

func TestDamageAnywhereIsAMiss(t *testing.T) {
	store, key, other := Open(t.TempDir(), 0), KeyOf("a"), KeyOf("b")
	store.Put(key, []byte("note"), []byte("data"))
	store.Put(other, []byte("note"), []byte("other data"))
	whole, err := os.ReadFile(store.path(key))
	must(t, err)
	misplaced, err := os.ReadFile(store.path(other))
	must(t, err)

	damaged := [][]byte{misplaced}
	for i := range whole {
		flipped := bytes.Clone(whole)
		flipped[i] ^= 1
		damaged = append(damaged, flipped, whole[:i])
	}
	for _, entry := range damaged {
		must(t, os.WriteFile(store.path(key), entry, 0o600))
		if data, ok := store.Get(key, always); ok {
			t.Fatalf("got %q from %q", data, entry)
		}
	}
}

func TestRunsShareAFolder(t *testing.T) {
	dir, key := t.TempDir(), KeyOf("a")
	var runs sync.WaitGroup
	for run := range 4 {
		runs.Go(func() {
			store, own := Open(dir, 0), bytes.Repeat([]byte{byte(run)}, 1<<16)
			for range 20 {
				store.Put(key, own[:1], own)
				var note []byte
				data, ok := store.Get(key, func(n []byte) bool { note = n; return true })
				if ok && !bytes.Equal(data, bytes.Repeat(note, len(own))) {
					t.Error("the data is not that of the note")
				}
			}
		})
	}
	runs.Wait()
	if _, ok := Open(dir, 0).Get(key, always); !ok {
		t.Error("no run's entry is left")
	}
}

func TestTrimKeepsWhatWasUsedLast(t *testing.T) {
	const entrySize = 10_000
	store := Open(t.TempDir(), 3.5*entrySize)
	put := func(name string) {
		noise := make([]byte, entrySize)
		rand.Read(noise)
		store.Put(KeyOf(name), nil, noise)
	}
	for i, name := range []string{"a", "b", "c"} {
		put(name)
		then := time.Now().Add(time.Duration(i-10) * time.Hour)
		must(t, os.Chtimes(store.path(KeyOf(name)), then, then))
	}
	draft, then := store.path(KeyOf("a"))+".1"+draftSuffix, time.Now().Add(-2*abandoned)
	must(t, os.WriteFile(draft, nil, 0o600))
	must(t, os.Chtimes(draft, then, then))

	store.Get(KeyOf("a"), always)
	put("d")
	must(t, store.Close())
	for name, want := range map[string]bool{"a": true, "b": false, "c": true, "d": true} {
		if _, ok := store.Get(KeyOf(name), always); ok != want {
			t.Errorf("%s: kept is %v", name, ok)
		}
	}
	if _, err := os.Stat(draft); err == nil {
		t.Error("the abandoned draft is still there")
	}
}

func TestClearSparesOtherFiles(t *testing.T) {
	dir := t.TempDir()
	store := Open(dir, 0)
	for i := range 3 {
		store.Put(KeyOf(fmt.Sprint(i)), nil, []byte("data"))
	}
	others := []string{filepath.Join(dir, "notes"), filepath.Join(filepath.Dir(store.path(KeyOf("0"))), "mine.ir")}
	for _, path := range others {
		must(t, os.WriteFile(path, nil, 0o600))
	}
	if removed, err := store.Clear(); err != nil || removed.Entries != 3 {
		t.Errorf("removed %+v, %v", removed, err)
	}
	if left, err := store.Usage(); err != nil || left != (Usage{}) {
		t.Errorf("left %+v, %v", left, err)
	}
	for _, path := range others {
		_, err := os.Stat(path)
		must(t, err)
	}
}
