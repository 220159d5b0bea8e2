// Package pts holds points-to sets and the solution that they make up.
//
// Sets are immutable and interned in a [Table], so equal sets have equal IDs and
// every operation can be memoised. A [Set] is a list of columns, one for each
// span, which makes moving a whole set by an offset cost nothing per object. A
// column's [Objects] is a trie whose subtrees are interned too, so two large
// sets that differ a little share almost all their memory and their work.
package pts

import "github.com/ptana/ptana/fieldsens"

// A Table owns sets. Methods that return a new Set or Objects change it and
// need exclusive access; all others may run concurrently.
type Table struct {
	nodes     []trieNode
	nodeIndex index

	columns  []Column // all sets, back to back
	starts   []int32  // set s is columns[starts[s]:starts[s+1]]
	setIndex index
	scratch  []Column

	spans   []fieldsens.Span
	spanIDs map[fieldsens.Span]SpanID
	limit   int32

	memo  memo
	views viewer
}

// NewTable returns an empty table for a program with the given
// [fieldsens.Program.Limit].
func NewTable(limit int32) *Table {
	t := &Table{
		nodes:     make([]trieNode, 1, 1024),
		nodeIndex: newIndex(),
		starts:    []int32{0, 0},
		setIndex:  newIndex(),
		spanIDs:   map[fieldsens.Span]SpanID{},
		limit:     limit,
		memo:      make(memo, 1<<12),
	}
	t.SpanID(fieldsens.Anywhere())
	t.SpanID(fieldsens.Span{})
	return t
}

// A SpanID is an interned span.
type SpanID int32

// The spans that every table has.
const (
	Anywhere SpanID = iota
	Zero
)

// SpanID interns s.
func (t *Table) SpanID(s fieldsens.Span) SpanID {
	id, ok := t.spanIDs[s]
	if !ok {
		id = SpanID(len(t.spans))
		t.spans = append(t.spans, s)
		t.spanIDs[s] = id
	}
	return id
}

// Span returns the span that id stands for.
func (t *Table) Span(id SpanID) fieldsens.Span { return t.spans[id] }

// Size measures the table: the columns of all its sets, and what it has seen through views.
func (t *Table) Size() int { return len(t.columns) + t.views.work }
