package model

import (
	"io/fs"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestStandardReadsEveryFile(t *testing.T) {
	l := Standard()
	files, _ := fs.Glob(standardFiles, "data/*")
	for _, file := range files {
		text, _ := standardFiles.ReadFile(file)
		if err := l.Add(file, string(text)); err != nil {
			t.Fatal(err)
		}
	}
	if len(files) == 0 || !reflect.DeepEqual(l, Standard()) {
		t.Errorf("adding the %d files again changes the library", len(files))
	}
}

func TestSpellings(t *testing.T) {
	l := Standard()
	for symbol, name := range map[string]string{
		"fopen64":            "fopen",
		"__isoc99_sscanf":    "sscanf",
		"__isoc23_strtol":    "strtol",
		"fgets_unlocked":     "fgets",
		"__memcpy_chk":       "memcpy",
		"__pread64_chk":      "pread",
		"__open64_2":         "open",
		"__stat64_time64":    "stat",
		"__localtime64_r":    "localtime_r",
		"__clock_gettime64":  "clock_gettime",
		"\x01_fopen":         "fopen",
		"\x01_stat$INODE64":  "stat",
		"\x01_open$UNIX2003": "open",
		"__fgets_chk":        "__fgets_chk",
	} {
		if got, ok := l.Lookup(symbol); !ok || got != l.Funcs[name] {
			t.Errorf("%q does not get the model of %s", symbol, name)
		}
	}
	for _, symbol := range []string{"read64", "free_unlocked", "memcpy_chk", "__64", "\x01", ""} {
		if _, ok := l.Lookup(symbol); ok {
			t.Errorf("%q has a model, but is not the library's", symbol)
		}
	}
}

// POSIX gives these a second form that takes a locale.
func TestLocaleFormsHaveModels(t *testing.T) {
	l := Standard()
	const classes = `(alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit|ctype)`
	takesLocale := regexp.MustCompile(`^(isw?` + classes + `|tow?(lower|upper|ctrans)|wc(type|trans)|` +
		`(str|wcs)(n?casecmp|coll|xfrm|ftime|fmon|error)|nl_langinfo)$`)
	found := 0
	for name, plain := range l.Funcs {
		if takesLocale.MatchString(name) {
			found++
			if l.Funcs[name+"_l"] != plain {
				t.Errorf("%s_l does not have the model of %s", name, name)
			}
		}
	}
	if found == 0 {
		t.Error("no function takes a locale")
	}
}

func TestSuffixListsNameModels(t *testing.T) {
	l := Standard()
	for name := range strings.FieldsSeq(largeFileFuncs + " " + unlockedFuncs) {
		if l.Funcs[name] == nil {
			t.Errorf("%s has no model", name)
		}
	}
}

func TestOverride(t *testing.T) {
	l := Standard()
	want := slices.Concat(l.Funcs["fopen"].Effects, []Effect{Escape{Arg(1)}})
	mustAdd(t, l, "fopen: like fopen; escape $1")
	if got, _ := l.Lookup("fopen64"); !reflect.DeepEqual(got.Effects, want) {
		t.Errorf("got %v, want %v", got.Effects, want)
	}
	if got := len(l.Funcs["popen"].Effects); got != len(want)-1 {
		t.Errorf("popen, which shares a line with fopen, now has %d effects", got)
	}
}

func TestSkeleton(t *testing.T) {
	text := Skeleton([]Declaration{{"log_to", 2, true}, {"current", 0, false}, {"odd\nname", 0, false}})
	l := newLibrary()
	if err := l.Add("skeleton", text); err != nil || len(l.Funcs) > 0 {
		t.Fatalf("as printed, the skeleton gives %v, %v", l.Funcs, err)
	}
	if err := l.Add("skeleton", regexp.MustCompile(`(?m)^# (\w+:)`).ReplaceAllString(text, "$1")); err != nil {
		t.Fatal(err)
	}
	want := map[string]*Func{
		"current": {Effects: []Effect{Return{Outside{}}}},
		"log_to":  {Effects: []Effect{Escape{Arg(1)}, Escape{Arg(2)}, Escape{Rest(3)}, Return{Outside{}}}},
	}
	if !reflect.DeepEqual(l.Funcs, want) {
		t.Errorf("uncommented, the skeleton gives %v", l.Funcs)
	}
}

func BenchmarkStandard(b *testing.B) {
	for b.Loop() {
		Standard()
	}
}
