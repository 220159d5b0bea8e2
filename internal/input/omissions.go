package input

import (
	"fmt"
	"slices"
)

// reportOmissions tells why each module that is not linked was left out, and
// warns of those that the user may have expected. main is nil for a library.
func reportOmissions(modules []*module, l *linker, main *module, opts Options) {
	linked := map[string]bool{}
	for _, m := range modules {
		linked[m.Name] = linked[m.Name] || m.linked
	}
	var foreign, unneeded []*module
	reported := map[string]bool{}
	for _, m := range modules {
		if linked[m.Name] || reported[m.Name] { // one file may be compiled in two ways
			continue
		}
		reported[m.Name] = true
		opts.LeftOut(m.Name, reasonToOmit(m, l))
		switch {
		case m.aside != "":
			foreign = append(foreign, m)
		case m.role == found && !m.hasMain:
			unneeded = append(unneeded, m)
		}
	}

	if len(foreign) > 0 {
		opts.Warn("left out build tools, and code for other machines: " + abridge(distinctNames(foreign)))
	}
	if main == nil || len(unneeded) == 0 {
		return
	}
	// The only program of a tree has all the files but spare copies, which are no
	// news unless they could be plug-ins with one entry point.
	if opts.Main != "" || main.role == named || loadsPlugins(modules) {
		opts.Warn(fmt.Sprintf(`left out the files that %s does not need: %s; Program.Files lists them, and LoadOptions.Dlopen adds plug-ins`,
			main.Name, abridge(distinctNames(unneeded))))
	}
}

func reasonToOmit(m *module, l *linker) string {
	switch symbol, owner := l.clash(m); {
	case m.aside != "":
		return m.aside
	case m.hasMain:
		return "it starts another program"
	case owner != nil:
		return owner.Name + " also defines " + symbol
	}
	return "the program needs none of its symbols"
}

func loadsPlugins(modules []*module) bool {
	return slices.ContainsFunc(modules, func(m *module) bool {
		return m.linked && slices.ContainsFunc(m.needs, isLoader)
	})
}

func isLoader(symbol string) bool {
	switch symbol {
	case "dlopen", "dlmopen", "dlsym", "dlvsym", "GetProcAddress", "lt_dlsym", "g_module_symbol", "apr_dso_sym", "uv_dlsym":
		return true
	}
	return false
}

// warnIfMainIsApart catches a library whose only program is a generator. Taken
// for the program, that would make all of the library dead code.
func warnIfMainIsApart(modules []*module, main *module, warn func(string)) {
	groups := connectedGroups(filter(modules, func(m *module) bool { return m.isRecorded() && m.linked }))
	own := slices.IndexFunc(groups, func(group []*module) bool { return slices.Contains(group, main) })
	if own < 0 || loadsPlugins(modules) {
		return
	}
	core := slices.MaxFunc(groups, func(a, b []*module) int { return len(a) - len(b) })
	if len(core) > len(groups[own]) {
		warn(fmt.Sprintf("%s defines main, but uses nothing of %s; if it is a tool of the build, add LoadOptions.Library",
			main.Name, abridge(distinctNames(core))))
	}
}
