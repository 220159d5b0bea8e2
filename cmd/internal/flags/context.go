package flags

import (
	"errors"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
)

type contextFlags struct {
	depth  depth
	budget int
}

func (f *contextFlags) register(cmd *cobra.Command) {
	flags := cmd.PersistentFlags()
	flags.Var(&f.depth, "context", "analyze a function apart for each chain of K calls to it, or for each whole chain")
	flags.IntVar(&f.budget, "context-budget", ptana.DefaultContextBudget, "copy at most `N` constraints for --context")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("context", cobra.FixedCompletions([]string{"1", "2", "full"}, cobra.ShellCompDirectiveNoFileComp)))
}

func (f *contextFlags) apply(options *ptana.Options) error {
	if f.budget <= 0 {
		return errors.New("--context-budget takes a positive number of constraints")
	}
	options.Context, options.ContextBudget = int(f.depth), f.budget
	return nil
}

// A depth is the value of --context.
type depth int

func (d *depth) Type() string { return "K|full" }

func (d *depth) String() string {
	if *d == ptana.FullContext {
		return "full"
	}
	return strconv.Itoa(int(*d))
}

func (d *depth) Set(value string) error {
	if value == "full" {
		*d = ptana.FullContext
		return nil
	}
	k, err := strconv.Atoi(value)
	if err != nil || k < 0 {
		return errors.New("give a number of call sites, 0 for none, or full")
	}
	*d = depth(k)
	return nil
}
