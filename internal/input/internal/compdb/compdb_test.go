package compdb

import (
	"os"
	"path/filepath"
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

func TestTranslate(t *testing.T) {
	for command, want := range map[string]string{
		"gcc -O2 -g3 -Werror -DA -D B -I inc -c a.c -o -Iout":           "-DA -D B -I inc",
		"gcc -MD -MF -Dx -MT a.o -Wp,-MMD,a.d,-DA -save-temps":          "-DA",
		"gcc -fplugin=p.so -B bin -fipa-pta -fno-common -std=c99 -m32":  "-fno-common -std=c99 -m32",
		"clang -Xclang -load -Xclang p.so -mllvm -max=1 -ftime-trace":   "",
		"clang -Xclang -include-pch -Xclang a.pch -Xclang -include a.h": "-include a.h",
		"clang -arch arm64 -arch x86_64 -I":                             "-arch arm64",
		"env A=b /bin/ccache /opt/arm-none-eabi-gcc-12 -mthumb":         "--target=arm-none-eabi -mthumb",
		"distcc -DA":   "-DA",
		"musl-gcc -DA": "-DA",
		`C:\VC\cl.exe /nologo /DA /I inc /FIa.h -external:Isys /Foa.o a.c`: "-D A -I inc -include a.h -isystem sys",
	} {
		flags, err := Translate(strings.Fields(command), "")
		if got := strings.Join(flags.Kept, " "); got != want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", command, got, err, want)
		}
	}
}

func TestResponseFilesThatNeverEnd(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "loop"), []byte("@loop @loop"), 0o666); err != nil {
		t.Fatal(err)
	}
	if _, err := Translate([]string{"cc", "@loop"}, dir); err == nil {
		t.Error("no error")
	}
}
