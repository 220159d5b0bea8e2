package main

import (
	"bytes"
	"compress/gzip"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// gzipBomb expands to 1 GiB, as one member after another.
func gzipBomb(t *testing.T) string {
	var member bytes.Buffer
	w := gzip.NewWriter(&member)
	if _, err := w.Write(bytes.Repeat([]byte(";"), 1<<20)); err != nil || w.Close() != nil {
		t.Fatal("cannot compress")
	}
	return strings.Repeat(member.String(), 1024)
}

// A refusal must come from ptana, not from running out of memory or time.
func TestRefusalsUnderCaps(t *testing.T) {
	const caps = `ulimit -d 2500000 && ulimit -t 30 && exec ptana "$0"`
	const depth = 1_000_000
	for want, content := range map[string]string{
		"the file is empty":    "",
		"line 1: not LLVM IR":  "Dear reader,\n",
		"a native ELF":         "\x7fELF\x02\x01\x01",
		":1: the body of @f":   "define void @f() {\n  ret void\n",
		":2: value %x is not":  "define ptr @f() {\n  ret ptr %x\n}\n",
		":1: type %t is not":   "@x = global %t zeroinitializer\n",
		":1: type %t contains": "%t = type { %t }\n",
		":1: nested more than": "%t = type " + strings.Repeat("{", depth) + strings.Repeat("}", depth) + "\n",
		"too large":            gzipBomb(t),
	} {
		path := filepath.Join(t.TempDir(), "input.ll")
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
		cmd := exec.CommandContext(t.Context(), "sh", "-c", caps, path)
		output, _ := cmd.CombinedOutput()
		message := string(output)
		if cmd.ProcessState.ExitCode() != exitBadInput || !strings.HasPrefix(message, "ptana: "+path) || !strings.Contains(message, want) {
			t.Errorf("want %q, got %v: %.300s", want, cmd.ProcessState, message)
		}
	}
}
