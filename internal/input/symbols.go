package input

import (
	"runtime"
	"strings"
	"sync"
)

// A module is a unit with its text, as the linker handles it.
type module struct {
	*unit
	symbols
	linked bool
	aside  string // why it cannot be part of the program, or empty
}

func (m *module) isProgram() bool { return m.hasMain }

func (m *module) isCandidate() bool { return m.aside == "" }

func scanModules(units []*unit) []*module {
	modules := make([]*module, len(units))
	var workers sync.WaitGroup
	stride := runtime.GOMAXPROCS(0)
	for first := range stride {
		workers.Go(func() {
			for i := first; i < len(units); i += stride {
				modules[i] = &module{unit: units[i], symbols: scanSymbols(units[i].Text)}
			}
		})
	}
	workers.Wait()
	return modules
}

// symbols is what a linker sees of a module.
type symbols struct {
	strong []string // defined, and an error to define again
	weak   []string // defined, unless another module defines them
	needs  []string // used, and defined elsewhere
	wants  []string // used or weakly defined; a definition elsewhere counts if it is linked anyway

	machine         string // its data layout and operating system
	hasMain         bool
	hasConstructors bool // so it takes effect even if nothing refers to it
}

// scanSymbols reads only the lines that introduce a global. It passes over
// what it cannot make out, and leaves it to the IR reader to complain.
func scanSymbols(ir string) symbols {
	var s symbols
	for line := range strings.Lines(ir) {
		switch line = strings.TrimLeft(line, " \t"); {
		case strings.HasPrefix(line, "@"):
			name, rest := cutGlobalName(line)
			s.add(name, firstWord(strings.TrimLeft(rest, " \t=")))
		case strings.HasPrefix(line, "target datalayout"):
			s.machine += line
		case strings.HasPrefix(line, "target triple"):
			s.machine += systemOf(line)
		case strings.HasPrefix(line, "define "):
			name, _ := cutGlobalName(line)
			linkage := firstWord(line[len("define "):])
			if linkage == "external" {
				linkage = "" // on a variable it marks a declaration, but not here
			}
			s.add(name, linkage)
		case strings.HasPrefix(line, "declare "):
			name, _ := cutGlobalName(line)
			if strings.Contains(line, " extern_weak ") {
				s.add(name, "extern_weak")
			} else {
				s.add(name, "external")
			}
		}
	}
	return s
}

func (s *symbols) add(name, linkage string) {
	switch linkage {
	case "private", "internal":
	case "appending":
		s.hasConstructors = s.hasConstructors || name == "llvm.global_ctors" || name == "llvm.global_dtors"
	case "external", "available_externally":
		s.needs = append(s.needs, name)
	case "extern_weak":
		s.wants = append(s.wants, name)
	case "weak", "common":
		s.weak = append(s.weak, name)
		s.wants = append(s.wants, name)
	case "weak_odr", "linkonce", "linkonce_odr":
		s.weak = append(s.weak, name)
	default:
		s.strong = append(s.strong, name)
		// On WebAssembly clang renames main.
		s.hasMain = s.hasMain || name == "main" || name == "__main_argc_argv"
	}
}

// systemOf returns the third part of a triple, without its version. The first
// may differ within a program, as arm and thumb do.
func systemOf(triple string) string {
	parts := strings.Split(triple, "-")
	if len(parts) < 3 {
		return ""
	}
	system := strings.TrimRight(parts[2], "0123456789.\"\n")
	if system == "none" {
		return "unknown"
	}
	return system
}

// cutGlobalName returns the first @name in line, and what follows it.
func cutGlobalName(line string) (name, rest string) {
	_, rest, _ = strings.Cut(line, "@")
	if quoted, ok := strings.CutPrefix(rest, `"`); ok {
		name, rest, _ = strings.Cut(quoted, `"`)
		return strings.TrimPrefix(name, `\01`), rest
	}
	if end := strings.IndexAny(rest, " \t\n(="); end >= 0 {
		return rest[:end], rest[end:]
	}
	return rest, ""
}
