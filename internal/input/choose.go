package input

import (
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
	modules := make([]*module, len(units))
	var mains []*module
	for i, u := range units {
		if opts.Main != "" && u.role == named {
			u.role = found // as in: --main a.c *.c
		}
		modules[i] = &module{unit: u, symbols: scanSymbols(u.Text)}
		if modules[i].hasMain {
			mains = append(mains, modules[i])
		}
	}
	main, err := chooseMain(mains, opts)
	if err != nil {
		return nil, err
	}

	l := newLinker(modules, opts.Warn)
	for _, m := range modules {
		if m.role == named || m == main {
			l.link(m)
		}
	}
	rest := filter(modules, func(m *module) bool { return !m.hasMain })
	if main == nil {
		l.linkLibrary(rest)
	} else {
		// The only program of a folder is all of its files. Among several
		// programs, a file that nothing needs is another's.
		alone := len(distinctNames(mains)) == 1
		l.linkProgram(filter(rest, func(m *module) bool { return m.role == found && (alone || m.hasConstructors) }))
	}

	var chosen []*unit
	for _, m := range modules {
		if m.linked {
			chosen = append(chosen, m.unit)
		}
	}
	if len(chosen) == 0 {
		return nil, severalPrograms(mains)
	}
	return chosen, nil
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
		return nil, fmt.Errorf("--main %s: no file defines main", want)
	}
	matches := filter(mains, func(m *module) bool { return absolute(m.Name) == absolute(want) })
	if len(matches) == 0 {
		tail := string(filepath.Separator) + filepath.Clean(want)
		matches = filter(mains, func(m *module) bool {
			return strings.HasSuffix(m.Name, tail) || strings.HasSuffix(m.Name, "("+want+")")
		})
	}
	switch len(distinctNames(matches)) {
	case 0:
		return nil, fmt.Errorf("--main %s: not one of the files that define main:%s", want, listing(mains))
	case 1:
		return matches[0], nil
	}
	return nil, fmt.Errorf("--main %s: could mean any of:%s", want, listing(matches))
}

func severalPrograms(mains []*module) error {
	return fmt.Errorf("several files define main; choose one with --main FILE, or leave all out with --library:%s",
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

func filter(modules []*module, keep func(*module) bool) []*module {
	return slices.DeleteFunc(slices.Clone(modules), func(m *module) bool { return !keep(m) })
}
