package llvm

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/ptana/ptana/internal/input/cache"
)

// noteVersion changes with the fields of compilation, and with how a fingerprint is taken.
const noteVersion = "compilation 1"

// cachedCompile keeps one entry for each way to compile a file, which an edit
// replaces. The key holds what is known beforehand, and the entry's note has
// the files that clang turned out to read.
func (t *Tools) cachedCompile(ctx context.Context, clang string, s Source) (compilation, error) {
	if t.cache == nil {
		return t.compile(ctx, clang, s)
	}
	// The dry run shows what configuration files and the environment add to a command.
	identity := t.identify(ctx, clang, "-###", "-S", "-x", "c", "-")
	if identity == "" {
		return t.compile(ctx, clang, s)
	}
	args := s.args()
	key := cache.KeyOf(slices.Concat([]string{noteVersion, identity, s.Dir, s.Path, s.Text}, surroundings(args), args)...)

	var old compilation
	isFresh := func(note []byte) bool {
		return json.Unmarshal(note, &old) == nil && t.snapshot.Fingerprint(old.Reading) == old.Fingerprint
	}
	if ir, ok := t.cache.Get(key, isFresh); ok {
		old.ir = ir
		return old, ctx.Err()
	}

	started := time.Now()
	c, err := t.compile(ctx, clang, s)
	if err != nil || !c.traceable {
		return c, err
	}
	var steady bool
	c.Fingerprint, steady = t.snapshot.Record(&c.Reading, started)
	if steady {
		if note, err := json.Marshal(c); err == nil {
			t.cache.Put(key, note, c.ir)
		}
	}
	return c, nil
}

// surroundings returns what else a compilation may depend on, for some targets and flags.
func surroundings(args []string) []string {
	var facts []string
	for _, name := range []string{
		"INCLUDE", "EXTERNAL_INCLUDE", "SDKROOT", "DEVELOPER_DIR", "MACOSX_DEPLOYMENT_TARGET", "IPHONEOS_DEPLOYMENT_TARGET",
	} {
		facts = append(facts, os.Getenv(name))
	}
	// Machines with different processors may share a home folder.
	if slices.ContainsFunc(args, func(arg string) bool { return strings.HasSuffix(arg, "=native") }) {
		host, _ := os.Hostname()
		facts = append(facts, host)
	}
	return facts
}

// cachedDisassemble needs no note, for the key covers all of the bitcode.
func (t *Tools) cachedDisassemble(ctx context.Context, dis string, bitcode []byte) ([]byte, error) {
	if t.cache == nil {
		return disassemble(ctx, dis, bitcode)
	}
	identity := t.identify(ctx, dis, "--version")
	if identity == "" {
		return disassemble(ctx, dis, bitcode)
	}
	sum := sha256.Sum256(bitcode)
	key := cache.KeyOf("bitcode", identity, string(sum[:]))
	if ir, ok := t.cache.Get(key, func([]byte) bool { return true }); ok {
		return ir, ctx.Err()
	}
	ir, err := disassemble(ctx, dis, bitcode)
	if err == nil {
		t.cache.Put(key, nil, ir)
	}
	return ir, err
}

// identify returns text that changes when a tool does, or "" if it cannot tell.
// The tool is asked, since its file may be a script that runs the real one.
func (t *Tools) identify(ctx context.Context, tool string, question ...string) string {
	return t.identities.Get(tool, func() string {
		info, err := os.Stat(tool)
		if err != nil {
			return ""
		}
		cmd := exec.CommandContext(ctx, tool, question...)
		cmd.Dir = filepath.Dir(tool) // the answer may mention the current folder
		cmd.WaitDelay = waitDelay
		answer, err := cmd.CombinedOutput()
		if err != nil {
			return ""
		}
		return fmt.Sprintln(tool, info.Size(), info.ModTime().UnixNano(), string(answer))
	})
}
