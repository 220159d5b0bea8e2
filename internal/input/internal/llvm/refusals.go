package llvm

import (
	"context"
	"slices"
	"strings"
)

// refusedFlags returns those of the source's dialect flags that clang does not
// take. It asks with an empty file, once for all the sources that have the same
// ones. Whether a flag is taken depends on the others, so what is learnt of one
// set is not applied to the next: the outcome would depend on their order.
func (t *Tools) refusedFlags(ctx context.Context, clang string, s Source) []string {
	if len(s.Dialect) == 0 {
		return nil
	}
	probe := Source{
		Dir: s.Dir, Path: "probe", Text: "\n", Language: s.Language,
		Target: s.Target, Dialect: s.Dialect, UserFlags: s.UserFlags,
	}
	return t.refusals.Get(strings.Join(probe.args(), "\x00"), func() []string {
		var refused []string
		for {
			_, log, err := run(ctx, probe.Dir, probe.stdin(), clang, probe.args()...)
			blamed := blamedFlags(log, probe.Dialect)
			if err == nil || len(blamed) == 0 {
				return refused // any other error will come again with the real file
			}
			refused = append(refused, blamed...)
			probe.Dialect = without(probe.Dialect, blamed)
		}
	})
}

// blamedFlags returns one flag for each complaint: of two that conflict, the other may stay.
func blamedFlags(log string, flags []string) []string {
	var blamed []string
	for line := range strings.Lines(log) {
		// An error in a header begins with its position instead.
		place, message, ok := strings.Cut(line, "error: ")
		if !ok || strings.Count(place, ":") > 1 {
			continue
		}
		message, _, _ = strings.Cut(message, "did you mean")
		i := slices.IndexFunc(flags, func(flag string) bool { return quotes(message, flag) })
		if i < 0 {
			i = slices.IndexFunc(flags, func(flag string) bool { return quotesPart(message, flag) })
		}
		if i >= 0 && !slices.Contains(blamed, flags[i]) {
			blamed = append(blamed, flags[i])
		}
	}
	return blamed
}

func quotes(message, word string) bool { return strings.Contains(message, "'"+word+"'") }

func quotesPart(message, flag string) bool {
	name, value, hasValue := strings.Cut(flag, "=")
	return hasValue && (quotes(message, name+"=") || quotes(message, name) || quotes(message, value))
}

func without(flags, unwanted []string) []string {
	return slices.DeleteFunc(slices.Clone(flags), func(flag string) bool { return slices.Contains(unwanted, flag) })
}
