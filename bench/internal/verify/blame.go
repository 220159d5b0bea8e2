package verify

import (
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/clone"
	"github.com/ptana/ptana/internal/pts"
)

// This file says which misses come from the assumption about types. For a missed
// access it goes back from the pointer to the nearest view that drops the object.

// BlameTypes gives a Cause to each miss that is not in untyped, which is the report
// on the same runs of an analysis that assumes nothing about types.
func (r *Report) BlameTypes(untyped *Report) {
	// The two may name a heap block by different calls, so only the statements are compared.
	remaining := map[access]bool{}
	for _, miss := range untyped.Misses {
		remaining[miss.event.access] = true
	}
	b := newBlamer(r.checker.index)
	for i := range r.Misses {
		if miss := &r.Misses[i]; !remaining[miss.event.access] {
			miss.Cause = "--types=off has no such miss" + b.types(miss)
		}
	}
}

// A blamer follows values backward, in a solution with its clones apart.
type blamer struct {
	*index
	sources map[fieldsens.Var][]origin
	views   []*fieldsens.Constraint
}

// An origin is a variable that another gets its value from, through a view if there is one.
type origin struct {
	from fieldsens.Var
	view *fieldsens.Constraint
}

func newBlamer(x *index) *blamer {
	b, p := &blamer{index: x, sources: map[fieldsens.Var][]origin{}}, x.Insensitive.Program
	for f := range p.Funcs {
		for i := range p.Funcs[f].Constraints {
			switch c := &p.Funcs[f].Constraints[i]; {
			case c.Kind == fieldsens.Copy && c.View != fieldsens.NoView:
				b.sources[c.Dst] = append(b.sources[c.Dst], origin{c.Src, c})
				b.views = append(b.views, c)
			case c.Kind == fieldsens.Copy:
				b.sources[c.Dst] = append(b.sources[c.Dst], origin{from: c.Src})
			case c.Kind == fieldsens.Invoke:
				b.addCall(&p.Calls[c.Call])
			}
		}
	}
	return b
}

func (b *blamer) addCall(call *fieldsens.Call) {
	for _, callee := range b.Insensitive.Callees(call) {
		for dst, src := range b.Source.Bind(call, callee) {
			b.sources[dst] = append(b.sources[dst], origin{from: src})
		}
	}
}

// types names the type of the object that a miss is about and the type that it was
// taken for, as far as they are known.
func (b *blamer) types(miss *Miss) string {
	object := &b.Source.Objects[miss.object]
	if miss.object == fieldsens.Unknown || object.Type == fieldsens.UnknownType {
		return ""
	}
	text := fmt.Sprintf(": %s is %s", b.Names.Object(miss.object), b.Names.TypeName(object.Type))
	views := b.viewsBefore(miss.event.access)
	// If no view on the way drops it, it was lost before it went through memory.
	for _, c := range slices.Concat(views, b.views) {
		if b.drops(c, miss.object) {
			return fmt.Sprintf("%s, and %v takes it for %s", text, b.Names.Position(c.Pos), b.Names.ViewName(c.View))
		}
	}
	if len(views) > 0 {
		text += ", and the access is to " + b.Names.ViewName(views[0].View)
	}
	return text
}

// viewsBefore returns the views that the pointer of an access has passed since it
// was in memory, the nearest first.
func (b *blamer) viewsBefore(at access) (views []*fieldsens.Constraint) {
	var queue []fieldsens.Var
	for _, d := range b.derefs[at] {
		for _, f := range b.Instances(b.ownerOf(d.Pointer)) {
			queue = append(queue, clone.Var(b.Source.Program, f, d.Pointer))
		}
	}
	seen := map[fieldsens.Var]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, o := range b.sources[queue[0]] {
			if o.view != nil {
				views = append(views, o.view)
			}
			if !seen[o.from] {
				seen[o.from], queue = true, append(queue, o.from)
			}
		}
	}
	return views
}

func (b *blamer) ownerOf(v fieldsens.Var) fieldsens.FuncID {
	return fieldsens.FuncID(slices.IndexFunc(b.Source.Funcs, func(f fieldsens.Function) bool {
		return f.FirstVar <= v && v < f.EndVar
	}))
}

// drops reports whether an original object comes to the view of c, and does not pass.
func (b *blamer) drops(c *fieldsens.Constraint, object fieldsens.ObjectID) bool {
	s := b.Insensitive
	has := func(set pts.Set) bool { return s.Sets.Has(s.Sets.ObjectsOf(b.Fold(set)), object) }
	before := s.Sets.Step(s.Vars[c.Src], s.Sets.SpanID(c.Span))
	return has(before) && !has(s.View(before, c.View))
}
