package runs

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/clone"
	"github.com/ptana/ptana/internal/core/pts"
)

// This file says which misses come from the assumption about types. For a missed
// access it goes back from the pointer to the nearest view that drops the object.

// BlameTypes marks each miss that is not in untyped, which is the report
// on the same runs of an analysis that assumes nothing about types.
func (r *Report) BlameTypes(untyped *Report) {
	// The two may name a heap block by different calls, so only the statements are compared.
	remaining := map[access]bool{}
	for _, miss := range untyped.Misses {
		remaining[miss.event.access] = true
	}
	b := newBlamer(r.checker)
	for i := range r.Misses {
		if miss := &r.Misses[i]; !remaining[miss.event.access] {
			miss.ByTypes, miss.Types = true, b.types(miss)
		}
	}
}

// A blamer follows values backward, in a solution with its clones apart.
type blamer struct {
	*checker
	sources map[fieldsens.Var][]origin
	views   []*fieldsens.Constraint
}

// An origin is a variable that another gets its value from, through a view if there is one.
type origin struct {
	from fieldsens.Var
	view *fieldsens.Constraint
}

func newBlamer(x *checker) *blamer {
	b, p := &blamer{checker: x, sources: map[fieldsens.Var][]origin{}}, cmp.Or(x.Insensitive.Typed, x.Insensitive.Program)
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
	text := fmt.Sprintf("%s is %s", b.Names.Object(miss.object), b.Names.TypeName(object.Type))
	views := b.viewsBefore(miss.event.access)
	if len(views) == 0 {
		return text
	}
	if c := b.culprit(miss, views); c != nil {
		return fmt.Sprintf("%s, and %v takes it for %s", text, b.Names.Position(c.Pos), b.typeOf(c))
	}
	return text + ", and the access is to " + b.typeOf(views[0])
}

// culprit returns the first of the views before a missed access that drops its
// object. Failing that, the object was lost before it went through memory, most
// likely to a view of the same type as the access.
func (b *blamer) culprit(miss *Miss, views []*fieldsens.Constraint) *fieldsens.Constraint {
	if b.reachesAny(miss.event.access, b.solution.Sets.One(miss.object)) {
		return nil // only its offset was lost
	}
	for _, c := range views {
		if b.drops(c, miss.object) {
			return c
		}
	}
	accessed := b.typeOf(views[0])
	for _, c := range b.views {
		if b.typeOf(c) == accessed && b.drops(c, miss.object) {
			return c
		}
	}
	return nil
}

// typeOf names what the view of c takes its targets for.
func (b *blamer) typeOf(c *fieldsens.Constraint) string {
	switch b.Source.Views[c.View].Kind {
	case fieldsens.RecordView, fieldsens.ShapeView, fieldsens.TextView:
		return b.Names.ViewName(c.View)
	default:
		return "bytes"
	}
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
