package ll

import (
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"
)

// countInstructions reads every function of a module.
func countInstructions(t *testing.T, name, text string) int {
	t.Helper()
	m, err := Parse(name, text)
	if err != nil {
		t.Fatal(err)
	}
	var r Reader
	for id := range m.Globals {
		if _, err := r.Read(m, GlobalID(id)); err != nil {
			t.Fatal(err)
		}
	}
	return r.instructions
}

// After each of these the reader may look ahead, past the end of the line.
func TestNoLineIsSkipped(t *testing.T) {
	for _, line := range []string{
		"%x = inttoptr i64 1 to ptr addrspace(256)",
		"%x = addrspacecast ptr null to ptr addrspace(1) ; a comment",
		"%x = inttoptr i64 1 to i8 addrspace(1)*",
		"%x = va_arg ptr null, ptr addrspace(1)",
		"%x = alloca ptr addrspace(1)",
		"%x = phi ptr",
		"%x = landingpad ptr addrspace(1) cleanup",
		"call void @llvm.dbg.value(metadata ptr null)",
		"%x = bitcast i64 1 to <2 x i32>",
	} {
		text := "define void @f() {\n  " + line + "\n  store ptr null, ptr null\n  ret void\n}\n"
		if got := countInstructions(t, "a.ll", text); got != 3 {
			t.Errorf("with %q, the reader sees %d instructions of 3", line, got)
		}
	}
}

// TestInstructionsAsLLVMCounts covers the project's IR, and any in the folder $PTANA_CORPUS.
func TestInstructionsAsLLVMCounts(t *testing.T) {
	const assembler, analyzer = "llvm-as-19", "llvm-bcanalyzer-19"
	for _, tool := range []string{assembler, analyzer} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("%s is not installed", tool)
		}
	}
	// A row of the histogram starts with a count, and ends with the kind of record.
	// The analyzer has no name for a few, such as indirectbr and freeze.
	row := regexp.MustCompile(`(?m)^\s+(\d+) .* (INST_\w+|UnknownCode\d+)$`)
	compared := 0
	for _, path := range irFiles(t, "../../../testdata", "../../../examples", os.Getenv("PTANA_CORPUS")) {
		bitcode, err := exec.CommandContext(t.Context(), assembler, "-disable-verify", "-o", "-", path).Output()
		if err != nil {
			t.Logf("%s refuses %s", assembler, path) // some files are wrong on purpose
			continue
		}
		analyze := exec.CommandContext(t.Context(), analyzer)
		analyze.Stdin = bytes.NewReader(bitcode)
		histogram, err := analyze.Output()
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		_, histogram, _ = bytes.Cut(histogram, []byte("(FUNCTION_BLOCK)"))
		histogram, _, _ = bytes.Cut(histogram, []byte("Block ID"))
		want := 0
		for _, match := range row.FindAllSubmatch(histogram, -1) {
			n, _ := strconv.Atoi(string(match[1]))
			want += n
		}
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		want += bytes.Count(text, []byte("call void @llvm.dbg.")) // LLVM makes records of these
		if got := countInstructions(t, path, string(text)); got != want {
			t.Errorf("%s: the reader sees %d instructions, and LLVM %d", path, got, want)
		}
		compared++
	}
	if compared == 0 {
		t.Error("no file was compared")
	}
}

func irFiles(t *testing.T, folders ...string) (paths []string) {
	t.Helper()
	for _, folder := range folders {
		if folder == "" {
			continue
		}
		err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
			if filepath.Ext(path) == ".ll" {
				paths = append(paths, path)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return paths
}
