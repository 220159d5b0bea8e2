package headers

import (
	"path"
	"slices"
	"strings"
)

// directives is what a file's preprocessor lines may ask for, whichever
// branches are taken.
type directives struct {
	names             []string // of headers
	computesIncludes  bool     // as in "#include CONFIG_FILE"
	testsOptimization bool     // it mentions __OPTIMIZE__
}

func scanDirectives(text string) directives {
	var d directives
	if strings.Contains(text, "\\\r\n") {
		text = strings.ReplaceAll(text, "\r\n", "\n")
	}
	for line := range strings.Lines(strings.ReplaceAll(strings.TrimPrefix(text, "\uFEFF"), "\\\n", "")) {
		directive, ok := strings.CutPrefix(strings.TrimLeft(line, " \t"), "#")
		if !ok {
			continue
		}
		directive = strings.TrimLeft(directive, " \t")
		d.testsOptimization = d.testsOptimization || strings.Contains(directive, "__OPTIMIZE__")

		includes := strings.HasPrefix(directive, "include") || strings.HasPrefix(directive, "import") ||
			strings.HasPrefix(directive, "embed")
		before := len(d.names)
		if includes || strings.Contains(directive, "__has_include") || strings.Contains(directive, "__has_embed") {
			d.names = appendHeaderNames(d.names, directive, func(string) bool { return true })
			d.computesIncludes = d.computesIncludes || len(d.names) == before
		} else {
			d.names = appendHeaderNames(d.names, directive, looksLikeFile) // a macro may carry the name there
		}
	}
	slices.Sort(d.names)
	d.names = slices.Compact(d.names)
	return d
}

// appendHeaderNames adds what stands in quotes or angle brackets.
func appendHeaderNames(names []string, text string, accept func(string) bool) []string {
	for {
		start := strings.IndexAny(text, `"<`)
		if start < 0 {
			return names
		}
		closers := `"`
		if text[start] == '<' {
			closers = `<>` // a second "<" shows that the first was a comparison
		}
		text = text[start+1:]
		end := strings.IndexAny(text, closers)
		if end < 0 || text[end] == '<' {
			continue
		}
		if name := text[:end]; name != "" && accept(name) {
			names = append(names, strings.Clone(name)) // lets go of the file's text
		}
		text = text[end+1:]
	}
}

func looksLikeFile(name string) bool {
	return len(path.Ext(name)) > 1 && !strings.ContainsAny(name, " \t%")
}
