package irfront

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/ir/source"
	"github.com/ptana/ptana/irfront/internal/model"
)

// warnings says what was assumed about the world outside the program.
func warnings(p *source.Program, options Options) (all []string) {
	if p.Library && !options.Library {
		all = append(all, "there is no main, so this is analyzed as a library: unknown code may use every exported symbol (LoadOptions.Library)")
	}
	if language := foreignLanguage(p); language != "" {
		all = append(all, fmt.Sprintf("this looks like %s, and only C's libraries are modelled: the rest is unknown code", language))
	}
	var names []string
	for _, id := range p.Unmodelled() {
		names = append(names, p.Funcs[id].Name)
	}
	if names != nil {
		const most = 40
		list := strings.Join(names[:min(len(names), most)], ", ")
		if len(names) > most {
			list += fmt.Sprintf(" and %d more (see Result.Stats)", len(names)-most)
		}
		all = append(all, "no body or model, so treated as unknown code: "+list+"; Result.ModelSkeleton gives a file to describe them in")
	}
	if p.UsesPlugins {
		all = append(all, "plug-ins are not analyzed unless LoadOptions.Dlopen names them: what dlsym returns from any other is shown as <plugin>, and captures nothing; LoadOptions.Plugins makes it unknown code")
	}
	return all
}

func foreignLanguage(p *source.Program) string {
	has := func(is func(name string) bool) bool {
		return slices.ContainsFunc(p.Funcs, func(f fieldsens.Function) bool { return is(f.Name) })
	}
	switch {
	case has(func(name string) bool {
		return strings.HasPrefix(name, "_ZN4core") && strings.Contains(name, "17h") || strings.HasPrefix(name, "_RN") || name == "rust_eh_personality"
	}):
		return "Rust"
	case has(func(name string) bool {
		isThreadLocalWrapper := strings.HasPrefix(name, "_ZTW") // OpenMP gives C these too
		return strings.HasPrefix(name, "_Z") && !isThreadLocalWrapper || strings.HasPrefix(name, "?")
	}):
		return "C++"
	}
	return ""
}

// Skeleton returns a model file with a line to edit for each function that p
// leaves unknown.
func Skeleton(p *Program) string {
	var unknown []model.Declaration
	for _, id := range p.Unmodelled() {
		unknown = append(unknown, model.Declaration{Name: p.Funcs[id].Name, Arity: p.Info[id].Arity, Variadic: p.Info[id].Variadic})
	}
	return model.Skeleton(unknown)
}
