package print

import (
	"bufio"
	"crypto/sha256"
	"fmt"
	"strings"

	"github.com/ptana/ptana"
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
func drawCalls(w *bufio.Writer, r *ptana.Result, sites []ptana.Site, whole bool) {
	d := newDrawing(w, "calls")
	defer d.end()
	reachesUnknown := whole
	for _, site := range sites {
		var attributes []string
		if site.Kind() != ptana.Direct {
			attributes = append(attributes, "style=dashed")
		}
		if via := site.Via().Name(); via != "" {
			attributes = append(attributes, "label="+dotString(via))
		}
		for _, f := range site.Callees() {
			if f.Kind() != ptana.Defined {
				d.draw(dotString(f.Name()), "shape=plaintext")
			}
			d.edge(site.Caller().Name(), f.Name(), attributes...)
			if f.Kind() == ptana.Unmodelled {
				d.edge(f.Name(), unknown, "style=dotted")
			}
			reachesUnknown = reachesUnknown || f.Kind() == ptana.Unmodelled || f == r.UnknownCode()
		}
	}
	if reachesUnknown {
		for _, f := range r.EscapedFunctions() {
			d.edge(unknown, f.Name(), "style=dashed")
		}
	}
}

// maxEdges is the most that are drawn from one pointer, or into one object.
const maxEdges = 2 * smallSet

// A pointsTo drawing has a box for each object and an oval for each other
// pointer. An edge is labelled with the fields that it joins.
type pointsTo struct {
	drawing
	reached map[ptana.Object]bool
	next    []ptana.Object
}

func newPointsTo(w *bufio.Writer) *pointsTo {
	return &pointsTo{drawing: newDrawing(w, "pointers"), reached: map[ptana.Object]bool{}}
}

// DrawPointers draws the points-to graph from name, or all of it if name is empty.
// It goes depth edges far, or all the way if depth is 0.
func DrawPointers(w *bufio.Writer, r *ptana.Result, name string, depth uint) (err error) {
	var pointers []ptana.Value
	if name == "" {
		pointers = r.Values()
	} else if pointers, err = r.Lookup(name); err != nil {
		return err
	}
	g := newPointsTo(w)
	defer g.end()
	for level := uint(1); len(pointers) > 0; level++ {
		for _, p := range pointers {
			g.pointer(p, true)
		}
		if level == depth {
			break
		}
		pointers = nil
		for _, object := range g.frontier() {
			pointers = append(pointers, object.Values()...)
		}
	}
	return nil
}

// DrawPointedBy draws the points-to graph that leads to name.
func DrawPointedBy(w *bufio.Writer, r *ptana.Result, name string, depth uint) error {
	place, err := r.LookupPlace(name)
	if err != nil {
		return err
	}
	g := newPointsTo(w)
	defer g.end()
	for level, places := uint(1), []ptana.Place{place}; len(places) > 0; level++ {
		for _, place := range places {
			pointers := place.PointedBy()
			for _, p := range pointers[:min(len(pointers), maxEdges)] {
				g.pointer(p, false)
			}
			if len(pointers) > maxEdges {
				g.edge(g.more(len(pointers), place.Name()), place.Name(), "style=dotted")
			}
		}
		if level == depth {
			break
		}
		places = each(g.frontier(), ptana.Object.Place)
	}
	return nil
}

func (g *pointsTo) reach(object ptana.Object) {
	if !g.reached[object] && !object.IsUnknown() {
		g.reached[object] = true
		g.next = append(g.next, object)
	}
}

// frontier returns the objects that were first reached since it was last asked.
func (g *pointsTo) frontier() (objects []ptana.Object) {
	objects, g.next = g.next, nil
	return objects
}

func (g *pointsTo) pointer(p ptana.Value, forward bool) {
	from := p.Name()
	var attributes []string
	owner, owned := p.Owner()
	if owned {
		from = owner.Name()
		attributes = partLabel("label", p.Name(), from)
	} else {
		if p.At().Line != 0 {
			from += " at " + p.At().String()
		}
		g.draw(dotString(from), "shape=oval")
	}
	if owned && !forward {
		g.reach(owner)
	}
	targets, all := p.PointsTo().Some(maxEdges)
	for _, t := range targets {
		to := t.Object.Name()
		g.edge(from, to, append(partLabel("headlabel", t.String(), to), attributes...)...)
		if forward {
			g.reach(t.Object)
		}
	}
	if !all {
		g.edge(from, g.more(p.PointsTo().Len(), p.Name()), append(attributes, "style=dotted")...)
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
