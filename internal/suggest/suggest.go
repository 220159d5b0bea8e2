// Package suggest finds what a user may have meant to type.
package suggest

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

const most = 8

// Nearest returns a few of the known names that are most like typed, best first.
// A name is like another if it is a few slips away, if its last part is, or if
// it contains it.
func Nearest(typed string, known iter.Seq[string]) []string {
	type match struct {
		name     string
		distance int
	}
	var matches []match
	typed = strings.ToLower(typed)
	for name := range known {
		if d, ok := distance(typed, strings.ToLower(name)); ok {
			matches = append(matches, match{name, d})
		}
	}
	slices.SortFunc(matches, func(a, b match) int {
		return cmp.Or(cmp.Compare(a.distance, b.distance), cmp.Compare(len(a.name), len(b.name)), cmp.Compare(a.name, b.name))
	})
	var names []string
	for _, m := range slices.Compact(matches) {
		if len(names) == most || m.distance > matches[0].distance+1 {
			break
		}
		names = append(names, m.name)
	}
	return names
}

func distance(typed, name string) (int, bool) {
	if d, ok := slips(typed, name); ok {
		return 2 * d, true
	}
	if d, ok := slips(lastPart(typed), lastPart(name)); ok {
		return 2*d + 1, true
	}
	return 8, len(typed) >= 3 && strings.Contains(name, typed)
}

// slips counts the edits from typed to name, if they are few for its last part.
func slips(typed, name string) (int, bool) {
	allowed := min((len(lastPart(typed))+2)/3, 3)
	if len(name) > len(typed)+allowed || len(typed) > len(name)+allowed {
		return 0, false
	}
	d := levenshtein.ComputeDistance(typed, name)
	return d, d <= allowed && d < len(typed)
}

func lastPart(name string) string { return name[strings.LastIndexAny(name, ":/")+1:] }
