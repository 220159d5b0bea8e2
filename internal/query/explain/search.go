// Package explain finds the statements that carry an address into a pointer.
//
// It needs only the final sets, so it costs nothing until it is asked and works
// after any solver. It searches backward from the question, through the
// variables that have the target. Of the many chains in a large program it takes
// the cheapest, where a step costs more the vaguer the pointer that it goes
// through: such a chain is short, and the likeliest to happen in a real run.
package explain

import (
	"container/heap"
	"context"
	"math/bits"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A link is one constraint's part in a chain.
type link struct {
	fn         fieldsens.FuncID
	constraint *fieldsens.Constraint
	// from is NoVar after a Load or an Address, and to is for a Store or an Init.
	from, to fieldsens.Var
	callee   fieldsens.FuncID // that an Invoke binds
	returns  bool             // the Invoke binds a result, and no parameter
	// object and cell are where a Store or an Init meets the next Load.
	object fieldsens.ObjectID
	cell   fieldsens.Cell
}

// anySpan asks for the object, at whatever offset.
const anySpan pts.SpanID = -1

// A goal is a fact to be explained: that a variable, or else some memory, has
// the object at a span.
type goal struct {
	v    fieldsens.Var
	read access
	span pts.SpanID
	// loosely lets a store at any offset from its pointer explain the read, where
	// at first only one at the same offset, most likely the same field, may.
	loosely bool
}

// A trail is a chain from its goal on to the question.
type trail struct {
	goal
	link  link
	next  *trail
	done  bool // link is an Address, so nothing is left to explain
	cost  int
	order int // breaks ties
}

type search struct {
	*index
	queue  queue
	pushed int
	seen   map[goal]bool
	least  map[goal]int // the cost of the cheapest trail so far
	// unread are the stores that no read has met yet, for each span that is sought.
	unread map[pts.SpanID][]*storeGroup
}

// find returns the cheapest chain from an Address of the index's object to one
// of the goals, or nil.
func (x *index) find(ctx context.Context, goals []goal) ([]link, error) {
	s := &search{index: x, seen: map[goal]bool{}, least: map[goal]int{}, unread: map[pts.SpanID][]*storeGroup{}}
	for _, g := range goals {
		s.push(&trail{goal: g})
	}
	for len(s.queue) > 0 {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		switch t := heap.Pop(&s.queue).(*trail); {
		case t.done:
			return s.chain(t), nil
		case s.seen[t.goal]:
		case t.v != fieldsens.NoVar:
			s.seen[t.goal] = true
			s.explainVariable(t)
		default:
			s.seen[t.goal] = true
			s.explainRead(t)
		}
	}
	return nil, nil
}

func (s *search) push(t *trail) {
	if !t.done {
		if least, queued := s.least[t.goal]; queued && least <= t.cost {
			return
		}
		s.least[t.goal] = t.cost
	}
	s.pushed++
	t.order = s.pushed
	heap.Push(&s.queue, t)
}

func (s *search) explainVariable(t *trail) {
	for _, l := range s.definitions[t.v] {
		switch c := l.constraint; c.Kind {
		case fieldsens.Address:
			if t.span == anySpan || s.Sets.Span(t.span) == c.Span {
				s.push(&trail{link: l, next: t, done: true, cost: t.cost + 1})
			}
		case fieldsens.Load:
			read := access{s.Vars[c.Src], c.Cell}
			vagueness := s.vagueness(read.base)
			s.push(&trail{goal: goal{read: read, span: t.span, loosely: vagueness == 0}, link: l, next: t, cost: t.cost + 1 + vagueness})
		case fieldsens.Copy:
			s.follow(t, l, 1)
		case fieldsens.Invoke:
			s.follow(t, l, 1+s.vagueness(s.Vars[s.Program.Calls[c.Call].Pointer]))
		}
	}
}

// follow seeks in l's source each span that l turns into t's.
func (s *search) follow(t *trail, l link, cost int) {
	seek := func(span pts.SpanID) {
		s.push(&trail{goal: goal{v: l.from, span: span}, link: l, next: t, cost: t.cost + cost})
	}
	if t.span == anySpan && l.constraint.View == fieldsens.NoView {
		seek(anySpan)
		return
	}
	for _, column := range s.Sets.Columns(s.Vars[l.from]) {
		if !s.Sets.Has(column.Objects, s.object) {
			continue
		}
		passed := s.pass(l.constraint, s.Sets.Span(column.Span))
		switch {
		case t.span == anySpan && passed != nil:
			seek(anySpan)
			return
		case t.span != anySpan && slices.Contains(passed, s.Sets.Span(t.span)):
			seek(column.Span)
		}
	}
}

// pass returns where a pointer to the object at span points once c has passed it on.
func (s *search) pass(c *fieldsens.Constraint, span fieldsens.Span) []fieldsens.Span {
	if c.Kind == fieldsens.Copy {
		span = span.Step(c.Span, s.Program.Limit)
	}
	return s.Program.Seen(nil, c.View, s.Program.Objects[s.object].Type, span)
}

// explainRead follows each store that the read may see. Reads come up cheapest
// first, so no later one needs a store that this one has met.
func (s *search) explainRead(t *trail) {
	unread, ok := s.unread[t.span]
	if !ok {
		unread = append(unread, s.stores...)
	}
	kept, objects := unread[:0], s.Sets.ObjectsOf(t.read.base)
	for _, group := range unread {
		if !t.loosely && group.cell.Offset != t.read.cell.Offset || s.Sets.Intersect(group.objects, objects) == 0 || !s.meet(group, t.read) {
			kept = append(kept, group)
			continue
		}
		for _, l := range group.links {
			s.follow(t, l, 1+s.vagueness(group.base))
		}
	}
	s.unread[t.span] = kept
	if !t.loosely {
		const mismatch = 4
		again := *t
		again.loosely, again.cost = true, t.cost+mismatch*s.vagueness(t.read.base)
		s.push(&again)
	}
}

// vagueness grows with the logarithm of a pointer's set, and is 0 for one object.
func (s *search) vagueness(set pts.Set) int {
	return bits.Len(uint(max(s.Sets.Len(s.Sets.ObjectsOf(set)), 1) - 1))
}

func (s *search) chain(t *trail) (links []link) {
	for ; t.next != nil; t = t.next {
		l := t.link
		if kind := l.constraint.Kind; kind == fieldsens.Store || kind == fieldsens.Init {
			l.object, l.cell = s.meetingPlace(s.written(l.constraint), kind, t.next.read)
		}
		links = append(links, l)
	}
	return links
}

// A queue is a heap of trails, cheapest first.
type queue []*trail

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(t any)   { *q = append(*q, t.(*trail)) }

func (q queue) Less(i, j int) bool {
	return q[i].cost < q[j].cost || q[i].cost == q[j].cost && q[i].order < q[j].order
}

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
