package input

import (
	"compress/gzip"
	"context"
	"errors"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

func gzipWriter(w io.Writer) (*gzip.Writer, error)  { return gzip.NewWriterLevel(w, gzip.BestSpeed) }
func zstdWriter(w io.Writer) (*zstd.Encoder, error) { return zstd.NewWriter(w) }

func TestEveryFormOfTextGivesTheCleanFile(t *testing.T) {
	t.Setenv("PATH", "") // textual IR needs no tool
	clean := "; größe\n" + ir("main")
	files := tree{
		"a.ll":         clean,
		"my prøg/a.ll": clean,
		"misnamed.c":   clean,
		"misnamed.bc":  clean,
		"crlf.ll":      "\uFEFF" + strings.ReplaceAll(clean, "\n", "\r\n"),
		"utf16.ll":     inUTF16(clean),
		"a.ll.gz":      compress(t, gzipWriter, inUTF16(clean)),
		"a.ll.xz":      compress(t, xz.NewWriter, clean),
		"zstd.ll":      compress(t, zstdWriter, clean),
	}
	files.enter(t)
	for name, content := range files {
		byName, _ := read(t, Options{}, name, "./"+name)
		wantNames(t, byName, name)
		piped, _ := read(t, Options{Stdin: strings.NewReader(content)}, "-")
		wantNames(t, piped, "<stdin>")
		if byName[0].Text != clean || piped[0].Text != clean {
			t.Errorf("%s: got %q, and piped %q", name, byName[0].Text, piped[0].Text)
		}
	}
}

func TestRefusals(t *testing.T) {
	half := func(s string) string { return s[:len(s)/2] }
	for _, test := range []struct{ name, content, want string }{
		{"empty.ll", "", "the file is empty"},
		{"blank.c", "\uFEFF \r\n", "the file is empty"},
		{"comments.ll", "; ModuleID = 'a.c'\n", "the file holds nothing but comments"},
		{"prose.ll", "\n; hi\nDear reader,\nhello", `line 3: not LLVM IR, C or a compilation database: "Dear reader,"`},
		{"README.md", "# ptana\n", "line 1: not LLVM IR"},
		{"a.out", "\x7fELF\x02\x01\x01\x00", "a native ELF object or executable"},
		{"lto.o", "\x7fELF\x02\x00.gnu.lto_main", "a GCC -flto object"},
		{"mac.o", "\xcf\xfa\xed\xfe\x0c\x00", "a native Mach-O"},
		{"a.exe", "MZ\x90\x00\x03\x00", "a native Windows"},
		{"a.zip", "PK\x03\x04\x00\x00", "a tar, zip or bzip2 file"},
		{"zeros.ll", "\x00\x00\x00\x00", "binary data"},
		{"odd.ll", inUTF16(ir("f")) + "x", "line 4: invalid UTF-16"},
		{"cut.gz", half(compress(t, gzipWriter, ir("f"))), "gzip data is damaged or cut short"},
		{"cut.xz", half(compress(t, xz.NewWriter, ir("f"))), "xz data is damaged or cut short"},
		{"cut.zst", half(compress(t, zstdWriter, ir("f"))), "zstd data is damaged or cut short"},
		{"twice.gz", compress(t, gzipWriter, compress(t, gzipWriter, ir("f"))), "compressed twice"},
		{"endless.zst", strings.Repeat(compress(t, zstdWriter, strings.Repeat(" ", 1<<20)), 1000), "too large: decompresses"},
		{"cut.a", "!<arch>\na.o/   ", "the archive is cut short"},
		{"empty.json", "[]", "the database lists no C files"},
		{"cut.json", "[\n{\"file\":", "line 2: not a valid compilation database"},
		{"stale.json", `[{"file": "gone.c", "command": "cc -c gone.c"}]`, "line 1: "},
	} {
		t.Run(test.name, func(t *testing.T) {
			tree{test.name: test.content, "good.ll": ir("main")}.enter(t)
			wantError(t, Options{}, []string{"good.ll", test.name}, test.name+": "+test.want)
		})
	}
}

func TestAFileCutAnywhereIsRefused(t *testing.T) {
	for _, whole := range []string{
		compress(t, gzipWriter, ir("f", "g")), compress(t, xz.NewWriter, ir("f", "g")), compress(t, zstdWriter, ir("f", "g")),
	} {
		for n := range len(whole) {
			wantError(t, Options{Stdin: strings.NewReader(whole[:n])}, []string{"-"}, "<stdin>: ")
		}
	}
}

func TestRefusesWhatIsMissingOrHuge(t *testing.T) {
	tree{"huge.ll": "", "docs/notes.txt": "hello"}.enter(t)
	must(t, os.Truncate("huge.ll", maxSize+1))
	wantError(t, Options{}, []string{"huge.ll"}, "huge.ll: too large: the limit is 2 GiB")
	wantError(t, Options{}, []string{"docs"}, "docs: the folder holds no")
	wantError(t, Options{}, []string{"gone.ll"}, "gone.ll: ")
	wantError(t, Options{}, []string{"-"}, "no standard input")
	wantError(t, Options{}, nil, "no input files")
}

func TestAMissingToolIsNamed(t *testing.T) {
	tree{"a.c": "int a;", "a.bc": "BC\xc0\xde"}.enter(t)
	for _, variable := range []string{"PATH", "PTANA_CLANG", "PTANA_LLVM_DIS"} {
		t.Setenv(variable, "")
	}
	wantError(t, Options{}, []string{"a.c"}, "a.c: this needs clang", "apt install clang")
	wantError(t, Options{}, []string{"a.bc"}, "a.bc: this needs llvm-dis", "apt install llvm")
}

func TestFolder(t *testing.T) {
	tree{
		"p/main.c":      "not compiled, for main.ll is there",
		"p/main.ll":     ir("main"),
		"p/sub/u.ll.gz": compress(t, gzipWriter, ir("unused")),
		"p/native.o":    "\x7fELF",
		"p/empty.c":     "",
		"p/.git/x.ll":   ir("hidden"),
		"p/README":      "prose",
	}.enter(t)
	files, _ := read(t, Options{}, "p")
	wantNames(t, files, "p/main.ll", "p/sub/u.ll.gz")
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	tree{"a.c": "int a;"}.enter(t)
	_, err := Read(ctx, []string{"a.c"}, Options{Progress: func(int, int) { cancel() }})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
