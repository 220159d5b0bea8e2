package print

import (
	"bufio"
	"crypto/sha256"
	"fmt"
	"strings"

	"github.com/ptana/ptana/fieldsens"
	"github.com/ptana/ptana/internal/query/analysis"
)

// A drawing writes a Graphviz graph, each node and edge once.
type drawing struct {
	w     *bufio.Writer
	drawn map[string]bool
}

func newDrawing(w *bufio.Writer, name string) drawing {
	fmt.Fprintf(w, "digraph %s {\n  rankdir=LR;\n  node [shape=box];\n", name)
	return drawing{w, map[string]bool{}}
}

func (d drawing) draw(statement string, attributes ...string) {
	if len(attributes) > 0 {
		statement += " [" + strings.Join(attributes, ", ") + "]"
	}
	if !d.drawn[statement] {
		d.drawn[statement] = true
		fmt.Fprintf(d.w, "  %s;\n", statement)
	}
}

func (d drawing) edge(from, to string, attributes ...string) {
	d.draw(dotString(from)+" -> "+dotString(to), attributes...)
}

func (d drawing) end() { d.w.WriteString("}\n") }

// dotString quotes text. Graphviz reads HTML's entities even there.
func dotString(text string) string {
	text = shortened(text)
	var b strings.Builder
	b.WriteByte('"')
	for i, c := range []byte(text) {
		switch {
		case c == '"' || c == '\\':
			b.WriteString(`\` + string(c))
		case c == '&' && strings.Contains(text[i:], ";"):
			b.WriteString("&amp;")
		default:
			b.WriteByte(c)
		}
	}
	return b.String() + `"`
}

// shortened cuts a name that Graphviz could not read or lay out, and keeps it apart
// from others that start alike.
func shortened(name string) string {
	const most = 200
	if len(name) <= most {
		return name
	}
	sum := sha256.Sum256([]byte(name))
	return fmt.Sprintf("%s...%x", strings.ToValidUTF8(name[:most], ""), sum[:6])
}

// drawCalls dashes the edges that go through a pointer.
func drawCalls(w *bufio.Writer, r *analysis.Result, sites []analysis.Site, whole bool) {
	d := newDrawing(w, "calls")
	defer d.end()
	reachesUnknown := whole
	for _, site := range sites {
		var attributes []string
		if site.Kind != fieldsens.Direct {
			attributes = append(attributes, "style=dashed")
		}
		if site.Kind > fieldsens.Indirect {
			attributes = append(attributes, "label="+dotString(r.Names.Func(site.Via)))
		}
		for _, f := range site.Targets {
			kind := r.Source.Funcs[f].Kind
			if kind != fieldsens.Defined {
				d.draw(dotString(r.Names.Func(f)), "shape=plaintext")
			}
			d.edge(r.Names.Func(site.Caller), r.Names.Func(f), attributes...)
			if kind == fieldsens.Unmodelled {
				d.edge(r.Names.Func(f), unknown, "style=dotted")
			}
			reachesUnknown = reachesUnknown || kind == fieldsens.Unmodelled || f == fieldsens.UnknownCode
		}
	}
	if reachesUnknown {
		for _, f := range r.EscapedFuncs() {
			d.edge(unknown, r.Names.Func(f), "style=dashed")
		}
	}
}

// maxEdges is the most that are drawn from one pointer, or into one object.
const maxEdges = 2 * analysis.SmallSet

// A pointsTo drawing has a box for each object and an oval for each other
// pointer. An edge is labelled with the fields that it joins.
type pointsTo struct {
	drawing
	*analysis.Result
	reached map[fieldsens.ObjectID]bool
	next    []fieldsens.ObjectID
}

func newPointsTo(w *bufio.Writer, r *analysis.Result) *pointsTo {
	return &pointsTo{drawing: newDrawing(w, "pointers"), Result: r, reached: map[fieldsens.ObjectID]bool{}}
}

// DrawPointers draws the points-to graph from name, or all of it if name is empty.
// It goes depth edges far, or all the way if depth is 0.
func DrawPointers(w *bufio.Writer, r *analysis.Result, name string, depth uint) (err error) {
	var pointers []analysis.Pointer
	if name == "" {
		pointers = r.Pointers()
	} else if pointers, err = r.Lookup(name); err != nil {
		return err
	}
	g := newPointsTo(w, r)
	defer g.end()
	for level := uint(1); len(pointers) > 0; level++ {
		for _, p := range pointers {
			g.pointer(p, true)
		}
		if pointers = nil; level == depth {
			break
		}
		for _, id := range g.frontier() {
			pointers = append(pointers, r.Cells(id)...)
		}
	}
	return nil
}

// DrawPointedBy draws the points-to graph that leads to name.
func DrawPointedBy(w *bufio.Writer, r *analysis.Result, name string, depth uint) error {
	place, err := r.LookupPlace(name)
	if err != nil {
		return err
	}
	g := newPointsTo(w, r)
	defer g.end()
	for level, places := uint(1), []analysis.Place{place}; len(places) > 0; level++ {
		for _, place := range places {
			pointers := r.PointedBy(place)
			for _, p := range pointers[:min(len(pointers), maxEdges)] {
				g.pointer(p, false)
			}
			if len(pointers) > maxEdges {
				g.edge(g.more(len(pointers), place.Name), place.Name, "style=dotted")
			}
		}
		if places = nil; level == depth {
			break
		}
		for _, id := range g.frontier() {
			places = append(places, r.PlaceOf(id))
		}
	}
	return nil
}

func (g *pointsTo) reach(id fieldsens.ObjectID) {
	if !g.reached[id] && id != fieldsens.Unknown {
		g.reached[id], g.next = true, append(g.next, id)
	}
}

// frontier returns the objects that were first reached since it was last asked.
func (g *pointsTo) frontier() (ids []fieldsens.ObjectID) {
	ids, g.next = g.next, nil
	return ids
}

func (g *pointsTo) pointer(p analysis.Pointer, forward bool) {
	from := p.Name
	var attributes []string
	if p.Owner != fieldsens.Unknown {
		from = g.Names.Object(p.Owner)
		attributes = partLabel("label", p.Name, from)
	} else {
		if p.At.Line != 0 {
			from += " at " + p.At.String()
		}
		g.draw(dotString(from), "shape=oval")
	}
	if !forward {
		g.reach(p.Owner)
	}
	targets, all := g.Some(p.Set, maxEdges)
	for _, t := range targets {
		to := g.Names.Object(t.Object)
		g.edge(from, to, append(partLabel("headlabel", g.Names.Target(t), to), attributes...)...)
		if forward {
			g.reach(t.Object)
		}
	}
	if !all {
		g.edge(from, g.more(g.Size(p.Set), p.Name), append(attributes, "style=dotted")...)
	}
}

// more draws a node for what is left out of so many, and returns it.
func (g *pointsTo) more(all int, of string) string {
	node := "more of " + of
	g.draw(dotString(node), "shape=plaintext", "label="+dotString(fmt.Sprintf("%d more", all-maxEdges)))
	return node
}

func partLabel(attribute, part, whole string) []string {
	if suffix, ok := strings.CutPrefix(part, whole); ok && suffix != "" {
		return []string{attribute + "=" + dotString(suffix)}
	}
	return nil
}
