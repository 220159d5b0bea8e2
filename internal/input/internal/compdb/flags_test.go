package compdb

import (
	"slices"
	"strings"
	"testing"
)

func translate(t *testing.T, command string) Flags {
	t.Helper()
	flags, err := Translate(Entry{File: "/Users/a.c", Arguments: strings.Fields(command)}, t.TempDir())
	if err != nil {
		t.Fatalf("%s: %v", command, err)
	}
	return flags
}

func kept(flags Flags) []string {
	words := slices.Concat(flags.Target, flags.Dialect, flags.Preprocessor)
	for _, header := range flags.Includes {
		words = append(words, "-include", header)
	}
	return words
}

func TestKeptFlags(t *testing.T) {
	for _, test := range []struct{ command, want string }{
		{"gcc -O2 -g3 -Werror -DA -D B -I inc -c a.c -o -Iout", "-DA -D B -I inc"},
		{"gcc -MD -MF -Dx -MT a.o -Wp,-MMD,a.d,-DA -save-temps", "-DA"},
		{"gcc -fipa-pta -fno-common -std=c99 -m32 -pipe", "-fno-common -std=c99 -m32"},
		{"clang -mllvm -max=1 -ftime-trace -Xclang -fno-pch-timestamp", ""},
		{"clang -Xclang -include -Xclang a.h -Xpreprocessor -DA", "-DA -include a.h"},
		{"clang -Wp,-UA -DA", "-DA -UA"},
		{"clang -arch arm64 -arch x86_64 -Xarch_x86_64 -DB -Xarch_arm64 -DA -I", "-arch arm64 -DA"},
		{"env A=b /bin/ccache /opt/arm-none-eabi-gcc-12 -mthumb", "--target=arm-none-eabi -mthumb"},
		{"CPATH=inc cc", "-I inc"},
		{"distcc -DA", "-DA"},
		{"musl-gcc -DA", "-DA"},
		{"gcc --define-macro=A=1 --define-macro B --undefine-macro=C --include=f.h", "-D A=1 -D B -U C -include f.h"},
		{"gcc --include-directory inc --imacros=m.h --std c99 --unsigned-char", "-std=c99 -funsigned-char -I inc -imacros m.h"},
		{"gcc --sysroot /s --no-standard-includes -isystem-after x", "--sysroot=/s -nostdinc -isystem-after x"},
		{"gcc -shared -Xlinker -E -Xlinker -Ia -Xassembler -mb -DA", "-DA"},
		{"clang -dynamiclib -install_name @rpath/a.dylib -Xlinker -rpath -Xlinker @loader_path -DA", "-DA"},
		{"clang -framework Foo -undefined dynamic_lookup -multiply_defined suppress", ""},
		{"clang -mthread-model single -meabi gnu -meabi -DA", "-mthread-model single -meabi gnu -meabi -DA"},
		{"gcc -fstack-protector -Ofast -ffile-prefix-map=a=b", "-fstack-protector -ffast-math -fmacro-prefix-map=a=b"},

		{`C:\VC\cl.exe /nologo /DA /I inc /FIa.h -external:Isys /Foa.o a.c`, "-D A -I inc -isystem sys -include a.h"},
		{"clang --driver-mode=cl /DA#1 /c /Users/a.c", "-D A=1"},
		{"clang-cl-19 -DA -imsvc sys /link /DEBUG", "-D A -isystem sys"},
		{"clang-cl -MDd /J /Zp2 /std:c11 -m32 /clang:-DB -- /Data/b.c", "-funsigned-char -fpack-struct=2 -std=c11 -m32 -D_MT -D_DLL -D_DEBUG -DB"},
		{"clang-cl --driver-mode=gcc -MD /Data/b.c", ""},
	} {
		flags := translate(t, test.command)
		if got := strings.Join(kept(flags), " "); got != test.want || flags.NoCode || flags.Lost != nil {
			t.Errorf("%s: got %+v; want %q", test.command, flags, test.want)
		}
	}
}

func TestLostFlags(t *testing.T) {
	for command, want := range map[string]string{
		"gcc -fplugin=p.so -B bin -specs=nano.specs": "-fplugin=p.so, -B bin, -specs=nano.specs",
		"clang -Xclang -load -Xclang p.so":           "-load p.so",
		"clang -fsanitize=address -fmodules -I-":     "-fsanitize=address, -fmodules, -I-",
		"armcc --preinclude=a.h":                     "--preinclude=a.h",
		"cl /Za /RTC1 /W4":                           "/Za, /RTC1",
	} {
		flags := translate(t, command)
		if got := strings.Join(flags.Lost, ", "); got != want || kept(flags) != nil {
			t.Errorf("%s: got %+v; want %q", command, flags, want)
		}
	}
}

func TestCommandsThatMakeNoCode(t *testing.T) {
	for _, command := range []string{
		"cc -E", "cc -MM", "cc --preprocess", "clang -cc1", "cc -x c-header", "clang -Xclang -emit-pch", "cl /EP",
	} {
		if !translate(t, command).NoCode {
			t.Errorf("%s was taken for a compilation", command)
		}
	}
}
