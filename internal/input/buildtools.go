package input

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/ptana/ptana/internal/input/internal/compdb"
)

// A database lists all that a build compiles: also the generators that it runs
// along the way, and boot code for another processor. It records no link
// commands, so those are told from the program by how they were compiled and by
// what they use.

// An aim is what a command's flags say of where the code is to run.
type aim struct {
	target string // the flags that choose a machine; empty for this one
	bare   bool   // without the system's headers, as kernels and C libraries are
}

func aimOf(flags compdb.Flags) aim {
	widths := filter(flags.Dialect, func(flag string) bool { return flag == "-m16" || flag == "-m32" || flag == "-mx32" })
	return aim{
		target: strings.Join(slices.Concat(flags.Target, widths), " "),
		bare:   slices.Contains(flags.Preprocessor, "-nostdinc"),
	}
}

// isRemote reports whether the build could not itself run such code.
func (a aim) isRemote() bool { return a != aim{} }

// commonest returns the trait of most of the units that a database lists. In a tie, the
// first to get there wins.
func commonest[Unit interface{ isRecorded() bool }, Trait comparable](units []Unit, traitOf func(Unit) Trait) Trait {
	var best Trait
	counts := map[Trait]int{}
	for _, u := range filter(units, Unit.isRecorded) {
		trait := traitOf(u)
		counts[trait]++
		if counts[trait] > counts[best] {
			best = trait
		}
	}
	return best
}

func (u *unit) isRecorded() bool { return u.build != nil }

// A platform is an aim as the compiler understood it. Unlike aims, platforms are
// equal for "cc" and for the same compiler under its long name.
type platform struct {
	machine string
	bare    bool
}

func (m *module) platform() platform { return platform{m.machine, m.build.aim.bare} }

const (
	forAnotherMachine = "it is compiled for another machine"
	partOfATool       = "it belongs to a tool of the build"
)

// setAsideForeign marks the modules that cannot be part of a program for home.
func setAsideForeign(modules []*module, home platform) {
	recorded := filter(modules, func(m *module) bool { return m.isRecorded() && m.isCandidate() })
	for _, m := range recorded {
		if m.machine != home.machine {
			m.aside = forAnotherMachine
		}
	}
	if !home.bare {
		return
	}
	// A kernel has no use for a program that needs the system's C library, nor for its parts.
	hosted := filter(recorded, func(m *module) bool { return m.isCandidate() && !m.build.aim.bare })
	bare := filter(recorded, func(m *module) bool { return m.isCandidate() && m.build.aim.bare })
	for _, group := range connectedGroups(hosted) {
		if len(group) < len(bare) && slices.ContainsFunc(group, (*module).isProgram) {
			setAsideAsTool(group)
		}
	}
}

// setAsideLoners marks the programs that share neither a symbol nor, but for
// their main, a folder with the largest part of the database. A test uses the
// library; a generator does not.
func setAsideLoners(modules []*module) {
	groups := connectedGroups(filter(modules, func(m *module) bool { return m.isRecorded() && m.isCandidate() }))
	if len(groups) == 0 {
		return
	}
	core := slices.MaxFunc(groups, func(a, b []*module) int { return len(a) - len(b) })
	coreFolders := foldersOf(core)
	for _, group := range groups {
		mainFolders := foldersOf(filter(group, (*module).isProgram))
		// Such a file may well be a second library, beside the first or apart from its tests.
		isStray := func(m *module) bool { return !m.hasMain && (coreFolders[m.folder()] || !mainFolders[m.folder()]) }
		if len(mainFolders) > 0 && len(group) < len(core) && !slices.ContainsFunc(group, isStray) {
			setAsideAsTool(group)
		}
	}
}

func setAsideAsTool(group []*module) {
	for _, m := range group {
		if !m.Plugin {
			m.aside = partOfATool
		}
	}
}

func (m *module) folder() string { return filepath.Dir(m.Name) }

func foldersOf(modules []*module) map[string]bool {
	folders := map[string]bool{}
	for _, m := range modules {
		folders[m.folder()] = true
	}
	return folders
}

// connectedGroups parts modules so that each is with the nearest provider of
// every symbol that it uses.
func connectedGroups(modules []*module) [][]*module {
	providers := providersAmong(modules)
	neighbours := map[*module][]*module{}
	for _, user := range modules {
		for _, symbol := range slices.Concat(user.needs, user.wants) {
			if len(providers[symbol]) > 0 {
				provider := likeliest(providers[symbol], user)
				neighbours[user] = append(neighbours[user], provider)
				neighbours[provider] = append(neighbours[provider], user)
			}
		}
	}
	var groups [][]*module
	grouped := map[*module]bool{}
	for _, first := range modules {
		if grouped[first] {
			continue
		}
		grouped[first] = true
		group := []*module{first}
		for i := 0; i < len(group); i++ {
			for _, next := range neighbours[group[i]] {
				if !grouped[next] {
					grouped[next] = true
					group = append(group, next)
				}
			}
		}
		groups = append(groups, group)
	}
	return groups
}
