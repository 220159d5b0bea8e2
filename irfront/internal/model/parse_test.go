package model

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
)

func mustAdd(t *testing.T, l *Library, body string) *Library {
	t.Helper()
	if err := l.Add("test.models", header+"\n"+body); err != nil {
		t.Fatal(err)
	}
	return l
}

var effectTests = []struct {
	text string
	want []Effect
}{
	{"nothing", nil},
	{"return $1 + ...", []Effect{Return{Offset{Base: Arg(1), Onward: true}}}},
	{"return *$1 + 2w", []Effect{Return{Offset{Base: Load{Arg(1)}, Words: 2}}}},
	{"return *($1 - 2w)", []Effect{Return{Load{Offset{Base: Arg(1), Words: -2}}}}},
	{"return $1+?*$2*$3", []Effect{Return{Offset{Base: Arg(1), Any: true, Unit: Amount{2, 3}}}}},
	{"return $1 + ?\n *$2 = _", []Effect{Return{Offset{Base: Arg(1), Any: true}}, Store{Arg(2), Null{}}}},
	{"**$2... = &a.b", []Effect{Store{Load{Rest(2)}, Static("a.b")}}},
	{"return new($1 * $2); *new = plugin;", []Effect{Return{New{Size: Amount{1, 2}}}, Store{New{Size: Amount{1, 2}}, Outside{Plugin: true}}}},
	{"copy($1, $2, $3); copy($2, unknown, ?)", []Effect{Copy{Arg(1), Arg(2), Amount{3}}, Copy{Arg(2), Outside{}, nil}}},
	{"reads $1,\n $2 # both\n\n\twrites $3", []Effect{Touch{Arg(1), false}, Touch{Arg(2), false}, Touch{Arg(3), true}}},
	{"escape @v\n@v = _", []Effect{Escape{Symbol("v")}}},
	{"call $1()", []Effect{Call{Callee: Arg(1)}}},
	{"return async *$1(_, $2)", []Effect{Return{Call{Load{Arg(1)}, []Expr{Null{}, Arg(2)}, true, 0}}}},
	{"async $2(_, each $4...)", []Effect{Call{Arg(2), []Expr{Null{}}, true, 4}}},
	{"bytes($1, $2 * $3) = bytes(&s, ?)", []Effect{Fill{Bytes{Arg(1), Amount{2, 3}}, Bytes{Static("s"), nil}}}},
	{"return fresh($1); return second", []Effect{Return{New{Amount{1}, true}}, Return{Second{}}}},
	{"return plugin($1, $2)", []Effect{Return{Lookup{1, 2}}}},
	{"*keyed(&s, $1) = keyed(&s, *$2)", []Effect{Store{Keyed{"s", 1, false}, Keyed{"s", 2, true}}}},
	{"enables a; reads $1, $2 if a if f", []Effect{Enable("a"), When{When{Touch{Arg(1), false}, "a"}, "f"}, When{When{Touch{Arg(2), false}, "a"}, "f"}}},
}

func TestEffects(t *testing.T) {
	for _, test := range effectTests {
		if got := mustAdd(t, newLibrary(), "f: "+test.text).Funcs["f"].Effects; !reflect.DeepEqual(got, test.want) {
			t.Errorf("%q:\n got %#v\nwant %#v", test.text, got, test.want)
		}
	}
}

func TestEntries(t *testing.T) {
	const text = header + "\n\nf größe\n  h:\n  returns twice\nk: like f; escape $1\n@a @b = &s\n@c = _"
	jump := &Func{ReturnsTwice: true}
	want := newLibrary()
	want.Funcs = map[string]*Func{"f": jump, "größe": jump, "h": jump, "k": {Effects: []Effect{Escape{Arg(1)}}, ReturnsTwice: true}}
	want.Globals = map[string]Expr{"a": Static("s"), "b": Static("s"), "c": nil}
	for _, saved := range []string{
		text,
		"# note\n\n" + text + "\n\n",
		"\uFEFF" + strings.ReplaceAll(text, "\n", "\r\n"),
		"# note\r" + strings.ReplaceAll(text, "\n", "\r"),
		strings.Replace(text, header, "ptana-models 1", 1),
	} {
		got := newLibrary()
		if err := got.Add("m", saved); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %v, %v", saved, got, err)
		}
	}
}

func doublings(n int) string {
	text := "f0: reads $1\n"
	for i := range n {
		text += fmt.Sprintf("f%d: like f%d; like f%d\n", i+1, i, i)
	}
	return text
}

func TestMistakes(t *testing.T) {
	const h = header + "\n"
	for _, test := range []struct{ text, want string }{
		{"", `m:1: this is not a model file; start it with the line "ptana-models 2"`},
		{"f: nothing", "m:1: this is not a model file"},
		{"ptana-models 3", `m:1: unknown format version "3"`},
		{"ptana-models 1\rf:\r  nothing\r\ng: reads", "m:4: expected a pointer"},
		{"ptana-models 1\nf: return fresh", `m:2: "fresh" has no meaning here in version 1; start the file with "ptana-models 2"`},
		{h + "f: enables open\ng: reads $1 if opne_", `m:3: "opne_" is no condition`},
		{h + "f: call $1(each $2..., $1)", `m:2: an argument follows "each"`},
		{h + "%needs f", `m:2: "%needs" is about a library`},
		{h + "%include f", `m:2: expected a directive, found "include"`},
		{h + "f: nothing" + strings.Repeat(" if f", 1e6), "m:2: the expression is nested more than 64 deep"},
		{h + "f: retrun $1", `m:2: expected an effect, found "retrun"; did you mean "return"?`},
		{h + "\nf:\n  return unknwn", `m:4: expected a pointer, found "unknwn"; did you mean "unknown"?`},
		{h + "f\ng: nothing", `m:2: expected ":", found the end of the line`},
		{h + "f:", "m:2: expected an effect, found the end of the file"},
		{h + "f: returns $1", `m:2: expected "twice", found "$"; write "return $1"`},
		{h + "f: reads $1 writes $2", `m:2: unexpected "writes"; separate effects with ";"`},
		{h + "f: return $0", "m:2: there is no argument 0"},
		{h + "f: return $99999", `m:2: "99999" is too large`},
		{h + "f: return $1 + 8", `m:2: expected an offset, found "8"; an offset is "+ 2w"`},
		{h + "f: *$1 + 1w = $2", `m:2: expected "=", found "+"; a store looks like`},
		{h + "f: return new(16)", `m:2: expected "$", found "16"`},
		{h + "f: return new($1); *$3 = new($2)", `m:2: "new" has two sizes`},
		{h + "f: nothing\nf: nothing", `m:3: "f" already has a model`},
		{h + "f: like maloc", `m:2: "maloc" has no model yet; did you mean "malloc"?`},
		{h + "f: return *@enviorn", `m:2: variable "enviorn" is not defined; did you mean "environ"?`},
		{h + "@v = $1", `m:2: "$" has a meaning only in a function's model`},
		{h + "@v @v = _", `m:2: variable "v" is already defined`},
		{h + "f: return " + strings.Repeat("(", 1e6), "m:2: the expression is nested more than 64 deep"},
		{h + "f: return $1" + strings.Repeat(" + ?", 1e6), "m:2: the expression is nested more than 64 deep"},
		{h + doublings(60), "m:12: the model has more than 1000 effects"},
	} {
		if err := Standard().Add("m", test.text); err == nil || !strings.HasPrefix(err.Error(), test.want) {
			t.Errorf("%.60q:\n got %v\nwant %s", test.text, err, test.want)
		}
	}
}

func FuzzAdd(f *testing.F) {
	for _, test := range effectTests {
		f.Add(header + "\nf g: " + test.text + "\nh: like f")
	}
	f.Fuzz(func(t *testing.T, text string) {
		l := newLibrary()
		err := l.Add("m", text)
		if err == nil {
			return
		}
		mistake, ok := errors.AsType[*Error](err)
		if !ok || mistake.Line < 1 || mistake.Line > strings.Count(text, "\n")+strings.Count(text, "\r")+1 || mistake.Suggestion == "" {
			t.Errorf("the error does not say where and what to do: %v", err)
		}
		if len(l.Funcs)+len(l.Globals) > 0 {
			t.Error("a refused file changed the library")
		}
	})
}
