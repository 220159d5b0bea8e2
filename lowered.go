package ptana

import (
	"fmt"
	"iter"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A LoweredFunction is a function, or a copy of one, as the solver sees it.
type LoweredFunction struct {
	Name    string         `json:"name"`
	Params  []string       `json:"params"`
	Results []string       `json:"results"`
	Blocks  []LoweredBlock `json:"blocks"`
}

// A LoweredBlock is a run of constraints that execute in order.
type LoweredBlock struct {
	ID          fieldsens.BlockID   `json:"id"`
	Constraints []LoweredConstraint `json:"constraints"`
	Successors  []fieldsens.BlockID `json:"successors"`
	Returns     bool                `json:"returns"`
}

// A LoweredConstraint is a [fieldsens.Constraint] in the program's names.
type LoweredConstraint struct {
	Kind string `json:"kind"` // "address", "copy", "load", "store", "init" or "call"
	Text string `json:"text"`
	File string `json:"file"`
	Line int    `json:"line"`
}

// Lowered yields the program that was solved, for a person to read. Package irfront
// gives it to a program.
func (r *Result) Lowered() iter.Seq[LoweredFunction] {
	spell := func(id fieldsens.FuncID) LoweredFunction {
		a := r.lock()
		defer r.unlock()
		return notation{a, id}.function()
	}
	return func(yield func(LoweredFunction) bool) {
		for id, f := range r.analysis.Source.Funcs {
			if len(f.Constraints) > 0 && !yield(spell(fieldsens.FuncID(id))) {
				return
			}
		}
	}
}

// A notation writes the constraints of one function.
type notation struct {
	*analysis.Result
	id fieldsens.FuncID
}

func (n notation) function() LoweredFunction {
	f := &n.Source.Funcs[n.id]
	entry := LoweredFunction{Name: n.funcName(n.id), Params: n.vars(f.Params), Results: n.vars(f.Results)}
	if f.Varargs != fieldsens.NoVar {
		entry.Params = append(entry.Params, "..."+n.variable(f.Varargs))
	}
	kinds := [...]string{"address", "copy", "load", "store", "init", "call"}
	for i, b := range f.Blocks {
		block := LoweredBlock{fieldsens.BlockID(i), []LoweredConstraint{}, append([]fieldsens.BlockID{}, b.Succs...), b.Returns}
		for _, c := range f.Constraints[b.First:b.End] {
			at := n.Names.Position(c.Pos)
			block.Constraints = append(block.Constraints, LoweredConstraint{kinds[c.Kind], n.constraint(c), at.File, at.Line})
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
