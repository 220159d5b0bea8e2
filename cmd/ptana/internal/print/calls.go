package print

import (
	"bufio"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ptana/ptana"
)

// Calls prints a call graph, one call site a line.
func Calls(w *bufio.Writer, r *ptana.Result, reach Reach, v View) error {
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
		writeCalls(w, sites, v)
		if reach.Function == "" {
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

func (reach Reach) sites(r *ptana.Result) ([]ptana.Site, error) {
	if reach.Function == "" {
		return r.Sites(), nil
	}
	copies, err := r.FunctionsNamed(reach.Function)
	if err != nil {
		return nil, err
	}
	return r.SitesFrom(copies, reach.Depth), nil
}

func writeCalls(w *bufio.Writer, sites []ptana.Site, v View) {
	for _, site := range sites {
		fmt.Fprintf(w, "%s %s", v.Paint(Cyan, site.At().String()+":"), site.Caller())
		if site.Kind() == ptana.Direct {
			fmt.Fprintf(w, " -> %s\n", site.Callees()[0])
			continue
		}
		if site.Kind() != ptana.Indirect {
			fmt.Fprintf(w, " via %s", site.Via())
		}
		fmt.Fprintf(w, " -> %s\n", spellCallees(site, v, excerpt.line))
	}
}

// spellCallees sets apart the targets that need a cast, or says why there are none.
func spellCallees(site ptana.Site, v View, layOut func(excerpt) string) string {
	spell := func(funcs []ptana.Function) string { return layOut(v.functions(funcs)) }
	why, casts := site.WhyEmpty(), site.Casts()
	switch {
	case why == ptana.Misfit:
		return "{}" + v.aside(why.Words()+": "+spell(site.Misfits()))
	case why != "":
		return "{}" + v.aside(why.Words())
	case casts == nil:
		return spell(site.Callees())
	}
	others := slices.DeleteFunc(site.Callees(), func(f ptana.Function) bool { return slices.Contains(casts, f) })
	return spell(others) + ", and by a cast " + spell(casts)
}

func writeEscaped(w *bufio.Writer, r *ptana.Result, v View) {
	if escaped := r.EscapedFunctions(); len(escaped) > 0 {
		fmt.Fprintf(w, "%s -> %s\n", r.UnknownCode(), v.functions(escaped).line())
	}
}

// functions relies on the order by symbol, in which <plugin> and <unknown> are early.
func (v View) functions(funcs []ptana.Function) excerpt { return v.first(ptana.Names(funcs)) }

// writeCallsJSON writes the "calls" and "escaped" members of an object. A large
// program has hundreds of thousands of sites, so it does without reflection.
func writeCallsJSON(w *bufio.Writer, r *ptana.Result, sites []ptana.Site) {
	c := callEncoder{symbolNames: map[ptana.Function]string{}}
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
	c.symbols(r.EscapedFunctions())
	w.Write(c.line)
}

type callEncoder struct {
	symbolNames      map[ptana.Function]string // quoted
	file, quotedFile string                    // of the last site
	line             []byte
}

func (c *callEncoder) site(site ptana.Site) {
	at := site.At()
	c.text("\n  {\"caller\": ")
	c.symbol(site.Caller())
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
	c.line = strconv.AppendBool(c.line, site.Kind() == ptana.Indirect)
	if via := site.Via(); via != (ptana.Function{}) {
		c.text(`, "via": `)
		c.symbol(via)
	}
	c.text(`, "targets": `)
	c.symbols(site.Callees())
	if casts := site.Casts(); casts != nil {
		c.text(`, "casts": `)
		c.symbols(casts)
	}
	if why := site.WhyEmpty(); why != "" {
		c.text(`, "empty": ` + quoteJSON(string(why)))
		if why == ptana.Misfit {
			c.text(`, "misfits": `)
			c.symbols(site.Misfits())
		}
	}
	c.text("}")
}

func (c *callEncoder) symbols(funcs []ptana.Function) {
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

func (c *callEncoder) symbol(f ptana.Function) {
	quoted, known := c.symbolNames[f]
	if !known {
		quoted = quoteJSON(f.Symbol())
		c.symbolNames[f] = quoted
	}
	c.text(quoted)
}

func quoteJSON(s string) string {
	var quoted strings.Builder
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // a string always encodes
	return strings.TrimSuffix(quoted.String(), "\n")
}
