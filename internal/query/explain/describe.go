package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A Step is what one line does with the address.
type Step struct {
	At       names.Position // zero outside the user's code
	Function string         // empty for what happens before main
	Text     string         // a predicate, whose subject is Function
}

// A describer puts links into words, and joins those of one line.
type describer struct {
	*analysis.Result
	steps []Step
}

func (d *describer) say(f fieldsens.FuncID, pos fieldsens.Pos, text string) {
	step := Step{d.Names.Position(pos), d.Names.Func(f), text}
	if f == fieldsens.Start {
		step.Function = ""
	}
	d.add(step)
}

func (d *describer) add(step Step) {
	if len(d.steps) > 0 {
		last := &d.steps[len(d.steps)-1]
		if last.Function == step.Function && last.At.File == step.At.File && last.At.Line == step.At.Line {
			if !strings.HasSuffix(last.Text, step.Text) {
				last.Text += ", " + step.Text
			}
			return
		}
	}
	if step.Function == "" {
		step.Text = "start-up " + step.Text
	}
	d.steps = append(d.steps, step)
}

// end returns the steps, the last of which is the line that was asked about.
func (d *describer) end(p analysis.Pointer) []Step {
	if p.At.Line == 0 {
		return d.steps
	}
	step := Step{p.At, d.Names.Func(p.Holders[0].Func), "has it in " + p.Name}
	if p.Called {
		step.Text = "calls it"
	}
	if last := d.steps[len(d.steps)-1].At; p.Called || last.File != p.At.File || last.Line != p.At.Line {
		d.add(step)
	}
	return d.steps
}

func (d *describer) describe(links []link) {
	var memory string // where the last Store put the address
	var note wording  // set if that is no memory of the program
	for _, l := range links {
		c := l.constraint
		var text string
		switch c.Kind {
		case fieldsens.Address:
			text = d.address(l)
		case fieldsens.Copy:
			text = d.copy(l)
			if view := d.view(l); view != "" {
				d.say(l.fn, c.Pos, view)
			}
		case fieldsens.Init:
			memory, _ = d.Names.Cell(l.object, l.cell.Span)
			text, note = "puts it in "+memory, wording{}
		case fieldsens.Store:
			memory, _ = d.Names.Cell(l.object, l.cell.Span)
			note = d.noteIn(l)
			text = cmp.Or(note.written, "stores it in "+d.through(l, c.Dst, memory)+d.byModel(l))
		case fieldsens.Load:
			text = cmp.Or(note.read, "loads it from "+d.through(l, c.Src, memory)+d.byModel(l))
		case fieldsens.Invoke:
			text = d.call(l)
		}
		if text != "" {
			d.say(l.fn, c.Pos, text)
		}
	}
}

func (d *describer) address(l link) string {
	c, verb := l.constraint, "takes the address of "
	name := d.Names.Target(fieldsens.Target{Object: c.Object, Span: c.Span})
	switch d.Source.Objects[c.Object].Kind {
	case fieldsens.HeapObject:
		verb = "allocates "
	case fieldsens.UnknownObject, fieldsens.PluginObject, fieldsens.LibraryObject:
		verb = "gets the address of "
	}
	if d.Names.IsVariable(l.fn, l.to) {
		name += ", assigns it to " + d.local(l.fn, d.Names.Var(l.fn, l.to))
	}
	return verb + name
}

// copy is silent on a copy that is no statement of the user's.
func (d *describer) copy(l link) string {
	c, name := l.constraint, d.local(l.fn, d.Names.Var(l.fn, l.to))
	switch model := d.ModelAt(l.constraint.Pos); {
	case c.Pos == 0 || l.fn == fieldsens.UnknownCode || d.spillsParameter(l):
		return ""
	case model != "":
		return "gets it back from " + model
	case slices.Contains(d.Source.Funcs[l.fn].Results, l.to):
		return "returns it"
	case d.Names.IsVariable(l.fn, l.to) && d.Names.Var(l.fn, l.to) != d.Names.Var(l.fn, l.from):
		return "assigns it to " + name
	case c.Span == fieldsens.Span{} || d.Names.Flat:
		return ""
	case strings.HasPrefix(name, "&"):
		return "moves it to " + name
	}
	return "moves it within its object"
}

// view says what type a copy takes the address for, where that changes the pointer's set.
func (d *describer) view(l link) string {
	c, s := l.constraint, d.Insensitive
	if c.View == fieldsens.NoView || c.Pos == 0 {
		return ""
	}
	switch d.Source.Views[c.View].Kind {
	case fieldsens.RecordView, fieldsens.ShapeView, fieldsens.TextView:
		if set := s.Sets.Step(s.Vars[c.Src], s.Sets.SpanID(c.Span)); s.View(set, c.View) != set {
			return "sees it as " + d.Names.ViewName(c.View)
		}
	default:
	}
	return ""
}

// A wording says what a store and the load after it stand for.
type wording struct{ written, read string }

// noteIn words a store that only the lowering makes. It is empty for any other.
func (d *describer) noteIn(l link) wording {
	switch object := &d.Source.Objects[l.object]; {
	case l.cell.IsMark():
		return wording{"takes its distance from " + d.Names.Object(l.object), "adds that distance to a pointer"}
	case object.Internal && object.Name == "distances":
		return wording{"takes its distance from another pointer", "adds that distance to a pointer"}
	case object.Internal:
		return wording{"puts it on a free list", "takes it off that list"}
	}
	return wording{}
}

// spillsParameter reports whether l is how unoptimised code sets up a parameter.
func (d *describer) spillsParameter(l link) bool {
	f := &d.Source.Funcs[l.fn]
	return slices.Contains(f.Params, l.from) && !d.Names.IsVariable(l.fn, l.from) && d.Names.IsVariable(l.fn, l.to)
}

func (d *describer) call(l link) string {
	call := &d.Source.Calls[l.constraint.Call]
	callee, how := d.Names.Func(l.callee), ""
	switch {
	case call.Kind == fieldsens.Indirect:
		how = " by an indirect call"
	case call.Kind != fieldsens.Direct && call.Via > fieldsens.UnknownCode:
		how = " via " + d.Names.Func(call.Via)
	}
	if l.returns {
		return "gets it from " + callee + how
	}
	if f := &d.Source.Funcs[l.callee]; f.Kind == fieldsens.Defined && l.to != f.Varargs {
		if param := d.Names.Param(l.callee, l.to).String(); !strings.HasPrefix(param, "$") {
			callee += ":" + param
		}
	}
	return "passes it to " + callee + how
}

// through names an access as the code writes it, and the memory that it may be.
// Where that is vague it says so, since there the chain may part from any real run.
func (d *describer) through(l link, pointer fieldsens.Var, memory string) string {
	written := d.Names.Through(l.fn, pointer, l.constraint.Span)
	if n := d.Solved.Sets.Len(d.Solved.Sets.ObjectsOf(d.Solved.Vars[pointer])); n > analysis.SmallSet {
		return fmt.Sprintf("%s (any of %d objects)", cmp.Or(d.local(l.fn, written), "memory"), n)
	}
	if written == "" || written == memory || d.ModelAt(l.constraint.Pos) != "" {
		return d.local(l.fn, memory)
	}
	if l.constraint.Kind == fieldsens.Load {
		return d.local(l.fn, written)
	}
	return d.local(l.fn, written) + " (which may be " + memory + ")"
}

// local drops the name of the function that is speaking.
func (d *describer) local(f fieldsens.FuncID, name string) string {
	return strings.TrimPrefix(name, d.Names.Func(f)+":")
}

func (d *describer) byModel(l link) string {
	if model := d.ModelAt(l.constraint.Pos); model != "" {
		return " inside " + model
	}
	return ""
}
