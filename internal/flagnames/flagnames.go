// Package flagnames puts the messages of the library in the words of the command line.
package flagnames

import "strings"

// Reword turns the options and methods that a message of the library names into the
// flags and commands that stand for them.
func Reword(message string) string {
	if !strings.Contains(message, "Options.") && !strings.Contains(message, "Result.") && !strings.Contains(message, "Program.") {
		return message
	}
	return strings.NewReplacer( // the first that matches wins
		"choose one with LoadOptions.Main", "choose one with --main FILE",
		"LoadOptions.Dlopen adds", "--dlopen PATH adds",
		"-D__OPTIMIZE__ to LoadOptions.CompilerFlags", "-- -D__OPTIMIZE__",
		"LoadOptions.Main", "--main",
		"LoadOptions.Dlopen", "--dlopen",
		"LoadOptions.Exclude", "--exclude",
		"LoadOptions.Library", "--library",
		"LoadOptions.Plugins", "--plugins",
		"LoadOptions.Models", "--models",
		"an Options.Context of 1", "--context=1",
		"leaving out Options.NoFields", "--fields=on",
		"Options.ContextBudget", "--context-budget",
		"Options.Context", "--context",
		"Options.Flow", "--flow",
		"Program.Files", `"ptana files"`,
		"Result.Gaps", "ptana stats --all",
		"Result.Stats", "ptana stats",
		"Result.ModelSkeleton gives", "ptana models prints",
	).Replace(message)
}
