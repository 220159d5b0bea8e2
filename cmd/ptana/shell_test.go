package main

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode/utf8"
)

// startSession analyzes the example, and sends the answers to out.
func startSession(t *testing.T, out io.Writer, flags ...string) *session {
	t.Helper()
	a := &app{stdout: out, saving: new(sync.Mutex)}
	cmd, _, err := a.root().Find([]string{"shell"})
	if err == nil {
		cmd.SetContext(t.Context())
		err = cmd.ParseFlags(flags)
	}
	if err != nil {
		t.Fatal(err)
	}
	s, err := newSession(a, cmd, []string{filepath.Join("..", "..", "examples", "tree.ll")})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// A command that loaded its inputs or printed by itself would fail here, since
// the inputs are gone and only one line may come out.
func TestEveryCommandWorksInTheShell(t *testing.T) {
	t.Setenv("PTANA_CACHE", t.TempDir())
	var out bytes.Buffer
	s := startSession(t, &out, "--format=json", "--context=1")
	t.Chdir(t.TempDir())
	samples := map[string]string{"NAME": "walk:visit", "TARGET": "tally", "FILE": "page.html", "-o": "-o", "FUNCTION": "walk", "FROM": "main", "TO": "tally"}
	if err := os.WriteFile("tree.su", []byte("main 8 static\n"), 0o666); err != nil {
		t.Fatal(err)
	}

	_, root := s.commands(io.Discard)
	for _, cmd := range root.Commands() {
		line := cmd.Name()
		if line == "shell" {
			continue
		}
		for _, word := range strings.Fields(cmd.Use)[1:] {
			line += " " + samples[word]
		}
		out.Reset()
		how, err := s.respond(t.Context(), line, "")
		if how != answered || err != nil || !json.Valid(out.Bytes()) || bytes.Count(out.Bytes(), []byte("\n")) != 1 {
			t.Errorf("%s: outcome %d, error %v, and the answer %.300s", line, how, err, &out)
		}
	}
}

func TestTheShellAnalyzesOnceForEachSetOfFlags(t *testing.T) {
	s := startSession(t, io.Discard)
	ask := func(line string) analyzed {
		if how, err := s.respond(t.Context(), line, ""); how != answered || err != nil {
			t.Fatalf("%s: outcome %d, error %v", line, how, err)
		}
		return s.latest
	}
	if ask("calls").result != nil {
		t.Error("a plain question was analyzed again")
	}
	flow := ask("query --flow root").result
	if flow == nil || ask("calls").result != flow || ask("summary").result != flow {
		t.Error("the result of --flow was not kept")
	}
}

func TestCompletion(t *testing.T) {
	c := newCompleter(startSession(t, io.Discard))
	for line, want := range map[string][]string{
		"que":                    {"query"},
		"ptana modr":             {"modref"},
		"help wh":                {"why"},
		"cache ":                 {"clear"},
		"query --poi":            {"--pointed-by"},
		"calls --flo":            {"--flow"},
		"calls --format ":        {"dot", "json", "text"},
		"calls --format=j":       {"json"},
		"calls --function ta":    {"tally"},
		"query cou":              {"count"},
		"query 'walk:v":          {"walk:visit"},
		"query walk:tree->":      {"walk:tree->left", "walk:tree->right"},
		"alias größe &root.r":    {"root.right"},
		"why print:n heap@":      {"heap@tree.c:19"},
		"query no_such_thing:x.": nil,
	} {
		head, got, tail := c.complete(line+" rest", utf8.RuneCountInString(line))
		if !slices.Equal(got, want) || tail != " rest" || len(got) > 0 && !strings.HasPrefix(head+got[0], line) {
			t.Errorf("%q: got %q %q %q, want %q", line, head, got, tail, want)
		}
	}
}
