package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/analysis"
)

// Calls prints a call graph, one call site a line.
func Calls(w *bufio.Writer, r *analysis.Result, reach Reach, format Format) error {
	sites, err := reach.sites(r)
	switch {
	case err != nil:
		return err
	case format == JSON:
		w.WriteString(`{"version": ` + strconv.Itoa(version) + ", ")
		writeCallsJSON(w, r, sites)
		w.WriteString("}\n")
	case format == DOT:
		drawCalls(w, r, sites, reach.Function == "")
	default:
		if writeCalls(w, r, sites, format); reach.Function == "" {
			writeEscaped(w, r)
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
	f, err := r.Names.LookupFunc(reach.Function)
	if err != nil {
		return nil, err
	}
	return r.SitesFrom(f, reach.Depth), nil
}

func writeCalls(w *bufio.Writer, r *analysis.Result, sites []analysis.Site, format Format) {
	for _, site := range sites {
		fmt.Fprintf(w, "%s %s", format.Paint(Cyan, r.Names.Position(site.Pos).String()+":"), r.Names.Func(site.Caller))
		if site.Kind == fieldsens.Direct {
			fmt.Fprintf(w, " -> %s\n", r.Names.Func(site.Target))
			continue
		}
		if site.Kind != fieldsens.Indirect {
			fmt.Fprintf(w, " via %s", r.Names.Func(site.Via))
		}
		if casts := r.Casts(site); casts != nil {
			others := slices.DeleteFunc(slices.Clone(site.Targets), func(f fieldsens.FuncID) bool { return slices.Contains(casts, f) })
			fmt.Fprintf(w, " -> %s, and by a cast %s\n", funcSet(r, others), funcSet(r, casts))
		} else {
			fmt.Fprintf(w, " -> %s\n", funcSet(r, site.Targets))
		}
	}
}

func writeEscaped(w *bufio.Writer, r *analysis.Result) {
	if escaped := r.EscapedFuncs(); len(escaped) > 0 {
		fmt.Fprintf(w, "%s -> %s\n", r.Names.Func(fieldsens.UnknownCode), funcSet(r, escaped))
	}
}

func funcSet(r *analysis.Result, funcs []fieldsens.FuncID) string {
	list := make([]string, len(funcs))
	for i, f := range funcs {
		list[i] = r.Names.Func(f)
	}
	return "{" + strings.Join(list, ", ") + "}"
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
