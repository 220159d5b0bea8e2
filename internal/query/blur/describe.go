package blur

import (
	"fmt"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/names"
	"github.com/ptana/ptana/internal/query/analysis"
)

// describe names a meeting, and says what would keep its sources apart.
func (f *flows) describe(m *meeting) Place {
	r := f.result
	place := Place{Sources: len(m.sources), Objects: f.Sets.Len(m.mixture)}
	if m.parameter != fieldsens.NoVar {
		function := r.Names.Func(m.function)
		place.Kind, place.Name = Parameter, function+":"+r.Names.Param(m.function, m.parameter).String()
		place.At = r.Names.Position(f.Program.Funcs[m.function].Pos)
		place.Help = fmt.Sprintf("%s may keep the callers of %s apart", moreContext(r), function)
		return place
	}
	place.Kind, place.At = Field, r.Names.Declaration(m.object)
	place.Name, _ = r.Names.Cell(m.object, m.cell.Span)
	place.Help = helpWithCell(r, m)
	return place
}

func moreContext(r *analysis.Result) string {
	if r.Cloned == nil {
		return "an Options.Context of 1"
	}
	return "a higher Options.Context or Options.ContextBudget"
}

func helpWithCell(r *analysis.Result, m *meeting) string {
	switch object := &r.Source.Objects[m.object]; {
	case r.Names.Flat:
		return "leaving out Options.NoFields may keep its fields apart"
	case object.Kind == fieldsens.HeapObject && r.Source.Funcs[object.Func].Kind == fieldsens.Defined:
		return fmt.Sprintf("all blocks from this line are one object; %s may give each caller of %s its own", moreContext(r), r.Names.Func(object.Func))
	case object.Kind == fieldsens.LibraryObject || object.Kind == fieldsens.HeapObject:
		return "a library's model keeps all of them in one place; LoadOptions.Models can give a finer one"
	case m.cell.InPart():
		return "the records of one type in untyped memory share their cells; no flag keeps them apart"
	case !m.cell.Exact():
		return "the elements of an array share one cell; no flag keeps them apart"
	case r.Flow == nil:
		return "Options.Flow may keep apart what it holds at different times"
	}
	return moreContext(r) + " may help, if it holds them for different callers"
}

// helpWithEscapes speaks of the widest routes that begin an escape, and returns the
// line of the first.
func helpWithEscapes(r *analysis.Result, routes []analysis.Route) (at names.Position, help string) {
	const most = 3
	var functions []string
	for _, route := range routes {
		switch {
		case route.Kind == analysis.ByFunction:
			functions = append(functions, route.Name)
		case functions != nil:
		case route.Kind == analysis.ByAssembly || route.Kind == analysis.ByInstruction:
			return names.Position{File: route.File, Line: route.Line}, "if the code there has a version in plain C, analyze that"
		case route.Kind == analysis.ByModel:
			return firstCallOf(r, route.Name), "the model of " + route.Name + " lets its arguments escape; LoadOptions.Models can give a finer one"
		case route.Kind == analysis.BySymbol:
			return at, "code outside can name the program's symbols; add its sources, with a main"
		}
	}
	if functions == nil {
		return at, "Result.Stats lists the ways by which objects escape"
	}
	list := strings.Join(functions[:min(len(functions), most)], ", ")
	return firstCallOf(r, functions[0]), "add the source of " + list + ", or a model; Result.ModelSkeleton gives a file to fill in"
}

func firstCallOf(r *analysis.Result, function string) names.Position {
	for i := range r.Source.Calls {
		call := &r.Source.Calls[i]
		inUsersCode := r.Source.Funcs[call.Caller].Kind == fieldsens.Defined
		if call.Kind == fieldsens.Direct && inUsersCode && r.Names.Func(call.Target) == function {
			return r.Names.Position(call.Pos)
		}
	}
	return names.Position{}
}
