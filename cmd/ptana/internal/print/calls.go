package print

import (
	"bufio"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
)

// Calls prints a call graph, one call site a line.
func Calls(w *bufio.Writer, r *analysis.Result, reach Reach, v View) error {
	sites, err := reach.sites(r)
	switch {
	case err != nil:
		return err
	case v.Format == JSON:
		w.WriteString(`{"version": ` + strconv.Itoa(version) + ", ")
		writeCallsJSON(w, r, sites)
		w.WriteString("}\n")
	case v.Format == DOT:
		drawCalls(w, r, sites, reach.Function == "")
	default:
		if writeCalls(w, r, sites, v); reach.Function == "" {
			writeEscaped(w, r, v)
		}
	}
	return nil
}

// A Reach limits a graph to what is near a function.
type Reach struct {
	Function string // or empty, for the whole graph
	Depth    uint   // in edges; 0 for any
}

func (reach Reach) sites(r *analysis.Result) ([]analysis.Site, error) {
	if reach.Function == "" {
		return r.Sites(), nil
	}
	copies, err := r.Names.LookupFuncs(reach.Function)
	if err != nil {
		return nil, err
	}
	return r.SitesFrom(copies, reach.Depth), nil
}

func writeCalls(w *bufio.Writer, r *analysis.Result, sites []analysis.Site, v View) {
	for _, site := range sites {
		fmt.Fprintf(w, "%s %s", v.Paint(Cyan, r.Names.Position(site.Pos).String()+":"), r.Names.Func(site.Caller))
		if site.Kind == fieldsens.Direct {
			fmt.Fprintf(w, " -> %s\n", r.Names.Func(site.Target))
			continue
		}
		if site.Kind != fieldsens.Indirect {
			fmt.Fprintf(w, " via %s", r.Names.Func(site.Via))
		}
		fmt.Fprintf(w, " -> %s\n", spellCallees(r, site, v, excerpt.line))
	}
}

// spellCallees sets apart the targets that need a cast, or says why there are none.
func spellCallees(r *analysis.Result, site analysis.Site, v View, layOut func(excerpt) string) string {
	spell := func(funcs []fieldsens.FuncID) string { return layOut(v.functions(r, funcs)) }
	if why := r.WhyEmpty(site); why == analysis.Misfit {
		return "{}" + v.aside(why.Words()+": "+spell(r.Misfits(site.Call)))
	} else if why != "" {
		return "{}" + v.aside(why.Words())
	}
	casts := r.Casts(site)
	if casts == nil {
		return spell(site.Targets)
	}
	others := slices.DeleteFunc(slices.Clone(site.Targets), func(f fieldsens.FuncID) bool { return slices.Contains(casts, f) })
	return spell(others) + ", and by a cast " + spell(casts)
}

func writeEscaped(w *bufio.Writer, r *analysis.Result, v View) {
	if escaped := r.EscapedFuncs(); len(escaped) > 0 {
		fmt.Fprintf(w, "%s -> %s\n", r.Names.Func(fieldsens.UnknownCode), v.functions(r, escaped).line())
	}
}

// functions relies on the order by symbol, in which <plugin> and <unknown> are early.
func (v View) functions(r *analysis.Result, funcs []fieldsens.FuncID) excerpt {
	return v.first(r.FuncNames(funcs))
}

// writeCallsJSON writes the "calls" and "escaped" members of an object. A large
// program has hundreds of thousands of sites, so it does without reflection.
func writeCallsJSON(w *bufio.Writer, r *analysis.Result, sites []analysis.Site) {
	c := callEncoder{Result: r, symbolNames: make([]string, len(r.Source.Info))}
	w.WriteString(`"calls": [`)
	for i, site := range sites {
		c.line = c.line[:0]
		if i > 0 {
			c.text(",")
		}
		c.site(site)
		w.Write(c.line)
	}
	c.line = c.line[:0]
	c.text("\n], \"escaped\": ")
	c.symbols(r.EscapedFuncs())
	w.Write(c.line)
}

type callEncoder struct {
	*analysis.Result
	symbolNames      []string // quoted, by function
	file, quotedFile string   // of the last site
	line             []byte
}

func (c *callEncoder) site(site analysis.Site) {
	at := c.Names.Position(site.Pos)
	c.text("\n  {\"caller\": ")
	c.symbol(site.Caller)
	c.text(`, "file": `)
	if at.File != c.file || c.quotedFile == "" {
		c.file, c.quotedFile = at.File, quoteJSON(at.File)
	}
	c.text(c.quotedFile)
	c.text(`, "line": `)
	c.line = strconv.AppendInt(c.line, int64(at.Line), 10)
	c.text(`, "column": `)
	c.line = strconv.AppendInt(c.line, int64(at.Column), 10)
	c.text(`, "indirect": `)
	c.line = strconv.AppendBool(c.line, site.Kind == fieldsens.Indirect)
	if site.Kind > fieldsens.Indirect {
		c.text(`, "via": `)
		c.symbol(site.Via)
	}
	c.text(`, "targets": `)
	c.symbols(site.Targets)
	if casts := c.Casts(site); casts != nil {
		c.text(`, "casts": `)
		c.symbols(casts)
	}
	if why := c.WhyEmpty(site); why != "" {
		c.text(`, "empty": ` + quoteJSON(string(why)))
		if why == analysis.Misfit {
			c.text(`, "misfits": `)
			c.symbols(c.Misfits(site.Call))
		}
	}
	c.text("}")
}

func (c *callEncoder) symbols(funcs []fieldsens.FuncID) {
	c.text("[")
	for i, f := range funcs {
		if i > 0 {
			c.text(", ")
		}
		c.symbol(f)
	}
	c.text("]")
}

func (c *callEncoder) text(s string) { c.line = append(c.line, s...) }

func (c *callEncoder) symbol(f fieldsens.FuncID) {
	if c.symbolNames[f] == "" {
		c.symbolNames[f] = quoteJSON(c.Source.Funcs[f].Name)
	}
	c.text(c.symbolNames[f])
}

func quoteJSON(s string) string {
	var quoted strings.Builder
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // a string always encodes
	return strings.TrimSuffix(quoted.String(), "\n")
}
