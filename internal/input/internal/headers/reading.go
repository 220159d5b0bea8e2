// Package headers tells whether a compilation would read the same text as before.
//
// The contents of the files that it read are half of the answer. The other half
// is the files that it looked for and did not find: a new inc/config.h may hide
// /usr/include/config.h, or turn a __has_include true. Clang does not report
// those, so every name that a directive could mean is looked up in every folder
// of the search path.
package headers

import (
	"path/filepath"
	"slices"
	"strings"
)

// A Reading is what one compilation read, and where it looked. Paths are
// absolute, and not cleaned, since ".." may follow a symbolic link.
type Reading struct {
	Files  []string
	Search []string // folders
	System []string // those of the folders that no flag names
	Names  []string // of headers that only the flags mention
}

const endOfSearchList = "End of search list.\n"

// NewReading interprets the rule that clang's -MD wrote, and the log of its -v.
// ok is false if clang finds headers in a way that a Reading cannot describe.
func NewReading(dir string, args []string, rule, log string) (r Reading, ok bool) {
	for _, file := range prerequisites(rule) {
		r.Files = append(r.Files, below(dir, file))
	}
	folders, ok := searchPath(log)
	r.Search = []string{dir} // where -include looks first
	for _, folder := range folders {
		r.Search = append(r.Search, below(dir, folder))
		isNamed := func(arg string) bool { return strings.HasSuffix(filepath.Clean(arg), filepath.Clean(folder)) }
		if !slices.ContainsFunc(args, isNamed) {
			r.System = append(r.System, below(dir, folder))
		}
	}
	for _, arg := range args {
		r.Names = appendHeaderNames(r.Names, arg, looksLikeFile)
		for _, flag := range []string{"-ivfsoverlay", "-vfsoverlay", "-fmodules", "-include-pch", "-working-directory"} {
			ok = ok && !strings.HasPrefix(arg, flag)
		}
	}
	return r, ok
}

// IsSystem reports whether one of the files is the compiler's or the system's.
func (r *Reading) IsSystem(path string) bool {
	return slices.ContainsFunc(r.System, func(folder string) bool {
		name, err := filepath.Rel(folder, path)
		return err == nil && filepath.IsLocal(name)
	})
}

// Add notes another file that the compilation read, as a process in dir names it.
func (r *Reading) Add(dir, path string) { r.Files = append(r.Files, below(dir, path)) }

func below(dir, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return dir + string(filepath.Separator) + path
}

// prerequisites returns the files after the colon of a rule for make.
func prerequisites(rule string) []string {
	const blank = "\x00" // stands for a space in a name, while the names are split
	_, list, _ := strings.Cut(rule, ":")
	list = strings.NewReplacer("\\\r\n", " ", "\\\n", " ", `\ `, blank, `\#`, "#", "$$", "$").Replace(list)
	files := strings.FieldsFunc(list, func(c rune) bool { return c == ' ' || c == '\n' || c == '\r' })
	for i, file := range files {
		files[i] = strings.ReplaceAll(file, blank, " ")
	}
	return files
}

// searchPath returns the folders that the log lists, and those that it passes
// over because they do not exist yet.
func searchPath(log string) (folders []string, ok bool) {
	log, _, _ = strings.Cut(strings.ReplaceAll(log, "\r\n", "\n"), endOfSearchList)
	inList := false
	for line := range strings.SplitSeq(log, "\n") {
		missing, isMissing := strings.CutPrefix(line, `ignoring nonexistent directory "`)
		switch {
		case isMissing:
			folders = append(folders, strings.TrimSuffix(missing, `"`))
		case strings.HasSuffix(line, "search starts here:"):
			inList = true
		case strings.HasSuffix(line, " (headermap)"):
			return nil, false
		case inList && strings.HasPrefix(line, " "):
			folders = append(folders, strings.TrimSuffix(line[1:], " (framework directory)"))
		}
	}
	return folders, true
}

// Diagnostics returns the log without what -v put before them.
func Diagnostics(log string) string {
	log = strings.ReplaceAll(log, "\r\n", "\n")
	if _, after, ok := strings.Cut(log, endOfSearchList); ok && strings.Contains(after, "error: ") {
		return after
	}
	var errors strings.Builder
	for line := range strings.Lines(log) {
		if strings.Contains(line, "error: ") {
			errors.WriteString(line)
		}
	}
	if errors.Len() == 0 {
		return log
	}
	return errors.String()
}
