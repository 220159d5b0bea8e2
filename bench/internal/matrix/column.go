package matrix

import (
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strings"

	"github.com/ptana/ptana/bench/internal/result"
	"github.com/ptana/ptana/internal/command"
)

// A Column is a command to run on every program.
type Column struct {
	result.Command
	printsCalls bool
	stats       []string // run once, for the figures; nil for none
}

// Ptana says how to run the configurations.
type Ptana struct {
	Path       string
	Subcommand string // the one that is timed
	Stats      bool
}

// Config parses "NAME=FLAGS".
func (p Ptana) Config(spec string) (Column, error) {
	name, flags, err := parseSpec(spec, "FLAGS")
	if err != nil {
		return Column{}, fmt.Errorf("configuration %q: %w", spec, err)
	}
	if _, err := exec.LookPath(p.Path); err != nil {
		return Column{}, fmt.Errorf("cannot run ptana: %w", err)
	}
	argv := func(subcommand string) []string {
		return slices.Concat([]string{p.Path, subcommand, "--format", "json"}, flags, []string{"{file}"})
	}
	c := Column{
		Command:     result.Command{Name: name, Role: result.Config, Argv: argv(p.Subcommand)},
		printsCalls: p.Subcommand == "calls",
	}
	if p.Stats {
		c.stats = argv("stats")
	}
	return c, nil
}

// WithFlags returns columns in which each configuration of ptana has some more flags.
func WithFlags(columns []Column, flags []string) []Column {
	const afterSubcommand = 2
	columns = slices.Clone(columns)
	for i := range columns {
		c := &columns[i]
		if c.Role == result.Config {
			c.Argv = slices.Insert(slices.Clone(c.Argv), afterSubcommand, flags...)
		}
		if c.stats != nil {
			c.stats = slices.Insert(slices.Clone(c.stats), afterSubcommand, flags...)
		}
	}
	return columns
}

// Other parses "NAME=COMMAND", for a peer or the baseline.
func Other(role result.Role, spec string) (Column, error) {
	name, argv, err := parseSpec(spec, "COMMAND")
	if err == nil && len(argv) == 0 {
		err = errors.New("the command is empty")
	}
	if err == nil && !hasPlaceholder(argv[0]) {
		_, err = exec.LookPath(argv[0])
	}
	if err != nil {
		return Column{}, fmt.Errorf("%s %q: %w", role, spec, err)
	}
	if !slices.ContainsFunc(argv, hasPlaceholder) {
		argv = append(argv, "{file}")
	}
	return Column{Command: result.Command{Name: name, Role: role, Argv: argv}}, nil
}

func parseSpec(spec, what string) (name string, words []string, err error) {
	name, rest, ok := strings.Cut(spec, "=")
	if !ok || name == "" || strings.HasPrefix(name, "-") || strings.Contains(name, " -") {
		return "", nil, fmt.Errorf("want NAME=%s", what)
	}
	words, err = command.Split(rest)
	return name, words, err
}

func hasPlaceholder(word string) bool {
	return strings.Contains(word, "{file}") || strings.Contains(word, "{name}")
}

// expand fills in placeholders word by word, so that a name is never split.
func expand(argv []string, program, file string) []string {
	replacer := strings.NewReplacer("{file}", file, "{name}", program)
	expanded := make([]string, len(argv))
	for i, word := range argv {
		expanded[i] = replacer.Replace(word)
	}
	return expanded
}
