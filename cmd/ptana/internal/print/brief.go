package print

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana"
	"github.com/ptana/ptana/fieldsens"
)

// A View is a format, and how much of a long answer text shows. JSON has it all.
type View struct {
	Format
	All bool
}

const (
	// wholeSet is the most members that text shows without --all. Of a larger set it
	// shows smallSet, so that what is left out is always worth a count.
	wholeSet = 20
	// wholeList is the same for the lines of an answer.
	wholeList  = 40
	shownLines = 30

	allHint = "--all lists them"
)

// shown says how many of so many lines to print.
func (v View) shown(lines int) int {
	if v.All || lines <= wholeList {
		return lines
	}
	return shownLines
}

// writeRest counts the lines that shown left out.
func (v View) writeRest(w *bufio.Writer, lines int, what string) {
	if left := lines - v.shown(lines); left > 0 {
		fmt.Fprintln(w, v.Paint(Faint, fmt.Sprintf("and %d more %s; %s", left, what, allHint)))
	}
}

// An excerpt is the members of a set that text shows, and a note on the rest.
type excerpt struct {
	names []string
	rest  string // such as "and 30 more: 20 strings, 10 locals"; empty if there is none
}

// line spells the excerpt for a listing that has one set a line.
func (e excerpt) line() string {
	if e.rest == "" {
		return braces(e.names)
	}
	return "{" + strings.Join(e.names, ", ") + ", " + e.rest + "}"
}

// block spells the excerpt on as many lines as it needs.
func (e excerpt) block() string {
	if e.rest == "" && len(e.names) <= smallSet {
		return braces(e.names)
	}
	const width = 96
	var b strings.Builder
	b.WriteString("{")
	column := width
	for _, name := range e.names {
		column += len(name) + 2
		if column > width {
			b.WriteString("\n   ")
			column = len(name) + 2
		}
		b.WriteString(" " + name + ",")
	}
	if e.rest != "" {
		return b.String() + "\n    " + e.rest + "\n}"
	}
	return b.String() + fmt.Sprintf("\n} (%d in all)", len(e.names))
}

// first is the excerpt of names that are all of one kind.
func (v View) first(names []string) excerpt {
	if v.All || len(names) <= wholeSet {
		return excerpt{names: names}
	}
	return excerpt{names[:smallSet], fmt.Sprintf("and %d more; %s", len(names)-smallSet, allHint)}
}

func (s speller) excerptOfSet(set ptana.Set, v View) excerpt {
	return s.excerpt(set.Targets(), v)
}

// excerpt picks from each kind in turn, so that a thousand strings do not hide the
// one function.
func (s speller) excerpt(targets []ptana.Target, v View) excerpt {
	all := s.list(targets)
	if v.All || len(all) <= wholeSet {
		return excerpt{names: all}
	}
	byKind := s.byKind(targets)
	var picked []string
	for kind := 0; len(picked) < smallSet; kind = (kind + 1) % len(byKind) {
		if names := byKind[kind]; len(names) > 0 {
			picked, byKind[kind] = append(picked, names[0]), names[1:]
		}
	}
	slices.Sort(picked)
	var counts []string
	for kind, names := range byKind {
		if len(names) > 0 {
			counts = append(counts, countOfKind(len(names), ptana.ObjectKind(kind)))
		}
	}
	return excerpt{picked, fmt.Sprintf("and %d more: %s; %s", len(all)-len(picked), strings.Join(counts, ", "), allHint)}
}

// byKind names the targets, the most telling of each kind first: unknown code, a
// new object before another part of one, and an exact place before a vague one.
func (s speller) byKind(targets []ptana.Target) (byKind [ptana.Literal + 1][]string) {
	type member struct {
		name string
		kind ptana.ObjectKind
		rank int
	}
	var members []member
	seenNames, seenObjects := map[string]bool{}, map[ptana.Object]bool{}
	for _, t := range targets {
		m := member{name: s.spell(t), kind: t.Object.Kind()}
		switch {
		case seenNames[m.name]:
			continue
		case t.Object.IsUnknown():
			m.rank = 0
		case seenObjects[t.Object]:
			m.rank = 3
		case t.Span == fieldsens.Anywhere():
			m.rank = 2
		default:
			m.rank = 1
		}
		seenNames[m.name], seenObjects[t.Object] = true, true
		members = append(members, m)
	}
	slices.SortFunc(members, func(a, b member) int { return cmp.Or(cmp.Compare(a.rank, b.rank), cmp.Compare(a.name, b.name)) })
	for _, m := range members {
		byKind[m.kind] = append(byKind[m.kind], m.name)
	}
	return byKind
}

func countOfKind(n int, kind ptana.ObjectKind) string {
	switch kind {
	case ptana.Code:
		return count(n, "function")
	case ptana.Global:
		return fmt.Sprintf("%d in globals", n)
	case ptana.Local:
		return fmt.Sprintf("%d in locals", n)
	case ptana.Heap:
		return fmt.Sprintf("%d on the heap", n)
	case ptana.Literal:
		return count(n, "string")
	}
	return fmt.Sprintf("%d outside the program", n)
}

// count takes a noun whose plural ends in s.
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
