// Package flags holds the analysis flags that ptana and ptana-bench share.
package flags

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/solve"
)

// Flags are the analysis flags, as the user gave them.
type Flags struct {
	load                    ptana.LoadOptions
	fields, solver, offline Choice
	cache                   Choice
	types                   Choice
	merge                   int
	flow                    bool
	context                 contextFlags
}

// Register adds the flags to a command and to those below it.
func (f *Flags) Register(cmd *cobra.Command) {
	flags := cmd.PersistentFlags()
	flags.BoolVar(&f.flow, "flow", false, "follow the order of statements, and keep callers apart")
	f.fields.Register(cmd, "fields", "keep the fields of an object apart", "on", "off")
	f.types.Register(cmd, "types", "let a pointer reach only what can be of its type", "on", "off")
	f.solver.Register(cmd, "solver", "how to solve; all give the same answer, and linear implies --fields=off", "pw", "naive", "linear")
	f.offline.Register(cmd, "offline", "substitute equivalent variables before solving", "on", "off")
	flags.IntVar(&f.merge, "merge", 0, "merge pointers whose sets have been equal for `K` rounds; loses precision")
	f.context.register(cmd)
	flags.BoolVar(&f.load.Library, "library", false, "let unknown code use every exported function and global")
	flags.BoolVar(&f.load.Plugins, "plugins", false, "treat what dlsym returns as unknown code")
	flags.StringArrayVar(&f.load.Models, "models", nil, "add or override library models from `FILE`; or name ours for a program: linux, postgresql")
	flags.StringArrayVar(&f.load.SourceDirs, "source", nil, "look in `DIR` for the source text that why and report show")
	flags.StringVar(&f.load.Main, "main", "", "of several programs, take the one whose main is in `FILE`")
	flags.StringArrayVar(&f.load.Dlopen, "dlopen", nil, "take the files at `PATH` as plug-ins, whose symbols dlsym may return")
	flags.StringArrayVar(&f.load.Exclude, "exclude", nil, "ignore the files of the input that are at `PATH`")
	f.cache.Register(cmd, "cache", "keep compiled IR for the next run", "on", "off")
}

// Options returns what the flags ask for, or why they do not go together.
func (f *Flags) Options() (ptana.LoadOptions, ptana.Options, error) {
	options := ptana.Options{
		NoFields:  f.fields.Value == "off",
		Solver:    solve.Solver(slices.Index(f.solver.values, f.solver.Value)),
		NoOffline: f.offline.Value == "off",
		Merge:     f.merge,
		Flow:      f.flow,
	}
	f.load.NoTypes = f.types.Value == "off"
	err := f.context.apply(&options)
	switch {
	case f.merge < 0:
		err = errors.New("--merge takes a number of rounds, or 0 for none")
	case f.merge > 0 && options.Solver != solve.PW:
		err = errors.New("--merge works only with --solver=pw")
	case options.Solver == solve.Linear && f.fields.Given && !options.NoFields:
		err = errors.New("--solver=linear is field-insensitive, so it cannot be used with --fields=on")
	}
	load := f.load
	if err == nil && f.cache.Value == "on" {
		load.CacheDir, load.CacheLimit, err = CacheSettings()
	}
	return load, options, err
}

// A Choice is a flag that takes one of a few words.
type Choice struct {
	Value  string
	Given  bool
	values []string
}

var _ pflag.Value = (*Choice)(nil)

// Register adds the flag to a command and to those below it. The first value is the default.
func (c *Choice) Register(cmd *cobra.Command, name, usage string, values ...string) {
	c.Value, c.values = values[0], values
	cmd.PersistentFlags().Var(c, name, usage)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}

func (c *Choice) String() string { return c.Value }

// Type is what help shows after the flag's name.
func (c *Choice) Type() string { return strings.Join(c.values, "|") }

// Set takes the user's word.
func (c *Choice) Set(value string) error {
	if !slices.Contains(c.values, value) {
		return fmt.Errorf("choose %s", strings.Join(c.values, " or "))
	}
	c.Value, c.Given = value, true
	return nil
}
