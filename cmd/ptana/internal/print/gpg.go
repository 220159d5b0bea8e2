package print

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/summary"
)

// A summaryEntry is one function's GPG, in source names.
type summaryEntry struct {
	Function  string      `json:"function"`
	File      string      `json:"file"`
	Line      int         `json:"line"`
	Fallback  string      `json:"fallback,omitempty"`
	Returns   bool        `json:"returns"`
	Clobbered []string    `json:"clobbered"`
	Edges     []edgeEntry `json:"edges"`
}

// An edgeEntry leads to a path, to some addresses, or to neither: a null pointer.
type edgeEntry struct {
	Update    string   `json:"update"`
	Source    string   `json:"source"`
	Target    string   `json:"target,omitempty"`
	Addresses []string `json:"addresses,omitempty"`
	Set       int      `json:"set,omitempty"` // in place of many Addresses
	Levels    [2]int   `json:"levels"`
	If        []string `json:"if,omitempty"`
	After     []string `json:"after,omitempty"` // the places whose updates the load waits for

	set      pts.Set
	from, to string // the variables that the two paths start from
}

// spellSummaries spells the GPGs of funcs, and the large sets that they refer to.
func spellSummaries(r *analysis.Result, funcs []fieldsens.FuncID) ([]summaryEntry, []sharedSet) {
	entries := make([]summaryEntry, len(funcs))
	var sets []analysis.Pointer
	for i, f := range funcs {
		entries[i] = gpgSpeller{r, f}.entry()
		for _, e := range entries[i].Edges {
			sets = append(sets, analysis.Pointer{Set: e.set})
		}
	}
	s := newSpeller(r)
	shared, ids := s.shareSets(sets)
	for _, entry := range entries {
		for i := range entry.Edges {
			e := &entry.Edges[i]
			if e.Set = ids[e.set]; e.Set == 0 {
				e.Addresses = s.set(e.set)
			}
		}
	}
	return entries, shared
}

type gpgSpeller struct {
	*analysis.Result
	id fieldsens.FuncID
}

func (g gpgSpeller) entry() summaryEntry {
	graph, at := g.Flow.Graph(g.id), g.Names.Position(g.Source.Funcs[g.id].Pos)
	entry := summaryEntry{
		Function: notation(g).funcName(g.id), File: at.File, Line: at.Line,
		Fallback: g.Flow.Fallback(g.id), Returns: graph.Returns, Clobbered: []string{}, Edges: []edgeEntry{},
	}
	for _, id := range graph.Clobbered {
		entry.Clobbered = append(entry.Clobbered, g.Names.Object(id))
	}
	slices.Sort(entry.Clobbered)
	entry.Clobbered = slices.Compact(entry.Clobbered)

	updates := [...]string{summary.May: "may", summary.Must: "must", summary.Last: "last"}
	for _, e := range graph.Edges {
		source := edgeEntry{Update: updates[e.Status], Source: g.place(e.Source.Path), from: g.root(e.Source.Path).String()}
		source.Levels[0] = e.Source.Level()
		g.annotate(&source, e.Source)
		if len(e.Targets) == 0 {
			entry.Edges = append(entry.Edges, source)
		}
		entry.Edges = append(entry.Edges, g.edges(source, e.Targets)...)
	}
	// In the order that they take effect.
	slices.SortStableFunc(entry.Edges, func(a, b edgeEntry) int {
		rank := func(e edgeEntry) int { return slices.Index([]string{"must", "may", "last"}, e.Update) }
		return cmp.Or(rank(a)-rank(b), cmp.Compare(a.Source, b.Source))
	})
	for i, targets := range graph.Results {
		name := "return"
		if len(graph.Results) > 1 {
			name += "." + strconv.Itoa(i)
		}
		entry.Edges = append(entry.Edges, g.edges(edgeEntry{Update: "last", Source: name, from: name, Levels: [2]int{1}}, targets)...)
	}
	entry.Edges = distinct(entry.Edges)
	return entry
}

// distinct drops the edges that read like an earlier one, as those do that differ
// only in a view, or in where a part's records may start.
func distinct(edges []edgeEntry) []edgeEntry {
	seen := map[string]bool{}
	return slices.DeleteFunc(edges, func(e edgeEntry) bool {
		key := fmt.Sprint(e)
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
}

// edges returns a copy of source for each target.
func (g gpgSpeller) edges(source edgeEntry, targets []summary.Target) []edgeEntry {
	var edges []edgeEntry
	for _, target := range targets {
		e := source
		if e.Levels[1] = target.Level(); target.Param == fieldsens.NoVar && len(target.Steps) == 0 {
			e.set = target.Addresses
		} else {
			e.Target, e.to = g.value(target.Path).String(), g.root(target.Path).String()
		}
		g.annotate(&e, target)
		edges = append(edges, e)
	}
	return edges
}

func (g gpgSpeller) annotate(e *edgeEntry, target summary.Target) {
	add := func(list *[]string, item string) {
		if !slices.Contains(*list, item) {
			*list = append(slices.Clip(*list), item)
		}
	}
	for _, c := range target.If {
		add(&e.If, g.value(c.Pointer).String()+" is "+g.Names.Object(c.Code))
	}
	for _, step := range target.Steps {
		for _, earlier := range step.After {
			add(&e.After, g.place(earlier.Source.Path))
		}
	}
}

// root spells where a path starts.
func (g gpgSpeller) root(p summary.Path) names.Expr {
	if p.Param != fieldsens.NoVar {
		return g.Names.Param(g.id, p.Param)
	}
	targets := g.Solved.Sets.Targets(p.Addresses)
	switch {
	case len(p.Steps) > 0 && p.Steps[0].Cell.InPart():
		return g.Names.Record(targets[0].Object, p.Steps[0].Cell.Part)
	case len(targets) == 1 && targets[0].Span == fieldsens.Span{}:
		return g.Names.Address(targets[0].Object)
	case len(targets) > analysis.SmallSet:
		return names.Expr{}.Marked("{" + strconv.Itoa(len(targets)) + " targets}")
	}
	return names.Expr{}.Marked(braces(newSpeller(g.Result).list(targets)))
}

// value spells a path, with a mark on each load that says when it happens.
func (g gpgSpeller) value(p summary.Path) names.Expr {
	marks := [...]string{summary.Exposed: "'", summary.Postponed: "?", summary.Anytime: "~"}
	e := g.root(p)
	inMark := false
	for _, step := range p.Steps {
		switch {
		case step.Kind == summary.Viewed: // a conversion is left unwritten
			inMark = g.Source.Views[step.View].Kind == fieldsens.MarkView
		case step.Kind == summary.Moved:
			e = e.Move(step.Cell.Span)
		case inMark:
			e, inMark = names.Expr{}.Marked("("+e.String()+" + a distance)"), false
		default:
			e = e.Load(step.Cell.InRecord()).Marked(marks[step.Kind])
		}
	}
	return e
}

// place spells a path whose last step is written, not loaded.
func (g gpgSpeller) place(p summary.Path) string {
	return strings.TrimSuffix(g.value(p).String(), "'")
}
