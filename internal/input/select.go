package input

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// markPlugins marks the units that a --dlopen selects. If the inputs hold none,
// it is taken for one more input.
func (g *gatherer) markPlugins(pattern string) error {
	plugins, err := selected(g.units, pattern)
	if err != nil {
		return fmt.Errorf("LoadOptions.Dlopen %s: %w", pattern, err)
	}
	if _, missing := os.Stat(pattern); len(plugins) == 0 && missing == nil {
		before := len(g.units)
		if err := g.addPath(pattern); err != nil {
			return err
		}
		plugins = g.units[before:]
	}
	if len(plugins) == 0 {
		return fmt.Errorf("LoadOptions.Dlopen %s: %w", pattern, errNoMatch)
	}
	for _, u := range plugins {
		u.Plugin = true
	}
	return nil
}

// exclude drops the units that an --exclude selects.
func (g *gatherer) exclude() error {
	excluded := map[*unit]bool{}
	for _, pattern := range g.Exclude {
		units, err := selected(g.units, pattern)
		if err == nil && len(units) == 0 {
			err = errNoMatch
		}
		if err != nil {
			return fmt.Errorf("LoadOptions.Exclude %s: %w", pattern, err)
		}
		for _, u := range units {
			if !excluded[u] {
				excluded[u] = true
				g.LeftOut(u.Name, "LoadOptions.Exclude "+pattern)
			}
		}
	}
	g.units = slices.DeleteFunc(g.units, func(u *unit) bool { return excluded[u] })
	if len(g.units) == 0 {
		return errors.New("LoadOptions.Exclude leaves no file")
	}
	return nil
}

var errNoMatch = errors.New("no file of the input has that name or lies in such a folder")

// selected returns the units that a pattern names, itself or by a folder above.
// The pattern starts at the current folder or, if nothing is there, at any folder.
func selected(units []*unit, pattern string) ([]*unit, error) {
	if pattern == "" {
		return nil, nil
	}
	whole, tail := components(absolute(pattern)), components(filepath.Clean(pattern))
	matches := filter(units, func(u *unit) bool { return startsWith(u.place(), whole) })
	if len(matches) > 0 || filepath.IsAbs(pattern) {
		return matches, nil
	}
	if _, err := filepath.Match(pattern, ""); err != nil {
		return nil, err
	}
	return filter(units, func(u *unit) bool {
		for rest := u.place(); len(rest) > 0; rest = rest[1:] {
			if startsWith(rest, tail) {
				return true
			}
		}
		return false
	}), nil
}

// place returns the folders above a unit and its name. An archive counts as a folder.
func (u *unit) place() []string {
	if open := strings.LastIndexByte(u.Name, '('); open > 0 && strings.HasSuffix(u.Name, ")") {
		return append(components(absolute(u.Name[:open])), u.Name[open+1:len(u.Name)-1])
	}
	return components(absolute(u.Name))
}

func components(path string) []string { return strings.Split(path, string(filepath.Separator)) }

func startsWith(names, patterns []string) bool {
	return len(names) >= len(patterns) && slices.EqualFunc(names[:len(patterns)], patterns, func(name, pattern string) bool {
		matched, _ := filepath.Match(pattern, name) // a real name need not be a valid pattern
		return matched || name == pattern
	})
}
