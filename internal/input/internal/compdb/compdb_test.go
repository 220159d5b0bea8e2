package compdb

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func TestParseErrorsGiveTheLine(t *testing.T) {
	const good = `{"file": "a.c", "command": "cc"}`
	for content, want := range map[string]string{
		"[" + good + ",\n\n{\"command\": \"cc\"}]":     `line 3: the entry has no "file"`,
		"[\n{\"file\": \"a.c\"}]":                      `line 2: the entry has neither`,
		"[\n{\"file\": \"a.c\", \"command\": \"'x\"}]": `line 2: the command has an unclosed '`,
		"[\n{\"arguments\": \"cc\"}]":                  `line 2: unexpected JSON string in "arguments"`,
		"[1]":                                          "line 1: an entry is a JSON number",
		"[" + good + "\n" + good + "]":                 "line 2: not a valid",
		"[" + good + "]\n[]":                           "line 2: not a valid",
		"[" + good:                                     "line 1: not a valid",
	} {
		if _, err := Parse(content); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", content, err, want)
		}
	}
}

func TestResponseFilesThatNeverEnd(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "loop"), []byte("@loop @loop"), 0o666); err != nil {
		t.Fatal(err)
	}
	if _, err := Translate(Entry{Arguments: []string{"cc", "@loop"}}, dir); err == nil {
		t.Error("no error")
	}
}

func TestCMakesDoubledDollar(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a backslash escapes no dollar sign there")
	}
	entries, err := Parse(`[{"file": "a.c", "command": "cc -DA=\"\\$$x\""}]`)
	if err != nil || entries[0].Arguments[1] != "-DA=$x" {
		t.Errorf("got %v, %v", entries, err)
	}
}
