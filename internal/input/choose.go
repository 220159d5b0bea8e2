package input

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// choose returns the units of one program, in their original order.
func choose(units []*unit, opts Options) ([]*unit, error) {
	if opts.Main == "" && !slices.ContainsFunc(units, func(u *unit) bool { return u.role != named }) {
		return units, nil
	}
	for _, u := range units {
		if opts.Main != "" && u.role == named {
			u.role = found // as in: --main a.c *.c
		}
	}
	modules := scanModules(units)
	main, err := chooseProgram(modules, opts)
	if err != nil {
		return nil, err
	}

	candidates := filter(modules, (*module).isCandidate)
	mains := filter(modules, func(m *module) bool { return m.hasMain && (m.isCandidate() || opts.Main != "") })
	rest := filter(candidates, func(m *module) bool { return !m.hasMain && !m.Plugin })
	l := newLinker(rest, opts.Warn)
	for _, m := range candidates {
		if m.role == named && !m.Plugin || m == main {
			l.link(m)
		}
	}
	if main == nil {
		l.linkLibrary(rest)
	} else {
		// The only program of a folder is all of its files. Among several
		// programs, a file that nothing needs is another's.
		alone := len(distinctNames(mains)) == 1
		l.linkProgram(filter(rest, func(m *module) bool { return m.role == found && (alone || m.hasConstructors) }))
		if alone && opts.Main == "" && !opts.Library {
			warnIfMainIsApart(modules, main, opts.Warn)
		}
	}
	plugins := filter(candidates, func(m *module) bool { return m.Plugin && !m.hasMain })
	if len(plugins) == 0 && len(opts.Dlopen) > 0 {
		return nil, errors.New("LoadOptions.Dlopen selects no plug-in: its files are excluded, define main, or are for another machine")
	}
	l.linkPlugins(plugins)

	var chosen []*unit
	for _, m := range modules {
		if m.linked {
			m.Plugin = m.Plugin && m != main
			chosen = append(chosen, m.unit)
		}
	}
	if len(chosen) == 0 {
		return nil, severalPrograms(filter(modules, (*module).isProgram))
	}
	reportOmissions(modules, l, main, opts)
	return chosen, nil
}

// chooseProgram returns the module that starts the program, or nil for a
// library, and sets aside the modules that cannot be part of it.
func chooseProgram(modules []*module, opts Options) (*module, error) {
	home := commonest(modules, (*module).platform)
	if opts.Main == "" {
		// If most of the code is for this machine, the rest may still be what the
		// user is after, so its programs are offered too.
		if commonest(modules, func(m *module) aim { return m.build.aim }).isRemote() {
			setAsideForeign(modules, home)
		}
		if opts.Library {
			setAsideLoners(modules)
		}
	}
	main, err := chooseMain(filter(modules, func(m *module) bool { return m.hasMain && m.isCandidate() }), opts)
	if err != nil {
		return nil, err
	}
	if main != nil && main.isRecorded() {
		home = main.platform()
	}
	setAsideForeign(modules, home)
	return main, nil
}

// chooseMain returns the module that starts the program, or nil for a library.
func chooseMain(mains []*module, opts Options) (*module, error) {
	if opts.Main != "" {
		return findMain(mains, opts.Main)
	}
	if len(mains) == 0 {
		return nil, nil
	}
	// A main that the user named beats one that we found, which beats an archive's.
	firmest := slices.MinFunc(mains, func(a, b *module) int { return int(a.role) - int(b.role) })
	rivals := filter(mains, func(m *module) bool { return m.role == firmest.role })
	switch {
	case firmest.role == named || len(distinctNames(rivals)) == 1:
		return firmest, nil
	case opts.Library:
		opts.Warn("left out the files that define main: " + abridge(distinctNames(mains)))
		return nil, nil
	}
	return nil, severalPrograms(rivals)
}

// findMain accepts a path, or as much of the end of one as is unambiguous.
func findMain(mains []*module, want string) (*module, error) {
	if len(mains) == 0 {
		return nil, fmt.Errorf("LoadOptions.Main %s: no file defines main", want)
	}
	matches := filter(mains, func(m *module) bool { return m.hasPath(want) })
	if len(matches) == 0 {
		matches = filter(mains, func(m *module) bool { return m.hasPathEnd(want) })
	}
	switch len(distinctNames(matches)) {
	case 0:
		return nil, fmt.Errorf("LoadOptions.Main %s: not one of the files that define main:%s", want, listing(mains))
	case 1:
		return matches[0], nil
	}
	return nil, fmt.Errorf("LoadOptions.Main %s: could mean any of:%s", want, listing(matches))
}

func (u *unit) hasPath(path string) bool { return absolute(u.Name) == absolute(path) }

func (u *unit) hasPathEnd(end string) bool {
	tail := string(filepath.Separator) + filepath.Clean(end)
	return strings.HasSuffix(u.Name, tail) || strings.HasSuffix(u.Name, "("+end+")")
}

func severalPrograms(mains []*module) error {
	return fmt.Errorf("several files define main; choose one with LoadOptions.Main, or leave all out with LoadOptions.Library:%s",
		listing(mains))
}

func listing(modules []*module) string {
	return "\n  " + strings.Join(distinctNames(modules), "\n  ")
}

// distinctNames counts a file once, however many times it was compiled.
func distinctNames(modules []*module) []string {
	names := make([]string, len(modules))
	for i, m := range modules {
		names[i] = m.Name
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func filter[T any](items []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}
