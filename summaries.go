package ptana

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
	"github.com/ptana/ptana/summary"
)

// A Summary is what [Options.Flow] takes a function, or a copy of one, to do to pointers.
// It is in the program's names, for a person to read; docs/flow.md explains the notation.
// Package summary gives it to a program.
type Summary struct {
	Function  string
	At        Position
	Fallback  string // why it has only its flow-insensitive effects, if it has
	Returns   bool
	Clobbered []string // the objects that it leaves with their flow-insensitive values
	Updates   []Update // in the order in which they take effect
}

// An Update writes to its Source what Target holds, or some Addresses, or else a null pointer.
type Update struct {
	Status    string // "must", "may" or "last"
	Source    string
	Target    string
	Addresses Set
	Levels    [2]int   // of indirection, as in the GPG paper
	If        []string // the conditions on pointers to functions
	After     []string // the places whose updates the load waits for
	From, To  string   // the variables that the two paths start from
}

// Summaries returns that of each function with a body, with its copies after it; or only
// those with one name, unless that is empty. There are none without [Options.Flow].
func (r *Result) Summaries(name string) []Summary {
	a := r.lock()
	defer r.unlock()
	if a.Flow == nil {
		return nil
	}
	return each(summarizedFuncs(a, name), func(f fieldsens.FuncID) Summary { return gpgSpeller{notation{a, f}, r}.entry() })
}

// summarizedFuncs lists each function with its clones after it.
func summarizedFuncs(r *analysis.Result, name string) []fieldsens.FuncID {
	var funcs []fieldsens.FuncID
	all := r.Source.Funcs
	for id := range fieldsens.FuncID(len(all)) {
		f := &all[id]
		onlyClonesRun := f.Constraints == nil && f.EndVar > f.FirstVar
		if f.Kind == fieldsens.Defined && !onlyClonesRun && (name == "" || name == f.Name || name == r.Names.Func(id)) {
			funcs = append(funcs, id)
		}
	}
	slices.SortStableFunc(funcs, func(f, g fieldsens.FuncID) int { return int(all[f].Origin - all[g].Origin) })
	return funcs
}

type gpgSpeller struct {
	notation
	r *Result
}

func (g gpgSpeller) entry() Summary {
	graph, at := g.Flow.Graph(g.id), g.Names.Position(g.Source.Funcs[g.id].Pos)
	entry := Summary{
		Function: g.funcName(g.id), At: position(at), Fallback: g.Flow.Fallback(g.id), Returns: graph.Returns,
	}
	for _, id := range graph.Clobbered {
		entry.Clobbered = append(entry.Clobbered, g.Names.Object(id))
	}
	slices.Sort(entry.Clobbered)
	entry.Clobbered = slices.Compact(entry.Clobbered)

	updates := [...]string{summary.May: "may", summary.Must: "must", summary.Last: "last"}
	for _, e := range graph.Edges {
		source := Update{Status: updates[e.Status], Source: g.place(e.Source.Path), From: g.root(e.Source.Path).String()}
		source.Levels[0] = e.Source.Level()
		g.annotate(&source, e.Source)
		if len(e.Targets) == 0 {
			entry.Updates = append(entry.Updates, source)
		}
		entry.Updates = append(entry.Updates, g.edges(source, e.Targets)...)
	}
	// In the order that they take effect.
	slices.SortStableFunc(entry.Updates, func(a, b Update) int {
		rank := func(e Update) int { return slices.Index([]string{"must", "may", "last"}, e.Status) }
		return cmp.Or(rank(a)-rank(b), cmp.Compare(a.Source, b.Source))
	})
	for i, targets := range graph.Results {
		name := "return"
		if len(graph.Results) > 1 {
			name += "." + strconv.Itoa(i)
		}
		entry.Updates = append(entry.Updates, g.edges(Update{Status: "last", Source: name, From: name, Levels: [2]int{1}}, targets)...)
	}
	entry.Updates = distinct(entry.Updates)
	return entry
}

// distinct drops the edges that read like an earlier one, as those do that differ
// only in a view, or in where a part's records may start.
func distinct(edges []Update) []Update {
	seen := map[string]bool{}
	return slices.DeleteFunc(edges, func(e Update) bool {
		addresses := e.Addresses.id
		e.Addresses = Set{} // which would be spelled
		key := fmt.Sprint(e, addresses)
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
}

// edges returns a copy of source for each target.
func (g gpgSpeller) edges(source Update, targets []summary.Target) []Update {
	var edges []Update
	for _, target := range targets {
		e := source
		e.Levels[1] = target.Level()
		if target.Param == fieldsens.NoVar && len(target.Steps) == 0 {
			e.Addresses = g.r.set(target.Addresses)
		} else {
			e.Target, e.To = g.value(target.Path).String(), g.root(target.Path).String()
		}
		g.annotate(&e, target)
		edges = append(edges, e)
	}
	return edges
}

func (g gpgSpeller) annotate(e *Update, target summary.Target) {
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
	return names.Expr{}.Marked("{" + strings.Join(g.Spell(p.Addresses, g.Names.Target), ", ") + "}")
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
