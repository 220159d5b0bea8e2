package text

import "testing"

func TestPrintable(t *testing.T) {
	for in, want := range map[string]string{
		"naïve\tname.c": "naïve\tname.c",
		"a\x1b[2Jb\n":   `a\x1b[2Jb\n`,
		"\xff\u009b":    `\xff\u009b`,
		"x\u202ey":      `x\u202ey`,
	} {
		if got := Printable(in); got != want {
			t.Errorf("Printable(%q) = %q, want %q", in, got, want)
		}
	}
}
