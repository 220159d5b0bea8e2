package irfront_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/ptana/ptana/irfront"
)

func inMain(body string) string { return "define i32 @main() {\n" + body + "\nret i32 0\n}\n" }

func malformed() map[string]string {
	return map[string]string{
		"Dear reader,":                                              `a.ll:1: expected LLVM IR`,
		inMain("%p = load ptr, ptr %nowhere"):                       `a.ll:2: value %nowhere is not defined`,
		inMain("br label %nowhere\nnext:"):                          `a.ll:2: label %nowhere is not defined`,
		inMain("call void @nowhere()"):                              `a.ll:2: @nowhere is not defined or declared`,
		inMain("%p = alloca %nowhere"):                              `a.ll:2: type %nowhere is not defined`,
		inMain("%p = alloca i8\n%p = alloca i8"):                    `a.ll:3: %p is defined twice`,
		inMain("this is not an instruction"):                        `a.ll:2: expected an instruction`,
		inMain("%p = load ptr ptr null"):                            `a.ll:2: expected ","`,
		inMain("%p = alloca i8, !dbg !7"):                           `a.ll:2: metadata !7 is not defined`,
		"define void @f() {\n%p = alloca i8\n}\n":                   `a.ll:3: expected an instruction`,
		"define void @f() {\nret void\n":                            `a.ll:1: the body of @f does not end`,
		"declare void @f() #3":                                      `a.ll:1: attribute group #3 is not defined`,
		"%a = type { %b }\n%b = type [2 x %a]":                      `a.ll:1: type %a contains itself`,
		"@x = global i8 0\n@x = global i8 1":                        `a.ll:2: @x is defined twice`,
		"@x = global [1 x i8] c\"a":                                 `a.ll:1: the string does not end`,
		"@x = global { i8 } { i8 1, ptr @x }":                       `a.ll:1: the constant does not match its type`,
		"@x = alias i8, ptr @x":                                     `a.ll:1: alias @x leads to no function or variable`,
		`target datalayout = "p:0:0"`:                               `a.ll:1: malformed data layout`,
		inMain("%p = getelementptr { i8 }, ptr null, i32 0, i32 1"): `a.ll:2: an index is outside its type`,
	}
}

func wantError(t *testing.T, want string, texts ...string) {
	t.Helper()
	if _, err := load(t, irfront.Options{}, texts...); err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("%.60q: got error %v, want %s", texts, err, want)
	}
}

func TestMalformed(t *testing.T) {
	for text, want := range malformed() {
		wantError(t, want, text)
	}
}

func TestLinkErrors(t *testing.T) {
	wantError(t, "b.ll:2: x is defined here and in a.ll:1", "@x = global i8 0", "\n@x = global i8 0")
	wantError(t, "b.ll:1: pointers have 4 bytes here, but 8 in a.ll", "@x = global i8 0", `target datalayout = "p:32:32"`)
}

func TestNestingLimit(t *testing.T) {
	const depth = 1_000_000
	const want = "a.ll:1: nested more than"
	wantError(t, want, "@x = global "+strings.Repeat("[1 x ", depth)+"i8"+strings.Repeat("]", depth)+" zeroinitializer")
	wantError(t, want, "@x = global ptr "+strings.Repeat("bitcast (ptr ", depth)+"@x"+strings.Repeat(" to ptr)", depth))
	wantError(t, want, repeat(depth/10, "%t# = type { %t+ }\n")+"%t100000 = type { i8 }")
}

// Wherever a file is cut after its first symbol, something that it mentions is missing.
func TestCutShort(t *testing.T) {
	data, err := os.ReadFile("../examples/tree.ll")
	if err != nil {
		t.Fatal(err)
	}
	text, located := strings.TrimSpace(string(data)), regexp.MustCompile(`^a\.ll:\d+: `)
	for end := strings.Index(text, "!dbg !0") + len("!dbg !0"); end < len(text); end += min(41, (len(text)-end)/64+1) {
		if _, err := load(t, irfront.Options{}, text[:end]); err == nil || !located.MatchString(err.Error()) {
			t.Fatalf("cut after %q: got error %v", text[end-40:end], err)
		}
	}
}
