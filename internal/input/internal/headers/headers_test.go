package headers

import (
	"slices"
	"testing"
)

func TestPrerequisites(t *testing.T) {
	got := prerequisites("ir: a.c my\\ dir/b.h \\\n  C:\\x\\c.h d$$\\#.h\n")
	if want := []string{"a.c", "my dir/b.h", `C:\x\c.h`, "d$#.h"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestDirectivesNameHeaders(t *testing.T) {
	got := scanDirectives(`
 # include <vector>
#include_next "a b.h" // either
#if N < 2 && \
    __has_include(<sys/c.h>)
#define CONFIG "d.h"
#define FORMAT "%d.%d"
#if HAS(<e.h>)
char *s = "f.h";
`)
	want := []string{"a b.h", "d.h", "e.h", "sys/c.h", "vector"}
	if !slices.Equal(got.names, want) || got.computesIncludes || got.testsOptimization {
		t.Errorf("got %+v", got)
	}
}

func TestSearchesThatCannotBeFollowed(t *testing.T) {
	const headerMap = "#include <...> search starts here:\n a.hmap (headermap)\n" + endOfSearchList
	if _, ok := NewReading("/", nil, "ir: a.c", headerMap); ok {
		t.Error("a header map was taken for a folder")
	}
	if _, ok := NewReading("/", []string{"-ivfsoverlay", "a.yaml"}, "ir: a.c", ""); ok {
		t.Error("an overlay was ignored")
	}
}
