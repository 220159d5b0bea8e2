package model

import (
	"fmt"
	"slices"
	"strings"
)

// A Declaration is a function that has neither a body nor a model.
type Declaration struct {
	Name     string
	Arity    int
	Variadic bool
}

const skeletonPreamble = `ptana-models 1

# ptana treats each function below as unknown code, which may read, write, keep,
# return and call whatever it can reach. That is safe, but imprecise.
#
# To model one, remove its "# " and replace the effects with what it does:
#
#   nothing                 it touches none of the program's memory
#   reads $1; writes $2     it reads or writes data that holds no pointer
#   return $1 + ...         its result points into the first argument
#   return new($1)          it allocates
#   *$2 = new               it allocates through an out-parameter
#   *&state = $1            it keeps a pointer, and "return *&state" gives it back
#   copy($1, $2, $3)        it copies memory, as memmove does
#   call $1($2)             it calls back; "async" if it may do so later

`

// Skeleton returns a model file with a line to edit for each function. The lines
// are comments, so that the file changes no answer until it is edited.
func Skeleton(unknown []Declaration) string {
	lines := make([]string, len(unknown))
	for i, d := range unknown {
		lines[i] = d.skeleton()
	}
	slices.Sort(lines)
	return skeletonPreamble + strings.Join(lines, "")
}

func (d Declaration) skeleton() string {
	if wordLength(d.Name) < len(d.Name) {
		return fmt.Sprintf("# (%q is not a name that a model can have)\n", d.Name)
	}
	var args []string
	for i := range d.Arity {
		args = append(args, fmt.Sprintf("$%d", i+1))
	}
	if d.Variadic {
		args = append(args, fmt.Sprintf("$%d...", d.Arity+1))
	}
	if len(args) == 0 {
		return fmt.Sprintf("# %s: return unknown\n", d.Name)
	}
	return fmt.Sprintf("# %s: escape %s; return unknown\n", d.Name, strings.Join(args, ", "))
}
