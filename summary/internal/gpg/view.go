package gpg

import (
	"slices"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/core/pts"
)

// A View is a [Graph] spelled out for printing.
type View struct {
	Returns bool
	Edges   []Edge
	Results [][]Target // for each of the function's results
	// Clobbered objects get their flow-insensitive values before the edges apply.
	Clobbered []fieldsens.ObjectID
}

// An Edge is an update of memory. The last step of its Source is the cell that
// is written. It has no Targets if it writes a null pointer.
type Edge struct {
	Source  Target
	Targets []Target
	Status  Status
}

// A Target is a path that counts only if all its conditions hold.
type Target struct {
	Path
	If []Condition
}

// A Condition is that a pointer may be to a function.
type Condition struct {
	Pointer Path
	Code    fieldsens.ObjectID
}

// A Path starts from a parameter, or else from some addresses.
type Path struct {
	Param     fieldsens.Var
	Addresses pts.Set
	Steps     []Step
}

// A Step loads from a cell. If its Kind is Moved it adds the cell's span instead,
// and if that is Viewed it applies a view.
type Step struct {
	Kind  Kind
	Cell  fieldsens.Cell
	After []Edge           // if Postponed
	View  fieldsens.ViewID // if Viewed
}

// View spells out the graph of f.
func (a *Analysis) View(f fieldsens.FuncID) View {
	g := a.graphs[f]
	v := viewer{a, g.terms}
	view := View{Returns: g.returns, Edges: v.edges(g.edges), Clobbered: slices.Collect(g.clobbered.All())}
	for _, result := range a.survey.Program.Funcs[f].Results {
		view.Results = append(view.Results, v.value(g.results[result]))
	}
	return view
}

type viewer struct {
	*Analysis
	terms []term
}

func (v viewer) edges(edges []edge) []Edge {
	var all []Edge
	for _, e := range edges {
		for _, source := range v.step(e.source.base, e.source.Object, Step{Kind: Exposed, Cell: e.source.Cell}) {
			all = append(all, Edge{source, v.value(e.target), e.status})
		}
	}
	return all
}

func (v viewer) value(of value) []Target {
	var all []Target
	if of.known != 0 {
		all = append(all, Target{Path: Path{Addresses: of.known}})
	}
	for _, id := range of.list() {
		all = append(all, v.term(id)...)
	}
	return all
}

func (v viewer) term(id termID) []Target {
	switch t := &v.terms[id]; t.kind {
	case Parameter:
		return []Target{{Path: Path{Param: t.param}}}
	case Guarded:
		var all []Target
		for _, pointer := range v.term(t.base) {
			for _, target := range v.value(t.operand) {
				target.If = slices.Concat(pointer.If, []Condition{{pointer.Path, t.object}}, target.If)
				all = append(all, target)
			}
		}
		return all
	default:
		return v.step(t.base, t.object, Step{t.kind, t.cell, v.edges(t.after), t.view})
	}
}

// step returns base, or else the address of object, followed by one more step.
func (v viewer) step(base termID, object fieldsens.ObjectID, step Step) []Target {
	if base == 0 {
		return []Target{{Path: Path{Addresses: v.survey.Single(fieldsens.Target{Object: object}), Steps: []Step{step}}}}
	}
	all := v.term(base)
	for i := range all {
		all[i].Steps = append(all[i].Steps, step)
	}
	return all
}
