package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/cmd/ptana/internal/print"
)

const namesHelp = `A NAME is one of these. Quote it if it has ->, * or &.

  count              a global; tree.c:count if several files have one
  insert:at          a local or a parameter of the function insert
  insert:at->left    either with a path, as in C: . -> [] * &
  heap@tree.c:19     the blocks allocated at a line
  tree.c:28          the pointers and indirect calls of a line
  tree.c:28:visit    one of those pointers, or tree.c:28:() for the calls`

func (a *app) queryCommand() *cobra.Command {
	var reverse bool
	var depth uint
	var caller string
	cmd := &cobra.Command{
		Use:   "query NAME INPUT...",
		Short: "Print what NAME may point to, or what may point to it",
		Long:  "Print what NAME may point to. For a struct or a function, print each of its pointers.\n\n" + namesHelp,
		Example: `  ptana query 'insert:at->left' tree.ll
  ptana query tree.c:28 tree.ll
  ptana query --pointed-by root tree.ll
  ptana query --caller tree.c:38 walk:visit tree.ll
  ptana query --format dot --depth 2 root tree.ll | dot -Tsvg > root.svg`,
		ValidArgsFunction: namesFirst(1),
		PreRunE: func(cmd *cobra.Command, _ []string) error {
			switch {
			case caller == "":
				return nil
			case reverse:
				return errors.New("--caller cannot be used with --pointed-by")
			}
			return a.needContexts(cmd)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := a.depthNeedsGraph(depth); err != nil {
				return err
			}
			return a.answer(cmd, args, 1, func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				result, err := a.forCaller(r, args[0], caller)
				switch {
				case err != nil:
					return err
				case v.Format != print.DOT && reverse:
					return print.PointedBy(w, result, args[0], v)
				case v.Format != print.DOT:
					return print.Query(w, result, args[0], v)
				case reverse:
					return print.DrawPointedBy(w, result, args[0], depth)
				}
				return print.DrawPointers(w, result, args[0], depth)
			})
		},
	}
	cmd.Flags().BoolVar(&reverse, "pointed-by", false, "print what may point into NAME")
	cmd.Flags().UintVar(&depth, "depth", 0, "with --format dot, go at most `N` edges from NAME")
	cmd.Flags().StringVar(&caller, "caller", "", "answer for the calls that one `FUNCTION` or FILE:LINE makes; implies --context=1")
	return cmd
}

// needContexts turns contexts on, unless the user has.
func (a *app) needContexts(cmd *cobra.Command) error {
	if _, options, _ := a.flags.Options(); options.Context != 0 { // the analysis reports any error
		return nil
	}
	return cmd.Flags().Set("context", "1")
}

// forCaller narrows a result to one caller of name's function, if one is given.
func (a *app) forCaller(r *ptana.Result, name, caller string) (*ptana.Result, error) {
	if caller == "" {
		return r, nil
	}
	narrowed, shared, err := r.ForCaller(name, caller)
	if shared {
		a.tell(print.Yellow, "warning: ", "other callers share a context with "+caller+", so the answer has their targets too")
	}
	return narrowed, err
}

func (a *app) depthNeedsGraph(depth uint) error {
	if depth > 0 && print.Format(a.format.Value) != print.DOT {
		return errors.New("--depth limits a graph, so it needs --format dot")
	}
	return nil
}

func (a *app) aliasCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "alias NAME NAME INPUT...",
		Short:             "Say whether two pointers may point to the same place",
		Long:              "Print \"may alias\" and the common targets, or \"no alias\".\n\n" + namesHelp,
		Example:           "  ptana alias insert:leaf walk:tree tree.ll\n  ptana alias insert:link '&root.right' tree.ll",
		ValidArgsFunction: namesFirst(2),
		PreRunE:           func(cmd *cobra.Command, _ []string) error { return a.noGraph(cmd) },
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.answer(cmd, args, 2, func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				return print.Alias(w, r, args[0], args[1], v)
			})
		},
	}
}

func (a *app) aliasesCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "aliases NAME INPUT...",
		Short:             "List the named pointers that may alias NAME",
		Long:              "List the named pointers that may alias NAME, those with the fewest targets first.\n\n" + namesHelp,
		Example:           "  ptana aliases insert:leaf tree.ll\n  ptana aliases '&root.right' tree.ll",
		ValidArgsFunction: namesFirst(1),
		PreRunE:           func(cmd *cobra.Command, _ []string) error { return a.noGraph(cmd) },
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.answer(cmd, args, 1, func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				return print.Aliases(w, r, args[0], v)
			})
		},
	}
}

func (a *app) whyCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "why NAME TARGET INPUT...",
		Short: "Print the statements that carry TARGET into NAME",
		Long: "Print a chain of statements from where TARGET's address is taken to NAME, or to the\n" +
			"indirect call on a line. TARGET is as query prints it.\n\n" + namesHelp,
		Example:           "  ptana why print:n heap@tree.c:19 tree.ll\n  ptana why tree.c:28 print tree.ll",
		ValidArgsFunction: namesFirst(2),
		PreRunE:           func(cmd *cobra.Command, _ []string) error { return a.noGraph(cmd) },
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.answer(cmd, args, 2, func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				why, err := r.Why(cmd.Context(), args[0], args[1])
				if err != nil {
					return err
				}
				if why == nil {
					return print.WhyNot(w, r, args[0], args[1], v.Format)
				}
				if i := slices.IndexFunc(why.Steps, func(s ptana.Step) bool { return s.At.File != "" && s.Source == "" }); i >= 0 {
					a.hintAtSource(why.Steps[i].At.File)
				}
				return print.Why(w, why, v.Format)
			})
		},
	}
}

func (a *app) hintAtSource(files ...string) {
	which := files[0] + " is not at hand as it was"
	if len(files) > 1 {
		which = fmt.Sprintf("%s and %d more are not at hand as they were", files[0], len(files)-1)
	}
	a.hint(which + " compiled; --source DIR says where to look")
}

func (a *app) modrefCommand() *cobra.Command {
	var function string
	cmd := &cobra.Command{
		Use:   "modref [FUNCTION|VARIABLE] INPUT...",
		Short: "Print what a function may write and read, or who touches a variable",
		Long: `Print what FUNCTION and its callees may write and read, or the statements that may
write and read VARIABLE. With neither, print every function, and the globals that
nothing writes.`,
		Example: "  ptana modref insert tree.ll\n  ptana modref root.left tree.ll\n  ptana modref tree.ll",
		PreRunE: func(cmd *cobra.Command, _ []string) error { return a.noGraph(cmd) },
		RunE: func(cmd *cobra.Command, args []string) error {
			name, names := function, 0
			if own, _ := operands(cmd, args); function == "" && len(own) > 1 && !isInput(own[0]) {
				name, names = own[0], 1
			}
			return a.answer(cmd, args, names, func(w *bufio.Writer, r *ptana.Result, v print.View) error {
				switch {
				case name == "":
					return print.AllModRef(w, r, v)
				case function != "" || isFunction(r, name):
					return print.ModRef(w, r, name, v)
				}
				return print.Accesses(w, r, name, v)
			})
		},
	}
	cmd.Flags().StringVar(&function, "function", "", "take `NAME` as the FUNCTION even if a folder has that name")
	return cmd
}

// isInput tells an input from a name. A file called "main" is more likely the
// built program than its IR.
func isInput(arg string) bool {
	if info, err := os.Stat(arg); err == nil {
		return info.IsDir() || strings.ContainsAny(arg, "./")
	}
	return arg == "-" || slices.Contains([]string{".ll", ".bc"}, filepath.Ext(arg))
}

func isFunction(r *ptana.Result, name string) bool {
	place, err := r.LookupPlace(name)
	return err == nil && place.IsCode()
}
