package input

import (
	"fmt"
	"slices"
	"strings"
)

// warnOfTranslation says where the IR differs from the build's: each thing
// once, however many files it concerns.
func warnOfTranslation(units []*unit, opts Options) {
	var refused, lost, optimized tally
	var warnings []string
	files := map[string][]string{} // by warning
	for _, u := range units {
		if warning := u.remarks.Warning; warning != "" {
			if files[warning] == nil {
				warnings = append(warnings, warning)
			}
			files[warning] = append(files[warning], u.Name)
		}
		refused.add(u.Name, u.remarks.Refused...)
		if u.build != nil {
			lost.add(u.Name, u.build.lostFlags...)
			if tester := u.remarks.TestsOptimization; tester != "" && u.build.optimizes {
				optimized.add(u.Name, within(absolute("."), tester))
			}
		}
	}

	for _, warning := range warnings {
		opts.Warn(abridge(files[warning]) + ": " + warning)
	}
	if len(refused.files) > 0 {
		opts.Warn(refused.subject() + ": compiled without flags that clang refuses: " + strings.Join(refused.items, " "))
	}
	if len(lost.files) > 0 {
		opts.Warn(fmt.Sprintf("%s: compiled without flags that may change what the preprocessor sees: %s",
			lost.subject(), abridgeTo(maxLostShown, lost.items)))
	}
	decidesOptimization := func(flag string) bool {
		return strings.HasPrefix(flag, "-O") || strings.Contains(flag, "__OPTIMIZE__")
	}
	if len(optimized.files) > 0 && !slices.ContainsFunc(opts.CompilerFlags, decidesOptimization) {
		opts.Warn(fmt.Sprintf("compiled without the build's -O, though __OPTIMIZE__ is tested in %s; "+
			"to take the other branches, add -D__OPTIMIZE__ to LoadOptions.CompilerFlags", abridge(optimized.items)))
	}
}

const maxLostShown = 20

// A tally gathers distinct items, and the files that have any.
type tally struct {
	files, items []string
	seen         map[string]bool
}

func (t *tally) add(file string, items ...string) {
	if len(items) == 0 {
		return
	}
	if t.seen == nil {
		t.seen = map[string]bool{}
	}
	t.files = append(t.files, file)
	for _, item := range items {
		if !t.seen[item] {
			t.seen[item] = true
			t.items = append(t.items, item)
		}
	}
}

func (t *tally) subject() string { return abridgeTo(1, t.files) }
