package input

import (
	"fmt"
	"slices"
)

// A linker pulls in modules by the symbols that they define, as a real one
// pulls members out of a group of archives.
type linker struct {
	providers map[string][]*module // who could define a symbol; strong definitions first
	owner     map[string]*module   // the linked module that defines a symbol strongly
	defined   map[string]bool      // strongly or weakly, by a linked module
	queue     []*module            // linked, with needs not yet looked at
	loading   bool                 // the program is whole, and what is linked now is part of a plug-in
	warn      func(string)
}

func newLinker(modules []*module, warn func(string)) *linker {
	return &linker{
		providers: providersAmong(modules),
		owner:     map[string]*module{},
		defined:   map[string]bool{},
		warn:      warn,
	}
}

// providersAmong lists who could define each symbol for others. A program does not.
func providersAmong(modules []*module) map[string][]*module {
	providers := map[string][]*module{}
	shared := filter(modules, func(m *module) bool { return !m.hasMain })
	for _, m := range shared {
		for _, symbol := range m.strong {
			providers[symbol] = append(providers[symbol], m)
		}
	}
	for _, m := range shared {
		for _, symbol := range m.weak {
			if len(providers[symbol]) == 0 {
				providers[symbol] = []*module{m}
			}
		}
	}
	return providers
}

func (l *linker) link(m *module) {
	m.linked = true
	m.Plugin = m.Plugin || l.loading
	for _, symbol := range m.strong {
		l.owner[symbol], l.defined[symbol] = m, true
	}
	for _, symbol := range m.weak {
		l.defined[symbol] = true
	}
	l.queue = append(l.queue, m)
}

// linkLibrary links every module that does not define a symbol for the second time.
// Those that the library cannot do without go first, so that none gives way to a
// tool's copy of one of its symbols.
func (l *linker) linkLibrary(modules []*module) {
	indispensable := map[*module]bool{}
	for _, user := range modules {
		for _, symbol := range user.needs {
			if providers := l.providers[symbol]; len(providers) == 1 {
				indispensable[providers[0]] = true
			}
		}
	}
	first := filter(modules, func(m *module) bool { return indispensable[m] })
	others := filter(modules, func(m *module) bool { return !indispensable[m] })
	for _, m := range slices.Concat(first, others) {
		switch symbol, owner := l.clash(m); {
		case m.linked:
		case owner == nil:
			l.link(m)
		case owner.Name != m.Name: // one file compiled in two ways is no news
			l.warn(fmt.Sprintf("left out %s: %s also defines %s", m.Name, owner.Name, symbol))
		}
	}
}

// linkProgram links what is needed, and then the extras that fit. One that
// does not was never linked by the build either, like gnulib's unused xmalloc.
func (l *linker) linkProgram(extras []*module) {
	l.pullNeeded()
	for _, m := range extras {
		if _, owner := l.clash(m); owner == nil && !m.linked {
			l.link(m)
		}
	}
	l.pullNeeded()
}

// linkPlugins links plug-ins and what they need. Each is a library of its own,
// so they may all define the same entry point.
func (l *linker) linkPlugins(plugins []*module) {
	l.queue = nil // a library's needs were not followed, and are not the plug-ins'
	l.loading = true
	taken := map[string]bool{}
	for _, m := range plugins {
		if taken[m.Name] { // compiled in two ways
			continue
		}
		taken[m.Name] = true
		m.linked = true
		for _, symbol := range slices.Concat(m.strong, m.weak) {
			l.defined[symbol] = true
		}
		l.queue = append(l.queue, m)
	}
	l.pullNeeded()
}

func (l *linker) clash(m *module) (symbol string, owner *module) {
	for _, symbol := range m.strong {
		if owner := l.owner[symbol]; owner != nil {
			return symbol, owner
		}
	}
	return "", nil
}

// pullNeeded links modules until no undefined symbol has a provider.
func (l *linker) pullNeeded() {
	for len(l.queue) > 0 {
		m := l.queue[0]
		l.queue = l.queue[1:]
		for _, symbol := range m.needs {
			if !l.defined[symbol] {
				l.pull(symbol, m, l.providers[symbol])
			}
		}
		for _, symbol := range m.wants {
			if l.owner[symbol] == nil {
				l.pull(symbol, m, filter(l.providers[symbol], func(p *module) bool { return p.role == found && !p.linked }))
			}
		}
	}
}

// pull links the provider of symbol that user most likely means, among those that fit.
func (l *linker) pull(symbol string, user *module, providers []*module) {
	if len(providers) == 0 {
		return
	}
	fitting := filter(providers, func(p *module) bool {
		_, owner := l.clash(p)
		return owner == nil
	})
	if len(fitting) == 0 {
		duplicate, owner := l.clash(providers[0])
		l.warn(fmt.Sprintf("%s counts as unknown code: %s defines it, but also %s, as %s does",
			symbol, providers[0].Name, duplicate, owner.Name))
		delete(l.providers, symbol)
		return
	}
	best := likeliest(fitting, user)
	rivals := filter(fitting, func(p *module) bool { return p.role == found && p.Name != best.Name })
	if len(rivals) > 0 {
		l.warn(fmt.Sprintf("took %s from %s, not from %s", symbol, best.Name, abridge(distinctNames(rivals))))
	}
	l.link(best)
}

// likeliest prefers a file to an archive member, and then the nearest in the tree.
func likeliest(providers []*module, user *module) *module {
	return slices.MinFunc(providers, func(a, b *module) int {
		if a.role != b.role || a.role == member {
			return int(a.role) - int(b.role) // among members the first wins, as in any linker
		}
		return sharedPrefix(b.Name, user.Name) - sharedPrefix(a.Name, user.Name)
	})
}
