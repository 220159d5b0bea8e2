package print

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/internal/text"
)

type functionEntry struct {
	Name    string       `json:"name"`
	Params  []string     `json:"params"`
	Results []string     `json:"results"`
	Blocks  []blockEntry `json:"blocks"`
}

type blockEntry struct {
	ID          fieldsens.BlockID   `json:"id"`
	Constraints []constraintEntry   `json:"constraints"`
	Successors  []fieldsens.BlockID `json:"successors"`
	Returns     bool                `json:"returns"`
}

type constraintEntry struct {
	Kind string `json:"kind"`
	Text string `json:"text"`
	File string `json:"file"`
	Line int    `json:"line"`
}

// Constraints prints the lowered program, in the PW paper's notation.
func Constraints(w *bufio.Writer, r *analysis.Result, v View) error {
	functions := []functionEntry{}
	for id := range fieldsens.FuncID(len(r.Source.Funcs)) {
		if len(r.Source.Funcs[id].Constraints) == 0 {
			continue
		}
		if f := (notation{r, id}).function(); v.Format == JSON {
			functions = append(functions, f)
		} else {
			writeFunction(w, f)
		}
	}
	if v.Format != JSON {
		return nil
	}
	return writeJSON(w, struct {
		Version   int             `json:"version"`
		Functions []functionEntry `json:"functions"`
	}{version, functions})
}

func writeFunction(w *bufio.Writer, f functionEntry) {
	fmt.Fprintf(w, "func %s(%s) (%s)\n", f.Name, strings.Join(f.Params, ", "), strings.Join(f.Results, ", "))
	for _, b := range f.Blocks {
		if len(f.Blocks) > 1 {
			fmt.Fprintf(w, "  block %d, then", b.ID)
			for _, succ := range b.Successors {
				fmt.Fprintf(w, " %d", succ)
			}
			if b.Returns {
				w.WriteString(" return")
			} else if len(b.Successors) == 0 {
				w.WriteString(" stop")
			}
			w.WriteString("\n")
		}
		for _, c := range b.Constraints {
			if c.File == "" {
				fmt.Fprintf(w, "    %s\n", c.Text)
			} else {
				fmt.Fprintf(w, "    %-48s ; %s:%d\n", c.Text, text.Printable(c.File), c.Line)
			}
		}
	}
}

// A notation writes the constraints of one function.
type notation struct {
	*analysis.Result
	id fieldsens.FuncID
}

func (n notation) function() functionEntry {
	f := &n.Source.Funcs[n.id]
	entry := functionEntry{Name: n.funcName(n.id), Params: n.vars(f.Params), Results: n.vars(f.Results)}
	if f.Varargs != fieldsens.NoVar {
		entry.Params = append(entry.Params, "..."+n.variable(f.Varargs))
	}
	kinds := [...]string{"address", "copy", "load", "store", "init", "call"}
	for i, b := range f.Blocks {
		block := blockEntry{fieldsens.BlockID(i), []constraintEntry{}, append([]fieldsens.BlockID{}, b.Succs...), b.Returns}
		for _, c := range f.Constraints[b.First:b.End] {
			at := n.Names.Position(c.Pos)
			block.Constraints = append(block.Constraints, constraintEntry{kinds[c.Kind], n.constraint(c), at.File, at.Line})
		}
		entry.Blocks = append(entry.Blocks, block)
	}
	return entry
}

func (n notation) funcName(id fieldsens.FuncID) string {
	if n.Source.Funcs[id].Origin != id {
		return fmt.Sprintf("%s'%d", n.Names.Func(id), int(id)-len(n.Source.Info)+1)
	}
	return n.Names.Func(id)
}

// variable numbers v within its function, after its source name if it has one.
func (n notation) variable(v fieldsens.Var) string {
	if v == fieldsens.NoVar {
		return "_"
	}
	name, local := strings.CutPrefix(n.Names.Var(n.id, v), n.Names.Func(n.id)+":")
	if !local || strings.ContainsAny(name, "-.[+%") {
		name = "t"
	}
	return fmt.Sprintf("%s.%d", name, v-n.Source.Funcs[n.id].FirstVar)
}

func (n notation) vars(vars []fieldsens.Var) []string {
	list := make([]string, len(vars))
	for i, v := range vars {
		list[i] = n.variable(v)
	}
	return list
}

func (n notation) constraint(c fieldsens.Constraint) string {
	deref := func(pointer string) string {
		if c.Span == (fieldsens.Span{}) {
			return "*" + pointer
		}
		return fmt.Sprintf("*(%s%s)", pointer, c.Span)
	}
	dst, src := n.variable(c.Dst), n.variable(c.Src)
	switch c.Kind {
	case fieldsens.Address:
		return fmt.Sprintf("%s ⊇ {%s%s}", dst, n.Names.Object(c.Object), c.Span)
	case fieldsens.Copy:
		if c.View != fieldsens.NoView {
			return fmt.Sprintf("%s ⊇ %s%s as %s", dst, src, c.Span, n.Names.ViewName(c.View))
		}
		return fmt.Sprintf("%s ⊇ %s%s", dst, src, c.Span)
	case fieldsens.Load:
		return dst + " ⊇ " + deref(src)
	case fieldsens.Store:
		return deref(dst) + " ⊇ " + src
	case fieldsens.Init:
		return fmt.Sprintf("%s%s ⊇ %s", n.Names.Object(c.Object), c.Span, src)
	}
	return n.call(&n.Source.Calls[c.Call])
}

func (n notation) call(call *fieldsens.Call) string {
	callee, args := n.funcName(call.Runs(call.Target)), n.vars(call.Args)
	if call.Kind != fieldsens.Direct {
		callee = "(*" + n.variable(call.Pointer) + ")"
	}
	if call.Rest != fieldsens.NoVar {
		args = append(args, n.variable(call.Rest)+"...")
	}
	text := fmt.Sprintf("%s(%s)", callee, strings.Join(args, ", "))
	if results := strings.Join(n.vars(call.Results), ", "); strings.Trim(results, "_, ") != "" {
		return results + " ⊇ " + text
	}
	return text
}
