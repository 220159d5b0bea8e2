// Package offline finds, before solving, variables that must have equal sets.
//
// It is Rountev and Chandra's off-line variable substitution, with their labels
// made by value numbering as Hardekopf and Lin propose: a variable is the union
// of some terms, and two with the same terms are equivalent. A term is an
// address, a step from a variable or a load through one, with its offsets, so
// the substitution changes no answer.
package offline

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/graph"
)

// A term is one source of a variable's targets.
type term struct {
	kind fieldsens.Kind
	cell fieldsens.Cell
	of   int32 // the object of an Address; the variable of a Copy or a Load
	view fieldsens.ViewID
}

// plain reports whether t is another variable's set, unchanged.
func (t term) plain() bool { return t == term{kind: fieldsens.Copy, of: t.of} }

type labeller struct {
	*fieldsens.Program
	terms  []term
	starts []int32 // variable v has terms[starts[v]:starts[v+1]]
	open   []bool  // an indirect call may give the variable more than its terms

	labels  []fieldsens.Var
	known   []int32 // by label: its one target, or 0
	targets []fieldsens.Target
	termIDs map[term]int32
	singles []fieldsens.Var // by term: the first variable that had only it
	unions  map[string]fieldsens.Var
	ids     []int32
	key     []byte
}

// Equivalents maps each variable to the one that represents its equivalence set,
// or to NoVar if it can hold no pointer. The representative's own constraints
// define the set, so those that define the others can be dropped.
func Equivalents(p *fieldsens.Program) []fieldsens.Var {
	l := &labeller{
		Program: p,
		labels:  make([]fieldsens.Var, p.NumVars),
		known:   make([]int32, p.NumVars),
		targets: make([]fieldsens.Target, 1),
		termIDs: make(map[term]int32, p.NumVars/4),
		unions:  map[string]fieldsens.Var{},
	}
	l.collectTerms()
	l.findOpen()
	for v := range l.labels {
		l.labels[v] = unlabelled
	}
	var finder graph.Finder[fieldsens.Var]
	for component := range finder.Components(p.NumVars, l.sources) {
		for _, v := range slices.Backward(component) {
			if l.labels[v] == unlabelled {
				l.label(v)
			}
		}
	}
	return l.labels
}

const unlabelled = fieldsens.Var(-1)

// label gives v the label of an earlier variable with the same terms, or its own.
func (l *labeller) label(v fieldsens.Var) {
	if l.open[v] {
		l.labels[v] = v
		return
	}
	l.ids = l.ids[:0]
	var last term
	for _, t := range l.termsOf(v) {
		if t, ok := l.canonical(t); ok {
			l.ids, last = append(l.ids, l.termID(t)), t
		}
	}
	slices.SortFunc(l.ids, cmp.Compare)
	l.ids = slices.Compact(l.ids)
	switch {
	case l.labels[v] != unlabelled: // it is its own source
	case len(l.ids) == 0:
		l.labels[v] = fieldsens.NoVar
	case len(l.ids) == 1 && l.ids[0] < 0:
		l.labels[v] = fieldsens.Var(-l.ids[0])
	default:
		l.labels[v] = l.union(v)
		if l.labels[v] == v && len(l.ids) == 1 && last.kind == fieldsens.Address {
			l.targets = append(l.targets, fieldsens.Target{Object: fieldsens.ObjectID(last.of), Span: last.cell.Span})
			l.known[v] = int32(len(l.targets) - 1)
		}
	}
}

// canonical puts t in terms of labels, and reports whether it can hold a pointer.
func (l *labeller) canonical(t term) (term, bool) {
	if t.kind == fieldsens.Address {
		return t, true
	}
	if l.labels[t.of] == unlabelled { // further round a cycle: it stands for itself
		l.labels[t.of] = fieldsens.Var(t.of)
	}
	source := l.labels[t.of]
	t.of = int32(source)
	if l.known[source] == 0 || t.plain() || t.view != fieldsens.NoView {
		return t, source != fieldsens.NoVar
	}
	target := l.targets[l.known[source]]
	if t.kind == fieldsens.Copy {
		moved := fieldsens.Cell{Span: target.Span.Step(t.cell.Span, l.Limit)}
		return term{kind: fieldsens.Address, cell: moved, of: int32(target.Object)}, true
	}
	// A load from a known cell is the same, whichever pointer names it.
	return term{kind: fieldsens.Init, cell: t.cell.From(target.Span), of: int32(target.Object)}, true
}

// termID numbers terms. A plain copy of a label is minus that label.
func (l *labeller) termID(t term) int32 {
	if t.plain() {
		return -t.of
	}
	id, ok := l.termIDs[t]
	if !ok {
		id = int32(len(l.termIDs))
		l.termIDs[t], l.singles = id, append(l.singles, fieldsens.NoVar)
	}
	return id
}

// union returns the first variable that had the terms in ids, which is v if none did.
func (l *labeller) union(v fieldsens.Var) fieldsens.Var {
	if len(l.ids) == 1 {
		first := &l.singles[l.ids[0]]
		*first = cmp.Or(*first, v)
		return *first
	}
	l.key = l.key[:0]
	for _, id := range l.ids {
		l.key = binary.LittleEndian.AppendUint32(l.key, uint32(id))
	}
	if first, ok := l.unions[string(l.key)]; ok {
		return first
	}
	l.unions[string(l.key)] = v
	return v
}
