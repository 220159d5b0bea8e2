package suggest

import (
	"slices"
	"testing"
)

func TestNearest(t *testing.T) {
	known := []string{"root", "roots", "insert:link", "walk:link", "walk:tree", "execute_command", "x"}
	for typed, want := range map[string][]string{
		"ROOT":       {"root"},
		"rot":        {"root"},
		"link":       {"walk:link", "insert:link"},
		"walk:tere":  {"walk:tree"},
		"main:tree":  {"walk:tree"},
		"execute":    {"execute_command"},
		"y":          nil,
		"unheard_of": nil,
	} {
		if got := Nearest(typed, slices.Values(known)); !slices.Equal(got, want) {
			t.Errorf("Nearest(%q) = %q, want %q", typed, got, want)
		}
	}
}
